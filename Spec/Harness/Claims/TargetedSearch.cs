using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>
/// Random cases, and then a climb from the best of them that keeps each step on which error ÷ bound does not fall. A
/// bound that fails only in a corner of its domain is found so. After Löscher and Sagonas, targeted property-based testing.
/// </summary>
/// <param name="Inputs">The random cases, and the shrinker for a failure.</param>
/// <param name="Near">A random case close to the given one.</param>
internal sealed record TargetedSearch<T>(Arbitrary<T> Inputs, Func<T, Random, T> Near)
{
    /// <summary>So many climbs share half of the steps, and the best gets the rest. They start on different first labels, such as different orders.</summary>
    private const int Climbs = 3;

    public Func<T, IEnumerable<string>>? Labels { get; init; }

    /// <summary>Whether the claim covers an input that comes from a file.</summary>
    public Func<T, bool>? Contains { get; init; }

    public Evidence Check(Context context, int cases, int steps, string range, Func<T, Outcome> property) =>
        context.At(property, Contains, site => Search(context, site, cases, steps, range));

    private Evidence Search(Context context, Site<T> site, int cases, int steps, string range)
    {
        var property = site.Property;
        List<Call> calls = [];
        Outcome Recorded(T input)
        {
            calls.Add(new(input, Outcome.UnlessDeclined(() => property(input))));
            return calls[^1].Outcome;
        }

        var evidence = context.Draw(site, Inputs, cases, range, Recorded, Labels);
        if (evidence.Verdict != Verdict.Holds)
        {
            return evidence;
        }

        var random = context.Branch("search").Random();
        Call[] starts =
        [
            .. calls
                .OrderByDescending(call => call.Outcome.Ratio)
                .DistinctBy(call => Labels?.Invoke(call.Input).FirstOrDefault() ?? $"{call.Input}")
                .Take(Climbs),
        ];
        Call Climb(Call top, int count)
        {
            for (int step = 0; step < count && calls[^1].Outcome.Passed; step++)
            {
                context.Advance();
                top = Recorded(Near(top.Input, random)).Ratio >= top.Outcome.Ratio ? calls[^1] : top;
            }

            return top;
        }

        int trial = steps / 2 / starts.Length;
        Climb(
            starts.Select(start => Climb(start, trial)).MaxBy(top => top.Outcome.Ratio)!,
            steps - trial * starts.Length
        );
        evidence = evidence with { Cases = calls.Count, Figures = [] };
        if (calls[^1] is { Outcome.Passed: false } failure)
        {
            var shrunk = context.Draw(site, Arb.From(Gen.Constant(failure.Input), Inputs.Shrinker), 1, range, property);
            return evidence with { Verdict = Verdict.Refuted, Witness = shrunk.Witness };
        }

        var (input, outcome) = calls.MaxBy(call => call.Outcome.Ratio)!;
        if (outcome.Ratio <= 0)
        {
            return evidence;
        }

        var (text, saved) = site.Save(input, outcome);
        return evidence with { ClosestCall = new(outcome.Ratio, text, outcome.Finding()) { Case = saved } };
    }

    private sealed record Call(T Input, Outcome Outcome);
}
