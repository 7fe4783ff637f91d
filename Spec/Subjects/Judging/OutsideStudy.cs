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

    private readonly List<Ascent> ascents = [];
    private long top;

    public int Order => order;

    public int Jumps => jumps;

    /// <summary>The largest M at which the errors were measured, or null if no slope could be.</summary>
    public long? Reached { get; private set; }

    /// <summary>The subject was too slow for the whole ladder.</summary>
    public bool IsCutShort { get; private set; }

    /// <inheritdoc cref="Interview.Suspect"/>
    public Suspect? Suspect { get; private set; }

    /// <summary>
    /// The magnitudes that rounding moves by a tenth of A on the second rung. A wrong value of them would not repeat
    /// clearly enough to be seen, so only their response to a tail is judged.
    /// </summary>
    public IEnumerable<Quantity> Swamped =>
        quantities.Where(quantity =>
            ascents.Any(ascent =>
                ascent[quantity] is [_, { Bias: 0, Plain: var plain }, ..]
                && plain.Error(quantity) > plain.Function.Bounds.A / 10
            )
        );

    public Evidence Run(Context context)
    {
        var interview = new Interview(context, Functions.Of(order, jumps), quantities.First());
        var rulings = UntilDecided(interview);
        if (!context.Settings.IsMeasuring)
        {
            interview.Accuse(rulings.FirstOrDefault(ruling => ruling.Verdict == Verdict.Refuted));
            new Outliers(interview, ascents, quantities).Seek(Outsider.Settled(jumps), top);
        }

        Ruling[] fitted = [.. rulings.Where(ruling => ruling.Fit is not null)];
        Suspect = interview.Suspect;
        Reached = fitted
            .SelectMany(ruling => Ascent.RungsOf(ascents, ruling.Quantity))
            .Where(rung => rung.Aimed is not null || rung.Bias > 0)
            .Max(rung => (long?)rung.Bandwidth);
        var evidence = Evidence.All([interview.Drawn, .. rulings.Select(ruling => ruling.Evidence)]);
        return evidence with
        {
            Verdict = Suspect is null ? evidence.Verdict : Verdict.Refuted,
            Figures = Reached is { } reached ? [new(LargestBandwidth, reached)] : [],
            Gauges = [.. fitted.Select(ruling => Gauge(ruling.Quantity))],
            Notes = [.. evidence.Notes, .. Notes(interview)],
            IsCutShort = IsCutShort,
        };
    }

    public override string ToString() => $"({order}, {jumps})";

    private Ruling[] UntilDecided(Interview interview)
    {
        var settings = interview.Context.Settings;
        top = settings.Reach(order, jumps);
        for (int wanted = Asymptote.LeastCurves * settings.Profile.Choose(1, 1, 2); ; )
        {
            interview
                .Draw($"{wanted}", TailFamily.RandomPhase, wanted - ascents.Count)
                .ForEach(f => Enter(interview, f));
            ascents.ForEach(ascent => Climb(settings, ascent));
            if (interview.Suspect is not null)
            {
                return [];
            }

            // A refutation has to survive one doubling: a stride that grows in steps can stand still for three functions.
            Ruling[] rulings = [.. quantities.Select(quantity => Judge(settings, quantity))];
            bool isRefuted = rulings.Any(ruling => ruling.Verdict == Verdict.Refuted);
            if (isRefuted ? wanted > Asymptote.LeastCurves : !rulings.Any(ruling => ruling.IsOpen))
            {
                return rulings;
            }

            long higher = IsCutShort ? top : Math.Min(4 * top, settings.HighestReach());
            if (!isRefuted && higher > top && rulings.Any(ruling => ruling.IsUnsettled))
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
    /// The ladders are spread evenly over an octave. They do not depend on the seed, so that
    /// the gate can compare any two runs rung by rung.
    /// </summary>
    private void Enter(Interview interview, PiecewiseFunction f)
    {
        var plain = f.Sharpened() with { Tail = new(TailFamily.None, Level: 1, Seed: 0, Stride: 1) };
        ascents.Add(new(interview, plain, bottom: Outsider.Bottom(jumps) - Ladder.Spread(ascents.Count)));
    }

    /// <summary>An octave at a time, so that a method of cubic cost is not sent what it cannot answer.</summary>
    private void Climb(Settings settings, Ascent ascent)
    {
        while (ascent.Next is var m && m <= top && ascent.Climb())
        {
            bool mayStop = m < top && m >= Outsider.Settled(jumps) && settings.MaxBandwidth is null;
            if (mayStop && settings.Subject!.WasSlow(order, jumps, m))
            {
                (top, IsCutShort) = (m, true);
            }
        }
    }

    /// <summary>An incomplete answer refutes a claim. A measurement goes on without it.</summary>
    private Ruling Judge(Settings settings, Quantity quantity)
    {
        bool Counts(Rung rung) => !settings.IsMeasuring || double.IsFinite(rung.Error);
        Rung[][] ladders = [.. ascents.Select(ascent => ascent[quantity].Where(Counts).ToArray())];
        var ruling = Ruling.Of(quantity, new(Label(quantity), order, quantity.Slope(order)), ladders);
        return ruling.Fit is { Points: [.., var last] } fit
            ? ruling with
            {
                Fit = fit with { Excess = Excess(quantity, last.Bandwidth, last.Error) },
            }
            : ruling;
    }

    /// <summary>The first functions are in every run. Their errors come rung by rung, from the lowest.</summary>
    private Gauge Gauge(Quantity quantity)
    {
        Rung[][] ladders =
        [
            .. ascents
                .Take(Asymptote.LeastCurves)
                .Select(ascent => ascent[quantity].Where(rung => rung.Aimed is not null).ToArray()),
        ];
        return new(
            $"{Label(quantity)}, d = {order}: worst error ÷ that of Algorithm 2",
            [
                .. from height in Enumerable.Range(0, ladders.Max(rungs => rungs.Length))
                from rungs in ladders
                select rungs.ElementAtOrDefault(height) is { } rung
                    ? Excess(quantity, rung.Bandwidth, rung.Error)
                    : double.NaN,
            ]
        );
    }

    /// <summary>An error in units of that of Algorithm 2 on an aimed tail, which gives each jump R/K.</summary>
    private double Excess(Quantity quantity, double bandwidth, double error) =>
        error * jumps / quantity.WorstCase(Ascent.RungsOf(ascents, quantity).First().Plain.Function, (long)bandwidth);

    private IEnumerable<string> Notes(Interview interview)
    {
        string where = $"At d = {order}, K = {jumps}";
        if (interview.Context.Settings.IsMeasuring)
        {
            foreach (
                var quantity in quantities.Where(q =>
                    Ascent.RungsOf(ascents, q).Any(rung => !double.IsFinite(rung.Error))
                )
            )
            {
                yield return $"Answers without the right number of jumps, or without {quantity.Noun}, are left out.";
            }

            if (interview.Unanswered > 0)
            {
                yield return $"{where}, the requests that got no answer are left out: {interview.Unanswered}.";
            }
        }

        if (IsCutShort)
        {
            yield return $"{where}, the subject was slow at M = {top}, and was given no larger M. "
                + "A longer --subject-timeout lets it go on, and --max-bandwidth makes it.";
        }
    }

    private string Label(Quantity quantity) => $"{quantity}{(jumps > 1 ? $", K = {jumps}" : "")}";
}
