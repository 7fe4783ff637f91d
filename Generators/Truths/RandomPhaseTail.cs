using Eckhoff.Numbers;

namespace EckhoffSpec.Generators;

/// <summary>
/// c_k = R·u_k/(ik)^(d+2) with random unit numbers u_k that repeat with period 251. Independent phases for all k would
/// give a series with no closed form, and outside the paper's class. With a period, the sum is a piecewise polynomial
/// whose derivative d+1 jumps at 251 equally spaced points.
/// </summary>
internal sealed class RandomPhaseTail<T>(PiecewiseFunction f) : IPart<T>
    where T : struct, IReal<T>
{
    private const int Period = 251;

    private readonly Complex<T>?[] phases = new Complex<T>?[Period];
    private T[]? sizes;

    public IEnumerable<double> Breaks => Enumerable.Range(0, Period).Select(p => (double)p / Period);

    public Complex<T> Coefficient(long k) =>
        Phase((int)(k % Period))
        * JumpSum<T>.OverPowerOfI(JumpSum<T>.Power((T)1 / k, f.Order + 2) * f.TailSize, f.Order + 2);

    public T ValueAt(T turn)
    {
        sizes ??= Sizes();
        T sum = 0;
        for (int p = 0; p < Period; p++)
        {
            sum += sizes[p] * Sawtooth<T>.Integral(f.Order + 1, turn - (T)p / Period);
        }

        return sum;
    }

    /// <summary>u_(−r) is the conjugate of u_r, since the function is real.</summary>
    private Complex<T> Phase(int r) =>
        phases[r] ??=
            r == 0 ? Complex<T>.One
            : r > Period / 2 ? Phase(Period - r).Conjugate
            : Complex<T>.Cis(T.Pi * f.Tail.Draw(r));

    /// <summary>The jumps b_p that solve Σ_p b_p e^(−2πi·kp/251) = 2πR·u_k.</summary>
    private T[] Sizes()
    {
        var wave = new Wave<T>(1, Period);
        Complex<T>[] roots = [.. Enumerable.Range(0, Period).Select(r => wave[r])];
        var sums = new T[Period];
        for (int r = 0; r < Period; r++)
        {
            var phase = Phase(r);
            for (int p = 0; p < Period; p++)
            {
                var root = roots[p * r % Period];
                sums[p] += phase.Re * root.Re + phase.Im * root.Im;
            }
        }

        return [.. sums.Select(sum => 2 * T.Pi * f.TailSize * sum / Period)];
    }
}
