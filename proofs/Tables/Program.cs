// The library's s_i^d and p_N^d, in the rows of proofs/Tables.v. .ci/proofs compares the two.
using System.Numerics;
using Eckhoff;
using Eckhoff.Methods;
using Eckhoff.Numbers;
using Wide256 = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

for (int d = 0; d <= 8; d++)
{
    for (int i = 0; i <= d + 1; i++)
    {
        Console.WriteLine($"s {d} {i} {string.Join(' ', AuxiliaryPolynomial.S(i, d).Coefficients)}");
    }
}

for (int d = 0; d <= 6; d++)
{
    foreach (int stride in new[] { 1, 2, 5 })
    {
        var parts = P(d, stride).SelectMany(c => new[] { c.Re, c.Im });
        Console.WriteLine($"p {d} {stride} {string.Join(' ', parts.Select(AsInteger))}");
    }
}

// One jump with a_ℓ = ℓ² + 2 and e^(−iξ) = (3 + 4i)/5. Multiplying c_k by 5^k makes ω = 3 + 4i, and p integral.
static Complex<Wide256>[] P(int d, int stride)
{
    Complex<Wide256>[] magnitudes = [.. Enumerable.Range(0, d + 1).Select(l => new Complex<Wide256>(l * l + 2, 0))];
    var phi = new SingularPart<Wide256>([new(-new Complex<Wide256>(3, 4).Arg, magnitudes)]);
    Complex<Wide256> Scaled(long k) => phi.Coefficient(k) * Wide256.FromScaled(BigInteger.Pow(5, (int)k), 0);
    return new EckhoffEquation<Wide256>(Scaled, d, stride, stride).Polynomial;
}

// The values are below 1e38 and carry 77 digits. One that is no integer is printed whole, and so fails the comparison.
static string AsInteger(Wide256 x)
{
    var nearest = Real.Round(x);
    var (significand, exponent) = nearest.ToScaled();
    return Real.Abs(x - nearest) < 1e-30 ? $"{significand << exponent}" : Real.Format(x);
}
