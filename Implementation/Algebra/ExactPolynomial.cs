using System.Numerics;

namespace Eckhoff.Algebra;

/// <summary>A polynomial with rational coefficients, in exact arithmetic.</summary>
internal sealed class ExactPolynomial
{
    /// <param name="coefficients">Lowest power first.</param>
    public ExactPolynomial(params IEnumerable<Rational> coefficients) =>
        Coefficients = [.. coefficients.Reverse().SkipWhile(a => a.Sign == 0).Reverse()];

    /// <summary>Lowest power first, with no leading zero.</summary>
    public IReadOnlyList<Rational> Coefficients { get; }

    /// <summary>−1 for the zero polynomial.</summary>
    public int Degree => Coefficients.Count - 1;

    public bool IsZero => Degree < 0;

    public Rational Leading => this[Degree];

    public ExactPolynomial Derivative => new(Coefficients.Select((a, n) => a * n).Skip(1));

    /// <summary>The positive multiple whose coefficients are coprime integers.</summary>
    public ExactPolynomial Primitive
    {
        get
        {
            Rational denominators = Coefficients.Aggregate(BigInteger.One, (product, a) => product * a.Denominator);
            BigInteger[] integers = [.. Coefficients.Select(a => (a * denominators).Numerator)];
            var content = integers.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
            return new(integers.Select(a => (Rational)(a / content)));
        }
    }

    public Rational this[int power] => Coefficients.ElementAtOrDefault(power) ?? 0;

    public static ExactPolynomial operator -(ExactPolynomial p, ExactPolynomial q) =>
        new(Enumerable.Range(0, Math.Max(p.Degree, q.Degree) + 1).Select(n => p[n] - q[n]));

    public static ExactPolynomial operator *(Rational factor, ExactPolynomial p) =>
        new(p.Coefficients.Select(a => factor * a));

    public static ExactPolynomial operator *(ExactPolynomial p, ExactPolynomial q) =>
        p.Coefficients.Select((a, n) => (-a * q).TimesPower(n)).Aggregate(new ExactPolynomial(), (x, y) => x - y);

    /// <summary>w^power · p(w).</summary>
    public ExactPolynomial TimesPower(int power) => new([.. Enumerable.Repeat<Rational>(0, power), .. Coefficients]);

    public Rational At(Rational w) => Coefficients.Reverse().Aggregate((Rational)0, (value, a) => value * w + a);

    /// <summary>How many times w is a root of this polynomial, which must not be zero.</summary>
    public int Multiplicity(Rational w) => At(w).Sign == 0 ? 1 + Derivative.Multiplicity(w) : 0;
}
