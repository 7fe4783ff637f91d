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

    /// <summary>The true magnitudes have too few digits beyond this order. In double, none higher is reported from M = 32 on.</summary>
    private const int HighestOrder = 9;

    /// <summary>Errors below these are those of rounding.</summary>
    private const double LocationFloor = 1e-14;
    private const double ValueFloor = 1e-13;

    public double? ValueUncertainty { get; init; }

    /// <summary>False if the truth gives only the places of the jumps.</summary>
    public bool HasMagnitudes { get; init; } = true;

    public Criterion Count =>
        new(
            "the count",
            Outcome.That(Jumps.Count == Truth.Pieces.Count, $"{Jumps.Count} jumps were found, of {Truth.Pieces.Count}.")
        );

    public Criterion Quiet =>
        new("no warning", Outcome.That(Warnings.Count == 0, $"It warns: {string.Join(' ', Warnings)}"));

    /// <summary>Nothing is said to have been done to the data.</summary>
    public static Criterion NoFinding(Reconstruction<Real64> result) =>
        new("no finding", Outcome.That(result.Findings.Count == 0, $"It finds: {string.Join("; ", result.Findings)}."));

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
        var truth = values ?? (x => f.ValueAt<Real64>(x));
        var errors = Grid(GridPoints)
            .Zip(result.ValuesOnGrid(GridPoints), (x, value) => (x, (value - truth(x)).Abs.Value));
        return new(f, result.Jumps, result.Warnings, errors)
        {
            ValueUncertainty = result.ValueUncertainty?.Value,
            HasMagnitudes = values is null,
        };
    }

    /// <summary>An answer on [−1, 1] for x ↦ f(πx), stretched back, and given the true jump at the end.</summary>
    public static Answer OnInterval(
        AnalyticFunction f,
        IEnumerable<Jump<Real64>> jumps,
        IReadOnlyList<string> warnings,
        IEnumerable<(double X, double Error)> errors
    )
    {
        Jump<Real64> end = new(-Math.PI, [.. f.Magnitudes(0, 2).Select(a => new Complex<Real64>(a, 0))]);
        var stretched = jumps.Select(jump => new Jump<Real64>(
            jump.Location * Math.PI,
            [.. jump.Magnitudes.Select((a, l) => a / (Real64)Math.Pow(Math.PI, l))]
        )
        {
            Uncertainty = jump.Uncertainty * Math.PI,
        });
        return new(f, [end, .. stretched], warnings, errors);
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
            Outcome
                .AtMost("The error of a location", Truth.Pieces.Max(piece => Nearest(piece).Error), tolerance)
                .With(JumpReadings())
        );

    /// <summary>The errors of the locations and of every reported magnitude, and how well the uncertainties match them.</summary>
    public IEnumerable<Reading> JumpReadings()
    {
        foreach (var (j, (jump, error)) in Truth.Pieces.Select(Nearest).Index())
        {
            yield return Reading.Of("location", error, LocationFloor);
            if (jump?.Uncertainty?.Value is { } uncertainty)
            {
                yield return Reading.Of("uncertainty of a location", uncertainty, LocationFloor);
                yield return Reading.Of(
                    "location ÷ its uncertainty",
                    Math.Max(error, LocationFloor) / Math.Max(uncertainty, LocationFloor),
                    0
                );
            }

            double[] exact =
                jump is not null && HasMagnitudes
                    ? Truth.Magnitudes(j, Math.Min(jump.Magnitudes.Count - 1, HighestOrder))
                    : [];
            foreach (var (l, a) in exact.Index())
            {
                yield return Reading.Of(
                    $"a_{l}",
                    Math.Abs(jump!.Magnitudes[l].Re.Value - a),
                    ValueFloor * Math.Pow(100, l)
                );
            }
        }
    }

    public double LargestValueError(double clearance) =>
        ValueErrors
            .Where(point => Truth.Pieces.All(piece => Distance(point.X, piece.Start) >= clearance))
            .Aggregate(0.0, (largest, point) => Math.Max(largest, point.Error));

    public Criterion Values(double tolerance, double clearance = 0.01)
    {
        double error = LargestValueError(clearance);
        var reading = Reading.Of("values", error, ValueFloor);
        var outcome = Outcome.AtMost("The error of a value", error, tolerance).With(reading);
        return new(
            "the values",
            ValueUncertainty is { } uncertainty
                ? outcome.With(
                    Reading.Of("uncertainty of the values", uncertainty, ValueFloor),
                    Reading.Of("values ÷ their uncertainty", reading.Value / uncertainty, 0)
                )
                : outcome
        );
    }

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
