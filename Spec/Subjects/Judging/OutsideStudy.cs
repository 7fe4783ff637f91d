using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Climbs the ladder of one order and one number of jumps with functions of every family of tails.</summary>
internal sealed class OutsideStudy(int order, int jumps, Ladder ladder, IEnumerable<Quantity> quantities)
{
    /// <summary>While a slope is undecided, the number of functions doubles, this many times at most.</summary>
    private const int Doublings = 3;

    private readonly FunctionClass functions = Functions.Of(order, jumps);
    private readonly List<Probe>[] rungs = [.. Enumerable.Range(0, ladder.Rungs).Select(_ => new List<Probe>())];

    public Ladder Ladder => ladder;

    /// <summary>After a run that refuted the claim: a request that shows it, still to be shrunk.</summary>
    public Suspect? Suspect { get; private set; }

    public Evidence Run(Context context)
    {
        List<Evidence> draws = [];
        for (int round = 0; ; round++)
        {
            int cases = context.Profile.Cases(jumps == 1 ? 2 : 1) << Math.Max(round - 1, 0);
            foreach (var (index, family) in functions.ByTail(Profile.Quick).Index())
            {
                // A failure is not shrunk here: a function costs a whole ladder, and a suspect only one request.
                draws.Add(context.Branch($"{round}/{index}").ForAll(family, cases, "", f => Climb(context, f)));
            }

            var verdicts = Suspect is null ? Judge(isLast: round == Doublings) : [new(Verdict.Refuted, 0, "")];
            if (round == Doublings || Suspect is not null || verdicts.All(part => part.Verdict != Verdict.Inconclusive))
            {
                return Evidence.All([
                    .. verdicts.Any(part => part.Verdict != Verdict.Skipped) ? draws : [],
                    .. verdicts,
                ]);
            }
        }
    }

    public override string ToString() => $"({order}, {jumps})";

    /// <summary>The rough tails at their full size top the envelope at every rung, and so make it straight.</summary>
    private static PiecewiseFunction Sharpened(PiecewiseFunction f) =>
        f.Tail.Family is not (TailFamily.WorstCase or TailFamily.RandomPhase)
            ? f
            : f with
            {
                Tail = f.Tail with { Level = 1 },
                Jumps =
                [
                    .. f.Jumps.Select(jump =>
                        jump with
                        {
                            Magnitudes = [Math.CopySign(f.Bounds.B, jump.Magnitudes[0]), .. jump.Magnitudes.Skip(1)],
                        }
                    ),
                ],
            };

    private Outcome Climb(Context context, PiecewiseFunction f)
    {
        for (int rung = 0; rung < ladder.Rungs && Suspect is null; rung++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var probe = new Probe(
                context.Settings,
                Sharpened(f),
                ladder.Bandwidths(rung, f.Tail.Seed).Single(),
                ladder.Digits
            );
            try
            {
                _ = probe.Errors;
                rungs[rung].Add(probe);
            }
            catch (SubjectException declined) when (!declined.IsFatal)
            {
                Suspect = new(probe, quantities.First(), functions, ladder, Fit: null);
            }
        }

        return Outcome.Pass;
    }

    private Evidence[] Judge(bool isLast)
    {
        Envelope[] envelopes = [.. quantities.Select(quantity => new Envelope(quantity, rungs))];
        Evidence[] verdicts = [.. envelopes.Select(envelope => envelope.Judge(isLast))];
        if (Array.FindIndex(verdicts, part => part.Verdict == Verdict.Refuted) is var i and >= 0)
        {
            Suspect = new(envelopes[i].Worst, envelopes[i].Quantity, functions, ladder, verdicts[i].Slopes[0]);
        }

        return verdicts;
    }
}
