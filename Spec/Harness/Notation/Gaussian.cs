using Eckhoff.Algebra;

namespace EckhoffSpec.Spec;

/// <summary>A complex number with rational parts, in exact arithmetic.</summary>
internal sealed record Gaussian(Rational Re, Rational Im)
{
    public static Gaussian Zero => new(0, 0);

    public static implicit operator Gaussian(Rational x) => new(x, 0);

    public static Gaussian operator +(Gaussian a, Gaussian b) => new(a.Re + b.Re, a.Im + b.Im);

    public static Gaussian operator -(Gaussian a, Gaussian b) => new(a.Re - b.Re, a.Im - b.Im);

    public static Gaussian operator *(Gaussian a, Gaussian b) =>
        new(a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);

    public static Gaussian operator /(Gaussian a, Gaussian b)
    {
        var norm = b.Re * b.Re + b.Im * b.Im;
        return a * new Gaussian(b.Re / norm, -b.Im / norm);
    }

    /// <summary>(1 + it)/(1 − it): every rational point of the unit circle but −1.</summary>
    public static Gaussian OnUnitCircle(Rational t) => new Gaussian(1, t) / new Gaussian(1, -t);

    public static Gaussian Sum(IEnumerable<Gaussian> terms) => terms.Aggregate(Zero, (a, b) => a + b);

    public Gaussian Pow(int n) => Enumerable.Repeat(this, n).Aggregate(new Gaussian(1, 0), (a, b) => a * b);

    public override string ToString() => Im.Sign < 0 ? $"{Re} - {-Im}i" : $"{Re} + {Im}i";
}
