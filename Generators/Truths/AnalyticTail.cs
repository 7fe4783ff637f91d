using Eckhoff.Numbers;

namespace EckhoffSpec.Generators;

/// <summary>
/// At each jump, E(t) = e^(λt)/(1 − e^(2πλ)) for t in [0, 2π), whose ℓ-th derivative jumps by λ^ℓ, less its mean and its
/// jumps up to order d, times b/λ^(d+1). What is left has c_k = b·e^(−ikξ)/(2π (ik)^(d+1) (ik − λ)).
/// </summary>
internal sealed class AnalyticTail<T>(PiecewiseFunction f) : IPart<T>
    where T : struct, IReal<T>
{
    private readonly (double Turn, Wave<T> Wave, T Size, T Rate)[] terms =
    [
        .. f.Jumps.Select(
            (jump, j) =>
                (jump.Turn, Wave<T>.At(jump.Turn), JumpTails.Share<T>(f, j, f.Jumps.Count), (T)JumpTails.Rate(f, j))
        ),
    ];

    public IEnumerable<double> Breaks => terms.Select(term => term.Turn);

    public Complex<T> Coefficient(long k)
    {
        Complex<T> sum = default;
        foreach (var (_, wave, size, rate) in terms)
        {
            sum += wave[k] * new Complex<T>(-rate, -k) * (size / (rate * rate + (T)k * k));
        }

        return sum * JumpSum<T>.OverPowerOfI(JumpSum<T>.Power((T)1 / k, f.Order + 1) / (2 * T.Pi), f.Order + 1);
    }

    public T ValueAt(T turn)
    {
        T sum = 0;
        foreach (var (at, _, size, rate) in terms)
        {
            T s = turn - at - T.Floor(turn - at);
            T growth = 2 * T.Pi * rate;
            T rest = T.Exp(growth * s) / (1 - T.Exp(growth)) + 1 / growth;
            for (int l = 0; l <= f.Order; l++)
            {
                rest = (rest - Sawtooth<T>.Integral(l, s)) / rate;
            }

            sum += size * rest;
        }

        return sum;
    }
}
