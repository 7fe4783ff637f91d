namespace Eckhoff.Numbers;

/// <summary>A complex number over any <see cref="IReal{T}"/>.</summary>
/// <typeparam name="T">The type of both parts.</typeparam>
/// <param name="Re">The real part.</param>
/// <param name="Im">The imaginary part.</param>
public readonly record struct Complex<T>(T Re, T Im)
    where T : struct, IReal<T>
{
    /// <summary>1 + 0i.</summary>
    public static Complex<T> One => new(1, default);

    /// <summary>Whether both parts are finite.</summary>
    public bool IsFinite => Re.IsFinite && Im.IsFinite;

    /// <summary>Re − i·Im.</summary>
    public Complex<T> Conjugate => new(Re, -Im);

    /// <summary>|z|², which can overflow where <see cref="Abs"/> does not.</summary>
    public T SquaredAbs => Re * Re + Im * Im;

    /// <summary>|z|.</summary>
    public T Abs => T.ScaleB(T.Sqrt(ScaleB(-Exponent).SquaredAbs), Exponent);

    /// <summary>The argument, in [−π, π].</summary>
    public T Arg => T.Atan2(Im, Re);

    /// <summary>max(|Re|, |Im|): within √2 of |z|, and far cheaper.</summary>
    internal T MaxAbs => Real.Max(Real.Abs(Re), Real.Abs(Im));

    /// <summary>The binary exponent of the larger part; zero for zero and for what is not finite.</summary>
    internal int Exponent => IsFinite && this != default ? MaxAbs.Exponent : 0;

    /// <summary>x + 0i.</summary>
    public static implicit operator Complex<T>(T x) => new(x, default);

    /// <summary>The sum.</summary>
    public static Complex<T> operator +(Complex<T> a, Complex<T> b) => new(a.Re + b.Re, a.Im + b.Im);

    /// <summary>The difference.</summary>
    public static Complex<T> operator -(Complex<T> a, Complex<T> b) => new(a.Re - b.Re, a.Im - b.Im);

    /// <summary>The negative.</summary>
    public static Complex<T> operator -(Complex<T> a) => new(-a.Re, -a.Im);

    /// <summary>The product.</summary>
    public static Complex<T> operator *(Complex<T> a, Complex<T> b) =>
        new(a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);

    /// <summary>The product with a real number.</summary>
    public static Complex<T> operator *(Complex<T> a, T b) => new(a.Re * b, a.Im * b);

    /// <summary>The quotient by a real number.</summary>
    public static Complex<T> operator /(Complex<T> a, T b) => new(a.Re / b, a.Im / b);

    /// <summary>The quotient. The divisor is scaled first, so that its square neither overflows nor vanishes.</summary>
    public static Complex<T> operator /(Complex<T> a, Complex<T> b)
    {
        int exponent = b.Exponent;
        var unit = b.ScaleB(-exponent);
        return (a * unit.Conjugate / unit.SquaredAbs).ScaleB(-exponent);
    }

    /// <summary>e^(i·angle).</summary>
    public static Complex<T> Cis(T angle)
    {
        var (sin, cos) = T.SinCos(angle);
        return new(cos, sin);
    }

    /// <summary>The value rounded to a pair of doubles.</summary>
    public System.Numerics.Complex ToComplex() => new(Re.ToDouble(), Im.ToDouble());

    /// <summary>The pair (Re, Im) with all the working digits.</summary>
    public override string ToString() => $"({Re}, {Im})";

    internal static Complex<T> From(System.Numerics.Complex z) => new(z.Real, z.Imaginary);

    internal Complex<TTo> Convert<TTo>()
        where TTo : struct, IReal<TTo> => new(Real.Convert<T, TTo>(Re), Real.Convert<T, TTo>(Im));

    internal Complex<T> ScaleB(int exponent) => new(T.ScaleB(Re, exponent), T.ScaleB(Im, exponent));

    /// <summary>z × i^power, exactly, for a power of either sign.</summary>
    internal Complex<T> TimesI(int power = 1) =>
        (power & 3) switch
        {
            0 => this,
            1 => new(-Im, Re),
            2 => -this,
            _ => new(Im, -Re),
        };
}
