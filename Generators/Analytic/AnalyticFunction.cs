using Eckhoff.Numbers;

namespace EckhoffSpec.Generators.Analytic;

/// <summary>One analytic piece. It runs to the start of the next, and its shape is centred between them.</summary>
/// <param name="Start">In [−π, π).</param>
/// <param name="Step">The jump of the value at the start, if it is prescribed. Zero makes a kink.</param>
internal sealed record Piece(double Start, Shape Shape, double? Step = null);

/// <summary>
/// A real, 2π-periodic, piecewise-analytic function. Its values come from its formulas and its coefficients from
/// quadrature, so its truth owes nothing to the model that the methods fit.
/// </summary>
internal sealed class AnalyticFunction
{
    private readonly double[] offsets;
    private readonly double slope;

    /// <param name="pieces">At least one, sorted by start.</param>
    public AnalyticFunction(IEnumerable<Piece> pieces)
    {
        // A prescribed step lifts its piece. That of the first piece, where the period closes, tilts them all.
        Pieces = [.. pieces];
        offsets = new double[Pieces.Count];
        for (int j = 1; j < Pieces.Count; j++)
        {
            offsets[j] = Pieces[j].Step - Magnitude(j, 0) ?? 0;
        }

        slope = (Magnitude(0, 0) - Pieces[0].Step) / (2 * Math.PI) ?? 0;
    }

    public IReadOnlyList<Piece> Pieces { get; }

    /// <summary>The least distance between two breaks, round the circle.</summary>
    public double Separation => Pieces.Select((piece, j) => End<Real64>(j).Value - piece.Start).Min();

    /// <summary>The jump of the value (order 0) or of a derivative at the start of piece j.</summary>
    public double Magnitude(int j, int order) =>
        order == 0 ? Gap<DoubleDouble>(j, 0).ToDouble() : Magnitudes(j, order)[order];

    /// <summary>Those of all orders up to the given one, by central differences in 256 bits. They leave 12 digits at order 9.</summary>
    public double[] Magnitudes(int j, int order)
    {
        const int stepBits = 24;
        Wide<Bits256>[] table =
        [
            .. Enumerable
                .Range(-order, 2 * order + 1)
                .Select(i => Gap<Wide<Bits256>>(j, Math.ScaleB(i, -stepBits - 1))),
        ];
        var magnitudes = new double[order + 1];
        for (int l = 0; l <= order; l++)
        {
            magnitudes[l] = Math.ScaleB(table[order - l].ToDouble(), l * stepBits);
            table = [.. table.Zip(table.Skip(2), (left, right) => right - left)];
        }

        return magnitudes;
    }

    /// <summary>f(x) for x in [−π, π]. At a break it is the right-hand value.</summary>
    public T ValueAt<T>(T x)
        where T : struct, IReal<T>
    {
        int j = Pieces.Count(piece => piece.Start <= x) - 1;
        return j < 0 ? Formula(Pieces.Count - 1, x + 2 * T.Pi) : Formula(j, x);
    }

    /// <summary>c_0..c_M, with an error of some hundred roundings.</summary>
    public Complex<T>[] Coefficients<T>(int bandwidth)
        where T : struct, IReal<T>
    {
        var sums = new Complex<T>[bandwidth + 1];
        foreach (var (j, piece) in Pieces.Index())
        {
            Quadrature<T>.Add(sums, x => Formula(j, x), piece.Start, End<T>(j));
        }

        return sums;
    }

    /// <summary>c_0..c_M, correct to the last bit of a double or to 1e-29.</summary>
    public System.Numerics.Complex[] Coefficients(int bandwidth) =>
        [.. Coefficients<DoubleDouble>(bandwidth).Select(c => c.ToComplex())];

    /// <summary>a_0..a_M of the Chebyshev series of x ↦ f(πx) on [−1, 1].</summary>
    public double[] ChebyshevCoefficients(int degree)
    {
        var sums = new Complex<DoubleDouble>[degree + 1];
        DoubleDouble[] cuts = [DoubleDouble.Pi, .. Pieces.Select(piece => Angle<DoubleDouble>(piece.Start)), 0];
        foreach (var (to, from) in cuts.Zip(cuts.Skip(1)))
        {
            Quadrature<DoubleDouble>.Add(sums, a => ValueAt(Math.PI * Complex<DoubleDouble>.Cis(a).Re), from, to);
        }

        return [.. sums.Select((sum, n) => sum.Re.ToDouble() * (n == 0 ? 2 : 4))];
    }

    public override string ToString() =>
        string.Join(
            '\n',
            Pieces.Select(
                (piece, j) =>
                    FormattableString.Invariant($"from {piece.Start}: {piece.Shape} + {offsets[j]} + {slope}·x")
            )
        );

    /// <summary>The θ at which π cos θ = x, with π rounded as the starts of the pieces have it.</summary>
    private static T Angle<T>(T x)
        where T : struct, IReal<T> => T.Atan2(T.Sqrt((Math.PI - x) * (Math.PI + x)), x);

    private T End<T>(int j)
        where T : struct, IReal<T> => j + 1 < Pieces.Count ? Pieces[j + 1].Start : Pieces[0].Start + 2 * T.Pi;

    private T Formula<T>(int j, T x)
        where T : struct, IReal<T> =>
        Pieces[j].Shape.At(x - (Pieces[j].Start + End<T>(j)) / 2) + offsets[j] + slope * x;

    /// <summary>Piece j less the piece before it, at an offset from the break between them.</summary>
    private T Gap<T>(int j, T offset)
        where T : struct, IReal<T>
    {
        int before = (j + Pieces.Count - 1) % Pieces.Count;
        return Formula(j, Pieces[j].Start + offset) - Formula(before, End<T>(before) + offset);
    }
}
