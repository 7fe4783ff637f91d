using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Generators.Measured;

namespace EckhoffSpec.Spec.Auto;

/// <summary>What the claims on the auto method draw from. The small profile runs once for each mutant, and can afford two pieces at most.</summary>
internal static class Families
{
    public static Population<AnalyticFunction> Ordinary =>
        AnalyticFamily.Ordinary.Named("1 to 6 analytic pieces, 0.4 or more long, with jumps of 0.3 or more");

    public static Population<AnalyticFunction> Named(this AnalyticFamily family, string label) =>
        new(label, label, profile =>
            (family with { MaxBreaks = profile.Choose(2, family.MaxBreaks, family.MaxBreaks) }).Arbitrary
        );

    public static Population<MeasuredFunction> Named(this MeasuredFamily family, string label) =>
        new(label, label, profile => family.In(profile).Arbitrary);

    public static MeasuredFamily In(this MeasuredFamily family, Profile profile) =>
        family with
        {
            Functions = family.Functions with { MaxBreaks = profile.Choose(2, 4, 4) },
        };
}
