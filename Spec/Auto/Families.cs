using EckhoffSpec.Generators.Analytic;
using FsCheck;

namespace EckhoffSpec.Spec.Auto;

internal static class Families
{
    /// <summary>The small profile runs once for each mutant, and can afford two pieces at most.</summary>
    public static Arbitrary<AnalyticFunction> In(this AnalyticFamily family, Profile profile) =>
        (family with { MaxBreaks = profile.Choose(2, family.MaxBreaks, family.MaxBreaks) }).Arbitrary;
}
