using Eckhoff.Numbers;

namespace Eckhoff.Certificates;

/// <summary>
/// A disc in the complex plane. The result of each operation holds the exact result for every choice of numbers from
/// its operands. It rests on one fact: + − × ÷ in T and in double err by at most 2^(1−Bits) of their result, or
/// underflow. Overflow gives a radius that is infinite or NaN, from which nothing is ever concluded.
/// </summary>
internal readonly struct Ball<T>
    where T : struct, IReal<T>
{
    /// <summary>A complex product errs by less than 3·2^(1−Bits) of its size, and the other operations by less.</summary>
    private static readonly double Rounding = Math.ScaleB(4, 1 - T.Bits);

    /// <summary>At least |Centre|.</summary>
    private readonly double size;

    public Ball(Complex<T> centre, double radius)
    {
        var (re, im) = (centre.Re.ToDouble(), centre.Im.ToDouble());
        (Centre, Radius, size) = (centre, radius, Up(Math.Sqrt(Up(re * re + im * im))));
    }

    public static Ball<T> Pi => Rounded(T.Pi, 0, 1);

    public Complex<T> Centre { get; }

    public double Radius { get; }

    /// <summary>No number in the ball has a larger modulus.</summary>
    public double MaxAbs => Up(size + Radius);

    public Ball<T> Re => new(Centre.Re, Radius);

    public Ball<T> Im => new(Centre.Im, Radius);

    /// <summary>Holds the real part of every number in the ball. The margin covers the rounding of the two ends.</summary>
    public Enclosure<T> Ends
    {
        get
        {
            double margin = Up(Radius + Rounding * MaxAbs);
            return new(Centre.Re - margin, Centre.Re + margin);
        }
    }

    public static implicit operator Ball<T>(double x) => new((T)x, 0);

    public static implicit operator Ball<T>(T x) => new(x, 0);

    public static Ball<T> operator +(Ball<T> a, Ball<T> b) =>
        Rounded(a.Centre + b.Centre, a.Radius + b.Radius, a.size + b.size);

    public static Ball<T> operator -(Ball<T> a, Ball<T> b) =>
        Rounded(a.Centre - b.Centre, a.Radius + b.Radius, a.size + b.size);

    public static Ball<T> operator *(Ball<T> a, Ball<T> b) =>
        Rounded(a.Centre * b.Centre, a.size * b.Radius + a.Radius * b.size + a.Radius * b.Radius, a.size * b.size);

    /// <summary>The quotient by a number that is not negative.</summary>
    public static Ball<T> operator /(Ball<T> a, double b) => Rounded(a.Centre / (T)b, a.Radius / b, a.size / b);

    /// <summary>All numbers whose modulus is at most the radius.</summary>
    public static Ball<T> Within(double radius) => new(default, radius);

    /// <summary>e^(iθ) for the real θ in the ball: Taylor's series at θ/64, squared six times.</summary>
    public static Ball<T> Cis(Ball<T> angle)
    {
        var x = (angle / 64).TimesI(1);
        Ball<T> sum = 0.0;
        Ball<T> term = 1.0;
        for (int n = 1; n <= T.Bits / 4; n++)
        {
            (sum, term) = (sum + term, term * x / n);
        }

        // On the imaginary axis, the first term left out bounds the remainder.
        sum += Within(term.MaxAbs);
        for (int squarings = 0; squarings < 6; squarings++)
        {
            sum *= sum;
        }

        return sum;
    }

    public Ball<T> TimesI(int power) => new(Centre.TimesI(power), Radius);

    public Ball<Real64> ToDouble() => Ball<Real64>.Rounded(Complex<Real64>.From(Centre.ToComplex()), Radius, size);

    /// <param name="centre">The computed result for the operands' centres.</param>
    /// <param name="spread">How far the result can move as the operands range over their balls.</param>
    /// <param name="scale">At least the modulus of the exact result for the centres.</param>
    internal static Ball<T> Rounded(Complex<T> centre, double spread, double scale) =>
        new(centre, Up(spread + Rounding * scale));

    /// <summary>Makes an upper bound of a sum of products that took up to 16 roundings, or underflowed.</summary>
    private static double Up(double x) => x * (1 + 1.0 / (1L << 48)) + 1e-280;
}
