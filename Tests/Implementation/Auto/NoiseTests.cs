using Eckhoff.Auto;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The estimate of the noise as a function of k.</summary>
internal static class NoiseTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/noise",
            Case("a profile is a broken power law, level above its top", BrokenLine),
            Case("rescaling converges to a power law that the squares follow", PowerLaw),
            Case("the variance is unbiased, though the fit absorbs half of the equations", Unbiased)
        );

    private static void BrokenLine()
    {
        static (double, double) Knot(double k, double sigma) => (Math.Log(k), Math.Log(sigma));
        NoiseProfile profile = new([Knot(64, 1), Knot(16, 16), Knot(4, 64)]);
        foreach (var (k, sigma) in new[] { (100, 1), (64, 1), (32, 4), (16, 16), (8, 32), (2, 128) })
        {
            Assert.AtMost(1e-14, Math.Abs(profile.At(k) / sigma - 1));
        }

        Assert.True(!profile.IsLevel && NoiseProfile.Flat.IsLevel && NoiseProfile.OfJump.IsLevel);
        Assert.Equal(3, Math.Round(new NoiseProfile([Knot(9, 3)]).At(2), 14));
    }

    private static void PowerLaw()
    {
        int[] indices = [.. Enumerable.Range(12, 117)];
        static double Sigma(int k) => 5 * Math.Pow(k, -2);
        var profile = NoiseProfile.Flat;
        for (int round = 0; round < 6; round++)
        {
            double[] squares = [.. indices.Select(k => 1.5 * Math.Pow(Sigma(k) / profile.At(k), 2))];
            profile = profile.Rescaled([.. indices.Select(k => Math.Log(k))], squares, [.. indices.Select(_ => 1.5)]);
        }

        // The top block spans a ratio of 1.3 and its upper half is level, so there σ is off by up to that ratio.
        Assert.AtMost(0.3, Math.Abs(profile.At(128) / Sigma(128) - 1));
        Assert.AtMost(0.1, indices.Where(k => k <= 112).Select(k => Math.Abs(profile.At(k) / Sigma(k) - 1)));
    }

    private static void Unbiased()
    {
        var exact = Steps.Coefficients(10, (1, 1, 0));
        double Variance(int seed)
        {
            var fit = Bands.Of(exact.Noisy(_ => 1e-3, seed)).At(new Breakpoint<Eckhoff.Numbers.Real64>(1, 0, 7));
            return Math.Pow(fit.Next(share: 0).Noise.At(6) / 1e-3, 2);
        }

        // Nine degrees of freedom, 200 times: the mean has a standard deviation of 0.033.
        Assert.AtMost(0.13, Math.Abs(Enumerable.Range(0, 200).Average(Variance) - 1));
    }
}
