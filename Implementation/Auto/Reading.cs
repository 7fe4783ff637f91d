using Eckhoff.Numbers;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>The winner of the search, what its hypothesis says of the data, and what its residual leaves in doubt.</summary>
internal sealed class Reading
{
    /// <summary>A model is tight if it could not hide a jump of this size. In these units a sawtooth jumps by 2π to 4π.</summary>
    public const double Slight = 1e-4;

    /// <summary>A jump of this size is too large to miss in silence.</summary>
    private const double Notable = 0.3;

    /// <summary>With fewer spare equations a missed jump can pass for noise.</summary>
    private const int AmpleFreedom = 80;

    private readonly List<Diagnostic> doubts = [];

    public Reading(FitData<Real64> data, Hints hints, Origin origin)
    {
        // A breakpoint of high order can hide a neighbour that it is not allowed, so the free search comes first.
        var contest = new Contest(data, hints with { Separation = 0 }, origin);
        var fit = new Search(contest).Run();
        if (fit.Indices().Any(j => fit.Gap(j) < hints.Separation))
        {
            fit = new Search(contest = new(data, hints, origin)).Run();
            doubts.Add(new(Cause.TooClose));
        }

        // Under noise, which falls more slowly than an omitted order, most of the signal is at low k.
        if (data.Indices[0] > 2 && fit.Noise.IsLevel && !fit.IsStructured() && Scan.LeastVisible(fit) > Slight)
        {
            fit = new Search(contest = new(data.Widened(), hints, origin)).From(fit);
        }

        if (data.Budget.IsSpent && fit.IsStructured() && contest.Digits(fit) < Trust.CloseDigits)
        {
            doubts.Add(new(Cause.Unfinished));
        }

        if (WhyNoJumps(fit, contest) is { } cause)
        {
            doubts.AddRange(
                fit.Hypothesis.Effect == Effect.Singularity && IsSunk(fit)
                    ? []
                    : [new(data.HasLevelTop() ? Cause.NoDecay : cause)]
            );
            fit = contest.Nothing;
        }

        Fit = fit = new Search(contest).Completed(fit);
        (Bandwidth, IsClose, Rivals) = (data.Top, contest.Digits(fit) > Trust.CloseDigits, [.. contest.Rivals(fit)]);
        Delay =
            IsClose || data.Basis.IsReal ? 0
            : contest.IsNarrow(fit) ? fit.Band.Cell
            : Rivals.Append(fit).Max(DelayOf);
        LeastVisible = Scan.LeastVisible(fit);
        IsTight = LeastVisible <= (fit.Noise.Rises && fit.Breakpoints.Length > 0 ? Slight * Slight : Slight);
        bool isScarce = fit.Freedom < (contest.Digits(fit) < Search.Poor ? AmpleFreedom : AmpleFreedom / 3);
        if (IsTrusted && !IsTight && (isScarce || fit.IsStructured()))
        {
            doubts.Add(
                new(
                    isScarce ? Cause.TooFew
                    : data.HasLevelTop() ? Cause.NoDecay
                    : Cause.FineDetail
                )
            );
        }
    }

    public Fit Fit { get; }

    /// <summary>Other models that the data hardly tell from it.</summary>
    public Fit[] Rivals { get; }

    /// <summary>The last k before any padding. The band of the fit may end sooner.</summary>
    public int Bandwidth { get; }

    /// <summary>The least a_0 that could not have been missed, in the units of the band.</summary>
    public double LeastVisible { get; }

    /// <summary>Whether the model leaves next to nothing.</summary>
    public bool IsTight { get; }

    /// <summary>Whether the statistics of the fit bound its errors: what it leaves is slight, or looks like noise.</summary>
    public bool IsTrusted => doubts.Count == 0;

    /// <summary>Whether it fits to more digits than a wrong model would.</summary>
    public bool IsClose { get; }

    public bool IsDamped => Fit.Band.Top < Bandwidth - 1 || Fit.Hypothesis.Effect is Effect.Blur or Effect.Filter;

    public bool IsBlurred => Fit.Hypothesis.Effect == Effect.Blur;

    /// <summary>
    /// What the measurement adds to the uncertainty of every location. A blur may hide aliasing, and a phase may be part
    /// of a delay.
    /// </summary>
    public double Resolution =>
        (2 * Math.PI / Fit.Hypothesis.Samples ?? HiddenSpacing)
        + (!IsTrusted || IsBlurred || (Fit.Hypothesis.Phase is not null && !IsClose) ? Fit.Band.Cell : Delay);

    /// <summary>
    /// A damping that is found, or that a rival has, may be causal. A close fit would show the curve of its phase.
    /// </summary>
    private double Delay { get; }

    /// <summary>
    /// Errors at the ends of an interval betray point values. Their spacing h changes the coefficient k by (kh)²/24 of
    /// itself, so it may be as wide as the misfit hides.
    /// </summary>
    private double HiddenSpacing =>
        Fit.Listed() is var listed && listed.Length > 0 && listed.Length < Fit.Breakpoints.Length
            ? Math.Sqrt(24 * Fit.NoiseLevel / listed.Max(Fit.Strength)) / Fit.Band.Top
            : 0;

    public IEnumerable<Diagnostic> Diagnostics(int exponent)
    {
        var hypothesis = Fit.Hypothesis;
        if (IsDamped)
        {
            int undamped = Enumerable.Range(1, Fit.Band.Top).TakeWhile(k => hypothesis.Gain(k) > 0.99).Count();
            yield return new(Cause.Damped, undamped) { Window = hypothesis.Window };
        }

        // Values on a grid may be taken for samples on prior odds alone, and aliasing can bend to a wrong window or any other misfit.
        if (hypothesis.Samples is { } count)
        {
            bool isOnGrid = hypothesis.Basis is SampledBasis { Offset: not null };
            bool isSure =
                (IsClose || (IsTrusted && !IsDamped)) && Rivals.All(rival => rival.Hypothesis.Samples is not null);
            yield return new(isSure ? Cause.Aliased : Cause.MaybeAliased, Math.Round(count))
            {
                IsApproximate = !isOnGrid && !(IsTight && Math.Abs(count - Math.Round(count)) < 0.01),
            };
        }

        if (hypothesis.Phase is { } phase)
        {
            yield return new(Cause.PhaseError, phase);
        }

        if (IsBlurred)
        {
            yield return new(Cause.Blurred);
        }

        foreach (var doubt in doubts)
        {
            yield return doubt;
        }

        if (!(LeastVisible <= (Fit.Freedom < AmpleFreedom ? Slight : Notable)))
        {
            yield return new(Cause.Hidden, LeastVisible) { Exponent = exponent };
        }
    }

    /// <summary>
    /// Why the function is taken to have no jumps, whatever the model says. A blurred jump and a smooth front are the same
    /// data. A window is tied to the end of the band and a function has no reason to be, so a blur that leaves a
    /// hundredth well before that end is the function's own. Damped kinks with no step among them are peaks,
    /// unless the fit is close.
    /// </summary>
    private static Cause? WhyNoJumps(Fit fit, Contest contest) =>
        fit.Hypothesis.Effect switch
        {
            Effect.Singularity => Cause.Singularity,
            _ when contest.Hints.Jumps > 0 || contest.Hints.IsStated => null,
            _ when fit.Breakpoints.Length == 0 => fit.Band.EndsLikeFilter() ? Cause.SmoothFronts : null,
            Effect.Blur when Math.Abs(fit.Hypothesis.Gain(fit.Band.Top * 3 / 4)) < 0.01 => Cause.SmoothFronts,
            Effect.Blur
            or Effect.Filter
                when contest.Digits(fit) < Trust.CloseDigits
                    && fit.Indices().All(j => fit.IsSatellite(j) || fit.Size(j, 0) <= fit.Size(j, 1)) =>
                Cause.Singularity,
            _ => null,
        };

    /// <summary>One pole that delays by τ has 1/|H|² = 1 + (kτ)². This is twice that τ, since more poles delay more.</summary>
    private static double DelayOf(Fit fit) =>
        fit.Hypothesis.Effect is Effect.Blur or Effect.Filter
            ? Math.Min(
                fit.Band.Cell,
                2 * Math.Sqrt(Math.Max(0, Math.Pow(fit.Hypothesis.Gain(fit.Band.Top), -2) - 1)) / fit.Band.Top
            )
            : 0;

    /// <summary>Whether a peak has died away at the top of the band, so that the plain sum resolves it.</summary>
    private static bool IsSunk(Fit fit) =>
        fit.Breakpoints.Length == 0
        || fit.Strength(fit.Strongest) * fit.Hypothesis.Gain(fit.Band.Top)
            < Math.Max(Slight / fit.Band.Top, fit.NoiseLevel);
}
