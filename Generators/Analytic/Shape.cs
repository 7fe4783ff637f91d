using Eckhoff.Numbers;

namespace EckhoffSpec.Generators.Analytic;

/// <summary>Entire functions of slow and fast growth, and functions with poles or branch points off the real line.</summary>
internal enum Form
{
    Constant,
    Line,
    Cubic,
    Cosine,
    Exponential,
    ExpSine,
    Gaussian,
    Lorentzian,
    Logarithm,
    Tanh,
}

/// <summary>Level + Height·g(t), for t in [−π, π]. It is analytic within 0.7 of the real line.</summary>
/// <param name="Rate">From 0 to 1: how fast g varies.</param>
/// <param name="Phase">From −1 to 1: where its features lie.</param>
internal sealed record Shape(Form Form, double Level, double Height, double Rate, double Phase)
{
    public T At<T>(T t)
        where T : struct, IReal<T> => Level + Height * Profile(t, (t - Phase) * (0.4 + Rate));

    public override string ToString() =>
        FormattableString.Invariant($"{Form}(level {Level}, height {Height}, rate {Rate}, phase {Phase})");

    private T Profile<T>(T t, T u)
        where T : struct, IReal<T> =>
        Form switch
        {
            Form.Constant => 0,
            Form.Line => u,
            Form.Cubic => u * (u * (u / 8 + Phase / 2) - 1) / 2,
            Form.Cosine => T.SinCos(3 * u).Cos + t / 3,
            Form.Exponential => T.Exp(u / 2) / 2,
            Form.ExpSine => T.Exp(T.SinCos(2 * u).Sin + Phase * T.SinCos(t).Cos) / 2,
            Form.Gaussian => T.Exp(-u * u),
            Form.Lorentzian => 1 / (1 + u * u),
            Form.Logarithm => T.Log(1 + u * u),
            _ => 1 - 2 / (1 + T.Exp(3 * u)),
        };
}
