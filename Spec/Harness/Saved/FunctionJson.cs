using System.Text.Json;
using System.Text.Json.Nodes;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>A function as saved cases write it, and as users do for a study. docs/study.md has the format.</summary>
internal static class FunctionJson
{
    public static JsonNode Write(PiecewiseFunction f) =>
        ExactDouble.Node(
            new
            {
                jumps = f.Jumps.Select(jump => new { turn = jump.Turn, magnitudes = jump.Magnitudes }),
                mean = f.Mean,
                tail = new
                {
                    family = Word(f.Tail.Family),
                    level = f.Tail.Level,
                    seed = f.Tail.Seed,
                    stride = f.Tail.Stride,
                },
                bounds = f.Bounds,
            }
        );

    /// <summary>Without "bounds", they are the tightest that the function allows, and R is the "size" of its tail.</summary>
    /// <exception cref="InvalidDataException">It is no such function.</exception>
    public static PiecewiseFunction Read(JsonPlace json)
    {
        TrueJump[] jumps = [.. JumpsOf(json).Select(ReadJump).OrderBy(jump => jump.Turn)];
        int count = jumps.Max(jump => jump.Magnitudes.Count);
        jumps =
        [
            .. jumps.Select(jump =>
                jump with
                {
                    Magnitudes = [.. jump.Magnitudes, .. new double[count - jump.Magnitudes.Count]],
                }
            ),
        ];
        var tail = json.Optional("tail");
        if (json.Optional("bounds") is not null && tail?.Optional("size") is { } second)
        {
            throw second.Wrong("and bounds.R say the same thing: give one");
        }

        var bounds = json.Optional("bounds") is { } given
            ? new(Size(given["J"]), Size(given["A"]), Size(given["B"]), Size(given["R"]))
            : TightestBounds(jumps, tail is { } sized ? Size(sized["size"]) : 0);
        return new(
            bounds,
            jumps,
            tail is { } smooth ? ReadTail(smooth) : new(TailFamily.None, 1, 0, 1),
            json.Optional("mean")?.Number ?? 0
        );
    }

    public static JsonPlace[] JumpsOf(JsonPlace json) =>
        json["jumps"].Items is [_, ..] jumps ? jumps : throw json["jumps"].Wrong("is empty");

    public static string Word(TailFamily family) => JsonNamingPolicy.KebabCaseLower.ConvertName($"{family}");

    public static Bounds TightestBounds(IReadOnlyList<TrueJump> jumps, double tail) =>
        new(
            2
                * Math.PI
                * jumps
                    .Zip([.. jumps.Skip(1).Select(next => next.Turn), jumps[0].Turn + 1], (jump, next) =>
                        next - jump.Turn
                    )
                    .Min(),
            jumps.Max(jump => jump.Magnitudes.Max(Math.Abs)),
            jumps.Min(jump => Math.Abs(jump.Magnitudes[0])),
            tail
        );

    private static TrueJump ReadJump(JsonPlace jump)
    {
        double turn = (jump.Optional("location"), jump.Optional("turn")) switch
        {
            ({ } location, null) => location.Number / (2 * Math.PI),
            (null, { } turns) => turns.Number,
            _ => throw jump.Wrong("needs either a \"location\" or a \"turn\""),
        };
        double[] magnitudes = [.. jump["magnitudes"].Items.Select(a => a.Number)];
        if (Math.Abs(turn) > 1)
        {
            throw jump.Wrong("lies outside [−2π, 2π]. The period is 2π");
        }

        // The truth reduces kξ in integers, which takes a whole multiple of 2^−62 turns.
        turn = Math.ScaleB(Math.Round(Math.ScaleB(turn, 62)), -62);
        return magnitudes is [not 0, ..]
            ? new(
                turn >= 0.5 ? turn - 1
                    : turn < -0.5 ? turn + 1
                    : turn,
                magnitudes
            )
            : throw jump["magnitudes"].Wrong("must start with a_0 ≠ 0: the paper's class has no kinks");
    }

    private static Tail ReadTail(JsonPlace tail)
    {
        tail.Allow("family", "size", "level", "seed", "stride", "formula", "terms");
        var families = Enum.GetValues<TailFamily>().ToDictionary(Word);
        double level = tail.Optional("level")?.Number ?? 1;
        return !families.TryGetValue(tail["family"].Text, out var family)
                ? throw tail["family"].Wrong($"must be one of {string.Join(", ", families.Keys)}")
            : level is <= 0 or > 1 ? throw tail["level"].Wrong("must be in (0, 1]")
            : new(
                family,
                level,
                (int)(tail.Optional("seed")?.Whole(0, int.MaxValue) ?? 0),
                tail.Optional("stride")?.Whole(1, 1L << 53) ?? 1
            );
    }

    private static double Size(JsonPlace size) => size.Number >= 0 ? size.Number : throw size.Wrong("is negative");
}
