namespace EckhoffSpec.Benchmarks;

/// <summary>One line of the table of results, in Markdown.</summary>
internal sealed record Row(string Work, string Measured, string Baseline, string Result)
{
    public const string Header = "| Work | Measured | Baseline | Result |\n|---|---|---|---|";

    public static Row Faster(string work, Timing timing, string baseline, Timing other) =>
        new(
            work,
            $"{timing}",
            $"{baseline}: {other}",
            other.Seconds >= timing.Seconds
                ? $"{other.Seconds / timing.Seconds:G3} times faster"
                : $"{timing.Seconds / other.Seconds:G3} times slower"
        );

    public override string ToString() => $"| {Work} | {Measured} | {Baseline} | {Result} |";
}
