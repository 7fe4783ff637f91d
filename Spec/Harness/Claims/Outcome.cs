using Eckhoff;

namespace EckhoffSpec.Spec;

/// <summary>The number that a claim judged, with its name and its bound. The bound is NaN if it was not an inequality.</summary>
internal sealed record Judged(string What, double Value, double Bound = double.NaN)
{
    /// <summary>For a slope: the errors that it was fitted to.</summary>
    public IReadOnlyList<RatePoint>? Points { get; init; }
}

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

    /// <summary>The number behind the ratio, which a saved case keeps; or null if there is none.</summary>
    public Judged? Judged { get; init; }

    /// <summary>The figures of the case that the gate watches, whether it passed or not.</summary>
    public IReadOnlyList<Reading> Readings { get; private init; } = [];

    public Outcome With(params IEnumerable<Reading> readings) => this with { Readings = [.. Readings, .. readings] };

    /// <summary>The same outcome, with the number that decided it.</summary>
    public Outcome Judging(string what, double value) => this with { Judged = new(what, value) };

    /// <summary>With a label before the names of its readings, to tell the parts of a claim apart.</summary>
    public Outcome Labelled(string label) =>
        this with
        {
            Readings = [.. Readings.Select(reading => reading with { Name = $"{label}: {reading.Name}" })],
        };

    /// <summary>The same outcome, with its ratio as a reading.</summary>
    /// <param name="floor">The ratio below which rounding decides it.</param>
    public Outcome Gauged(string name, double floor) => With(Reading.Of(name, Ratio, floor));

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
        )
        {
            Judged = new(what, value, bound),
        };

    /// <summary>The first failure, or else the outcome that came nearest to failing.</summary>
    public static Outcome All(params IEnumerable<Outcome> outcomes)
    {
        var worst = Pass;
        List<Reading> readings = [];
        foreach (var outcome in outcomes)
        {
            readings.AddRange(outcome.Readings);

            // Of equals, one that has a figure says more.
            bool saysMore = outcome.Ratio == worst.Ratio && worst.Judged is null && outcome.Judged is not null;
            worst = outcome.Ratio <= worst.Ratio && !saysMore ? worst : outcome;
            if (!outcome.Passed)
            {
                break;
            }
        }

        return worst with
        {
            Readings = readings,
        };
    }
}
