using System.Text.Json.Nodes;
using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>
/// Runs one kept case through its claim. The claim's checks are entered as usual, but draw nothing, until the one that
/// saved the case is reached. That one judges it, so a replay cannot drift from what the claim says.
/// </summary>
internal sealed class Replay
{
    private readonly KeptCase kept;
    private bool isReached;

    private Replay(KeptCase kept, Substitute? substitute) => (this.kept, Substitute) = (kept, substitute);

    public Substitute? Substitute { get; }

    /// <summary>Why the case cannot be put to a subject, or null if it can.</summary>
    /// <param name="can">Null before the subject has greeted.</param>
    public static string? Obstacle(Claim claim, KeptCase kept, Abilities? can)
    {
        var input = kept.Input as JsonObject;
        var jumps = (input?["function"] as JsonObject)?["jumps"] as JsonArray;
        int? order = ((jumps?.FirstOrDefault() as JsonObject)?["magnitudes"] as JsonArray)?.Count - 1;
        bool isSystem = input?["N"] is not null;
        return !claim.JudgesSubject && !isSystem ? NeedsMore(claim)
            : kept.Origin.Subject is null && !isSystem
                ? "it was drawn for the library, at sizes that a subject is not given"
            : can is null || order is null ? null
            : !can.Offers(order.Value) || jumps!.Count > can.MaxJumps
                ? $"the subject does not offer d = {order} with K = {jumps!.Count}"
            : !can.GivesMagnitudes && input!["derivative"] is not null ? "the subject gives locations only"
            : null;
    }

    /// <param name="subject">Null for the library.</param>
    /// <returns>Evidence of one case, with the number that was judged.</returns>
    /// <exception cref="InvalidDataException">The claim has no such check, or the input is not one of its cases.</exception>
    /// <exception cref="SubjectException">The subject broke down.</exception>
    public static (Evidence Evidence, Judged? Judged, string Finding) Run(
        Claim claim,
        KeptCase kept,
        ISubject? subject,
        CancellationToken cancellation
    )
    {
        var substitute = subject is null || claim.JudgesSubject ? null : new Substitute(subject);
        subject = substitute is null ? subject : null;

        // A subject's case is put to the library on that subject's terms.
        subject ??= kept.Origin.Subject is var (_, abilities) ? new StandIn(abilities) : null;
        var context = new Context(
            new(kept.Origin.Seed, kept.Origin.Profile) { Subject = subject, Threads = 1 },
            claim.Id,
            cancellation
        );
        var check = (subject is null ? null : claim.OutsideCheck) ?? claim.Check;
        if (kept.Check is null)
        {
            var whole = check(context);
            return (whole, null, whole.Witness?.Finding ?? whole.ClosestCall?.Finding ?? "");
        }

        var replay = new Replay(kept, substitute);
        try
        {
            check(context with { Replay = replay });
        }
        catch (Reached) when (substitute is { WasAsked: false })
        {
            throw Unfit(kept, NeedsMore(claim));
        }
        catch (NotSupportedException unfair) when (substitute is { WasAsked: true })
        {
            throw Unfit(kept, unfair.Message);
        }
        catch (Reached reached)
        {
            // The finding of a condition is worded for its failure.
            return (
                reached.Evidence,
                reached.Outcome.Judged,
                reached.Outcome.Passed && reached.Outcome.Judged is not { Bound: not double.NaN }
                    ? ""
                    : reached.Outcome.Finding()
            );
        }
        catch (InvalidDataException wrong)
        {
            throw KeptCase.Unusable(kept.Path, wrong.Message);
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or SubjectException))
        {
            // Before it is reached, a claim may trip over the evidence that its skipped checks did not gather.
            if (replay.isReached)
            {
                throw KeptCase.Unusable(
                    kept.Path,
                    $"its check failed on it, with {failure.GetType().Name}: {failure.Message}"
                );
            }
        }

        throw KeptCase.Unusable(
            kept.Path,
            $"{claim.Id} has no check '{kept.Check}'. The file is damaged, or the claim has changed since"
        );
    }

    public static InvalidDataException Unfit(KeptCase kept, string obstacle) =>
        new($"The case '{kept.Path}' cannot be put to the subject: {obstacle}.");

    /// <summary>Whether the check to replay lies outside this part of the claim.</summary>
    public bool Skips(string path) =>
        !kept.Check!.StartsWith($"{path}/", StringComparison.Ordinal)
        && !kept.Check.StartsWith($"{path}#", StringComparison.Ordinal);

    /// <summary>If this is the check to replay, it judges the case and ends the claim.</summary>
    public Evidence Visit<T>(Site<T> site, Func<T, bool> contains)
    {
        if (site.Name != kept.Check)
        {
            return new(Verdict.Holds, 0, "");
        }

        isReached = true;
        var input = CaseInput.Read<T>(kept.Input!);
        if (!contains(input))
        {
            throw new InvalidDataException("its input is not among those that the claim ranges over");
        }

        var outcome = Outcome.UnlessDeclined(() => site.Property(input));
        var tally = new Tally<T>(null);
        tally.Record(input, outcome);
        var evidence = tally.ToEvidence("", site);
        throw new Reached(
            outcome,
            evidence.Witness is { Case: { } saved } witness
                ? evidence with
                {
                    Witness = witness with { Case = saved with { Origin = kept.Origin } },
                }
                : evidence
        );
    }

    private static string NeedsMore(Claim claim) =>
        $"{claim.Id} needs more than a method's answers, so only the library can run it";

    private sealed class Reached(Outcome outcome, Evidence evidence) : Exception
    {
        public Outcome Outcome => outcome;

        public Evidence Evidence => evidence;
    }

    /// <summary>Algorithm 3, judged as someone else's program would be.</summary>
    private sealed record StandIn(Abilities Abilities) : ISubject
    {
        public string Name => "the library";

        public IReadOnlyList<Jump<T>> Solve<T>(Request<T> request)
            where T : struct, IReal<T> => Method.Full.Solve(request);
    }
}
