using System.Text.Json.Nodes;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>A request of the protocol, with the true jumps and the errors that a correct method stays within.</summary>
internal sealed record TestVector(PiecewiseFunction Function, long Bandwidth, Abilities Abilities)
    : IPrecisionTask<string>
{
    /// <summary>
    /// Over the worst case of Algorithm 2. A window costs it a shorter stride, and mixes the other jumps' tails in.
    /// </summary>
    private const double MarginForOne = 4,
        MarginForSeveral = 100;

    private const long OneJumpBandwidth = 256;

    /// <summary>
    /// A first guess from the top two coefficients fails each of them. One from any other neighbours fails on 38% of
    /// the tails, and so on one of these for 98% of the seeds.
    /// </summary>
    private const int BranchVectors = 8;

    private const string Branch = "d0-k1-branch-";

    public string FileName { get; private init; } =
        $"d{Function.Order}-k{Function.Jumps.Count}-{Function.Tail.Family.Words().Replace(' ', '-')}.json";

    public static bool TestsTheBranch(string fileName) => fileName.StartsWith(Branch, StringComparison.Ordinal);

    /// <summary>One for each family of tails, order up to 5, and one or three jumps; and those for the branch.</summary>
    public static IReadOnlyList<TestVector> All(ulong seed, int digits)
    {
        var context = new Context(new(seed, Profile.Quick), "vectors", CancellationToken.None);
        var abilities = new Abilities(3, 5, digits);
        List<TestVector> vectors = [];
        var plans =
            from d in 0.Through(abilities.MaxOrder)
            from size in new[] { (Jumps: 1, Bandwidth: OneJumpBandwidth), (Jumps: 3, Bandwidth: 2048) }
            from tail in Enum.GetValues<TailFamily>()
            select (Functions: Functions.Of(d, size.Jumps).With(tail), size.Bandwidth);
        foreach (var (index, (functions, bandwidth)) in plans.Index())
        {
            context
                .Branch($"{index}")
                .ForAll(functions, 1, "", f =>
                {
                    vectors.Add(new(f.AimedAt(bandwidth), bandwidth, abilities));
                    return Outcome.Pass;
                });
        }

        List<PiecewiseFunction> misleading = [];
        for (int draw = 0; misleading.Count < BranchVectors; draw++)
        {
            context
                .Branch($"branch/{draw}")
                .ForAll(Functions.Of(0).With(TailFamily.RandomPhase), 1, "", f =>
                {
                    misleading.AddRange(MisleadsNeighbours(f.Sharpened()) ? [f.Sharpened()] : []);
                    return Outcome.Pass;
                });
        }

        return
        [
            .. vectors,
            .. misleading.Select(
                (f, n) => new TestVector(f, OneJumpBandwidth, abilities) { FileName = $"{Branch}{n + 1}.json" }
            ),
        ];
    }

    public double Tolerance(Quantity quantity)
    {
        // Without a tail one jump is exact, but a window still leaks.
        double margin =
            Function.Jumps.Count > 1 ? MarginForSeveral
            : Function.Tail.Family == TailFamily.None ? 0
            : MarginForOne;
        return margin * quantity.WorstCase(Function, Bandwidth)
            + quantity.Rounding(Function, Bandwidth, Math.Min(Abilities.TrustedDigits(), Abilities.Digits - 1) - 1);
    }

    /// <summary>One line, so that the file can be piped to a subject as it is.</summary>
    public string ToJson() => Precision.Run(Abilities.Digits + 10, this);

    public string Run<T>()
        where T : struct, IReal<T>
    {
        var truth = Function.Truth<T>();
        string Text(T x) => Real.Format(x, Abilities.Digits + 4);
        string Allowed(Quantity quantity) => Invariant($"{Tolerance(quantity):0.00e0}");
        var jumps = new JsonArray([
            .. truth.Jumps.Select(jump => Entry(Text(jump.Location), jump.Magnitudes.Select(a => Text(a.Re)))),
        ]);
        var tolerance = Entry(Allowed(Quantity.Location), Quantity.Magnitudes(Function.Order).Select(Allowed));
        string request = RequestLine.Fields(Function.Request(truth.Spectrum(Bandwidth)), Abilities.Digits);
        return RequestLine.Numbered(
            1,
            $"\"truth\":{jumps.ToJsonString()},\"tolerance\":{tolerance.ToJsonString()},{request}"
        );
    }

    /// <summary>Whether the angle between c_(M−1) and c_M is well over π/N from the jump.</summary>
    private static bool MisleadsNeighbours(PiecewiseFunction f)
    {
        var truth = f.Truth<Real64>();
        var guess = (truth.Coefficient(OneJumpBandwidth - 1) / truth.Coefficient(OneJumpBandwidth)).Arg;
        return Errors.Distance(guess, truth.Jumps[0].Location) > 1.2 * Math.PI / (OneJumpBandwidth / 2);
    }

    private static JsonObject Entry(string location, IEnumerable<string> magnitudes) =>
        new()
        {
            ["location"] = location,
            ["magnitudes"] = new JsonArray([.. magnitudes.Select(text => (JsonNode)text)]),
        };
}
