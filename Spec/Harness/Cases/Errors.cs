using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>How far an answer is from a reference: the largest errors over all jumps.</summary>
/// <param name="Magnitudes">For ℓ = 0, 1, …, as far as the reference goes.</param>
internal sealed record Errors(double Location, IReadOnlyList<double> Magnitudes)
{
    public Errors OfLocationAlone => this with { Magnitudes = new double[Magnitudes.Count] };

    /// <summary>
    /// Each jump of the reference is compared with the nearest of the answer. An answer with a jump too many or too
    /// few, a magnitude left out, or a location outside [−π, π], is infinitely wrong there.
    /// </summary>
    public static Errors Between<T>(IReadOnlyList<Jump<T>> reference, IReadOnlyList<Jump<T>> answer, double slack = 0)
        where T : struct, IReal<T>
    {
        var orders = Enumerable.Range(0, reference[0].Magnitudes.Count);
        if (answer.Count != reference.Count || answer.Any(jump => !(Real.Abs(jump.Location) <= T.Pi + slack)))
        {
            return new(double.PositiveInfinity, [.. orders.Select(_ => double.PositiveInfinity)]);
        }

        var pairs = Pairs(reference, answer);
        return new(
            pairs.Max(pair => Distance(pair.True.Location, pair.Found.Location)),
            [.. orders.Select(l => pairs.Max(pair => MagnitudeError(pair.True, pair.Found, l)))]
        );
    }

    /// <summary>Each jump of the reference with the nearest of the answer, or with itself if the answer has none.</summary>
    public static (Jump<T> True, Jump<T> Found)[] Pairs<T>(
        IReadOnlyList<Jump<T>> reference,
        IReadOnlyList<Jump<T>> answer
    )
        where T : struct, IReal<T> =>
        [.. reference.Select(jump => (jump, answer.MinBy(found => Distance(jump.Location, found.Location)) ?? jump))];

    /// <summary>Whether rounding to so many digits explains every error.</summary>
    public Outcome WithinRounding(int digits, long bandwidth, double largestMagnitude) =>
        Outcome.All(
            Magnitudes
                .Select(
                    (error, l) =>
                        Outcome.AtMost(
                            $"The error of a_{l}",
                            error,
                            Floor.Magnitude(digits, Magnitudes.Count - 1, l, bandwidth, largestMagnitude)
                        )
                )
                .Prepend(
                    Outcome.AtMost(
                        "The error of the location",
                        Location,
                        Floor.Location(digits, Magnitudes.Count - 1, bandwidth)
                    )
                )
        );

    /// <summary>The distance on the circle, by a formula that the library does not share.</summary>
    public static double Distance<T>(T a, T b)
        where T : struct, IReal<T>
    {
        T turns = (a - b) / (2 * T.Pi);
        return Math.Abs((a - b - 2 * T.Pi * Math.Round(turns.ToDouble())).ToDouble());
    }

    private static double MagnitudeError<T>(Jump<T> reference, Jump<T> found, int l)
        where T : struct, IReal<T> =>
        l < found.Magnitudes.Count && found.Magnitudes[l].IsFinite
            ? (found.Magnitudes[l] - reference.Magnitudes[l]).ToComplex().Magnitude
            : double.PositiveInfinity;
}
