namespace EckhoffSpec.Spec;

/// <summary>
/// Theorems 12 and 13 for a method that is not ours. The claims of a theorem share the subject's answers.
/// </summary>
internal static class OutsideRates
{
    /// <summary>The most jumps that a request has, and the highest order that goes with several.</summary>
    private const int MostJumps = 4;
    private const int HighestOrderOfSeveral = 5;

    public static Evidence OneJump(Context context, Func<int, IEnumerable<Quantity>> quantities)
    {
        int highest = context.Profile.Choose(3, 7, Outsider.HighestOrder);
        return Survey(context with { Stream = "Theorem 12" }, 0.Through(highest).Select(d => (d, 1)), quantities);
    }

    public static Evidence SeveralJumps(Context context, Func<int, IEnumerable<Quantity>> quantities)
    {
        var abilities = context.Settings.Subject!.Abilities;
        int most = Math.Min(abilities.MaxJumps, MostJumps);
        var every = from d in 0.Through(HighestOrderOfSeveral) from k in 2.Through(most) select (d, k);

        // A window is costly in most languages, so each order gets one number of jumps, from the most downwards. The
        // lowest order also gets those that are left over.
        var turns = every.Where(problem => problem.k == most - problem.d % (most - 1));
        var some = every.Where(problem =>
            turns.Contains(problem)
            || (problem.d == abilities.MinOrder && !turns.Any(turn => turn.k == problem.k && abilities.Offers(turn.d)))
        );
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
    ) =>
        context.At<ProbeCase>(
            kept => kept.Judge(context.Settings),
            kept => kept.IsInRange,
            site => Survey(context.Unsaved, site, problems, quantities)
        );

    private static Evidence Survey(
        Context context,
        Site<ProbeCase> site,
        IEnumerable<(int Order, int Jumps)> problems,
        Func<int, IEnumerable<Quantity>> quantities
    )
    {
        var abilities = context.Settings.Subject!.Abilities;
        if (!abilities.GivesMagnitudes && !quantities(0).Contains(Quantity.Location))
        {
            return Evidence.Without(Verdict.Skipped, "The subject gives locations only.");
        }

        OutsideStudy[] studies =
        [
            .. from problem in problems
            where abilities.Offers(problem.Order)
            select new OutsideStudy(problem.Order, problem.Jumps, quantities(problem.Order)),
        ];
        var evidence = context.Each(studies, (part, study) => study.Run(part));
        string[] omissions =
        [
            .. Omissions(
                context,
                problems.Max(problem => problem.Order),
                problems.Max(problem => problem.Jumps),
                studies
            ),
        ];
        return evidence with
        {
            Range = Range(studies),
            Notes = [.. evidence.Notes, .. omissions],
            Omissions = omissions,
            Witness = Witness(context, site, [.. studies.Select(study => study.Suspect).OfType<Suspect>()]),
        };
    }

    /// <summary>What the subject offers, and was not judged on.</summary>
    private static IEnumerable<string> Omissions(Context context, int highest, int most, OutsideStudy[] studies)
    {
        var abilities = context.Settings.Subject!.Abilities;
        string rates = $"The rates of {(most == 1 ? "one jump" : "several jumps")}";
        int[] hidden =
        [
            .. studies
                .Where(study => study is { Reached: null, Suspect: null })
                .Select(study => study.Order)
                .Distinct(),
        ];
        if (hidden.Length > 0)
        {
            yield return $"{rates} were skipped at d = {string.Join(", ", hidden)}: "
                + (context.Settings.IsMeasuring ? "too few answers stand" : "no tail that the subject bears stands")
                + $" clear of its rounding, with {abilities.Digits} digits.";
        }

        var swamped = studies
            .Where(study => study.Swamped.Any())
            .Select(study => $"{string.Join(", ", study.Swamped)} at d = {study.Order}");
        if (swamped.Any())
        {
            yield return $"With {(most == 1 ? "one jump" : "several jumps")} and {abilities.Digits} digits, rounding would hide a wrong value of "
                + $"{string.Join("; ", swamped.Distinct())}. Only their response to a tail was judged.";
        }

        if (abilities.MaxOrder > highest)
        {
            yield return $"{rates} were skipped at d = {Span([Math.Max(highest + 1, abilities.MinOrder), abilities.MaxOrder])}: "
                + $"the profile {context.Profile.Name} ends at order {highest}.";
        }

        if (most > 1 && abilities.MaxJumps > most)
        {
            yield return $"{rates} were skipped at K = {Span([most + 1, abilities.MaxJumps])}: no request has more than {most}.";
        }
    }

    /// <summary>That of the lowest order. Order 0 has faults of its own and hides others, so the next is examined too.</summary>
    private static Witness? Witness(Context context, Site<ProbeCase> site, Suspect[] suspects)
    {
        var first = suspects.FirstOrDefault()?.Witness(context, site);
        if (
            suspects is not [{ Probe.Function.Order: 0 }, var next, ..]
            || next.Witness(context, site).Cause is not { } cause
        )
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
        OutsideStudy[] measured = [.. studies.Where(study => study.Reached is not null)];
        var tops = measured
            .GroupBy(study => study.Reached, study => study.Order)
            .Select(orders => $"{orders.Key} (d = {List(orders)})");
        int[] slow = [.. studies.Where(study => study.IsCutShort).Select(study => study.Order)];
        return measured.Length == 0
            ? ""
            : $"d = {List(measured.Select(study => study.Order))}, K = {Span(measured.Select(study => study.Jumps))}, "
                + $"M up to {string.Join(", ", tops)}"
                + (slow.Length > 0 ? $"; cut short by slow answers at d = {List(slow)}" : "");
    }

    private static string List(IEnumerable<int> values) =>
        values.Distinct().Count() > values.Max() - values.Min() ? Span(values) : string.Join(", ", values.Distinct());

    private static string Span(IEnumerable<int> values) =>
        values.Min() == values.Max() ? $"{values.Min()}" : $"{values.Min()}..{values.Max()}";
}
