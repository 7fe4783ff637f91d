using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using Example;
using Expecto;
using Runner = Expecto.CSharp.Runner;

string baseline = Path.Combine(AppContext.BaseDirectory, "baseline.json");
var results = Specification.Check<Real64>(
    MyMethod.Solve,
    new CheckOptions
    {
        MaxJumps = 1,
        MaxOrder = 2,
        Baseline = baseline,
    }
);
var tests = Specification.Claims.Select(claim => Runner.TestCase(claim, () => Holds(results[claim])));
return Runner.RunTestsWithCLIArgs([], args, Runner.TestList("claims", tests));

static void Holds(ClaimConformance result)
{
    Expect.isFalse(result.Failed, $"{result}");
    if (!result.Passed)
    {
        throw new IgnoreException($"{result}");
    }
}
