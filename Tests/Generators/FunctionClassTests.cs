using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using EckhoffSpec.Spec;
using FsCheck;
using FsCheck.Fluent;
using W = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Tests.Generators;

/// <summary>What is drawn and shrunk is in its class, and its coefficients are those of its values.</summary>
internal static class FunctionClassTests
{
    private static readonly FunctionClass Usual = Functions.Of((0, 6), (1, 4));

    /// <summary>Random bounds, down to classes with no slack at all, and a function of each.</summary>
    private static readonly Gen<(FunctionClass Class, PiecewiseFunction Function)> AnyClass =
        from orders in Gen.Choose(0, 10).Two()
        from most in Gen.Choose(1, 8)
        from fewest in Gen.Choose(1, most)
        from room in Gen.Elements(0.01, 0.5, 1 - 1e-12)
        from b in Gen.Elements(1e-3, 0.3, 7)
        from spread in Gen.Elements(1, 1.1, 100)
        from r in Gen.Elements(0, 1e-4, 2.5)
        let functions = new FunctionClass(
            (Math.Min(orders.Item1, orders.Item2), Math.Max(orders.Item1, orders.Item2)),
            (fewest, most),
            new(room * 2 * Math.PI / most, b * spread, b, r)
        )
        from f in functions.Arbitrary.Generator
        select (functions, f);

    [Tests]
    public static Test All =>
        Group(
            "generators",
            Property(
                "what is drawn meets the bounds",
                AnyClass.ToArbitrary(),
                draw => MeetsBounds(draw.Class, draw.Function),
                400
            ),
            Property("what is shrunk meets the bounds, and shrinking ends", AnyClass.ToArbitrary(), Shrinks, 25),
            Property("coefficients match quadrature of the values", Usual.Arbitrary, MatchesQuadrature, 60),
            Property("the values jump by a_0, to the right-hand value", Usual.Arbitrary, JumpsByItsMagnitude),
            Property(
                "a coefficient at k near 2^62 is exact",
                Functions.Of(0).With(TailFamily.None).Arbitrary,
                FarCoefficient
            ),
            Case("the edges and every family are reached", ReachesEdges),
            Case("an empty class is refused with the rule it breaks", RefusesEmptyClasses)
        );

    /// <summary>Judged from the truth, and not by the class's own test of membership.</summary>
    private static void MeetsBounds(FunctionClass functions, PiecewiseFunction f)
    {
        var (j, a, b, r) = functions.Bounds;
        var truth = f.Truth<DoubleDouble>();
        Assert.True(f.Order >= functions.Orders.Min && f.Order <= functions.Orders.Max);
        Assert.True(f.Jumps.Count >= functions.Jumps.Min && f.Jumps.Count <= functions.Jumps.Max);
        foreach (var jump in truth.Jumps)
        {
            Assert.True(-DoubleDouble.Pi <= jump.Location && jump.Location < DoubleDouble.Pi);
            Assert.True(jump.Magnitudes[0].Abs >= b && jump.Magnitudes.All(size => size.Abs <= a));
            Assert.True(
                truth.Jumps.All(other =>
                    other == jump || Errors.Distance(other.Location, jump.Location) >= j * (1 - 1e-15)
                )
            );
        }

        long[] indices = [1, 2, 3, 7, 40, 251, 1000, 1 << 20];
        Assert.AtMost(
            r * (1 + 1e-14),
            indices.Select(k => truth.Smooth.Coefficient(k).Abs.ToDouble() * Math.Pow(k, f.Order + 2))
        );
    }

    private static void Shrinks((FunctionClass Class, PiecewiseFunction Function) draw)
    {
        var shrinker = draw.Class.Arbitrary.Shrinker;
        var f = draw.Function;
        for (int step = 0; shrinker(f).Take(12).ToArray() is [_, ..] candidates; step++)
        {
            f = candidates[step % candidates.Length];
            MeetsBounds(draw.Class, f);
            Assert.True(step < 1000, "shrinking ends");
        }

        Assert.Equal(
            (draw.Class.Orders.Min, draw.Class.Jumps.Min, TailFamily.None),
            (f.Order, f.Jumps.Count, f.Tail.Family)
        );
    }

    private static void MatchesQuadrature(PiecewiseFunction f)
    {
        var truth = f.Truth<Real64>();
        int bandwidth = (f.Order + 3) * (int)f.Tail.Stride + 2;
        var breaks = truth.Singular.Breaks.Concat(truth.Smooth.Breaks);
        var integrals = Quadrature.Coefficients(turn => truth.ValueAtTurn(turn).Value, breaks, bandwidth);

        // An analytic tail divides by λ ≥ 1 after subtracting polynomials of size up to 100.
        Assert.AtMost(1e-12, integrals.Select((c, k) => (c - truth.Coefficient(k).ToComplex()).Magnitude));
        Assert.Equal(truth.Coefficient(3).Conjugate, truth.Coefficient(-3));
    }

    private static void JumpsByItsMagnitude(PiecewiseFunction f)
    {
        var truth = f.Truth<DoubleDouble>();
        var (turn, magnitudes) = f.Jumps[0];
        var step = truth.ValueAtTurn(turn) - truth.ValueAt(truth.Jumps[0].Location - 1e-24);
        Assert.AtMost(1e-20, Math.Abs((step - magnitudes[0]).ToDouble()));
    }

    private static void FarCoefficient(PiecewiseFunction f)
    {
        const long k = (1L << 62) + 12345;
        var truth = f.Truth<W>();
        var plain = (Complex<W>.Cis(-truth.Jumps[0].Location * k) * (f.Jumps[0].Magnitudes[0] / (2 * W.Pi * k))).TimesI(
            -1
        );
        Assert.AtMost(1e-55, (f.Truth<W>().Coefficient(k) / plain - Complex<W>.One).Abs.ToDouble());
        Assert.AtMost(
            1e-28,
            (f.Truth<DoubleDouble>().Coefficient(k).Convert<W>() / plain - Complex<W>.One).Abs.ToDouble()
        );
    }

    private static void ReachesEdges()
    {
        var drawn = Usual.Arbitrary.Generator.Sample(300, new Rnd(1), 100);
        string[] labels = [.. drawn.SelectMany(Functions.Labels)];
        Assert.Equal(
            3,
            labels
                .Where(label => label.StartsWith("edge", StringComparison.Ordinal))
                .CountBy(label => label)
                .Count(edge => edge.Value >= 30)
        );
        Assert.True(drawn.Any(f => f.Truth<W>().Jumps[0].Location == -W.Pi), "a jump exactly at −π");
        Assert.True(drawn.Any(f => f.Jumps[^1].Turn > 0.5 - 1e-9), "a jump just below π");
        Assert.Equal(Enum.GetValues<TailFamily>().Length, drawn.DistinctBy(f => f.Tail.Family).Count());
    }

    private static void RefusesEmptyClasses()
    {
        static string Refusal(FunctionClass functions) =>
            Assert.Throws<ArgumentException>(() => _ = functions.Arbitrary).Message;
        Assert.Contains("2π/K", Refusal(Usual with { Bounds = Usual.Bounds with { J = 2 } }));
        Assert.Contains("B ≤ A", Refusal(Usual with { Bounds = Usual.Bounds with { B = 9 } }));
        Assert.Contains("R", Refusal(Usual with { Bounds = Usual.Bounds with { R = double.NaN } }));
        Assert.Contains("orders", Refusal(Usual with { Orders = (3, 2) }));
        Assert.Contains("jumps", Refusal(Usual with { Jumps = (0, 2) }));
        Assert.Contains("tail", Refusal(Usual.With()));
    }
}
