using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Generators.Analytic;

/// <summary>A periodic analytic function: a sum of Poisson kernels, each with c_k = height·e^(−|k|·distance − ik·centre).</summary>
internal sealed record SmoothFunction(IReadOnlyList<(double Height, double Distance, double Centre)> Kernels)
{
    public static Arbitrary<SmoothFunction> Arbitrary { get; } =
        Arb.From(
            from count in Gen.Choose(1, 3)
            from kernels in (
                from height in AnalyticFamily.Uniform(0.2, 1)
                from distance in AnalyticFamily.Uniform(0.35, 2)
                from centre in AnalyticFamily.Uniform(-Math.PI, Math.PI)
                select (height, distance, centre)
            ).ArrayOf(count)
            select new SmoothFunction(kernels),
            f => f.Kernels.Where(_ => f.Kernels.Count > 1).Select(kernel => new SmoothFunction([kernel]))
        );

    public Complex[] Coefficients(int bandwidth) =>
        [
            .. Enumerable
                .Range(0, bandwidth + 1)
                .Select(k =>
                    Kernels.Aggregate(Complex.Zero, (sum, p) =>
                        sum + p.Height * Complex.Exp(-k * new Complex(p.Distance, p.Centre))
                    )
                ),
        ];

    public override string ToString() =>
        string.Join(
            '\n',
            Kernels.Select(p => FormattableString.Invariant($"height {p.Height}, poles {p.Distance} from {p.Centre}"))
        );
}
