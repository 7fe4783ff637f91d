using Eckhoff;
using FsCheck;
using MathNet.Numerics.Distributions;

namespace EckhoffSpec.Spec.Auto;

/// <summary>One thing that is asked of a case.</summary>
internal readonly record struct Criterion(string Name, Outcome Outcome);

/// <summary>
/// The claim that at least some share of a family meets every criterion. It is refuted when the misses are so many
/// that, at that share, they would have a chance below <see cref="Level"/>. A few cases can refute only a gross fault,
/// so the figures give the share that was seen, and the least share that it supports.
/// </summary>
/// <param name="Label">Names the figures.</param>
internal sealed record Share(string Label, double Claimed = 0.95)
{
    private const double Level = 0.01;

    /// <summary>The most misses among so many cases that do not refute the claim.</summary>
    public int AllowedMisses(int cases) =>
        Enumerable.Range(0, cases + 1).First(misses => 1 - Binomial.CDF(1 - Claimed, cases, misses) < Level);

    public Evidence Check<T>(Context context, Arbitrary<T> inputs, int cases, string range, Func<T, Criterion[]> judge)
    {
        if (AllowedMisses(cases) == cases)
        {
            return Evidence.Without(Verdict.Inconclusive, $"{cases} case(s) could not refute this share.");
        }

        List<Criterion[]> seen = [];
        var evidence = context.ForAll(
            inputs,
            cases,
            range,
            input =>
            {
                seen.Add(Judged(judge, input));
                return Outcome.Pass.With(seen[^1].SelectMany(criterion => criterion.Outcome.Readings)).Labelled(Label);
            },
            _ => [Label]
        );
        int met = seen.Count(criteria => criteria.All(criterion => criterion.Outcome.Passed));
        if (cases - met > AllowedMisses(cases))
        {
            // The same stream gives the same cases, of which FsCheck now shrinks the first that misses.
            var strict = context.Settings.Shrinks
                ? context.ForAll(inputs, cases, range, input => Outcome.All(judge(input).Select(c => c.Outcome)))
                : null;
            evidence = evidence with { Verdict = Verdict.Refuted, Witness = strict?.Witness };
        }

        return evidence.With(Figures(seen, met));
    }

    /// <summary>A refusal meets nothing.</summary>
    private static Criterion[] Judged<T>(Func<T, Criterion[]> judge, T input)
    {
        try
        {
            return judge(input);
        }
        catch (ReconstructionException refusal)
        {
            return [new("an answer", Outcome.That(false, $"{refusal.Message}"))];
        }
    }

    private IEnumerable<Figure> Figures(List<Criterion[]> seen, int met) =>
        seen.SelectMany(criteria => criteria)
            .GroupBy(criterion => criterion.Name, criterion => criterion.Outcome.Passed)
            .Select(group => new Figure(
                $"{Label}: share that meets {group.Key}",
                (double)group.Count(passed => passed) / seen.Count
            ))
            .Append(
                new(
                    $"{Label}: share that meets all, at least (95% confidence)",
                    met == 0 ? 0 : Beta.InvCDF(met, seen.Count - met + 1, 0.05)
                )
            );
}
