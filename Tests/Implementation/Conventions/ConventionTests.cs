using Eckhoff;
using Eckhoff.Conventions;
using Eckhoff.Numbers;
using FsCheck;
using FsCheck.Fluent;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Each convention against its definition, on a trigonometric polynomial, whose sums and integrals agree.</summary>
internal static class ConventionTests
{
    private const int Degree = 3;
    private const int Points = 8;
    private const double Tolerance = 1e-12;

    [Tests]
    public static Test All =>
        Group(
            "conventions",
            Property("what is stored under any convention gives the spectrum and the samples", Drawn, Stored, 150),
            Case("half a turn is exact", HalfTurns),
            Case("cosines and sines give the same series", CosinesAndSines),
            Case("Clenshaw's recurrence is the sum of cos nθ", ChebyshevSum),
            Case("a jump moves to another interval by the chain rule", ChainRule)
        );

    private static Arbitrary<(FourierConvention<Real64>, bool IsReal)> Drawn =>
        (
            from domain in Gen.Elements(Interval<Real64>.Fourier, new(0, 2), new(3.5, 4.25), new(-7, 0.3))
            from normalisation in Gen.Elements(Enum.GetValues<Normalisation>())
            from flags in Gen.Elements(true, false).Two()
            select (new FourierConvention<Real64>(domain, normalisation, flags.Item1, Points), flags.Item2)
        ).ToArbitrary();

    private static IEnumerable<int> Indices => Enumerable.Range(-Degree, 2 * Degree + 1);

    private static Complex Coefficient(int k, bool isReal) => new(Math.Cos(k) + (isReal ? 0 : k), Math.Sin(2 * k));

    private static Complex Sum(IEnumerable<int> over, Func<int, Complex> term) =>
        over.Aggregate(Complex.Zero, (sum, i) => sum + term(i));

    private static void Stored((FourierConvention<Real64>, bool) input)
    {
        var (convention, isReal) = input;
        var (start, length) = (convention.Domain.Start.Value, (convention.Domain.End - convention.Domain.Start).Value);
        var (factor, origin) = convention.Normalisation switch
        {
            Normalisation.Series => (1.0 / Points, 0),
            Normalisation.Integral => (length / Points, 0),
            Normalisation.Unitary => (Math.Sqrt(length) / Points, 0),
            Normalisation.Forward => (1.0 / Points, start),
            Normalisation.Ortho => (1 / Math.Sqrt(Points), start),
            _ => (1, start),
        };

        // Sample j lies at t = −π + 2πj/N of the function's own period. The alternating term is the one at k = ±N/2.
        Complex Sample(int j) =>
            0.7 * Math.Cos(Math.PI * j)
            + Sum(Indices, k =>
                Coefficient(k, isReal) * Complex.FromPolarCoordinates(1, k * Math.PI * (2.0 * j / Points - 1))
            );
        double Phase(int j) =>
            (convention.PositiveExponent ? 1 : -1) * Math.Tau * ((start - origin) / length + (double)j / Points);
        Complex<Real64> Transform(int k) =>
            Complex<Real64>.From(
                Sum(Enumerable.Range(0, Points), j => Sample(j) * Complex.FromPolarCoordinates(factor, k * Phase(j)))
            );

        Complex<Real64>[] stored = [.. Indices.Where(k => !isReal || k >= 0).Select(Transform)];
        var spectrum = convention.ToSpectrum(stored, isReal);
        Assert.Equal((Degree, isReal), (spectrum.Bandwidth, spectrum.IsReal));
        Assert.AtMost(Tolerance, Indices.Select(k => (spectrum[k].ToComplex() - Coefficient(k, isReal)).Magnitude));
        if (convention.Normalisation.IsDiscrete())
        {
            var samples = convention.ToSamples(stored, isReal, Transform(Points / 2));
            Assert.AtMost(Tolerance, samples.Select((value, j) => (value.ToComplex() - Sample(j)).Magnitude));
            Assert.True(!isReal || samples.All(value => value.Im == 0));
        }
    }

    private static void HalfTurns()
    {
        var spectrum = new FourierConvention<Real64>(new(0, 2), Normalisation.Series, false, 0).ToSpectrum(
            [.. Enumerable.Repeat(Complex<Real64>.One, 1000)],
            isReal: true
        );
        Assert.Equal((Complex<Real64>.One, -Complex<Real64>.One), (spectrum[998], spectrum[999]));
    }

    private static void CosinesAndSines()
    {
        Complex<Real64>[] pairs = [new(3, 0), new(1, -2), new(0.5, 4)];
        foreach (var (halvesConstant, constant) in new[] { (true, 1.5), (false, 3) })
        {
            var spectrum = Spectrum.OfReal(CosineSine.ToExponential(pairs, halvesConstant));
            double expected = constant + Math.Cos(0.4) - 2 * Math.Sin(0.4) + 0.5 * Math.Cos(0.8) + 4 * Math.Sin(0.8);
            Assert.AtMost(
                Tolerance,
                Math.Abs(new Reconstruction<Real64>(spectrum, [], 0).ValueAt(0.4).Re.Value - expected)
            );
        }
    }

    private static void ChebyshevSum()
    {
        Complex<Real64>[] a = [.. Enumerable.Range(0, 9).Select(n => Complex<Real64>.From(Coefficient(n, false)))];
        foreach (int i in Enumerable.Range(0, 6))
        {
            double x = Interval<Real64>.Chebyshev.GridPoint(i, 5).Value;
            var expected = Sum(Enumerable.Range(0, 9), n => a[n].ToComplex() * Math.Cos(n * Math.Acos(0.4 * i - 1)));
            Assert.AtMost(Tolerance, (Clenshaw.Evaluate<Real64>(a, x).ToComplex() - expected).Magnitude);
        }
    }

    private static void ChainRule()
    {
        var (source, far) = (Interval<Real64>.Chebyshev, new Interval<Real64>(1000, 1008));
        Jump<Real64> jump = new(0.5, [new(3, 1), new(8, 4), new(32, 16)]) { Uncertainty = 0.125 };
        var moved = far.Receive(jump, source);
        Assert.Equal((1006, 1006), (moved.Location.Value, far.GridPoint(3, 4).Value));
        Assert.True(moved.Magnitudes.SequenceEqual([new(3, 1), new(2, 1), new(2, 1)]));
        Assert.Equal(jump, source.Receive(jump, source));

        // Rounding near 1008 adds to the uncertainty, and must not move a jump out of the interval.
        double spacing = Math.BitIncrement(1008.0) - 1008;
        double added = (moved.Uncertainty!.Value.Value - 0.5) / spacing;
        double inside =
            (1008 - far.Receive(jump with { Location = Math.BitDecrement(1.0) }, source).Location.Value) / spacing;
        Assert.True(added is >= 1 and <= 4 && inside is >= 1 and <= 4);
    }
}
