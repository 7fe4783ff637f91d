using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>The grades of the errata, in words.</summary>
internal static class Grades
{
    /// <summary>As report.json spells it.</summary>
    public static string Word(this Severity severity) => severity.ToString().ToLowerInvariant();

    /// <summary>"substantive errata", "wrong constant", …</summary>
    public static string Noun(this Severity severity, int count = 1) =>
        severity switch
        {
            Severity.Substantive => count == 1 ? "substantive erratum" : "substantive errata",
            Severity.Constant => count == 1 ? "wrong constant" : "wrong constants",
            _ => count == 1 ? severity.Word() : $"{severity.Word()}s",
        };

    public static string Meaning(this Severity severity) =>
        severity switch
        {
            Severity.Substantive => "A result, or a step of an algorithm, is wrong.",
            Severity.Constant => "A bound has the right form and a wrong constant.",
            Severity.Gap => "The paper leaves out a step or a condition. What fails is one way to read it.",
            Severity.Typo => "A slip that no result depends on.",
            _ => "No error: the paper hedges, and a literal reading would mislead.",
        };

    /// <summary>A gap or a remark is refuted only in a reading of ours.</summary>
    public static string Manner(this Severity severity) =>
        severity is Severity.Gap or Severity.Remark ? "as we read it" : "as printed";

    /// <summary>Gravest first.</summary>
    public static IEnumerable<IGrouping<Severity, T>> ByGrade<T>(this IEnumerable<T> items, Func<T, Claim> claim) =>
        items
            .Where(item => claim(item).Severity is not null)
            .GroupBy(item => claim(item).Severity!.Value)
            .OrderBy(grade => grade.Key);

    /// <summary>"2 wrong constants, 3 gaps and 1 remark".</summary>
    public static string Tally(IEnumerable<Claim> claims) =>
        claims
            .ByGrade(claim => claim)
            .Select(grade => $"{grade.Count()} {grade.Key.Noun(grade.Count())}")
            .ToArray() switch
        {
            [] => "",
            [var only] => only,
            [.. var first, var last] => $"{string.Join(", ", first)} and {last}",
        };
}
