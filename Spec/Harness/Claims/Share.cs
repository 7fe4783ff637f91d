using Eckhoff;
using FsCheck;
using MathNet.Numerics.Distributions;

namespace EckhoffSpec.Spec;

/// <summary>One thing that is asked of a case.</summary>
internal readonly record struct Criterion(string Name, Outcome Outcome);

/// <summary>
/// The claim that at least some share of a family meets every criterion. It is refuted when the misses are so many
/// that, at that share, they would have a chance below <see cref="Level"/>. The profile says how much lower a
/// share must be refuted nine times in ten, and that sets the number of cases.
/// </summary>
/// <param name="Label">Names the figures.</param>
internal sealed record Share(string Label, double Claimed)
{
    /// <summary>Of every claim on a share. It rises when the number of cases changes.</summary>
    public const int Revision = 2;

    private const double Level = 0.01;
    private const double Power = 0.9;

    /// <summary>
    /// The share that a profile tells from the claimed one: next to none; 30 points less; or with twice the misses and
    /// half a point more, but 15 points less at most.
    /// </summary>
    public double Detected(Profile profile) =>
        profile.Choose(0.05, Claimed - 0.3, Math.Max(Claimed - 0.15, 1 - 2 * (1 - Claimed) - 0.005));

    /// <summary>The fewest cases that do so. The full profile also has enough to state the share that was seen.</summary>
    public int Cases(Profile profile) =>
        Enumerable
            .Range(profile.Choose(2, 12, 200), 10_000)
            .First(cases => Binomial.CDF(1 - Detected(profile), cases, AllowedMisses(cases)) <= 1 - Power);

    /// <summary>The most misses among so many cases that do not refute the claim.</summary>
    public int AllowedMisses(int cases) =>
        Enumerable.Range(0, cases + 1).First(misses => 1 - Binomial.CDF(1 - Claimed, cases, misses) < Level);

    public Evidence Check<T>(Context context, Arbitrary<T> inputs, string range, Func<T, Criterion[]> judge)
    {
        int cases = Cases(context.Profile);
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

        return evidence
            .With(Figures(seen, met))
            .With(new Figure($"{Label}: share that would be refuted nine times in ten", Detected(context.Profile)));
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
