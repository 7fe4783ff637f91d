using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>
/// The rates of a subject at one order and one number of jumps. A few functions go up a ladder under the hardest tails
/// that can be found, which gives the slopes and the constants. Many more functions are then held to those constants.
/// </summary>
internal sealed class OutsideStudy(int order, int jumps, IEnumerable<Quantity> quantities)
{
    /// <summary>The name of the figure that says how far the ladders went.</summary>
    public const string LargestBandwidth = "largest M";

    /// <summary>While a slope is undecided the number of functions doubles, up to this.</summary>
    private const int MostFunctions = 8 * Asymptote.LeastCurves;

    /// <summary>The other functions at the lowest M for them. They halve with each octave, as their cost doubles.</summary>
    private const int Others = 20;

    private readonly FunctionClass functions = Functions.Of(order, jumps);
    private readonly List<TailSearch> searches = [];
    private readonly List<Evidence> draws = [];
    private readonly HashSet<Probe> unanswered = [];
    private readonly List<string> notes = [];
    private long top;

    public int Order => order;

    public int Jumps => jumps;

    /// <summary>The largest M at which the errors were measured, or null if no slope could be.</summary>
    public long? Reached { get; private set; }

    /// <summary>The subject was too slow for the whole ladder.</summary>
    public bool IsCutShort { get; private set; }

    /// <summary>After a run that refuted the claim: a request that shows it, still to be shrunk.</summary>
    public Suspect? Suspect { get; private set; }

    public Evidence Run(Context context)
    {
        var rulings = UntilDecided(context);
        Accuse(context, rulings.FirstOrDefault(ruling => ruling.Verdict == Verdict.Refuted));
        if (!context.Settings.IsMeasuring)
        {
            TryOthers(context);
        }

        Reached = rulings.Any(ruling => ruling.Fit is not null)
            ? RungsOf(Quantity.Location)
                .Where(rung => rung.Aimed is not null || rung.Bias > 0)
                .Max(rung => (long?)rung.Bandwidth)
            : null;
        var evidence = Evidence.All([
            .. draws.Select(draw => draw with { Verdict = Verdict.Skipped }),
            .. rulings.Select(ruling => ruling.Evidence),
        ]);
        return evidence with
        {
            Verdict = Suspect is null ? evidence.Verdict : Verdict.Refuted,
            Figures = Reached is { } reached ? [new(LargestBandwidth, reached)] : [],
            Gauges = [.. rulings.Where(ruling => ruling.Fit is not null).Select(Gauge)],
            Notes = [.. evidence.Notes, .. Notes()],
            IsCutShort = IsCutShort,
        };
    }

    public override string ToString() => $"({order}, {jumps})";

    private Ruling[] UntilDecided(Context context)
    {
        top = context.Settings.Reach(order, jumps);
        for (int wanted = Asymptote.LeastCurves * context.Profile.Choose(1, 1, 2); ; )
        {
            Draw(context.Branch($"{wanted}"), functions.With(TailFamily.RandomPhase), wanted - searches.Count, f =>
                Enter(context, f)
            );
            searches.ForEach(search => Climb(context, search));
            if (Suspect is not null)
            {
                return [];
            }

            Ruling[] rulings = [.. quantities.Select(quantity => Judge(context, quantity))];
            Ruling[] open = [.. rulings.Where(ruling => ruling.IsOpen)];

            // A refutation has to survive one doubling: a stride that grows in steps can stand still for three functions.
            bool isRefuted = rulings.Any(ruling => ruling.Verdict == Verdict.Refuted);
            if (isRefuted ? wanted > Asymptote.LeastCurves : open.Length == 0)
            {
                return rulings;
            }

            long higher = IsCutShort ? top : Math.Min(4 * top, context.Settings.HighestReach());
            if (!isRefuted && higher > top && open.Any(ruling => ruling.IsUnsettled))
            {
                top = higher;
            }
            else if ((wanted *= 2) > MostFunctions)
            {
                return rulings;
            }
        }
    }

    /// <summary>
    /// Multiples of the golden ratio spread the ladders evenly over an octave. They do not depend on the seed, so that
    /// the gate can compare any two runs rung by rung.
    /// </summary>
    private void Enter(Context context, PiecewiseFunction f)
    {
        var plain = f.Sharpened() with { Tail = new(TailFamily.None, Level: 1, Seed: 0, Stride: 1) };
        double bottom = Outsider.Bottom(jumps) - searches.Count * 0.6180339887498949 % 1;
        searches.Add(new(context, plain, bottom, probe => IsAnswered(context, probe)));
    }

    /// <summary>An octave at a time, so that a method of cubic cost is not sent what it cannot answer.</summary>
    private void Climb(Context context, TailSearch search)
    {
        while (search.Next is var m && m <= top && search.Climb())
        {
            bool mayStop = m < top && m >= Outsider.Settled(jumps) && context.Settings.MaxBandwidth is null;
            if (mayStop && context.Settings.Subject!.WasSlow(order, jumps, m))
            {
                (top, IsCutShort) = (m, true);
            }
        }
    }

    private Ruling Judge(Context context, Quantity quantity)
    {
        IReadOnlyList<Rung>[] ladders = [.. searches.Select(search => search[quantity])];
        if (context.Settings.IsMeasuring && RungsOf(quantity).Any(rung => !double.IsFinite(rung.Error)))
        {
            notes.Add($"Answers without the right number of jumps, or without {quantity.Noun}, are left out.");
            ladders = [.. ladders.Select(rungs => rungs.Where(rung => double.IsFinite(rung.Error)).ToArray())];
        }

        var ruling = Ruling.Of(quantity, new(Label(quantity), order, quantity.Slope(order)), ladders);
        return ruling.Fit is { Points: [.., var last] } fit
            ? ruling with
            {
                Fit = fit with { Excess = Excess(quantity, ladders[0][0], last) },
            }
            : ruling;
    }

    private void TryOthers(Context context)
    {
        Outliers[] tests = [.. quantities.Select(quantity => new Outliers(quantity, [.. RungsOf(quantity)]))];
        void Try(Probe probe)
        {
            try
            {
                Accuse(
                    context,
                    IsAnswered(context, probe)
                        ? tests.Select(test => test.Judge(probe)).FirstOrDefault(ruling => ruling is not null)
                        : null
                );
            }
            catch (SubjectException declined) when (!declined.IsFatal)
            {
                Missed(probe with { Bandwidth = probe.Bandwidth / 2 });
            }
        }

        long settled = Outsider.Settled(jumps);
        int digits = context.Settings.Subject!.Abilities.TrustedDigits();
        var random = context.Branch("bandwidths").Random();
        for (long m = settled; m <= top && Suspect is null; m *= 2)
        {
            // Random phases come first, and last longest: they are the roughest.
            int count = context.Profile.Cases((int)Math.Max(2, Others * settled / m));
            foreach (var (index, family) in functions.ByTail(Profile.Quick).Index())
            {
                int share = index == 0 ? count - count / 2 : count / 2 / (Functions.Tails.Count - 1);
                Draw(context.Branch($"others/{m}/{index}"), family, share, f =>
                    Try(
                        new(
                            context.Settings,
                            f with
                            {
                                Tail = f.Tail with { Level = 1 },
                            },
                            m - random.NextInt64(m / 2),
                            digits
                        )
                    )
                );
            }
        }

        foreach (var rung in RungsOf(Quantity.Location).Where(rung => 2 * rung.Bandwidth > settled))
        {
            Try(rung.Plain);
        }
    }

    private void Accuse(Context context, Ruling? ruling)
    {
        if (ruling is not null && !context.Settings.IsMeasuring)
        {
            Suspect ??= new(ruling.Worst!, ruling.Quantity, functions, ruling.Reason);
        }
    }

    /// <summary>A failure is not shrunk here: a function costs a whole ladder, and a suspect only one request.</summary>
    private void Draw(Context context, FunctionClass family, int cases, Action<PiecewiseFunction> use)
    {
        if (cases > 0)
        {
            draws.Add(context.ForAll(family, cases, "", f =>
                {
                    use(f);
                    return Outcome.Pass;
                }));
        }
    }

    /// <summary>A missing answer refutes a claim, and nothing more is asked. A measurement goes on without it.</summary>
    private bool IsAnswered(Context context, Probe probe)
    {
        context.Advance();
        try
        {
            return Suspect is null && probe.Deviation is not null;
        }
        catch (SubjectException declined) when (!declined.IsFatal && context.Settings.IsMeasuring)
        {
            unanswered.Add(probe);
        }
        catch (SubjectException declined) when (!declined.IsFatal)
        {
            Missed(probe);
        }

        return false;
    }

    private void Missed(Probe probe) =>
        Suspect ??= new(
            probe,
            quantities.First(),
            functions,
            $"Refuted by a missing answer at d = {order} and M = {probe.Bandwidth}, where the theorem promises one."
        );

    /// <summary>The first functions are in every run. Their errors come rung by rung, from the lowest.</summary>
    private Gauge Gauge(Ruling ruling)
    {
        var quantity = ruling.Quantity;
        Rung[][] ladders =
        [
            .. searches
                .Take(Asymptote.LeastCurves)
                .Select(search => search[quantity].Where(rung => rung.Aimed is not null).ToArray()),
        ];
        return new(
            $"{Label(quantity)}, d = {order}: worst error ÷ that of Algorithm 2",
            [
                .. from height in Enumerable.Range(0, ladders.Max(rungs => rungs.Length))
                from rungs in ladders
                select rungs.ElementAtOrDefault(height) is { } rung
                    ? Excess(quantity, rung, new(rung.Bandwidth, rung.Error, AtFloor: false))
                    : double.NaN,
            ]
        );
    }

    /// <summary>An error in units of that of Algorithm 2 on an aimed tail, which gives each jump R/K.</summary>
    private double Excess(Quantity quantity, Rung any, RatePoint point) =>
        point.Error * jumps / quantity.WorstCase(any.Plain.Function, (long)point.Bandwidth);

    private IEnumerable<string> Notes()
    {
        string where = $"At d = {order}, K = {jumps}";
        return notes.Concat(
            new[]
            {
                unanswered.Count > 0
                    ? $"{where}, the requests that got no answer are left out: {unanswered.Count}."
                    : null,
                IsCutShort
                    ? $"{where}, the subject was slow at M = {top}, and was given no larger M. "
                        + "A longer --subject-timeout lets it go on, and --max-bandwidth makes it."
                    : null,
            }.OfType<string>()
        );
    }

    private IEnumerable<Rung> RungsOf(Quantity quantity) => searches.SelectMany(search => search[quantity]);

    private string Label(Quantity quantity) => $"{quantity}{(jumps > 1 ? $", K = {jumps}" : "")}";
}
