namespace Eckhoff.Algebra;

/// <summary>Euclid's remainders of p and p′, with the signs that let them count the real roots of p.</summary>
internal sealed class SturmChain
{
    private readonly List<ExactPolynomial> chain;

    public SturmChain(ExactPolynomial polynomial)
    {
        chain = [polynomial];
        for (var next = polynomial.Derivative; !next.IsZero; next = -1 * ScaledRemainder(chain[^2], chain[^1]))
        {
            chain.Add(next.Primitive);
        }
    }

    /// <summary>gcd(p, p′), up to a constant.</summary>
    public ExactPolynomial RepeatedPart => chain[^1];

    /// <summary>The number of distinct roots above a point that is not a multiple root.</summary>
    public int RootsAbove(Rational point) =>
        SignChanges(chain.Select(p => p.At(point))) - SignChanges(chain.Select(p => p.Leading));

    private static int SignChanges(IEnumerable<Rational> values)
    {
        int[] signs = [.. values.Select(value => value.Sign).Where(sign => sign != 0)];
        return signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second);
    }

    /// <summary>A positive multiple of p mod q. Scaling instead of dividing keeps integers, and spares their gcds.</summary>
    private static ExactPolynomial ScaledRemainder(ExactPolynomial p, ExactPolynomial q)
    {
        q = q.Leading.Sign * q;
        for (int shift = p.Degree - q.Degree; shift >= 0; shift--)
        {
            p = q.Leading * p - p[q.Degree + shift] * q.TimesPower(shift);
        }

        return p;
    }
}
