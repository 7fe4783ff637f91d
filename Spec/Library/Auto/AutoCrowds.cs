using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Spec.Auto;

namespace EckhoffSpec.Spec;

/// <summary>Jumps that are many or close, and singularities that are no jumps.</summary>
internal static class AutoCrowds
{
    private const double Cell = Math.PI / Crowds.Bandwidth;

    private static Population<AnalyticFunction> ManySteps =>
        new("8 to 40 steps, 2 cells or more apart", Crowds.ManySteps);

    public static Claim ManyJumps =>
        Claim
            .Of(
                "auto-many-jumps",
                AutoAccuracy.Place,
                "From $M = 128$ the usual accuracy is reached on up to 40 steps that are two cells or more apart, and on up to 16 "
                    + "curved pieces that are six cells or more long, in 95% of cases."
            )
            .BeyondPaper()
            .ForMost(ManySteps)
            .HoldsIn(0.95, Target.Exact128.Judge)
            .ForMost<AnalyticFunction>(new("8 to 16 curved pieces", Crowds.ManyPieces))
            .HoldsIn(0.95, Target.Exact128.Judge);

    public static Claim Runs =>
        Claim
            .Of(
                "auto-crowded-jumps",
                AutoAccuracy.Place,
                "From $M = 128$ it counts the jumps, and locates them to a hundredth of a cell, in 95% of runs of 4 to 8 jumps that are "
                    + "2 to 7 cells apart, and of pulses that are 0.2 to 2 cells wide. So it does for 24 to 40 exact steps at random places, in 90% of cases."
            )
            .BeyondPaper()
            .ForMost<AnalyticFunction>(new("a run of close jumps", Crowds.Run))
            .HoldsIn(0.95, IsResolved)
            .ForMost<AnalyticFunction>(new("a narrow pulse", Crowds.Pulse))
            .HoldsIn(0.95, IsResolved)
            .ForMost<AnalyticFunction>(new("steps at random places", Crowds.ScatteredSteps))
            .HoldsIn(0.9, IsResolved);

    public static Claim GivenCount =>
        Claim
            .Of(
                "auto-given-count",
                AutoAccuracy.Place,
                "Given the number of steps in noisy data, it locates them to a quarter of a cell where Prony's method does, in 99% of cases."
            )
            .BeyondPaper()
            .ForMost(ManySteps)
            .HoldsIn(0.99, MatchesProny);

    public static Claim Singularities =>
        Claim
            .Of(
                "auto-singularities",
                AutoAccuracy.Place,
                "A narrow analytic peak, a cusp or a square root is not reported as a jump or as a measurement, and its values are no "
                    + "worse than the plain sum, in 95% of cases. The same holds for a peak under white noise of 1e-5 of its height, but for the finding of that noise."
            )
            .BeyondPaper()
            .ForMost<Singularity>(new("a peak 1 to 4 cells wide", Singularity.Peaks))
            .HoldsIn(0.95, IsLeftAlone)
            .ForMost<Singularity>(new("a power from 0.3 to 1.8", Singularity.Cusps))
            .HoldsIn(0.95, IsLeftAlone)
            .ForMost<Singularity>(new("a peak under noise", Singularity.Peaks))
            .HoldsIn(0.95, f => IsLeftAlone(f, 1e-5 * f.ValueAt(f.Place)));

    private static Criterion[] IsResolved(AnalyticFunction f)
    {
        var answer = Answer.Of(f, Target.Exact128.Run(f));
        return [answer.Count, answer.Locations(Cell / 100)];
    }

    private static Outcome MatchesProny(AnalyticFunction f)
    {
        // Under the usual noise of 1e-4 Prony's method mostly fails, which would leave nothing to check.
        var faint = Target.Noisy with { Noise = 1e-6 };
        var spectrum = Spectrum.OfReal(faint.Spoil(f.Coefficients(Crowds.Bandwidth)));
        Outcome Locates(Func<Reconstruction<Real64>> method) =>
            Outcome.UnlessDeclined(() => Answer.Of(f, method()).Locations(Cell / 4).Outcome);
        return Locates(() => Reconstruct.Prony(spectrum, f.Pieces.Count)).Passed
            ? Locates(() => Reconstruct.Auto(spectrum, f.Pieces.Count))
            : Outcome.Pass;
    }

    private static Criterion[] IsLeftAlone(Singularity f) => IsLeftAlone(f, 0);

    private static Criterion[] IsLeftAlone(Singularity f, double noise)
    {
        var spectrum = Spectrum.OfReal((Target.Noisy with { Noise = noise }).Spoil(f.Coefficients(Crowds.Bandwidth)));
        var result = Reconstruct.Auto(spectrum);
        double Error(Reconstruction<Real64> values) =>
            Math.Sqrt(
                Answer
                    .Grid(509)
                    .Zip(values.ValuesOnGrid(509))
                    .Average(p => Math.Pow(p.Second.Re.Value - f.ValueAt(p.First), 2))
            );
        return
        [
            new("no jump", Outcome.That(result.Jumps.Count == 0, $"It finds {result.Jumps.Count} jumps.")),
            new(
                "no measurement",
                Outcome.That(
                    result.Diagnostics.All(said =>
                        said.Finding is null || (noise > 0 && said.Cause == Cause.WhiteNoise)
                    ),
                    $"It finds: {string.Join("; ", result.Findings)}."
                )
            ),
            new(
                "no harm",
                Outcome.AtMost(
                    "The error over that of the plain sum",
                    Error(result) / Error(new(spectrum, [], 0)),
                    AutoMeasured.Harmless
                )
            ),
        ];
    }
}
