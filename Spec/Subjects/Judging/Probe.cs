using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>One request to the subject of a run, held against what Algorithm 2 would guarantee there.</summary>
/// <param name="Digits">Those that the answer should carry.</param>
internal sealed record Probe(Settings Settings, PiecewiseFunction Function, long Bandwidth, int Digits)
    : IPrecisionTask<string>,
        IPrecisionTask<Deviation>
{
    /// <summary>A tail on top of the function's own, which is then none.</summary>
    public AimedTail? Aimed { get; init; }

    public ISubject Subject => Settings.Subject!;

    public bool HasTail => Aimed is not null || Function.Tail.Family != TailFamily.None;

    /// <summary>The answer, which the claims of one run share.</summary>
    /// <exception cref="SubjectException">The subject gives none.</exception>
    public Deviation Deviation
    {
        get
        {
            Function.Transcript?.Sent(Function.AimedAt(Bandwidth), Aimed, Bandwidth, Working);
            return Settings
                .Deviations.GetOrAdd((Subject, $"{this}|{Digits}"), _ =>
                    new(() => Precision.Run<Deviation>(Working, this))
                )
                .Value;
        }
    }

    /// <inheritdoc cref="Deviation"/>
    public Errors Errors => Deviation.Errors;

    private int Working => Math.Min(Digits + 10, Precision.MaxDigits);

    /// <exception cref="SubjectException">The subject broke down, which is worse than to decline.</exception>
    public bool IsAnswered()
    {
        try
        {
            return Deviation is not null;
        }
        catch (SubjectException declined) when (!declined.IsFatal)
        {
            return false;
        }
    }

    public double Error(Quantity quantity) =>
        quantity.ErrorIn(Errors) is var error && double.IsNaN(error) ? double.PositiveInfinity : error;

    /// <summary>The error that rounding may explain.</summary>
    public double Rounding(Quantity quantity) => RoundingModel.Floor(this, quantity);

    /// <summary>The worst error of Algorithm 2 on a tail of this size.</summary>
    public double Bound(Quantity quantity) => quantity.WorstCase(Function, Bandwidth) * (Aimed?.Lift ?? 1);

    /// <summary>That bound with rounding.</summary>
    public double Unit(Quantity quantity) =>
        Bound(quantity)
        + (
            HasTail
                ? RoundingModel.Usual(this, quantity)
                : RoundingModel.Allowed(this, quantity, copy => copy.IsAnswered())
        );

    /// <summary>The error in that unit.</summary>
    public double Excess(Quantity quantity) => Error(quantity) / Unit(quantity);

    public string Describe(Quantity quantity) =>
        double.IsFinite(Error(quantity))
            ? Invariant($"On the saved request, the error of {quantity.Noun} is {Error(quantity):G3}: ")
                + Invariant($"{Error(quantity) / Bound(quantity):G3} times the bound for Algorithm 2.")
            : $"The answer to the saved request lacks a jump or one of a_0 to a_{Function.Order}, has a jump too many, "
                + "or has a location too large to place on the circle.";

    /// <summary>The outcome of a check, which as a witness brings its request and its likely cause.</summary>
    /// <param name="failed">The quantity to find a cause for.</param>
    public Outcome Judge(Func<Probe, Quantity> failed, Func<Probe, Outcome> check)
    {
        Outcome Answered(Probe probe) => Outcome.UnlessDeclined(() => check(probe));
        return Answered(this) with { Exhibit = () => (Request(), Diagnosis.Of(this, failed(this), Answered)) };
    }

    /// <summary>A request for one jump without a tail, with no more digits than <see cref="Answer"/> carries.</summary>
    public Probe Lone(IReadOnlyList<double> magnitudes, long bandwidth, double turn = Diagnosis.Aside) =>
        new(
            Settings,
            Function with
            {
                Jumps = [new(turn, magnitudes)],
                Tail = Function.Tail with { Family = TailFamily.None },
            },
            bandwidth,
            Math.Min(Digits, Real.Digits<Wide256>() - 10)
        );

    /// <summary>The answer itself, for an experiment.</summary>
    /// <param name="order">To ask for in place of the function's own.</param>
    /// <param name="factor">Multiplies c_k.</param>
    public IReadOnlyList<Jump<Wide256>> Answer(int? order = null, Func<long, Complex<Wide256>>? factor = null)
    {
        var request = Question<Wide256>().Request;
        var spectrum = factor is null
            ? request.Spectrum
            : Spectrum.OfReal(Bandwidth, k => request.Spectrum[k] * factor(k));
        return Subject.Solve(request with { Spectrum = spectrum, Order = order ?? Function.Order });
    }

    /// <summary>The request, as a line to pipe to the subject.</summary>
    public string Request() => Precision.Run<string>(Working, this);

    /// <summary>What the subject is asked, and the true answer.</summary>
    public (Request<T> Request, IReadOnlyList<Jump<T>> Truth) Question<T>()
        where T : struct, IReal<T>
    {
        var truth = (Function.AimedAt(Bandwidth) with { Transcript = null }).Truth<T>();
        Complex<T> Coefficient(long k) =>
            truth.Coefficient(k)
            + (Aimed is null || k == 0 ? default : Complex<T>.From(Aimed.Coefficient(Function, k)));
        return (Function.Request(Spectrum.OfReal(Bandwidth, Coefficient)), truth.Jumps);
    }

    string IPrecisionTask<string>.Run<T>() => RequestLine.Of(Question<T>().Request, Subject.Abilities.Digits);

    Deviation IPrecisionTask<Deviation>.Run<T>()
    {
        var (request, truth) = Question<T>();
        return Deviation.Between(truth, Subject.Solve(request), Floor.Location(Digits));
    }

    public override string ToString() =>
        $"{Function.AimedAt(Bandwidth)}\n{(Aimed is null ? "" : $"{Aimed}\n")}M = {Bandwidth}";
}
