using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>One question to a subject: a function, a bandwidth, and the digits that the answer should carry.</summary>
internal sealed record Trial(ISubject Subject, PiecewiseFunction Function, long Bandwidth, int Digits)
    : IPrecisionTask<Errors>
{
    /// <summary>The order that the subject is told: the function's own, unless set.</summary>
    public int Order { get; init; } = Function.Order;

    /// <summary>The errors of the answer.</summary>
    public Errors Errors =>
        Precision.Run(Subject is Method ? Digits : Math.Min(Digits + 10, Precision.MaxDigits), this);

    /// <summary>The same, shared among the claims of one run that ask this question.</summary>
    public Errors Ask(Settings settings) =>
        Function.Transcript is not null
            ? Errors
            : settings
                .Answers.GetOrAdd((Subject, $"{Function}|{Bandwidth}|{Digits}|{Order}"), _ => new(() => Errors))
                .Value;

    public Errors Run<T>()
        where T : struct, IReal<T>
    {
        var truth = Function.AimedAt(Bandwidth).Truth<T>();
        var answer = Subject.Solve(Function.Request(truth.Spectrum(Bandwidth)) with { Order = Order });
        return Errors.Between(truth.Jumps, answer, Floor.Location(Digits));
    }
}
