namespace EckhoffSpec.Benchmarks;

/// <summary>One line of the table of results, in Markdown.</summary>
internal sealed record Row(string Work, string Measured, string Baseline, string Result, string Target, bool IsMet)
{
    public const string Header = "| Work | Measured | Baseline | Result | Target | Met |\n|---|---|---|---|---|---|";

    public static Row Faster(string work, Timing timing, string baseline, Timing slow, double target) =>
        new(
            work,
            $"{timing}",
            $"{baseline}: {slow}",
            $"{slow.Seconds / timing.Seconds:G3} times faster",
            $"{target}",
            slow.Seconds >= target * timing.Seconds
        );

    public override string ToString() =>
        $"| {Work} | {Measured} | {Baseline} | {Result} | {Target} | {(IsMet ? "yes" : "**no**")} |";
}
