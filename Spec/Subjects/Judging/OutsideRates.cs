using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>
/// Theorems 12 and 13 for a method that is not ours. The claims of a theorem share the subject's answers.
/// </summary>
internal static class OutsideRates
{
    public static Evidence OneJump(Context context, Func<int, IEnumerable<Quantity>> quantities) =>
        Survey(
            context with
            {
                Stream = "Theorem 12",
            },
            0.Through(context.Profile.Choose(3, 7, 10)).Select(d => (d, 1)),
            quantities
        );

    public static Evidence SeveralJumps(Context context, Func<int, IEnumerable<Quantity>> quantities)
    {
        int most = Math.Min(context.Settings.Subject!.Abilities.MaxJumps, 4);
        var every = from d in 0.Through(5) from k in 2.Through(most) select (d, k);

        // A window is costly in most languages, so each order gets one number of jumps, from the most downwards.
        var some = every.Where(problem => problem.k == most - problem.d % (most - 1));
        return most < 2
            ? Evidence.Without(
                Verdict.Skipped,
                "The subject finds one jump only, which the claims of Theorem 12 cover."
            )
            : Survey(
                context with
                {
                    Stream = "Theorem 13",
                },
                context.Profile.Choose(some.Take(2), some, every),
                quantities
            );
    }

    private static Evidence Survey(
        Context context,
        IEnumerable<(int Order, int Jumps)> problems,
        Func<int, IEnumerable<Quantity>> quantities
    )
    {
        var abilities = context.Settings.Subject!.Abilities;
        (int Order, int Jumps)[] offered = [.. problems.Where(problem => problem.Order <= abilities.MaxOrder)];
        OutsideStudy[] studies =
        [
            .. from problem in offered
            let ladder = abilities.Ladder(problem.Order, problem.Jumps)
            where ladder is not null
            select new OutsideStudy(problem.Order, problem.Jumps, ladder, quantities(problem.Order)),
        ];
        var evidence = context.Each(studies, (part, study) => study.Run(part));
        var suspect = studies.Select(study => study.Suspect).FirstOrDefault(found => found is not null);
        var limits = offered
            .Skip(studies.Length)
            .Take(1)
            .Select(hidden =>
                $"{abilities.Digits} digits cannot show the rates of {(hidden.Jumps == 1 ? "one jump" : "several jumps")} "
                + $"from order {hidden.Order} up, which were skipped."
            );
        return evidence with
        {
            Range = studies.Length == 0 ? "" : Range(offered[..studies.Length], studies.Max(study => study.Ladder.Top)),
            Notes = [.. evidence.Notes, .. limits],
            Witness = suspect?.Witness(context, evidence.Slopes),
        };
    }

    private static string Range((int Order, int Jumps)[] shown, double top) =>
        Invariant($"d ≤ {shown.Max(p => p.Order)}, K ≤ {shown.Max(p => p.Jumps)}, M up to {Math.Pow(2, top):0}, ")
        + Invariant($"{Functions.Tails.Count} families of tails");
}
