using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>One request to the subject of a run, held against what Algorithm 2 would guarantee there.</summary>
/// <param name="Digits">Those that the answer should carry.</param>
internal sealed record Probe(Settings Settings, PiecewiseFunction Function, long Bandwidth, int Digits)
    : IPrecisionTask<string>
{
    public ISubject Subject => Settings.Subject!;

    /// <exception cref="SubjectException">The subject gives no answer.</exception>
    public Errors Errors => new Trial(Subject, Function, Bandwidth, Digits).Ask(Settings);

    public double Error(Quantity quantity) =>
        quantity.ErrorIn(Errors) is var error && double.IsNaN(error) ? double.PositiveInfinity : error;

    public double Rounding(Quantity quantity) => quantity.Rounding(Function, Bandwidth, Digits);

    /// <summary>The error, in units of the worst case of Algorithm 2 with rounding.</summary>
    public double Excess(Quantity quantity) =>
        Error(quantity) / (quantity.WorstCase(Function, Bandwidth) + Rounding(quantity));

    public string Describe(Quantity quantity) =>
        double.IsFinite(Error(quantity))
            ? Invariant($"On the saved request, the error of {quantity.Noun} is {Error(quantity):G3}: ")
                + Invariant($"{Excess(quantity):G3} times the bound for Algorithm 2.")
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
        var truth = Function.AimedAt(Bandwidth).Truth<Wide256>();
        var spectrum = Spectrum.OfReal(Bandwidth, k =>
            factor is null ? truth.Coefficient(k) : truth.Coefficient(k) * factor(k)
        );
        return Subject.Solve(Function.Request(spectrum) with { Order = order ?? Function.Order });
    }

    /// <summary>The request, as a line to pipe to the subject.</summary>
    public string Request() => Precision.Run(Math.Min(Digits + 10, Precision.MaxDigits), this);

    public string Run<T>()
        where T : struct, IReal<T> =>
        RequestLine.Of(
            Function.Request(Function.AimedAt(Bandwidth).Truth<T>().Spectrum(Bandwidth)),
            Subject.Abilities.Digits
        );

    public override string ToString() => $"{Function.AimedAt(Bandwidth)}\nM = {Bandwidth}";
}
