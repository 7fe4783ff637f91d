using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>What is known of a function at one bandwidth, in one number type.</summary>
/// <param name="Values">f at points that keep <see cref="StudiedFunction.Clearance"/> from the jumps. It is lazy.</param>
internal sealed record Known<T>(
    IReadOnlyList<Jump<T>> Jumps,
    Func<long, Complex<T>> Coefficient,
    IEnumerable<(T X, T Value)> Values
)
    where T : struct, IReal<T>;

/// <summary>A function of a study, with its truth.</summary>
internal abstract record StudiedFunction(string Name)
{
    /// <summary>Its values are measured. Each costs a sum over all M coefficients, so a class has few such functions.</summary>
    public bool HasValues { get; init; }

    /// <summary>The digits of its coefficients.</summary>
    public virtual int Digits => Precision.MaxDigits;

    /// <summary>How far from the jumps values are measured.</summary>
    public static double Clearance(double separation) => Math.Min(0.1, separation / 4);

    public abstract Known<T> At<T>(long bandwidth)
        where T : struct, IReal<T>;
}

/// <summary>A function of the generators.</summary>
internal sealed record GeneratedFunction(string Name, PiecewiseFunction Function) : StudiedFunction(Name)
{
    /// <summary>
    /// If set, the whole of a worst-case tail goes to the smallest jump, and is aimed at the stride M over this. The
    /// generators share it among the jumps, which leaves each a K-th of the worst.
    /// </summary>
    public int? Samples { get; init; }

    /// <summary>
    /// The tail's coefficients are multiplied by i. The worst case for the location is also that for a_ℓ with odd ℓ, and
    /// turned so it is that for even ℓ. Its values are then unknown.
    /// </summary>
    public bool IsTurned { get; init; }

    public override Known<T> At<T>(long bandwidth)
    {
        var f = Function.AimedAt(bandwidth);
        var truth = f.Truth<T>();
        var smooth = Samples is { } samples
            ? (
                f with
                {
                    Jumps = [f.Jumps.MinBy(jump => Math.Abs(jump.Magnitudes[0]))!],
                    Tail = f.Tail with { Stride = Math.Max(1, bandwidth / samples) },
                }
            )
                .Truth<T>()
                .Smooth
            : truth.Smooth;
        return new(
            truth.Jumps,
            k => k == 0 ? (T)f.Mean : truth.Singular.Coefficient(k) + smooth.Coefficient(k).TimesI(IsTurned ? 1 : 0),
            Turns(smooth.Breaks, bandwidth)
                .Select(turn => (2 * T.Pi * turn, truth.Singular.ValueAt(turn) + smooth.ValueAt(turn) + f.Mean))
        );
    }

    /// <summary>
    /// Where the error peaks: as near to the smallest jump as is allowed, and where Ψ is least smooth. A second point a
    /// quarter of a wave further on keeps the error from vanishing by its phase.
    /// </summary>
    private IEnumerable<double> Turns(IEnumerable<double> breaks, long bandwidth)
    {
        double clear = Clearance(Function.Bounds.J) / (2 * Math.PI);
        double quarter = Math.Min(0.25 / bandwidth, clear);
        double beside = Function.Jumps.MinBy(jump => Math.Abs(jump.Magnitudes[0]))!.Turn + clear;
        bool IsClear(double turn) =>
            Function.Jumps.All(jump => Math.Abs(Math.IEEERemainder(turn - jump.Turn, 1)) >= clear + quarter);
        return breaks.Where(IsClear).Take(1).Append(beside).SelectMany(turn => new[] { turn, turn + quarter });
    }
}
