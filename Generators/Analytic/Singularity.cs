using System.Numerics;
using FsCheck;
using FsCheck.Fluent;
using static EckhoffSpec.Generators.Analytic.AnalyticFamily;

namespace EckhoffSpec.Generators.Analytic;

/// <summary>
/// Re[e^(i·turn)·(1 − e^(i(x − place) − width))^power], a continuous function that is steep at one place. Its
/// coefficients are those of the binomial series.
/// </summary>
internal sealed record Singularity(double Place, double Power, double Width, double Turn)
{
    /// <summary>A fractional power of the distance, on one side or both: a square root or a cusp.</summary>
    public static Arbitrary<Singularity> Cusps =>
        Arb.From(
            from place in Uniform(-Math.PI, Math.PI)
            from power in Gen.OneOf(Gen.Constant(0.5), Uniform(0.3, 0.8), Uniform(1.2, 1.8))
            from turn in Gen.OneOf(Gen.Constant(0.0), Gen.Constant(Math.PI / 2 * (power - 1)), Uniform(-1, 1))
            select new Singularity(place, power, 0, turn)
        );

    /// <summary>An analytic peak whose half-width is 1 to 4 cells at M = 128.</summary>
    public static Arbitrary<Singularity> Peaks =>
        Arb.From(
            from place in Uniform(-Math.PI, Math.PI)
            from power in Uniform(-2, -0.5)
            from cells in Uniform(1, 4)
            select new Singularity(place, power, cells * Math.PI / 128, 0)
        );

    public double ValueAt(double x) =>
        (Complex.FromPolarCoordinates(1, Turn) * Complex.Pow(1 - Complex.Exp(new(-Width, x - Place)), Power)).Real;

    public Complex[] Coefficients(int bandwidth)
    {
        var terms = new Complex[bandwidth + 1];
        var term = Complex.FromPolarCoordinates(0.5, Turn);
        terms[0] = 2 * term.Real;
        for (int k = 1; k <= bandwidth; k++)
        {
            terms[k] = term *= (k - 1 - Power) / k * Complex.Exp(new(-Width, -Place));
        }

        return terms;
    }
}
