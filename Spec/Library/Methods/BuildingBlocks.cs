using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Methods;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>Steps 2 and 4 of Algorithm 2, on inputs that the asymptotic claims never produce.</summary>
internal static class BuildingBlocks
{
    public static Claim AllRoots =>
        Claim
            .Of(
                "polynomial-roots",
                "the tool for Algorithm 2, step 2",
                @"The roots of $u^m (u^n - r^n)(u - \varepsilon)$ are found for $\varepsilon$ down to $10^{-150}$, each to its own "
                    + "precision. An exact root stays where it is, even a multiple one. "
                    + "A coefficient that is no number gives a failure, and no endless search."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.ForAll(
                    (
                        from m in Gen.Choose(0, 3)
                        from n in Gen.Choose(1, 24)
                        from r in Gen.Choose(-8, 8)
                        from e in Gen.Choose(12, 500)
                        select (m, n, Log2R: r, Log2Epsilon: m == 0 ? -e : -12)
                    ).ToArbitrary(),
                    context.Profile.Choose(10, 40, 320),
                    "m ≤ 3, n ≤ 24, r = 2^−8..2^8",
                    input =>
                        FindsRoots(input.m, input.n, Math.ScaleB(1, input.Log2R), Math.ScaleB(1, input.Log2Epsilon))
                )
            );

    public static Claim NearestRoot =>
        Claim
            .Of(
                "nearest-root",
                "Algorithm 2, step 2",
                @"The root that is taken is the one nearest the unit circle, also where $N$ is so small that roots lie on both sides."
            )
            .BeyondPaper()
            .RestsOn(AllRoots)
            .CheckedBy(context =>
                Evidence.All(
                    Sized.ForAll(
                        context,
                        Functions.Of((1, 5), (1, 1)),
                        ("N", 0, 2),
                        context.Profile.Choose(40, 100, 800),
                        (f, n) => TakesNearest(new DecimatedSystem(f, n))
                    ),
                    context.ForEvery(
                        from inner in 1.Through(9)
                        from outer in 1.Through(9)
                        where inner + outer != 10
                        select (Inner: inner / 10.0, Outer: 1 + outer / 10.0),
                        "d = 1, one root inside the circle and one outside",
                        TakesNearerOfTwo
                    )
                )
            );

    public static Claim Wrapping =>
        Claim
            .Of(
                "angle-wrap",
                "Algorithm 2, step 4",
                @"An angle is brought into $[-\pi, \pi)$ without moving on the circle, even within rounding of an odd multiple of $\pi$."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.ForEvery(
                    from halfTurns in (-41).Through(41)
                    from roundings in (-3).Through(3)
                    select Math.PI * halfTurns * (1 + roundings * Math.ScaleB(1, -52)),
                    "multiples of π up to 41π, and their neighbours in double",
                    angle =>
                    {
                        var wrapped = Circle.Wrap<Real64>(angle);
                        double moved =
                            Errors.Distance<Real64>(wrapped, angle)
                            + Math.Abs(Circle.Distance<Real64>(angle + 1.5, angle + 0.5).Value - 1);
                        return Outcome.All(
                            Outcome.That(-Math.PI <= wrapped && wrapped < Math.PI, $"It becomes {wrapped}."),
                            Outcome.AtMost("The move", moved, Floor.Location(16) * (1 + Math.Abs(angle)))
                        );
                    }
                )
            );

    public static Claim AcrossTheEnd =>
        Claim
            .Of(
                "across-the-end",
                "Algorithm 2, steps 3 and 4",
                @"The ends $\pm\pi$ are one point: a guess on one side of it finds a jump on the other, and the gap between "
                    + "two jumps is measured across it."
            )
            .BeyondPaper()
            .RestsOn(Wrapping)
            .CheckedBy(context =>
                context.ForEvery(
                    from bits in 10.Through(20)
                    from right in 0.Through(1)
                    select (2 * right - 1) * (0.5 - Math.ScaleB(1, -bits)),
                    "jumps 2^−10 to 2^−20 turns from either end",
                    FindsJumpFromItsMirrorImage
                )
            );

    private static Outcome TakesNearest(DecimatedSystem system)
    {
        static double Distance(Complex<Wide576> u) => Math.Abs(u.ToComplex().Magnitude - 1);
        return Outcome.AtMost(
            "Its distance from the circle",
            Distance(system.Noisy.RootNearestUnitCircle(system.Z)),
            PolynomialRoots.All(system.Noisy.Polynomial).Min(Distance) + 1e-6
        );
    }

    /// <summary>With d = 1 and N = 1, q(u) = m_1 u² − 2m_2 u + m_3, and m_k is a multiple of k²c_k.</summary>
    private static Outcome TakesNearerOfTwo((double Inner, double Outer) radii)
    {
        var (u, v) = (Complex<Real64>.Cis(1) * (Real64)radii.Inner, Complex<Real64>.Cis(2) * (Real64)radii.Outer);
        Complex<Real64>[] m = [Complex<Real64>.One, (u + v).ScaleB(-1), u * v];
        var equation = new EckhoffEquation<Real64>(k => m[k - 1] / (Real64)(k * k), order: 1, first: 1, stride: 1);
        var nearer = 1 - radii.Inner < radii.Outer - 1 ? u : v;
        return Outcome.AtMost(
            "Its distance from the nearer root",
            (equation.RootNearestUnitCircle(Complex<Real64>.One) - nearer).Abs.Value,
            Floor.Location(16)
        );
    }

    private static Outcome FindsJumpFromItsMirrorImage(double turn)
    {
        var f = new PiecewiseFunction(new(1, 1, 1, 0), [new(turn, [1, 1])], new(TailFamily.None, 1, 0, 1), 0);
        var truth = f.Truth<DoubleDouble>();
        var location = truth.Jumps[0].Location;
        var found = DecimatedMethod.Solve(truth.Coefficient, f.Order, stride: 32, guess: -location);
        double gap = Errors.Distance(location, -location);
        return Outcome.All(
            Errors.Between(truth.Jumps, [found]).WithinRounding(Real.Digits<DoubleDouble>(), 96, f.Bounds.A),
            Outcome.AtMost(
                "The relative error of the gap",
                Math.Abs(Circle.LeastGap([location, 0, -location]) / gap - 1),
                1e-15
            )
        );
    }

    private static Outcome FindsRoots(int zeros, int n, double r, double epsilon)
    {
        var polynomial = new Complex<Wide256>[zeros + n + 2];
        Wide256 power = Math.Pow(r, n);
        polynomial[zeros] += power * epsilon;
        polynomial[zeros + 1] -= power;
        polynomial[zeros + n] -= (Wide256)epsilon;
        polynomial[zeros + n + 1] += Complex<Wide256>.One;

        var found = PolynomialRoots.All(polynomial);
        var simple = 0
            .Through(n - 1)
            .Select(j => Complex<Wide256>.Cis(2 * Wide256.Pi * j / n) * (Wide256)r)
            .Append((Wide256)epsilon);
        double error = simple.Max(root => found.Min(u => ((u - root).Abs / root.Abs).ToDouble()));
        int nearZero = found.Count(u => u.Abs < 1e-20 * epsilon);
        bool zeroStays = zeros == 0 || PolynomialRoots.Polish(polynomial, default) == default;

        polynomial[0] = (Wide256)double.NaN;
        return Outcome.All(
            Outcome.AtMost(
                "The largest relative error of a simple root",
                error,
                Floor.Location(Real.Digits<Wide256>())
            ),
            Outcome.That(nearZero == zeros, $"{nearZero} roots are at zero."),
            Outcome.That(zeroStays, $"Newton's method leaves the root at zero."),
            Refusals.Fails(() => PolynomialRoots.All(polynomial), $"degree-{zeros + n + 1} ", Failure.NoConvergence)
        );
    }
}
