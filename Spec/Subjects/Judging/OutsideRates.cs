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
        if (!abilities.GivesMagnitudes && !quantities(0).Contains(Quantity.Location))
        {
            return Evidence.Without(Verdict.Skipped, "The subject gives locations only.");
        }

        (int Order, int Jumps)[] offered = [.. problems.Where(problem => abilities.Offers(problem.Order))];
        OutsideStudy[] studies =
        [
            .. from problem in offered
            let ladder = abilities.Ladder(problem.Order, problem.Jumps)
            where ladder is not null
            let reach = context.Settings.Reach(problem.Order, problem.Jumps)
            select new OutsideStudy(problem.Order, problem.Jumps, ladder, reach, quantities(problem.Order)),
        ];
        var evidence = context.Each(studies, (part, study) => study.Run(part));
        var limits = offered
            .Skip(studies.Length)
            .Take(1)
            .Select(hidden =>
                $"{abilities.Digits} digits cannot show the rates of {(hidden.Jumps == 1 ? "one jump" : "several jumps")} "
                + $"from order {hidden.Order} up, which were skipped."
            );
        return evidence with
        {
            Range = studies.Length == 0 ? "" : Range(studies),
            Notes =
                offered.Length == 0
                    ? ["The subject offers none of the orders that this profile tries."]
                    : [.. evidence.Notes, .. limits],
            Witness = Witness(context, [.. studies.Select(study => study.Suspect).OfType<Suspect>()]),
        };
    }

    /// <summary>That of the lowest order. Order 0 has faults of its own and hides others, so the next is examined too.</summary>
    private static Witness? Witness(Context context, Suspect[] suspects)
    {
        var first = suspects.FirstOrDefault()?.Witness(context);
        if (suspects is not [{ Probe.Function.Order: 0 }, var next, ..] || next.Witness(context).Cause is not { } cause)
        {
            return first;
        }

        static string? Kind(string? cause) => cause?.Split(':', '.')[0];
        string other = $"At d = {next.Probe.Function.Order}: {cause}";
        return Kind(cause) == Kind(first!.Cause)
            ? first
            : first with
            {
                Cause = $"{first.Cause ?? "none found at d = 0."} {other}",
            };
    }

    private static string Range(OutsideStudy[] studies)
    {
        static string Span(IEnumerable<int> values) =>
            values.Min() == values.Max() ? $"{values.Min()}" : $"{values.Min()}..{values.Max()}";
        var leaps = studies
            .Where(study => study.Reached is not null)
            .GroupBy(study => study.Reached, study => study.Order)
            .Select(orders => $"{orders.Key} (d = {Span(orders)})");
        int[] slow = [.. studies.Where(study => study.IsCutShort).Select(study => study.Order).Distinct()];
        double top = Math.Pow(2, studies.Max(study => study.Ladder.Top));
        return $"d = {Span(studies.Select(study => study.Order))}, K = {Span(studies.Select(study => study.Jumps))}, "
            + Invariant($"M up to {top:0} on {Functions.Tails.Count} families of tails")
            + (leaps.Any() ? $", and on random phases up to {string.Join(", ", leaps)}" : "")
            + (slow.Length > 0 ? $"; cut short by slow answers at d = {string.Join(", ", slow)}" : "");
    }
}
