using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>
/// The rates of a subject at one order and one number of jumps. It climbs a short ladder with functions of every family
/// of tails, and then leaps to a far larger M with a few, to see whether the rates last.
/// </summary>
/// <param name="reach">The M to leap to.</param>
internal sealed class OutsideStudy(int order, int jumps, Ladder ladder, long reach, IEnumerable<Quantity> quantities)
{
    /// <summary>Ends the label of a slope that a leap measured.</summary>
    public const string LeapLabel = ", large M";

    /// <summary>While a slope is undecided, the number of functions doubles, this many times at most.</summary>
    private const int Doublings = 3;

    /// <summary>A leap of fewer octaves shows nothing.</summary>
    private const int LeastOctaves = 2;

    /// <summary>The foot of a leap is cheap, and gets so many tails for each function of its top.</summary>
    private const int FootShare = 4;

    private readonly FunctionClass functions = Functions.Of(order, jumps);
    private readonly List<Evidence> draws = [];
    private readonly List<string> notes = [];
    private readonly HashSet<Probe> unanswered = [];

    public int Order => order;

    public int Jumps => jumps;

    public Ladder Ladder => ladder;

    /// <summary>The M that the leap reached, or null if there was none.</summary>
    public long? Reached { get; private set; }

    /// <summary>The subject was too slow for the whole leap.</summary>
    public bool IsCutShort { get; private set; }

    /// <summary>After a run that refuted the claim: a request that shows it, still to be shrunk.</summary>
    public Suspect? Suspect { get; private set; }

    public Evidence Run(Context context)
    {
        var rulings = OnTheLadder(context);
        if (context.Settings.IsMeasuring || (Suspect is null && rulings.All(r => r.Verdict != Verdict.Inconclusive)))
        {
            rulings = [.. rulings, .. OnALeap(context)];
        }

        if (unanswered.Count > 0)
        {
            notes.Add(
                $"At d = {order}, K = {jumps}, the requests that got no answer are left out: {unanswered.Count}."
            );
        }

        var evidence = Evidence.All([
            .. Suspect is not null || rulings.Any(ruling => ruling.Verdict != Verdict.Skipped) ? draws : [],
            .. rulings.Select(ruling => ruling.Evidence),
        ]);
        return evidence with
        {
            Verdict = Suspect is null ? evidence.Verdict : Verdict.Refuted,
            Notes = [.. evidence.Notes, .. notes],
            IsCutShort = IsCutShort,
        };
    }

    public override string ToString() => $"({order}, {jumps})";

    private Ruling[] OnTheLadder(Context context)
    {
        List<Probe>[] rungs = [.. Enumerable.Range(0, ladder.Rungs).Select(_ => new List<Probe>())];
        void Climb(PiecewiseFunction f)
        {
            foreach (var (rung, probes) in rungs.Index())
            {
                Ask(context, f, ladder.Bandwidths(rung, f.Tail.Seed).Single(), probes);
            }
        }

        void DrawRound(int round)
        {
            int cases = context.Profile.Cases(jumps == 1 ? 2 : 1) << Math.Max(round - 1, 0);
            foreach (var (index, family) in functions.ByTail(Profile.Quick).Index())
            {
                Draw(context.Branch($"{round}/{index}"), family, cases, Climb);
            }
        }

        return UntilDecided(context, DrawRound, (quantity, isLast) =>
            new Envelope(
                quantity,
                [.. rungs.Select(rung => Counted(context, rung, quantity)).Where(rung => rung.Length > 0)]
            ).Judge(LawOf(quantity, ""), isLast)
        );
    }

    private Ruling[] OnALeap(Context context)
    {
        // Whole octaves, so that a method whose stride is a power of two has the same constant at both ends.
        int octaves = (int)Math.Round(Math.Log2(reach) - ladder.Top);
        if (octaves < LeastOctaves)
        {
            return [];
        }

        var rough = functions.With(TailFamily.RandomPhase);
        List<PiecewiseFunction> drawn = [];
        List<Probe> foot = [],
            between = [],
            top = [];
        long low = reach >> octaves;
        Draw(context.Branch("leap"), rough, 1, drawn.Add);
        long high = Ascend(context, drawn[0], octaves, between);
        if (high < low << LeastOctaves)
        {
            return [];
        }

        Reached = high;
        void DrawRound(int round)
        {
            int wanted = (context.Settings.IsMeasuring ? 4 : context.Profile.Choose(2, 2, 4)) << round;
            Draw(context.Branch($"leap/{round}"), rough, wanted - drawn.Count, drawn.Add);

            // A slope that stays between two orders may bend on the way, and then the upper half tells.
            if (round == Doublings - 1 && high >= low << (2 * LeastOctaves))
            {
                low <<= (int)Math.Log2(high / low) / 2;
            }

            // A question that was put in an earlier round is not put again. Both ends get the same jumps, since the
            // error of a method with a wide band depends on how near a jump is to the breaks of the tail.
            (foot, top) = ([], []);
            foreach (var f in drawn)
            {
                Ask(context, f, high, top);
                foreach (int other in Enumerable.Range(0, FootShare))
                {
                    Ask(context, f with { Tail = f.Tail with { Seed = f.Tail.Seed + other } }, low, foot);
                }
            }
        }

        return UntilDecided(context, DrawRound, (quantity, isLast) =>
            (Counted(context, foot, quantity), Counted(context, top, quantity)) is ([_, ..] from, [_, ..] to)
                ? new Leap(quantity, from, Counted(context, between, quantity), to).Judge(
                    LawOf(quantity, LeapLabel),
                    isLast,
                    IsCutShort
                )
                : null
        );
    }

    /// <summary>
    /// An octave at a time, so that a method of cubic cost is not sent what it cannot answer. An M that the user named
    /// is sent whatever it costs.
    /// </summary>
    /// <returns>The last M.</returns>
    private long Ascend(Context context, PiecewiseFunction f, int octaves, List<Probe> probes)
    {
        for (; octaves >= 0; octaves--)
        {
            long bandwidth = reach >> octaves;
            Ask(context, f, bandwidth, probes);
            if (
                octaves > 0
                && context.Settings.MaxBandwidth is null
                && context.Settings.Subject!.WasSlow(order, jumps, bandwidth)
            )
            {
                IsCutShort = true;
                notes.Add(
                    $"At d = {order}, K = {jumps}, the subject was slow at M = {bandwidth}, and was given no larger M. "
                        + "A longer --subject-timeout lets it go on, and --max-bandwidth makes it."
                );
                return bandwidth;
            }
        }

        return reach;
    }

    private Ruling[] UntilDecided(Context context, Action<int> drawRound, Func<Quantity, bool, Ruling?> judge)
    {
        for (int round = 0; ; round++)
        {
            drawRound(round);
            if (Suspect is not null)
            {
                return [];
            }

            bool isLast = round == Doublings;
            Ruling[] rulings = [.. quantities.Select(quantity => judge(quantity, isLast)).OfType<Ruling>()];
            var refuted = Array.Find(rulings, ruling => ruling.Verdict == Verdict.Refuted);
            if (refuted is not null && !context.Settings.IsMeasuring)
            {
                Suspect = new(refuted.Worst!, refuted.Quantity, functions, ladder, refuted.Reason);
            }

            if (isLast || refuted is not null || rulings.All(ruling => ruling.Verdict != Verdict.Inconclusive))
            {
                return rulings;
            }
        }
    }

    /// <summary>A failure is not shrunk here: a function costs a whole ladder, and a suspect only one request.</summary>
    private void Draw(Context context, FunctionClass family, int cases, Action<PiecewiseFunction> use) =>
        draws.Add(context.ForAll(family, cases, "", f =>
            {
                use(f.Sharpened());
                return Outcome.Pass;
            }));

    private void Ask(Context context, PiecewiseFunction f, long bandwidth, List<Probe> answered)
    {
        if (Suspect is not null)
        {
            return;
        }

        context.Advance();
        var probe = new Probe(context.Settings, f, bandwidth, ladder.Digits);
        try
        {
            _ = probe.Errors;
            answered.Add(probe);
        }
        catch (SubjectException declined) when (!declined.IsFatal && context.Settings.IsMeasuring)
        {
            unanswered.Add(probe);
        }
        catch (SubjectException declined) when (!declined.IsFatal)
        {
            string reason =
                $"Refuted by a missing answer at d = {order} and M = {bandwidth}, where the theorem promises one.";
            Suspect = new(probe, quantities.First(), functions, ladder, reason);
        }
    }

    /// <summary>An incomplete answer refutes a claim. A measurement goes on without it.</summary>
    private Probe[] Counted(Context context, List<Probe> probes, Quantity quantity)
    {
        Probe[] counted = [.. probes.Where(p => !context.Settings.IsMeasuring || double.IsFinite(p.Error(quantity)))];
        if (counted.Length < probes.Count)
        {
            notes.Add($"Answers without the right number of jumps, or without {quantity.Noun}, are left out.");
        }

        return counted;
    }

    private Law LawOf(Quantity quantity, string suffix) =>
        new($"{quantity}{(jumps > 1 ? $", K = {jumps}" : "")}{suffix}", order, quantity.Slope(order), Ruling.Tolerance);
}
