using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using Xunit;

namespace Example;

public class ClaimTests
{
    // Tests run in their output folder. The baseline is copied there, and the reports are written there.
    private static readonly Lazy<Conformance> Result = new(() =>
        Specification.Check<Real64>(
            MyMethod.Solve,
            new CheckOptions
            {
                MaxJumps = 2,
                MaxOrder = 2,
                Baseline = "baseline.json",
                Out = "report",
            }
        )
    );

    public static TheoryData<string> Claims => [.. Specification.Claims];

    [SkippableTheory]
    [MemberData(nameof(Claims))]
    public void Holds(string claim)
    {
        var result = Result.Value[claim];
        Assert.False(result.Failed, $"{result}");
        Skip.IfNot(result.Passed, $"{result}");
    }
}
