using Eckhoff;
using Eckhoff.Numbers;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Spec;

/// <summary>Answer minus truth, with its sign, so that the effect of a tail can be told from the error without it.</summary>
/// <param name="Jumps">For each true jump: that of the location, and then those of a_0..a_d.</param>
internal sealed record Deviation(Errors Errors, IReadOnlyList<Complex[]> Jumps)
{
    public static Deviation Between<T>(IReadOnlyList<Jump<T>> truth, IReadOnlyList<Jump<T>> answer, double slack)
        where T : struct, IReal<T>
    {
        static Complex[] Of((Jump<T>, Jump<T>) pair)
        {
            var (jump, found) = pair;
            T shift = Outsider.OnCircle(jump with { Location = found.Location - jump.Location }).Location;
            return
            [
                shift.ToDouble(),
                .. jump.Magnitudes.Select((a, l) => (found.Magnitudes.ElementAtOrDefault(l) - a).ToComplex()),
            ];
        }

        return new(Errors.Between(truth, answer, slack), [.. Errors.Pairs(truth, answer).Select(Of)]);
    }

    /// <summary>How far one quantity is from that in another answer, for each jump.</summary>
    public IEnumerable<double> From(Deviation other, Quantity quantity) =>
        Jumps.Zip(other.Jumps, (here, there) =>
            double.IsFinite(quantity.ErrorIn(Errors) + quantity.ErrorIn(other.Errors))
                ? (here[quantity.Derivative + 1 ?? 0] - there[quantity.Derivative + 1 ?? 0]).Magnitude
                : double.PositiveInfinity
        );
}
