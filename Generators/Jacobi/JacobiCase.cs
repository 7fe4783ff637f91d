using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Generators.Jacobi;

/// <summary>A piecewise-analytic function x ↦ g(πx) on [−1, 1], and the family in which it is expanded.</summary>
/// <param name="Function">g, whose first break is at −π.</param>
internal sealed record JacobiCase(AnalyticFunction Function, double Alpha, double Beta)
{
    private static readonly AnalyticFamily Family = new()
    {
        StartsAtTheEnd = true,
        MinBreaks = 2,
        MaxBreaks = 4,
        Separation = 0.8,
    };

    /// <summary>
    /// One to three jumps, a quarter or more apart and from the ends. A piece may turn 13 radians in a unit of x, or have
    /// a singularity 0.22 from the interval. A third of the series are Legendre's.
    /// </summary>
    public static Arbitrary<JacobiCase> Arbitrary => Of(Family.Arbitrary.Generator);

    /// <summary>Three such jumps, between pieces that are π times as wide, and so analytic within 0.7 of the interval.</summary>
    public static Arbitrary<JacobiCase> ThreeGentle =>
        Of(
            (Family with { MinBreaks = 4 })
                .Arbitrary.Generator.Select(f => new AnalyticFunction(f.Pieces.Select(Widened)))
                .Where(Family.Contains)
        );

    public static Gen<(double Alpha, double Beta)> Parameters =>
        from alpha in AnalyticFamily.Uniform(-0.9, 2)
        from beta in AnalyticFamily.Uniform(-0.9, 2)
        from pair in Gen.Elements((0, 0), (alpha, beta), (alpha, beta))
        select pair;

    public IEnumerable<(double Location, double Size)> Jumps =>
        Function.Pieces.Select((piece, j) => (piece.Start / Math.PI, Function.Magnitude(j, 0))).Skip(1);

    public double ValueAt(double x) => Function.ValueAt<Real64>(Math.PI * x).Value;

    /// <summary>a_0..a_M, correct to the last bit of a double or to 1e-27.</summary>
    public double[] Coefficients(int degree) =>
        Array.ConvertAll(
            new JacobiSeries<DoubleDouble>(Alpha, Beta, degree).Of(
                x => Function.ValueAt(Math.PI * x),
                Function.Pieces.Skip(1).Select(piece => (DoubleDouble)piece.Start / Math.PI)
            ),
            a => a.ToDouble()
        );

    /// <summary>
    /// The Legendre series that fits the values at so many equally spaced points by least squares, as NumPy's legfit does.
    /// The normal equations are well conditioned from M²/8 points on.
    /// </summary>
    public double[] Fitted(int degree, int points)
    {
        double[][] rows = [.. Enumerable.Range(0, degree + 1).Select(_ => new double[degree + 2])];
        foreach (double x in Enumerable.Range(0, points).Select(i => 2.0 * i / (points - 1) - 1))
        {
            double[] p = [1, x, .. new double[degree - 1], ValueAt(x)];
            for (int n = 1; n < degree; n++)
            {
                p[n + 1] = ((2 * n + 1) * x * p[n] - n * p[n - 1]) / (n + 1);
            }

            for (int n = 0; n <= degree; n++)
            {
                Add(rows[n], p[n], p);
            }
        }

        for (int n = 0; n <= degree; n++)
        {
            foreach (double[] row in rows.Where(row => row != rows[n]))
            {
                Add(row, -row[n] / rows[n][n], rows[n]);
            }
        }

        return [.. rows.Select((row, n) => row[^1] / row[n])];
    }

    public override string ToString() =>
        FormattableString.Invariant($"α = {Alpha:R}, β = {Beta:R}, and in πx:\n{Function}");

    private static Arbitrary<JacobiCase> Of(Gen<AnalyticFunction> functions) =>
        Arb.From(
            from f in functions
            from parameters in Parameters
            select new JacobiCase(f, parameters.Alpha, parameters.Beta),
            whole => Family.Shrink(whole.Function).Select(f => whole with { Function = f })
        );

    private static void Add(double[] row, double factor, double[] other)
    {
        for (int i = 0; i < row.Length; i++)
        {
            row[i] += factor * other[i];
        }
    }

    /// <summary>The argument of a shape is scaled by 0.4 plus its rate.</summary>
    private static Piece Widened(Piece piece) =>
        piece with
        {
            Shape = piece.Shape with { Rate = (0.4 + piece.Shape.Rate) / Math.PI - 0.4 },
        };
}
