using Eckhoff;

namespace EckhoffSpec.Spec;

/// <summary>How one case went. It fails if its error is above its tolerance, or NaN.</summary>
/// <param name="Ratio">Error ÷ tolerance; zero or infinite for a condition that is simply true or false.</param>
internal readonly record struct Outcome(double Ratio, Func<string> Finding)
{
    public static Outcome Pass => new(0, () => "");

    public bool Passed => Ratio <= 1;

    /// <summary>
    /// For someone's method: what it was asked, and the likely cause. Only the last shrink is worth the cost.
    /// </summary>
    public Func<(string? Request, string? Cause)>? Exhibit { get; init; }

    /// <summary>A method that declines a case that the claim covers has failed on it.</summary>
    public static Outcome UnlessDeclined(Func<Outcome> check)
    {
        try
        {
            return check();
        }
        catch (ReconstructionException declined)
        {
            return That(false, $"The method gave no answer: {declined.Message}");
        }
        catch (SubjectException declined) when (!declined.IsFatal)
        {
            return That(false, $"{declined.Message}") with { Exhibit = () => (declined.Request, null) };
        }
    }

    public static Outcome That(bool condition, FormattableString otherwise) =>
        new(condition ? 0 : double.PositiveInfinity, () => FormattableString.Invariant(otherwise));

    public static Outcome AtMost(string what, double value, double bound) =>
        new(value == 0 ? 0 : value / bound, () =>
            FormattableString.Invariant($"{what} is {value:G6}: {value / bound:G4} times the bound {bound:G6}.")
        );

    /// <summary>The first failure, or else the outcome that came nearest to failing.</summary>
    public static Outcome All(params IEnumerable<Outcome> outcomes)
    {
        var worst = Pass;
        foreach (var outcome in outcomes)
        {
            if (!outcome.Passed)
            {
                return outcome;
            }

            worst = outcome.Ratio > worst.Ratio ? outcome : worst;
        }

        return worst;
    }
}
