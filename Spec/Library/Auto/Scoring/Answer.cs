using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;

namespace EckhoffSpec.Spec.Auto;

/// <summary>What a reconstruction says, beside the truth.</summary>
/// <param name="Truth">Its breaks are the true jumps.</param>
/// <param name="ValueErrors">The error at points x, each with its x.</param>
internal sealed record Answer(
    AnalyticFunction Truth,
    IReadOnlyList<Jump<Real64>> Jumps,
    IReadOnlyList<string> Warnings,
    IEnumerable<(double X, double Error)> ValueErrors
)
{
    /// <summary>The spacing is below 0.01, so some point is hardly further than that from each jump.</summary>
    private const int GridPoints = 1024;

    public Criterion Count =>
        new(
            "the count",
            Outcome.That(Jumps.Count == Truth.Pieces.Count, $"{Jumps.Count} jumps were found, of {Truth.Pieces.Count}.")
        );

    public Criterion Quiet =>
        new("no warning", Outcome.That(Warnings.Count == 0, $"It warns: {string.Join(' ', Warnings)}"));

    public static double[] Grid(int count) =>
        [.. Enumerable.Range(0, count).Select(i => Math.PI * (2 * i - count) / count)];

    public static double Distance(double x, double y) => Math.Abs(Math.IEEERemainder(x - y, 2 * Math.PI));

    /// <param name="values">The true function, where it is not the real one that has the breaks.</param>
    public static Answer Of(
        AnalyticFunction f,
        Reconstruction<Real64> result,
        Func<double, Complex<Real64>>? values = null
    )
    {
        values ??= x => f.ValueAt<Real64>(x);
        var errors = Grid(GridPoints)
            .Zip(result.ValuesOnGrid(GridPoints), (x, value) => (x, (value - values(x)).Abs.Value));
        return new(f, result.Jumps, result.Warnings, errors);
    }

    /// <summary>The jump that was found nearest to a true one, and how far off it is.</summary>
    public (Jump<Real64>? Jump, double Error) Nearest(Piece piece) =>
        Jumps
            .Select(jump => (Jump: (Jump<Real64>?)jump, Error: Distance(jump.Location.Value, piece.Start)))
            .Append((Jump: null, Error: double.PositiveInfinity))
            .MinBy(match => match.Error);

    public Criterion Locations(double tolerance) =>
        new(
            "the locations",
            Outcome.AtMost("The error of a location", Truth.Pieces.Max(piece => Nearest(piece).Error), tolerance)
        );

    public Criterion Values(double tolerance, double clearance = 0.01) =>
        new(
            "the values",
            Outcome.All(
                ValueErrors
                    .Where(point => Truth.Pieces.All(piece => Distance(point.X, piece.Start) >= clearance))
                    .Select(point => Outcome.AtMost("The error of a value", point.Error, tolerance))
            )
        );

    public Criterion Magnitudes(int order, double tolerance) =>
        new(
            $"a_{order}",
            Outcome.All(
                Truth.Pieces.Select(
                    (piece, j) =>
                        Outcome.AtMost(
                            $"The error of a_{order}",
                            Math.Abs(
                                (Nearest(piece).Jump?.Magnitudes.ElementAtOrDefault(order).Re.Value ?? 0)
                                    - Truth.Magnitude(j, order)
                            ),
                            tolerance
                        )
                )
            )
        );

    /// <summary>Whether each of these true jumps lies within so many uncertainties of one that was found.</summary>
    public Outcome Covers(IEnumerable<Piece> pieces, double factor = 1) =>
        Outcome.All(
            pieces
                .Select(Nearest)
                .Select(match =>
                    Outcome.AtMost(
                        "The error of a location",
                        match.Error,
                        factor * (match.Jump?.Uncertainty?.Value ?? 0)
                    )
                )
        );
}
