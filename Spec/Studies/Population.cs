using Eckhoff;
using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>The functions of a study, and the class that they belong to.</summary>
/// <param name="Description">What they are, as a sentence.</param>
internal sealed record Population(
    int Order,
    int Jumps,
    Bounds Bounds,
    IReadOnlyList<StudiedFunction> Functions,
    string Description
)
{
    /// <summary>Sizes stay so many decades from 1, so that their products with powers of M stay within double.</summary>
    private const int Decades = 100;

    /// <summary>The given coefficients are not those of a function of this order with the given jumps: no R bounds them.</summary>
    public bool HasGrowingTail { get; private init; }

    /// <summary>The functions at the corners of a class, and random ones with each family of tails in turn.</summary>
    /// <exception cref="ArgumentException">The class is empty, or beyond the methods.</exception>
    public static Population Of(FunctionClass functions, StudyOptions options)
    {
        var (d, k, bounds) = (functions.Orders.Min, functions.Jumps.Min, functions.Bounds);
        Require(
            functions.Orders.Max == d && functions.Jumps.Max == k,
            $"A study takes one order and one number of jumps."
        );
        Require(
            options.Draws is >= 0 and <= 10_000,
            $"A study takes 0 to 10000 random functions, not {options.Draws}."
        );
        Require(functions.Tails.Count > 0, $"The class has no family of tails.");
        Check(d, k, bounds);

        TailFamily[] tails = [.. functions.Tails.Where(family => family != TailFamily.None).DefaultIfEmpty()];
        var context = new Context(new(options.Seed, Profile.Quick), "study", options.Cancellation);
        PiecewiseFunction Drawn(int i)
        {
            List<PiecewiseFunction> drawn = [];
            context
                .Branch($"{i}")
                .ForAll(functions.With(tails[i % tails.Length]), 1, "", f =>
                {
                    drawn.Add(f);
                    return Outcome.Pass;
                });
            return drawn[0];
        }

        GeneratedFunction[] corners = [.. Corners(d, k, bounds, tails)];
        var random = Enumerable
            .Range(0, options.Draws)
            .Select(Drawn)
            .Select((f, i) => new GeneratedFunction($"random {i + 1}: {f.Tail.Family.Words()}", f));
        return new(
            d,
            k,
            bounds,
            [.. corners, .. random],
            $"{corners.Length + options.Draws} functions: {corners.Length} at corners of the class, and {options.Draws} drawn with seed {options.Seed}."
        );
    }

    /// <summary>One function. At an order below its own, its higher magnitudes belong to the tail.</summary>
    /// <exception cref="ArgumentException">It is beyond the methods.</exception>
    public static Population Of(PiecewiseFunction f, int? order, StudyOptions options)
    {
        Require(
            f.Jumps.Count > 0 && f.Jumps.All(jump => jump.Magnitudes.Count == f.Order + 1) && f.Order >= 0,
            $"A function needs a jump, and the same number of magnitudes at each."
        );
        Require(
            f.Jumps.All(jump => double.IsInteger(Math.ScaleB(jump.Turn, 62)) && Math.Abs(jump.Turn) <= 0.5),
            $"The turn of a jump must be in [−1/2, 1/2], and a multiple of 2^−62."
        );
        int d = order ?? f.Order;
        RequireMagnitudes(d, f.Order);
        double lowest = LowestIndex(d, options);
        double tail =
            (f.Tail.Family == TailFamily.None ? 0 : f.TailSize * Math.Pow(lowest, d - f.Order))
            + f.Jumps.Sum(jump =>
                (d + 1).Through(f.Order).Sum(l => Math.Abs(jump.Magnitudes[l]) * Math.Pow(lowest, d + 1 - l))
            ) / (2 * Math.PI);
        var bounds = Tightest(f, d, tail);
        Check(d, f.Jumps.Count, bounds);
        return new(
            d,
            f.Jumps.Count,
            bounds,
            [
                new GeneratedFunction("given", f with { Bounds = f.Bounds with { J = Math.Min(f.Bounds.J, bounds.J) } })
                {
                    HasValues = true,
                },
            ],
            f.Tail.Family == TailFamily.None
                ? $"One function: the piecewise polynomial with the given jumps of derivatives 0 to {f.Order}."
                : $"One function: the given jumps, and a tail of the family “{f.Tail.Family.Words()}”."
        );
    }

    /// <summary>The function of a file.</summary>
    /// <exception cref="InvalidDataException">The file is no such function.</exception>
    /// <exception cref="ArgumentException">It is beyond the methods.</exception>
    public static Population Of(JsonPlace json, int? order, StudyOptions options)
    {
        var f = FunctionJson.Read(json);
        if (json.Optional("coefficients") is null)
        {
            // Without coefficients the fields define the function, so none may be passed over.
            json.Allow("jumps", "tail", "mean", "bounds", "coefficients");
            return Of(f, order, options);
        }

        var table = new TabulatedFunction("given", json, Tightest(f, 0, 0).J);
        int d = order ?? table.Order;
        RequireMagnitudes(d, table.Order);
        Require(
            options.To <= table.Bandwidth,
            $"The coefficients end at k = {table.Bandwidth}, below M = {options.To}."
        );
        var bounds = Tightest(f, d, 0);
        Check(d, f.Jumps.Count, bounds);
        return new(
            d,
            f.Jumps.Count,
            bounds with
            {
                R = table.TailSize(d, Math.Min(LowestIndex(d, options), options.To), options.To, bounds.A),
            },
            [table],
            $"One function: the given coefficients, taken to be right to {table.Digits} digits."
        )
        {
            HasGrowingTail = table.TailGrows(d, options.To, bounds.A),
        };
    }

    /// <exception cref="ArgumentException">With this cause, unless the condition holds.</exception>
    public static void Require(bool condition, FormattableString cause)
    {
        if (!condition)
        {
            throw new ArgumentException(Invariant(cause));
        }
    }

    /// <summary>Algorithm 3 reads nothing below this, so a given function's R is taken from here up.</summary>
    private static long LowestIndex(int order, StudyOptions options) => Math.Max(1, options.From / (order + 3));

    private static Bounds Tightest(PiecewiseFunction f, int order, double tail) =>
        FunctionJson.TightestBounds(
            [
                .. f
                    .Jumps.Select(jump => jump with { Magnitudes = [.. jump.Magnitudes.Take(order + 1)] })
                    .OrderBy(jump => jump.Turn),
            ],
            tail
        );

    private static void RequireMagnitudes(int order, int given) =>
        Require(
            order >= 0 && order <= given,
            $"Order {order} needs the magnitudes a_0 to a_{order}, and the function has them up to a_{given}."
        );

    private static void Check(int d, int k, Bounds bounds)
    {
        var (j, a, b, r) = bounds;
        static bool IsModerate(double size) => Math.Abs(Math.Log10(size)) <= Decades;
        Require(
            d is >= 0 and <= Reconstruct.MaxAlgebraicOrder,
            $"The order must be 0 to {Reconstruct.MaxAlgebraicOrder}, not {d}."
        );
        Require(
            k is >= 1 and <= Reconstruct.MaxAlgebraicJumps,
            $"There must be 1 to {Reconstruct.MaxAlgebraicJumps} jumps, not {k}."
        );
        Require(j > 0, $"The separation J must be above 0, and is {j}: two jumps cannot be at one point.");
        Require(
            k * j <= 2 * Math.PI,
            $"The class is empty: K·J = {k}·{j} is more than 2π, so the jumps do not fit on the circle."
        );
        Require(b > 0, $"The least jump B must be above 0, and is {b}: the paper's class has no kinks.");
        Require(b <= a, $"The class is empty: B > A. No jump is at least B = {b} and at most A = {a}.");
        Require(r >= 0, $"The bound R on the tail must be 0 or more, and is {r}.");
        Require(
            IsModerate(a) && IsModerate(b) && (r == 0 || IsModerate(r)),
            $"A, B and R must lie between 1e-{Decades} and 1e{Decades}. Scale the function."
        );
    }

    /// <summary>
    /// The jumps are exactly J apart, one of size B between others of size A, with every higher magnitude at A and the
    /// tail at its bound. A window shortens the stride from M/(d+2) to as little as M/(d+3), so the worst-case tail is
    /// aimed at each.
    /// </summary>
    private static IEnumerable<GeneratedFunction> Corners(int d, int k, Bounds bounds, TailFamily[] tails)
    {
        static double OnGrid(double turn) => Math.ScaleB(Math.Ceiling(Math.ScaleB(turn, 50)), -50);

        // The first location is irrational, so that no stride puts z on an axis.
        double first = OnGrid(Math.Sqrt(2) / 100 - 0.5);
        TrueJump Jump(int j) =>
            new(
                Math.IEEERemainder(first + j * OnGrid(bounds.J / (2 * Math.PI)), 1),
                [
                    .. 0
                        .Through(d)
                        .Select(l => (l == 0 && j == k / 2 ? bounds.B : bounds.A) * ((j + l / 2) % 2 == 0 ? 1 : -1)),
                ]
            );
        GeneratedFunction Corner(TailFamily family, string aim = "") =>
            new(
                $"corner: {family.Words()}{aim}",
                new(bounds, [.. 0.Through(k - 1).Select(Jump).OrderBy(jump => jump.Turn)], new(family, 1, 0, 1), 0)
            );

        foreach (int extra in tails.Contains(TailFamily.WorstCase) ? 2.Through(k == 1 ? 2 : 3) : [])
        {
            yield return Corner(TailFamily.WorstCase, $" for N = M/(d+{extra})") with
            {
                Samples = d + extra,
                HasValues = extra == 2,
            };
            yield return Corner(TailFamily.WorstCase, $" for N = M/(d+{extra}) times i") with
            {
                Samples = d + extra,
                IsTurned = true,
            };
        }

        foreach (var family in tails.Where(family => family != TailFamily.WorstCase).Order().Take(1))
        {
            yield return Corner(family) with
            {
                HasValues = true,
            };
        }
    }
}
