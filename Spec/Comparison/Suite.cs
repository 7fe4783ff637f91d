using System.Numerics;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Generators.Measured;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec.Bench;

/// <summary>Functions to measure on, and other functions to tune on.</summary>
internal sealed record Suite(string Name, string Description, Specimen[] Tuning, Specimen[] Measured)
{
    private const int RoughOrder = 3;

    /// <summary>d, where the functions have one. The methods that take an order are then told it, and not tuned.</summary>
    public int? Order { get; init; }

    /// <summary>The least worst-case location error on the class, if every coefficient is within the noise of the truth.</summary>
    public Func<Condition, double>? Limit { get; init; }

    /// <summary>Measured data are made for one M, and are run at that M alone.</summary>
    public bool IsMeasured { get; init; }

    public static Suite[] All(BenchPlan plan, CancellationToken cancellation)
    {
        Specimen[] Draw<T>(string stream, Arbitrary<T> functions, int count, Func<T, int, Specimen> make) =>
            WithNoise(
                plan,
                stream,
                [
                    .. plan.Sample(stream, functions, count)
                        .AsParallel()
                        .AsOrdered()
                        .WithCancellation(cancellation)
                        .Select(f => make(f, plan.Bandwidths.Max())),
                ]
            );

        Suite Measurements(string name, string how, Step step)
        {
            var family = new MeasuredFamily(step)
            {
                Functions = AnalyticFamily.Ordinary with { MaxBreaks = Math.Min(4, plan.MostJumps) },
                Bandwidths = Gen.Constant(plan.NoisyBandwidth),
            }.Arbitrary;
            return new(
                name,
                $"Measured data: piecewise-analytic functions with 1 to 4 jumps, {how}",
                Draw($"{name}/tuning", family, plan.TuningFunctions, FromMeasurement),
                Draw(name, family, plan.Functions, FromMeasurement)
            )
            {
                IsMeasured = true,
            };
        }

        var analytic = (AnalyticFamily.Ordinary with { MaxBreaks = plan.MostJumps }).Arbitrary;
        var rough = Functions
            .Of((RoughOrder, RoughOrder), (1, Math.Min(3, plan.MostJumps)))
            .With(TailFamily.RandomPhase)
            .Arbitrary;
        var analyticTuning = Draw("analytic/tuning", analytic, plan.TuningFunctions, Analytic);
        return
        [
            new(
                "analytic",
                "Piecewise-analytic functions with 1 to 6 jumps of size 0.3 or more, at least 0.4 apart. They have no order, so it is tuned, and that makes Eckhoff's method and BY 2011 the same.",
                analyticTuning,
                Draw("analytic", analytic, plan.Functions, Analytic)
            ),
            new(
                "rough",
                $"The paper's class, with d = {RoughOrder}, 1 to 3 jumps at least 1.5 apart, and a tail of random phases. The methods that take an order are told the true one.",
                Draw("rough/tuning", rough, plan.TuningFunctions, Rough),
                Draw("rough", rough, plan.Functions, Rough)
            )
            {
                Order = RoughOrder,
                Limit = condition => LimitOf(Functions.Of(RoughOrder).Bounds, condition),
            },
            new(
                "examples",
                $"The functions {string.Join(", ", Examples.Names)}, with the settings that were tuned for the analytic suite.",
                analyticTuning,
                WithNoise(
                    plan,
                    "examples",
                    [.. Examples.Names.Select(name => Examples.Of(name, plan.Bandwidths.Max()))]
                )
            ),
            Measurements("filtered", "under a solver's filter or a window.", MeasuredFamily.Tapered),
            Measurements("aliased", "from the whole FFT of point samples.", MeasuredFamily.Sampled),
            Measurements("textured", "with random texture that falls like 1/k to 1/k^1.5.", MeasuredFamily.Textured),
        ];
    }

    /// <summary>Without noise, and with one level of it.</summary>
    public IEnumerable<Condition> Conditions(BenchPlan plan) =>
        plan.Conditions.Where(c => !IsMeasured || (c.Bandwidth == plan.NoisyBandwidth && c.Noise is 0 or 1e-4));

    private static double LimitOf(Bounds bounds, Condition condition) =>
        Minimax
            .Of(
                RoughOrder,
                condition.Bandwidth,
                condition.Noise * Math.Pow(condition.Bandwidth, RoughOrder + 2) / bounds.R
            )
            .Error(bounds.R, bounds.B);

    private static Specimen FromMeasurement(MeasuredFunction f, int _) =>
        new(
            [.. f.Function.Pieces.Select(piece => piece.Start)],
            f.Coefficients[f.Measurement.Bandwidth..],
            [.. Enumerable.Range(0, Specimen.GridSize).Select(i => f.ValueAt(Specimen.GridPoint(i)).Real)]
        );

    private static Specimen Analytic(AnalyticFunction f, int bandwidth) =>
        Specimen.Of(f.Pieces.Select(piece => piece.Start), f.Coefficients<DoubleDouble>(bandwidth), x =>
            f.ValueAt<DoubleDouble>(x).ToDouble()
        );

    private static Specimen Rough(PiecewiseFunction f, int bandwidth)
    {
        var truth = f.Truth<DoubleDouble>();
        return Specimen.Of(
            truth.Jumps.Select(jump => jump.Location.ToDouble()),
            0.Through(bandwidth).Select(k => truth.Coefficient(k)),
            x => truth.ValueAt(x).ToDouble()
        );
    }

    /// <summary>By Box and Muller's method, from FsCheck's uniform draws.</summary>
    private static Specimen[] WithNoise(BenchPlan plan, string stream, Specimen[] specimens)
    {
        const int steps = 1 << 30;
        var gaussian =
            from size in Gen.Choose(1, steps)
            from angle in Gen.Choose(1, steps)
            select Complex.FromPolarCoordinates(
                Math.Sqrt(-Math.Log((double)size / steps)),
                2 * Math.PI * angle / steps
            );
        var draws = plan.Sample(
            $"{stream}/noise",
            Arb.From(gaussian.ArrayOf(plan.Bandwidths.Max() + 1)),
            specimens.Length
        );
        return [.. specimens.Zip(draws, (specimen, noise) => specimen with { UnitNoise = noise })];
    }
}
