using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using EckhoffSpec.Reports;
using Microsoft.Data.Analysis;

namespace EckhoffSpec.Spec;

/// <summary>
/// The errors of a method against M, on a class of functions or on one, beside the rates of Theorem 13. It is what
/// `eckhoff study` computes. Every method that runs one throws an <see cref="ArgumentException"/>, with the cause, for a
/// class that is empty or a range of M that cannot be run.
/// </summary>
public sealed class ConvergenceStudy
{
    private ConvergenceStudy(Population population, ISubject subject, StudyOptions options)
        : this(new StudyRun(population, subject, options)) { }

    internal ConvergenceStudy(StudyRun run)
    {
        (Population, MethodName, Bandwidths) = (run.Population, run.MethodName, run.Bandwidths);
        Errors = run.Measure();
        bool isInClass = !Population.HasGrowingTail;
        Location = new(Errors, Bandwidths, run.Yardsticks[0], null, isInClass);
        ErrorCurve[] others =
        [
            .. run.Yardsticks.Skip(1).Select(stick => new ErrorCurve(Errors, Bandwidths, stick, Location, isInClass)),
        ];
        Magnitudes = [.. others[..^1].TakeWhile(curve => curve.HasAnswers)];
        Values = others[^1];
    }

    /// <summary>The ladder of M.</summary>
    public IReadOnlyList<long> Bandwidths { get; }

    /// <summary>
    /// The raw errors, of which all else is a summary. The columns are function, bandwidth, quantity, error (null if
    /// there was no answer), floor (what rounding could explain), digits and failure.
    /// </summary>
    public DataFrame Errors { get; }

    /// <summary>The largest |ξ̃ − ξ| over the jumps.</summary>
    public ErrorCurve Location { get; }

    /// <summary>The largest |ã_ℓ − a_ℓ|, for each ℓ that the method estimates.</summary>
    public IReadOnlyList<ErrorCurve> Magnitudes { get; }

    /// <summary>The largest |f̃ − f| at a few points away from the jumps, up to M = 2^18.</summary>
    public ErrorCurve Values { get; }

    internal Population Population { get; }

    internal string MethodName { get; }

    /// <summary>Those that have a measurement, and always the location.</summary>
    internal IEnumerable<ErrorCurve> Curves =>
        [Location, .. Magnitudes, .. Values.HasAnswers ? [Values] : Array.Empty<ErrorCurve>()];

    /// <summary>One of the library's methods on a class, which has one order and one number of jumps.</summary>
    public static ConvergenceStudy Of(FunctionClass functions, StudyMethod method, StudyOptions options) =>
        new(Population.Of(functions, options), Subject(method), options);

    /// <summary>One of the library's methods on one function.</summary>
    /// <param name="order">If it is below the function's own, the higher magnitudes belong to the tail.</param>
    public static ConvergenceStudy Of(
        PiecewiseFunction function,
        int order,
        StudyMethod method,
        StudyOptions options
    ) => new(Population.Of(function, order, options), Subject(method), options);

    /// <summary>Your own method on a class. It is held to the digits of its number type, and calls never overlap.</summary>
    public static ConvergenceStudy Of<T>(
        FunctionClass functions,
        Func<Request<T>, IReadOnlyList<Jump<T>>> method,
        StudyOptions options
    )
        where T : struct, IReal<T> => new(Population.Of(functions, options), Subject(method), options);

    /// <summary>Your own method on one function.</summary>
    public static ConvergenceStudy Of<T>(
        PiecewiseFunction function,
        int order,
        Func<Request<T>, IReadOnlyList<Jump<T>>> method,
        StudyOptions options
    )
        where T : struct, IReal<T> => new(Population.Of(function, order, options), Subject(method), options);

    /// <summary>Writes study.html, study.json and errors.csv into a folder.</summary>
    public void Save(string folder) => ReportFolder.Replace(folder, StudyReport.Render(this), CancellationToken.None);

    /// <summary>A line for each kind of error.</summary>
    public override string ToString() => string.Join('\n', Curves);

    internal static ISubject Subject(StudyMethod method) =>
        method switch
        {
            StudyMethod.Full => Method.Full,
            StudyMethod.Half => Method.Half,
            StudyMethod.Eckhoff => Method.Consecutive,
            StudyMethod.Prony => Method.Prony,
            StudyMethod.Optimal => Method.Optimal,
            StudyMethod.Auto => Method.Auto,
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };

    private static DelegateSubject<T> Subject<T>(Func<Request<T>, IReadOnlyList<Jump<T>>> method)
        where T : struct, IReal<T>
    {
        ArgumentNullException.ThrowIfNull(method);
        return new("delegate", Method.Full.Abilities with { Digits = Math.Max(16, Real.Digits<T>()) }, method);
    }
}
