using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Generators;

/// <summary>
/// The coefficients and values of a generated function, to the precision of T. Its formulas are its own: were they the
/// library's, a fault there would cancel itself.
/// </summary>
public sealed class Truth<T>
    where T : struct, IReal<T>
{
    private readonly PiecewiseFunction f;
    private readonly JumpSum<T> singular;
    private readonly Transcript.Use? use;

    internal Truth(PiecewiseFunction f)
    {
        this.f = f;
        use = f.Transcript?.Open(f, Real.Digits<T>());
        singular = new(0, f.Jumps.Select(jump => new Break<T>(jump.Turn, [.. jump.Magnitudes.Select(a => (T)a)])));
        Smooth = f.Tail.Family switch
        {
            TailFamily.RandomPhase => new RandomPhaseTail<T>(f),
            TailFamily.WorstCase => new WorstCaseTail<T>(f),
            TailFamily.HigherJumps => JumpTails.AtTheJumps<T>(f),
            TailFamily.OtherPoints => JumpTails.AtOtherPoints<T>(f),
            TailFamily.Analytic => new AnalyticTail<T>(f),
            _ => new JumpSum<T>(0, []),
        };
        Jumps =
        [
            .. f.Jumps.Select(jump => new Jump<T>(
                2 * T.Pi * jump.Turn,
                [.. jump.Magnitudes.Select(a => (Complex<T>)(T)a)]
            )),
        ];
    }

    /// <summary>The jumps, sorted by location.</summary>
    public IReadOnlyList<Jump<T>> Jumps { get; }

    /// <summary>Φ.</summary>
    internal IPart<T> Singular => singular;

    /// <summary>Ψ, less its mean.</summary>
    internal IPart<T> Smooth { get; }

    /// <summary>c_k(f), for any k, at a cost that does not grow with k.</summary>
    public Complex<T> Coefficient(long k)
    {
        use?.Read.Add(Math.Abs(k));
        return k switch
        {
            0 => (T)f.Mean,
            < 0 => Coefficient(-k).Conjugate,
            _ => singular.Coefficient(k) + Smooth.Coefficient(k),
        };
    }

    /// <summary>c_0..c_M, each computed when it is read.</summary>
    public Spectrum<T> Spectrum(long bandwidth)
    {
        use?.Bandwidth = Math.Max(bandwidth, use.Bandwidth ?? 0);
        return Eckhoff.Spectrum.OfReal(bandwidth, Coefficient);
    }

    /// <summary>f(x). At a jump it is the right-hand value.</summary>
    public T ValueAt(T x) => ValueAtTurn(x / (2 * T.Pi));

    internal T ValueAtTurn(T turn) => singular.ValueAt(turn) + Smooth.ValueAt(turn) + f.Mean;
}
