using BenchmarkDotNet.Attributes;
using Eckhoff.Algebra;
using Eckhoff.Numbers;
using Eckhoff.Plane;

namespace EckhoffSpec.Benchmarks;

/// <summary>Why images do not use auto's solver: a least-squares problem of the size that M = 32 poses.</summary>
public class ImageSolvers
{
    private readonly double[][] columns =
    [
        .. Enumerable
            .Range(0, 300)
            .Select(seed => new Random(seed))
            .Select(random => Enumerable.Range(0, 4224).Select(_ => random.NextDouble()).ToArray()),
    ];

    [Benchmark]
    public object Normal() => new Cholesky(Products.Of(columns, columns, ..), new double[columns.Length]);

    [Benchmark]
    public object Orthogonal() =>
        new Regression<Real64>([.. columns.Select(column => Array.ConvertAll(column, x => (Real64)x))]);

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
