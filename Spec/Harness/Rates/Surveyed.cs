using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>A claim that ranges over a survey, with the rates that it has stated so far.</summary>
internal sealed record Surveyed(Claim Claim, Survey Survey)
{
    private IReadOnlyList<Rate> Rates { get; init; } = [];

    public static implicit operator Claim(Surveyed surveyed) => surveyed.ToClaim();

    /// <summary>The error is O(M^slope).</summary>
    /// <param name="slope">Of the order at which the method runs.</param>
    /// <param name="attainedOn">On this family the error falls no faster, either.</param>
    public Surveyed HasRate(Error error, Func<int, double> slope, TailFamily? attainedOn = null) =>
        With(new(error, (plan, _) => slope(plan.UsedOrder), attainedOn));

    /// <param name="slope">Of the function's order, and the order at which the method runs.</param>
    public Surveyed HasRate(Error error, Func<int, int, double> slope, TailFamily? attainedOn = null) =>
        With(new(error, (plan, _) => slope(plan.Order, plan.UsedOrder), attainedOn));

    /// <summary>Each of several errors, numbered ℓ = 0, 1, …, is O(M^slope).</summary>
    /// <param name="slope">Of the order at which the method runs, and ℓ.</param>
    public Surveyed HasRates(Error errors, Func<int, int, double> slope, TailFamily? attainedOn = null) =>
        With(new(errors, (plan, l) => slope(plan.UsedOrder, l), attainedOn));

    public Surveyed ForAll(Survey next) => ToClaim().ForAll(next);

    public Quantified<T> ForAll<T>(Domain<T> next) => ToClaim().ForAll(next);

    public Claim ToClaim() =>
        Survey.ForSubjects is { } judge && Rates is [{ Error.OfSubjects: { } quantities }]
            ? Claim.And(Check).ForAnySubject(context => judge(context, quantities))
            : Claim.And(Check);

    private Surveyed With(Rate rate) => this with { Rates = [.. Rates, rate] };

    private Evidence Check(Context context)
    {
        StudyPlan[] plans = [.. Survey.Plans(context.Profile)];
        return (context with { Stream = Survey.Stream ?? context.Stream })
            .Each(plans, (part, plan) =>
                Evidence.All(
                    Rates
                        .Where(rate => rate.Error.IsMeasuredIn(plan))
                        .Select(rate => Run(part, plan, rate, plan == plans[0]))
                )
            )
            .On(Survey.Range(plans) + Survey.Spread.Words());
    }

    private Evidence Run(Context context, StudyPlan plan, Rate rate, bool isFirst)
    {
        var error = rate.Error;
        var laws = error
            .Names(plan)
            .Select(
                (name, l) =>
                    new Law(name + plan.Qualifier, plan.Order, rate.Slope(plan, l), Survey.Tolerance)
                    {
                        IsSharp = plan.Tails.All(tail => tail == rate.AttainedOn),
                    }
            );
        var unseeded = context with { Settings = context.Settings with { Seed = 0 } };
        var functions = Functions.Of(plan.Order, plan.Jumps);
        var bounds = Survey.Bounds ?? Survey.Spread?.Draw(functions.Bounds, unseeded.Random()) ?? functions.Bounds;
        functions = functions with { Bounds = bounds };
        var ladder = error.Ladder?.Invoke(plan) ?? plan.Ladder;
        plan = plan with { Ladder = Survey.Bounds is null ? ladder.RaisedFor(bounds, plan.Order) : ladder };
        var subject = error.Method ?? context.Settings.Subject ?? Method.Full;
        return new Study(plan.Ladder, [.. laws], (f, m) => error.Measure(new(context.Settings, subject, plan, f, m)))
        {
            Unit = error.Unit,

            // Where every study is expected to fail, only the first witness is shown.
            Shrinks = isFirst || Claim.Expected != Verdict.Refuted,
        }.Over(context, plan.Cases, plan.Tails.Select(tail => functions.With(tail)));
    }

    private sealed record Rate(Error Error, Func<StudyPlan, int, double> Slope, TailFamily? AttainedOn);
}
