using Eckhoff;
using Eckhoff.Baselines;
using Eckhoff.Numbers;
using static System.FormattableString;

namespace EckhoffSpec.Spec.Bench;

/// <summary>All that a method may be told: the data, K and J.</summary>
internal sealed record Question(Spectrum<Real64> Spectrum, int Jumps, double Separation);

/// <summary>The work that is left until the locations or the values on the grid are asked for.</summary>
internal sealed record Answer(Func<double[]> Locations, Func<double[]> Values);

/// <summary>A method with every parameter fixed.</summary>
internal sealed record Setting(string Name, Func<Question, Answer> Start)
{
    /// <summary>The d that the method is told, if it takes one.</summary>
    public int? Order { get; init; }
}

/// <summary>A method, and the settings among which tuning chooses.</summary>
internal sealed record Contender(
    string Name,
    bool IsOurs,
    IReadOnlyList<Metric> Metrics,
    IReadOnlyList<Setting> Settings
)
{
    public const int HighestOrder = 12;

    private static readonly Metric[] ValuesOnly = [Metric.NearValues, Metric.FarValues];

    public static Contender Auto { get; } =
        new("auto", true, Metric.All, [Fitted("", question => Reconstruct.Auto(question.Spectrum))]);

    public static IReadOnlyList<Contender> All { get; } =
    [
        new(
            "partial sum",
            false,
            ValuesOnly,
            [Fitted("", question => ExponentialFilter.Apply(question.Spectrum, 1, 0))]
        ),
        new("filter", false, ValuesOnly, [.. Filters()]),
        new("subvoxel shift", false, ValuesOnly, [.. Shifts()]),
        new("concentration", false, [Metric.Location], [.. Kernels()]),
        new("Fourier-Padé", false, Metric.All, [.. Approximants()]),
        new(
            Method.Prony.Name,
            true,
            Metric.All,
            [Fitted("", question => Reconstruct.Prony(question.Spectrum, question.Jumps))]
        ),
        Algebraic(Method.Consecutive, 0.Through(HighestOrder)),
        Algebraic(Method.Half, 0.Through(HighestOrder - 1).Select(half => 2 * half + 1)),
        Algebraic(Method.Full, 0.Through(HighestOrder)),
        Algebraic(Method.Optimal, 0.Through(HighestOrder)),
        Auto,
    ];

    /// <summary>Someone's program, which is neither ours nor a baseline.</summary>
    public bool IsSubject { get; init; }

    public bool IsBaseline => !IsOurs && !IsSubject;

    private static Contender Algebraic(Method method, IEnumerable<int> orders) =>
        new(
            method.Name,
            true,
            Metric.All,
            [
                .. orders.Select(d =>
                    Fitted($"d = {d}", q => method.Run<Real64>(new(q.Spectrum, q.Jumps, d, q.Separation))) with
                    {
                        Order = d,
                    }
                ),
            ]
        );

    public static Setting Fitted(string name, Func<Question, Reconstruction<Real64>> method) => new(name, question =>
        {
            var result = method(question);
            return new(
                () => [.. result.Jumps.Select(jump => jump.Location.Value)],
                () => [.. result.ValuesOnGrid(Specimen.GridSize).Select(value => value.Re.Value)]
            );
        });

    /// <summary>The customary α = 36 takes σ(1) to the rounding error. A smaller one keeps more of the data, a larger less of the noise.</summary>
    private static IEnumerable<Setting> Filters() =>
        from order in (int[])[2, 4, 6, 8, 12, 16]
        from strength in (int[])[2, 4, 8, 12, 18, 26, 36, 100, 400]
        select Fitted($"p = {order}, α = {strength}", question =>
            ExponentialFilter.Apply(question.Spectrum, order, strength)
        );

    private static IEnumerable<Setting> Shifts() =>
        from window in new SubvoxelShift[] { new(0, 1), new(1, 3), new(2, 6) }
        select new Setting($"voxels {window.Nearest} to {window.Farthest}", q =>
            new(() => [], () => window.ValuesOnGrid(q.Spectrum, Specimen.GridSize))
        );

    /// <summary>Gelb and Tadmor's trigonometric, polynomial and exponential factors, the last also tilted towards M.</summary>
    private static IEnumerable<Setting> Kernels()
    {
        (string Name, Func<double, double> Factor)[] factors =
        [
            ("sin πη", eta => Math.Sin(Math.PI * eta)),
            .. from p in (int[])[1, 2] select ($"η^{p}", (Func<double, double>)(eta => Math.Pow(eta, p))),
            .. from p in (int[])[1, 4, 8, 16]
            from alpha in (double[])[0.25, 0.5, 1, 2, 6, 20]
            select (
                Invariant($"η^{p} exp(1/({alpha}η(η−1)))"),
                (Func<double, double>)(eta => Math.Pow(eta, p) * Math.Exp(-1 / (alpha * eta * (1 - eta))))
            ),
        ];
        return factors.Select(factor => new Setting(factor.Name, q =>
            new(() => ConcentrationKernel.Locate(q.Spectrum, q.Jumps, q.Separation, factor.Factor), () => [])
        ));
    }

    private static IEnumerable<Setting> Approximants() =>
        from poles in (int[])[2, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96]
        from rule in new (string Name, Func<int, int> Equations)[]
        {
            ("n", _ => poles),
            ("2n", _ => 2 * poles),
            ("M/2", m => Math.Max(poles, m / 2)),
            ("7M/8 − n", m => Math.Max(poles, 7 * m / 8 - poles)),
        }
        select new Setting($"n = {poles}, {rule.Name} equations", q =>
        {
            var pade = new FourierPade(poles, rule.Equations((int)q.Spectrum.Bandwidth));
            return new(
                () => pade.Locate(q.Spectrum, q.Jumps, q.Separation),
                () => pade.ValuesOnGrid(q.Spectrum, Specimen.GridSize)
            );
        });
}
