using System.Globalization;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>How often the judge is wrong about methods whose rates are known. docs/protocol.md has the figures.</summary>
internal static class CalibrationTests
{
    /// <summary>FIRST-LAST. A measurement takes many more than the tests do.</summary>
    private static readonly int[] Seeds =
    [
        .. (Environment.GetEnvironmentVariable("ECKHOFF_CALIBRATION_SEEDS") ?? "1-100")
            .Split('-')
            .Select(text => int.Parse(text, CultureInfo.InvariantCulture)),
    ];

    [Tests]
    public static Test All =>
        Group(
            "calibration",
            Case("at most 1% of right methods fail", () => Measure("false-alarms", isRight: true)),
            Case("at most 1% of wrong methods pass", () => Measure("false-passes", isRight: false))
        );

    /// <summary>The counts, and each method that was misjudged, are also left in out/calibration.</summary>
    private static void Measure(string name, bool isRight)
    {
        var trials = Enumerable
            .Range(Seeds[0], Seeds[^1] - Seeds[0] + 1)
            .Select(seed => MethodFamily.Draw(seed, isRight))
            .Select(method => (Method: method, Run: Judging.Run(method.Settings)))
            .Select(trial =>
                (
                    trial.Method.Kind,
                    IsRefuted: trial.Run.Claims.Any(claim => claim.Evidence.Verdict == Verdict.Refuted),
                    Mistake: trial.Run.Passed == isRight ? null : $"{trial.Method.Description}\n{trial.Run.Failures()}"
                )
            )
            .ToArray();
        string[] mistakes = [.. trials.Select(trial => trial.Mistake).OfType<string>()];
        string account = string.Join(
            '\n',
            [
                $"{name}: {mistakes.Length} of {trials.Length}",
                .. trials.GroupBy(
                    trial => trial.Kind,
                    (kind, all) =>
                        $"{kind}: {all.Count(trial => trial.Mistake is not null)} of {all.Count()} misjudged, {all.Count(trial => trial.IsRefuted)} refuted"
                ),
                .. mistakes,
            ]
        );
        EckhoffSpec.Reports.ReportFolder.Replace(
            Path.Combine(Repository.Root, "out", "calibration"),
            [($"{name}.txt", account + "\n")],
            default
        );
        Assert.True(100 * mistakes.Length <= trials.Length, account);
    }
}
