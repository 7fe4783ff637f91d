using System.Numerics;
using Eckhoff;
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
        "it refuses, or warns, or has the count right and each location within ten uncertainties, in 98% of cases.";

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
            .Of("auto-too-few", AutoAccuracy.Place, $"From as few as $M = 10$ coefficients {Honest}")
            .BeyondPaper()
            .CheckedBy(context =>
                context.Each(
                    context.Profile.Choose<int[]>([16, 32], [10, 16, 24, 32, 48], [10, 16, 24, 32, 48]),
                    (branch, bandwidth) =>
                        Check(branch, $"M = {bandwidth}", AnalyticFamily.Ordinary with { KinkShare = 0.1 }, f =>
                            f.Coefficients(bandwidth)
                        )
                )
            );

    public static Claim Unresolved =>
        Claim
            .Of(
                "auto-unresolved",
                AutoAccuracy.Place,
                $"Given two jumps $0.005$ apart, a tenth of what $M = 64$ resolves, {Honest}"
            )
            .BeyondPaper()
            .CheckedBy(context =>
                Check(
                    context,
                    "one piece 0.005 long",
                    AnalyticFamily.Ordinary with
                    {
                        MinBreaks = 2,
                        FirstLength = 0.005,
                    },
                    f => f.Coefficients(64)
                )
            );

    public static Claim SteepFronts =>
        Claim
            .Of(
                "auto-steep-front",
                AutoAccuracy.Place,
                @"Jumps that are smoothed into fronts of width $0.01$ are not passed off as sharp: it refuses or warns, in 98% of cases."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                new Share("tanh fronts", 0.98).Check(
                    context,
                    AnalyticFamily.Ordinary.In(context.Profile),
                    context.Profile.Choose(2, 8, 100),
                    "M = 64",
                    Warns
                )
            );

    private static Evidence Check(
        Context context,
        string label,
        AnalyticFamily family,
        Func<AnalyticFunction, Complex[]> data
    ) =>
        new Share(label, 0.98).Check(
            context,
            family.In(context.Profile),
            context.Profile.Choose(2, 12, 200),
            label,
            f => [new("honesty", IsHonest(f, data(f)))]
        );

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

    private static Outcome IsHonest(AnalyticFunction f, Complex[] coefficients) =>
        UnlessRefused(coefficients) is { Warnings: [] } result && Answer.Of(f, result) is var answer
            ? Outcome.All(answer.Count.Outcome, answer.Covers(f.Pieces, factor: 10))
            : Outcome.Pass;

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
        return [new("a warning", Outcome.That(result is not { Warnings: [] }, $"It answers with no warning."))];
    }
}
