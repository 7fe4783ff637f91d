using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The requests of one study: what was drawn, what got no answer, and the first that refuted the claim.</summary>
/// <param name="asked">The quantity to blame for a missing answer.</param>
internal sealed class Interview(Context context, FunctionClass functions, Quantity asked)
{
    private readonly List<Evidence> draws = [];
    private readonly HashSet<Probe> unanswered = [];

    public Context Context => context;

    /// <summary>A request that shows the claim to be wrong, still to be shrunk. Nothing more is asked after it.</summary>
    public Suspect? Suspect { get; private set; }

    /// <summary>The count and the labels of the functions, without a verdict.</summary>
    public Evidence Drawn => Evidence.All(draws) with { Verdict = Verdict.Skipped };

    public int Unanswered => unanswered.Count;

    /// <summary>A failure is not shrunk here: a function costs a whole ladder, and a suspect only one request.</summary>
    public List<PiecewiseFunction> Draw(string stream, TailFamily tail, int count)
    {
        List<PiecewiseFunction> drawn = [];
        Outcome Keep(PiecewiseFunction f)
        {
            drawn.Add(f);
            return Outcome.Pass;
        }

        draws.AddRange(count > 0 ? [context.Branch(stream).ForAll(functions.With(tail), count, "", Keep)] : []);
        return drawn;
    }

    public Probe Probe(PiecewiseFunction f, long bandwidth) =>
        new(context.Settings, f, bandwidth, context.Settings.Subject!.Abilities.TrustedDigits());

    /// <summary>A missing answer refutes a claim. A measurement goes on without it.</summary>
    public bool IsAnswered(Probe probe)
    {
        context.Advance();
        if (Suspect is not null || probe.IsAnswered())
        {
            return Suspect is null;
        }

        unanswered.Add(probe);
        Accuse(Ruling.Refuted(asked, probe, "a missing answer", $"the theorem promises one at M = {probe.Bandwidth}"));
        return false;
    }

    public void Accuse(Ruling? ruling)
    {
        if (ruling is not null && !context.Settings.IsMeasuring)
        {
            Suspect ??= new(ruling.Worst!, ruling.Quantity, functions, ruling.Reason);
        }
    }
}
