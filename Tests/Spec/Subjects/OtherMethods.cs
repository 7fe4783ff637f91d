using Eckhoff;
using Eckhoff.Baselines;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>Methods in double that are not the paper's, each for one jump.</summary>
internal static class OtherMethods
{
    /// <summary>Order 0: a straight line through the phases of the top coefficients, by least squares.</summary>
    /// <param name="width">How many it reads, from M.</param>
    public static Func<Request<Real64>, IReadOnlyList<Jump<Real64>>> PhaseLine(Func<long, long> width) =>
        request =>
        {
            long m = request.Spectrum.Bandwidth;
            long[] indices = [.. 0.Through((int)Math.Min(width(m), 3 * m / 4) - 1).Select(j => m - j)];
            Complex[] moments =
            [
                .. indices.Select(k => request.Spectrum[k].ToComplex() * new Complex(0, Math.Tau * k)),
            ];
            double centre = indices.Average();
            double location = Sum(moments.Zip(moments.Skip(1), (high, low) => low / high)).Phase;
            Complex[] Unturned() => [.. moments.Select((z, j) => z * Complex.FromPolarCoordinates(1, -j * location))];
            for (int step = 0; step < 3; step++)
            {
                var unturned = Unturned();
                var mean = Sum(unturned);
                location -=
                    indices.Zip(unturned, (k, z) => (k - centre) * (z / mean).Phase).Sum()
                    / indices.Sum(k => (k - centre) * (k - centre));
            }

            var magnitude = Sum(Unturned()) * Complex.FromPolarCoordinates(1.0 / indices.Length, m * location);
            return [new(location, [new(magnitude.Real, 0)])];
        };

    /// <summary>The peak of a concentration kernel. It has no polynomial, no order and no magnitudes.</summary>
    public static IReadOnlyList<Jump<Real64>> Concentration(Request<Real64> request) =>
        [
            .. ConcentrationKernel
                .Locate(request.Spectrum, request.Jumps, request.Separation, eta => Math.Sin(Math.PI * eta))
                .Select(location => new Jump<Real64>(location, [])),
        ];

    /// <summary>A matrix pencil on the top coefficients.</summary>
    public static IReadOnlyList<Jump<Real64>> Pencil(Request<Real64> request) =>
        Reconstruct.Prony(request.Spectrum, request.Jumps).Jumps;

    private static Complex Sum(IEnumerable<Complex> terms) => terms.Aggregate(Complex.Add);
}
