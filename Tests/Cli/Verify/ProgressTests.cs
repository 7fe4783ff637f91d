using EckhoffSpec.Cli;
using EckhoffSpec.Spec;
using EckhoffSpec.Tests.Reports;

namespace EckhoffSpec.Tests.Progress;

internal static class ProgressTests
{
    [Tests]
    public static Test All => Case("verify/a long claim shows its progress every ten seconds", () =>
        {
            using var lines = new StringWriter();
            var progress = new ClaimProgress(lines, [Samples.Lemma], new SecondByCase());
            Verification.Check(Samples.Lemma, new(1, Profile.Quick) { OnCase = progress.Advance });
            string[] shown = lines.ToString().Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
            Assert.Equal((4, "[0/1] lemma   40.0 s  running, 40 cases so far"), (shown.Length, shown[^1]));
        });

    /// <summary>A second passes whenever it is read.</summary>
    private sealed class SecondByCase : TimeProvider
    {
        private long seconds;

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => seconds++;
    }
}
