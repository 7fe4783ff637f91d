using BenchmarkDotNet.Attributes;
using Eckhoff.Algebra;
using Eckhoff.Numbers;
using Eckhoff.Plane;

namespace EckhoffSpec.Benchmarks;

/// <summary>Why images do not use auto's solver: a step at M = 32, which solves one system under two priors.</summary>
public class ImageSolvers
{
    private readonly double[][] columns =
    [
        .. Enumerable
            .Range(0, 300)
            .Select(seed => new Random(seed))
            .Select(random => Enumerable.Range(0, 4224).Select(_ => random.NextDouble()).ToArray()),
    ];

    /// <summary>The Gram matrices of the rings serve both solutions.</summary>
    [Benchmark]
    public object Normal()
    {
        var rings = Enumerable.Range(0, 16).Select(r => Products.Of(columns, columns, (264 * r)..(264 * r + 264)));
        var gram = rings.Aggregate((sum, ring) => [.. sum.Zip(ring, (x, y) => Products.Plus(x, 1, y))]);
        return (new Cholesky(gram, new double[columns.Length]), new Cholesky(gram, new double[columns.Length]));
    }

    [Benchmark]
    public object Orthogonal() => (Factored(), Factored());

    private Regression<Real64> Factored() =>
        new([.. columns.Select(column => Array.ConvertAll(column, x => (Real64)x))]);

    internal static Row Compare()
    {
        var timings = Timing.Of<ImageSolvers>();
        return Row.Faster(
            "Normal equations for an image, 4224 × 300",
            timings[nameof(Normal)],
            "Gram-Schmidt, as in auto",
            timings[nameof(Orthogonal)]
        );
    }
}
