namespace Eckhoff.Numbers;

/// <summary>sin, cos and atan2 for the types that the hardware lacks.</summary>
internal static class Trigonometric<T>
    where T : struct, IReal<T>
{
    // A table holds the multiples of π/2 ÷ Steps, and a short Taylor series covers the rest.
    private const int Steps = 256;

    private static readonly T Step = T.Pi / (2 * Steps);
    private static readonly T StepsPerRadian = 1 / Step;
    private static readonly T[] Taylor = Constants.InverseFactorials<T>(Step.ToDouble() / 2);
    private static readonly T[] Sines = Tabulate();

    public static (T Sin, T Cos) SinCos(T x)
    {
        T steps = Real.Round(x * StepsPerRadian);
        int index = (int)(steps - T.Floor(steps * (0.25 / Steps)) * (4 * Steps)).ToDouble();
        var (sin, cos) = Series(x - Step * steps, Taylor);
        var (tableSin, tableCos) = (Sine(index), Sine(index + Steps));
        return (tableSin * cos + tableCos * sin, tableCos * cos - tableSin * sin);
    }

    public static T Atan2(T y, T x)
    {
        if (!x.IsFinite || !y.IsFinite)
        {
            return double.NaN;
        }

        if (y == 0)
        {
            return x < 0 ? T.Pi : 0;
        }

        // Rotate the point back by the angle that double gives. What is left is tiny, and its series is short.
        int scale = Real.Max(Real.Abs(x), Real.Abs(y)).Exponent;
        T guess = Math.Atan2(T.ScaleB(y, -scale).ToDouble(), T.ScaleB(x, -scale).ToDouble());
        var (sin, cos) = SinCos(guess);
        T tangent = (y * cos - x * sin) / (x * cos + y * sin);
        return guess + OddPowers.Sum(tangent, -tangent * tangent);
    }

    private static T Sine(int index)
    {
        int inHalfTurn = index % (2 * Steps);
        T size = Sines[Math.Min(inHalfTurn, 2 * Steps - inHalfTurn)];
        return index / (2 * Steps) == 1 ? -size : size;
    }

    private static T[] Tabulate()
    {
        var taylor = Constants.InverseFactorials<T>(Math.PI / 4);
        var sines = new T[Steps + 1];
        for (int i = 0; i <= Steps / 2; i++)
        {
            (sines[i], sines[Steps - i]) = Series(Step * i, taylor);
        }

        return sines;
    }

    private static (T Sin, T Cos) Series(T x, T[] taylor)
    {
        T square = x * x;
        T sin = 0;
        T cos = 0;
        for (int n = taylor.Length - 1; n >= 0; n--)
        {
            ref T sum = ref int.IsOddInteger(n) ? ref sin : ref cos;
            sum = taylor[n] - sum * square;
        }

        return (sin * x, cos);
    }
}
