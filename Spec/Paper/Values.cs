using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The final approximation f̃, and the last line of Theorem 13.</summary>
internal static class Values
{
    public static Claim FinalApproximation =>
        Claim
            .Of(
                "final-approximation",
                "(2.5)",
                @"With the true jumps, $\tilde f = f$ whenever $\Psi$ is a trigonometric polynomial of degree at most $M$: "
                    + "at any point, on any grid, and for real and complex functions."
            )
            .RestsOn(SingularParts.Coefficients)
            .CheckedBy(context =>
                Sized.ForAll(
                    context,
                    Functions.Of((0, 6), (1, 3)).With(TailFamily.WorstCase),
                    ("grid points", 0, 7),
                    context.Profile.Choose(20, 60, 480),
                    (f, count) =>
                        Outcome.All(Reproduces<Real64>(f, (int)count), Reproduces<DoubleDouble>(f, (int)count))
                )
            );

    public static Claim PointwiseRate =>
        Claim
            .Of(
                "full-pointwise-rate",
                "Theorem 13",
                @"Away from the jumps, the approximation of Algorithm 3 has error $|\tilde f(x) - f(x)| = O(M^{-d-1})$."
            )
            .RestsOn(MainTheorems.FullMagnitudeRate, FinalApproximation, SmoothFunctions.SmoothDecay)
            .CheckedBy(context =>
            {
                (int, int)[] problems = [.. 0.Through(5).Select(d => (d, 1)), (0, 4), (1, 2), (2, 3), (3, 2)];
                var evidence = context.Each(context.Profile.Choose([(1, 1)], problems, problems), (part, p) =>
                    ValueStudy
                        .Of(
                            Method.Full,
                            p.Item2,
                            new($"values, K = {p.Item2}", p.Item1, -(p.Item1 + 1)),
                            ValueStudy.AwayFromJumps
                        )
                        .Over(part, context.Profile.Cases(1), Functions.Of(p.Item1, p.Item2).ByTail(context.Profile))
                );
                return evidence
                    .With(Picture())
                    .On("d ≤ 5 for K = 1, d ≤ 3 for K ≤ 4, M up to 2^12.5, 0.1 or more from a jump");
            });

    public static Claim DomainPrinted =>
        Claim
            .Of(
                "pointwise-domain.printed",
                "Theorem 13",
                @"$|\tilde f(x) - f(x)| = O(M^{-d-1})$, with no restriction on $x$."
            )
            .FailsAsPrinted(
                "An omission: Theorem 7 has a footnote that excludes the jumps, and Theorem 13 needs the same."
            )
            .CheckedBy(context => NearTheJump(context, [1], (miss, _) => [miss / 2]));

    public static Claim DomainCorrected =>
        Claim
            .Of(
                "pointwise-domain.corrected",
                "Theorem 13",
                @"The bound holds right up to the jumps, for every $x$ that is not between $\xi_j$ and $\tilde\xi_j$."
            )
            .RestsOn(PointwiseRate)
            .CheckedBy(context =>
                NearTheJump(context, context.Profile.Choose<int[]>([1], [0, 1, 2, 3], [0, 1, 2, 3, 4]), (miss, m) =>
                    [2 * miss, -miss, 1.0 / m, -3.0 / m]
                )
            );

    private static Evidence NearTheJump(Context context, int[] orders, Func<double, long, double[]> offsets) =>
        context
            .Each(orders, (part, d) =>
                ValueStudy
                    .Of(Method.Full, 1, new("values beside the jump", d, -(d + 1)), ValueStudy.NearJump(offsets))
                    .Over(part, context.Profile.Cases(3), Functions.Of(d).With(TailFamily.WorstCase))
            )
            .On($"d ≤ {orders.Max()}, K = 1, M = 2^7..2^11, worst-case tails");

    private static Outcome Reproduces<T>(PiecewiseFunction f, int count)
        where T : struct, IReal<T>
    {
        var truth = f.Truth<T>();
        int m = (f.Order + 3) * (int)f.Tail.Stride;
        var twist = new Complex<T>(0.6, -0.8);
        var stored = Spectrum.OfReal(0.Through(m).Select(k => truth.Coefficient(k)));
        var real = new Reconstruction<T>(stored, truth.Jumps, f.Order);
        var complex = new Reconstruction<T>(
            Spectrum.OfComplex((-m).Through(m).Select(k => stored[k] * twist)),
            truth.Jumps.Select(jump => jump with { Magnitudes = [.. jump.Magnitudes.Select(a => a * twist)] }),
            f.Order
        );

        // Powers of t up to (2π)^(d+1)/(d+1)! < 100 cancel in a Bernoulli polynomial.
        double tolerance = 100 * Floor.Location(Real.Digits<T>() + 1) * f.Bounds.A * f.Jumps.Count;
        double Worst(Reconstruction<T> found, Complex<T> factor)
        {
            var atJumps = f.Jumps.Select(jump => (Turn: (T)jump.Turn, Value: found.ValueAt(2 * T.Pi * jump.Turn)));

            // A grid point within rounding of a jump, and not on it, could fall on either side.
            var onGrid = found
                .ValuesOnGrid(count)
                .Select((value, i) => (Turn: (T)(2 * i - count) / (2 * count), Value: value))
                .Where(point =>
                    f.Jumps.All(jump =>
                        point.Turn == jump.Turn || Math.Abs(double.SinPi(point.Turn.ToDouble() - jump.Turn)) > 1e-13
                    )
                );
            return atJumps
                .Concat(onGrid)
                .Select(point => (point.Value - factor * truth.ValueAtTurn(point.Turn)).ToComplex().Magnitude)
                .Aggregate(Math.Max);
        }

        return Outcome.All(
            Outcome.AtMost($"max |f̃ − f| at {T.Bits} bits", Worst(real, Complex<T>.One), tolerance),
            Outcome.AtMost(
                $"max |f̃ − f| for a complex multiple of f at {T.Bits} bits",
                Worst(complex, twist),
                tolerance
            )
        );
    }

    private static Chart Picture()
    {
        const int bandwidth = 48;
        const int points = 720;
        var f = new PiecewiseFunction(
            new(J: 2, A: 2, B: 1, R: 0.2),
            [new(-0.25, [1.5, -1, 0.5]), new(0.125, [-1, 0.5, 1])],
            new(TailFamily.Analytic, 1, 0, 1),
            0
        );
        var spectrum = f.Truth<Real64>().Spectrum(bandwidth);
        Series Curve(string name, Reconstruction<Real64> found) =>
            new(
                name,
                Stroke.Line,
                [.. found.ValuesOnGrid(points).Select((y, i) => (Math.PI * (2 * i - points) / points, y.Re.Value))]
            );
        return new(
            "partial-sum-and-reconstruction",
            "A partial sum beside its reconstruction",
            "x",
            "value",
            [Curve("partial sum", new(spectrum, [], 0)), Curve("Algorithm 3", Reconstruct.Full(spectrum, 2, f.Order))]
        )
        {
            Caption =
                $"Both curves come from the same c_0 to c_{bandwidth}, of a function with two jumps. The order is {f.Order}.",
        };
    }
}
