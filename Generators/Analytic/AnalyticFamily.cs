using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Generators.Analytic;

/// <summary>A class of piecewise-analytic functions, with a generator and a shrinker that stay inside it.</summary>
internal sealed record AnalyticFamily
{
    /// <summary>The least jump of the value, or of the slope at a kink, unless a step is prescribed.</summary>
    public const double LeastMagnitude = 0.3;

    /// <summary>One to six jumps, 0.4 or more apart. A third of the functions have one at −π.</summary>
    public static AnalyticFamily Ordinary { get; } = new();

    public int MinBreaks { get; init; } = 1;

    public int MaxBreaks { get; init; } = 6;

    public double Separation { get; init; } = 0.4;

    /// <summary>The chance that a break is a kink.</summary>
    public double KinkShare { get; init; }

    /// <summary>The steps of the first breaks, where they are prescribed.</summary>
    public IReadOnlyList<double> Steps { get; init; } = [];

    /// <summary>The length of the first piece, where it is prescribed. It may be below the separation.</summary>
    public double? FirstLength { get; init; }

    /// <summary>The first break is at −π always, as it is for a function on an interval.</summary>
    public bool StartsAtTheEnd { get; init; }

    public Arbitrary<AnalyticFunction> Arbitrary => Arb.From(Functions.Where(Contains), Shrink);

    private static Gen<Shape> Shapes =>
        from form in Gen.Elements(Enum.GetValues<Form>())
        from level in Uniform(-1.5, 1.5)
        from height in Uniform(-2, 2)
        from rate in Uniform(0, 1)
        from phase in Uniform(-1, 1)
        select new Shape(form, level, height, rate, phase);

    private Gen<AnalyticFunction> Functions =>
        from count in Gen.Choose(MinBreaks, MaxBreaks)
        from starts in Starts(count)
        from shapes in Shapes.ArrayOf(count)
        from chances in Uniform(0, 1).ArrayOf(count)
        select new AnalyticFunction(
            starts
                .Select(
                    (start, j) =>
                        new Piece(
                            start,
                            shapes[j],
                            j < Steps.Count ? Steps[j]
                                : chances[j] < KinkShare ? 0
                                : null
                        )
                )
                .OrderBy(piece => piece.Start)
        );

    public bool Contains(AnalyticFunction f) =>
        f.Pieces.Count >= MinBreaks
        && f.Pieces.Count <= MaxBreaks
        && f.Separation >= Math.Min(Separation, FirstLength ?? Separation) - 1e-12
        && f.Pieces.Index().All(piece => IsLargeEnough(f, piece.Index));

    /// <summary>Fewer pieces, and then plainer ones. What the family prescribes stays.</summary>
    public IEnumerable<AnalyticFunction> Shrink(AnalyticFunction f)
    {
        var fewer = f
            .Pieces.Where(piece => f.Pieces.Count > 1 && FirstLength is null && piece.Step is null or 0)
            .Where(piece => !StartsAtTheEnd || piece != f.Pieces[0])
            .Select(dropped => f.Pieces.Where(piece => piece != dropped));
        var plainer =
            from old in f.Pieces
            from form in new[] { Form.Constant, Form.Line }
            where form < old.Shape.Form
            select f.Pieces.Select(piece => piece == old ? old with { Shape = old.Shape with { Form = form } } : piece);
        return fewer.Concat(plainer).Select(pieces => new AnalyticFunction(pieces)).Where(Contains);
    }

    private static bool IsLargeEnough(AnalyticFunction f, int j) =>
        f.Pieces[j].Step switch
        {
            null => Math.Abs(f.Magnitude(j, 0)) >= LeastMagnitude,
            0 => Math.Abs(f.Magnitude(j, 1)) >= LeastMagnitude,
            _ => true,
        };

    public static Gen<double> Uniform(double low, double high) =>
        Gen.Choose(0, 1 << 30).Select(i => low + (high - low) * i / ((1 << 30) + 1));

    /// <summary>Every piece gets the separation, and the rest of the circle is shared out at random.</summary>
    private Gen<double[]> Starts(int count) =>
        from anywhere in Uniform(0, 2 * Math.PI)
        from first in StartsAtTheEnd ? Gen.Constant(0.0) : Gen.Elements(0, anywhere, anywhere)
        from shares in Uniform(0, 2 * Math.PI - count * Separation).ArrayOf(count - 1)
        select shares
            .Order()
            .Select((share, j) => j == 0 && FirstLength is { } length ? length : share + (j + 1) * Separation)
            .Prepend(0)
            .Select(distance => (first + distance) % (2 * Math.PI) - Math.PI)
            .ToArray();
}
