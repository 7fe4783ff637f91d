using System.Numerics;
using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Spec.Auto;
using FsCheck.Fluent;
using MathNet.Numerics.Distributions;

namespace EckhoffSpec.Spec;

/// <summary>Data that do not fit the model get a refusal or a warning, and not a confident wrong answer.</summary>
internal static class AutoRefusals
{
    private const string Honest =
        "it refuses, or has every jump within ten uncertainties and none false, or warns of that very error, in 98% of cases.";

    public static Claim PureNoise =>
        Claim
            .Of("auto-pure-noise", AutoAccuracy.Place, "Coefficients that are white noise are refused.")
            .BeyondPaper()
            .CheckedBy(context =>
                context.ForAll(
                    Gen.Elements(32, 64, 128).Zip(Gen.Choose(0, int.MaxValue - 1)).ToArbitrary(),
                    context.Profile.Choose(2, 12, 200),
                    "M = 32, 64, 128",
                    IsRefused
                )
            );

    public static Claim TooFew =>
        Claim
            .Of(
                "auto-too-few",
                AutoAccuracy.Place,
                $"From as few as $M = 10$ coefficients {Honest} From $M = 48$ it needs no warning in 95%."
            )
            .BeyondPaper()
            .ForEach([10, 16, 24, 32, 48], (claim, bandwidth) =>
                claim.ForMost(SomeKinks.Named($"M = {bandwidth}")).HoldsIn(0.98, f => IsHonest(f, bandwidth))
            )
            .ForMost(SomeKinks.Named("M = 48, with no excuse"))
            .HoldsIn(0.95, f => IsRight(f, 48));

    public static Claim Unresolved =>
        Claim
            .Of(
                "auto-unresolved",
                AutoAccuracy.Place,
                $"Given two jumps $0.005$ apart, a tenth of what $M = 64$ resolves, {Honest} In 80% it finds both."
            )
            .BeyondPaper()
            .Revised(3)
            .ForMost(ClosePair.Named("one piece 0.005 long"))
            .HoldsIn(0.98, f => IsHonest(f, 64))
            .ForMost(ClosePair.Named("both jumps, with no excuse"))
            .HoldsIn(0.8, f => IsRight(f, 64));

    public static Claim SteepFronts =>
        Claim
            .Of(
                "auto-steep-front",
                AutoAccuracy.Place,
                @"Jumps that are smoothed into fronts of width $0.01$ are not passed off as sharp: it refuses, or warns of a blur, a peak or detail that no jump explains, in 98% of cases."
            )
            .BeyondPaper()
            .ForMost(Families.Ordinary.Named("tanh fronts, M = 64"))
            .HoldsIn(0.98, Warns);

    private static AnalyticFamily SomeKinks => new() { KinkShare = 0.1 };

    private static AnalyticFamily ClosePair => new() { MinBreaks = 2, FirstLength = 0.005 };

    private static Reconstruction<Real64>? UnlessRefused(IEnumerable<Complex> coefficients)
    {
        try
        {
            return Reconstruct.Auto(coefficients);
        }
        catch (ReconstructionException refusal) when (refusal.Reason == Failure.ModelMismatch)
        {
            return null;
        }
    }

    private static Outcome IsHonest(AnalyticFunction f, int bandwidth) =>
        UnlessRefused(f.Coefficients(bandwidth)) is { } result
            ? Outcome.AtMost(
                "The silent error of a location, in uncertainties",
                new Honesty(f, result, Math.PI / bandwidth).SilentError,
                10
            )
            : Outcome.Pass;

    private static Criterion[] IsRight(AnalyticFunction f, int bandwidth)
    {
        var answer = Answer.Of(f, Reconstruct.Auto(f.Coefficients(bandwidth)));
        return [answer.Count, new("the locations", answer.Covers(f.Pieces, factor: 10))];
    }

    private static Outcome IsRefused((int Bandwidth, int Seed) input)
    {
        var normal = new Normal(new Random(input.Seed));
        var result = UnlessRefused(
            Enumerable.Range(0, input.Bandwidth + 1).Select(_ => new Complex(normal.Sample(), normal.Sample()))
        );
        return Outcome.That(result is null, $"It answers with {result?.Jumps.Count} jumps.");
    }

    /// <summary>A step becomes tanh(x/w) when its coefficients are multiplied by u/sinh u, with u = πkw/2.</summary>
    private static Criterion[] Warns(AnalyticFunction f)
    {
        static double Smoothing(double u) => u == 0 ? 1 : u / Math.Sinh(u);
        var result = UnlessRefused(f.Coefficients(64).Select((c, k) => c * Smoothing(Math.PI * k * 0.01 / 2)));
        bool warns = result?.Diagnostics.Any(said =>
            said.Cause is Cause.Blurred or Cause.SmoothFronts or Cause.Singularity or Cause.FineDetail
        ) ?? true;
        return [new("a warning", Outcome.That(warns, $"It does not warn of a blur."))];
    }
}
