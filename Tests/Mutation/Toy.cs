using EckhoffSpec.Mutation;

namespace EckhoffSpec.Tests.Mutation;

/// <summary>A small source file, with made-up results.</summary>
internal static class Toy
{
    public const string File = "Implementation/Model/Toy.cs";
    public const string Source = "// é\nclass Toy { int F(int a) =>\n    a < 1 ? a + 2\n        : \"<b>\".Length; }\n";

    public static Killer Root { get; } = new("root-at-z", Tier.PaperClaim);

    public static Killer Rate { get; } = new("jump-rate", Tier.Claim);

    public static Killer Unit { get; } = new("toy/adds", Tier.UnitTest, "ToyTests");

    public static Site At(string original, string replacement, string source = Source)
    {
        int start = source.IndexOf(original, StringComparison.Ordinal);
        int line = source[..start].Count(letter => letter == '\n');
        return new(
            Change.Of(File, source.Split('\n')[line], original, replacement),
            line + 1,
            start,
            start + original.Length,
            0,
            "toy"
        );
    }

    public static Record With(this Site site, params (Killer Test, Mark Mark)[] marks)
    {
        var record = new Record(site);
        Array.ForEach(marks, pair => record.Marks[pair.Test] = pair.Mark);
        return record;
    }

    public static Record[] Records(string source = Source) =>
        [
            At("a < 1", "a <= 1", source).With((Root, Mark.Passed), (Unit, Mark.Failed)),
            At("a < 1", "a > 1", source).With((Root, Mark.Threw), (Rate, Mark.Refuted)),
            At("a + 2", "a - 2", source).With((Root, Mark.Passed), (Rate, Mark.Regressed)),
            At("a + 2", "a * 2", source).With((Root, Mark.TimedOut)),
            At("\"<b>\"", "\"\"", source).With((Root, Mark.Unreached)),
            new(At("\"<b>\"", "null", source) with { Fate = Fate.CompileError }),
        ];
}
