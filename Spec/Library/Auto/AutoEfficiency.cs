using System.Numerics;
using Eckhoff;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Spec.Auto;
using FsCheck.Fluent;
using MathNet.Numerics.Distributions;

namespace EckhoffSpec.Spec;

/// <summary>The error of the auto method under white noise, against the least that any unbiased method could have.</summary>
internal static class AutoEfficiency
{
    private const double Noise = 1e-5;

    /// <summary>The fit reads no more coefficients than this.</summary>
    private const int Read = 1024;

    /// <summary>Beyond this k, the jumps up to order 3 give a coefficient to far within the noise.</summary>
    private const int Integrated = 64;

    /// <summary>The bound takes the pieces for known. To fit them as well costs this factor at most.</summary>
    private const double Price = 2;

    /// <summary>The chance that a method which just meets the claim is refuted.</summary>
    private const double Level = 1e-4;

    public static Claim CramerRao =>
        Claim
            .Of(
                "auto-cramer-rao",
                AutoAccuracy.Place,
                @"Under white noise of deviation $\sigma$ in each part of $c_1, \dots, c_M$, no unbiased method locates a jump better than "
                    + @"the Cramér-Rao bound $2\pi\sigma / (|a_0| \sqrt{M})$, even if it knows the pieces. The root-mean-square error is within "
                    + @"twice that up to $M = 1024$. Beyond, the fit reads only 1024 coefficients, and stays within twice the bound for those. "
                    + @"A sample refutes this if it is further above than chance would put it once in $10^4$ times."
            )
            .BeyondPaper()
            .Revised(2)
            .CheckedBy(context =>
                context.Each(context.Profile.Choose<int[]>([128], [128, 1024, 8192], [128, 1024, 8192, 65536]), At)
            );

    private static Evidence At(Context context, int bandwidth)
    {
        List<double> squares = [];
        Outcome Record((AnalyticFunction F, int Seed) input)
        {
            var answer = Answer.Of(input.F, Reconstruct.Auto(Noisy(input.F, bandwidth, input.Seed)));
            double Ratio(Piece piece, int j) =>
                answer.Nearest(piece).Error
                * Math.Abs(input.F.Magnitude(j, 0))
                * Math.Sqrt(bandwidth)
                / (Math.Tau * Noise);

            // A jump at −π is put there exactly, which would flatter the method.
            squares.AddRange(
                input.F.Pieces.Select(Ratio).Where((_, j) => input.F.Pieces[j].Start > -Math.PI).Select(r => r * r)
            );
            return Outcome.Pass.With(answer.JumpReadings()).Labelled($"M = {bandwidth}");
        }

        var functions = AnalyticFamily.Ordinary with { MinBreaks = 2, MaxBreaks = context.Profile.Choose(2, 4, 4) };
        var evidence = context.ForAll(
            functions.Arbitrary.Generator.Zip(Gen.Choose(0, 1 << 30)).ToArbitrary(),
            context.Profile.Choose(2, 8, 100),
            FormattableString.Invariant($"2 to {functions.MaxBreaks} jumps, σ = {Noise:0e0}"),
            Record,
            _ => [$"M = {bandwidth}"]
        );
        if (evidence.Verdict != Verdict.Holds)
        {
            return evidence;
        }

        double ratio = Math.Sqrt(squares.Average());
        double luck = Math.Sqrt(ChiSquared.InvCDF(squares.Count, 1 - Level) / squares.Count);
        double claimed = Price * Math.Sqrt(Math.Max(1, (double)bandwidth / Read));
        var outcome = Outcome.AtMost("The root-mean-square error, in Cramér-Rao bounds,", ratio, claimed * luck);
        return evidence.With(new Figure($"M = {bandwidth}: error ÷ Cramér-Rao bound", ratio)) with
        {
            Verdict = outcome.Passed ? Verdict.Holds : Verdict.Refuted,
            Witness = outcome.Passed ? null : new($"All {squares.Count} jumps at M = {bandwidth}.", outcome.Finding()),
        };
    }

    private static IEnumerable<Complex> Noisy(AnalyticFunction f, int bandwidth, int seed)
    {
        double[][] magnitudes = [.. f.Pieces.Select((_, j) => f.Magnitudes(j, 3))];

        // Integration by parts: Batenkov, (2.2).
        Complex Tail(int k) =>
            f
                .Pieces.Zip(magnitudes, (piece, a) =>
                    Complex.FromPolarCoordinates(1 / Math.Tau, -k * piece.Start)
                    * Enumerable.Reverse(a).Aggregate(Complex.Zero, (sum, size) => (sum + size) / new Complex(0, k))
                )
                .Aggregate(Complex.Add);
        var noise = new Normal(0, Noise, new Random(seed));
        return
        [
            .. f.Coefficients(Integrated)
                .Concat((Integrated + 1).Through(bandwidth).Select(Tail))
                .Select(c => c + new Complex(noise.Sample(), noise.Sample())),
        ];
    }
}
