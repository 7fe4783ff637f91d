using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using Xunit;

namespace Example;

// A theory over Specification.Claims works too, but Stryker's report would give all its rows one name.
public class ClaimTests
{
    // Tests run in their output folder. The baseline is copied there, and the reports are written there.
    private static readonly Lazy<Conformance> Result = new(() =>
        Specification.Check<Real64>(
            MyMethod.Solve,
            new CheckOptions
            {
                MaxJumps = 1,
                MaxOrder = 2,
                Baseline = "baseline.json",
                Out = "report",
            }
        )
    );

    [SkippableFact]
    public void JumpRate() => Holds("jump-rate");

    [SkippableFact]
    public void MagnitudeRate() => Holds("magnitude-rate");

    [SkippableFact]
    public void FullJumpRate() => Holds("full-jump-rate");

    [SkippableFact]
    public void FullMagnitudeRate() => Holds("full-magnitude-rate");

    [SkippableFact]
    public void ExactRecovery() => Holds("exact-recovery");

    [SkippableFact]
    public void ShiftInvariance() => Holds("shift-invariance");

    [SkippableFact]
    public void ReflectionInvariance() => Holds("reflection-invariance");

    [SkippableFact]
    public void ScalingInvariance() => Holds("scaling-invariance");

    [SkippableFact]
    public void ConstantInvariance() => Holds("constant-invariance");

    private static void Holds(string claim)
    {
        var result = Result.Value[claim];
        Assert.False(result.Failed, $"{result}");
        Skip.IfNot(result.Passed, $"{result}");
    }
}
