using EckhoffSpec.Generators.Analytic;
using FsCheck;

namespace EckhoffSpec.Spec.Auto;

internal static class Families
{
    /// <summary>The small profile runs once for each mutant, and can afford two pieces at most.</summary>
    public static Arbitrary<AnalyticFunction> In(this AnalyticFamily family, Profile profile) =>
        (family with { MaxBreaks = profile.Choose(2, family.MaxBreaks, family.MaxBreaks) }).Arbitrary;

    /// <summary>The claim that 95% of a family meet every criterion.</summary>
    public static Evidence Check(
        Context context,
        string label,
        AnalyticFamily family,
        Func<AnalyticFunction, Criterion[]> judge
    ) => new Share(label).Check(context, family.In(context.Profile), context.Profile.Choose(2, 10, 200), label, judge);
}
