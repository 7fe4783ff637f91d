using System.Numerics;
using static System.FormattableString;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>
/// Under every convention, the locations, magnitudes and values are those of the user's own function.
/// </summary>
internal static class ConventionTests
{
    private const int M = 96;
    private const int Grid = 50;

    /// <summary>The target for values at M = 64. A mistaken convention errs by about 1.</summary>
    private const double Tolerance = 1e-6;

    private static readonly (string Flag, double Start, double Length)[] Domains =
    [
        ("-pi,pi", -Math.PI, Math.Tau),
        ("0,2pi", 0, Math.Tau),
        ("3.5,4.25", 3.5, 0.75),
        ("-1e4,pi/2", -1e4, 1e4 + Math.PI / 2),
    ];

    [Tests]
    public static Test All =>
        Group(
            "reconstruct conventions",
            from domain in Domains
            from factor in new Complex[] { 1, new(0.6, -1.1) }
            let f = new Ramp(domain.Start, domain.Length, factor)
            select Group(
                $"{domain.Flag} {(factor == 1 ? "real" : "complex")}",
                Files(f)
                    .Select(file =>
                        Case(file.Flags, () => Check(f, file.Lines, $"{file.Flags} --domain {domain.Flag}"))
                    )
            )
        );

    private static IEnumerable<(string Flags, IEnumerable<string> Lines)> Files(Ramp f)
    {
        const int N = 2 * M + 2;
        var centred = Enumerable.Range(-M, 2 * M + 1);
        var fft = Enumerable.Range(0, N).Select(k => k < N / 2 ? k : k - N);
        var oneSided = Enumerable.Range(0, M + 1);
        Complex Mean(int k) => Math.Abs(k) > M ? 0 : f.Integral(k, origin: f.Start) / f.Length;
        double X(int j) => f.Start + j * f.Length / N;

        yield return ("--basis fourier", centred.Select(k => $"{k},{Text(f.Integral(k) / f.Length)}"));
        yield return ("--sign plus --normalisation integral", centred.Select(k => Text(f.Integral(-k))));
        yield return (
            "--normalisation unitary --indices centered",
            centred.Select(k => Text(f.Integral(k) / Math.Sqrt(f.Length)))
        );
        yield return ("--normalisation NumPy", fft.Select(k => Text(N * Mean(k))));
        yield return ("--normalisation forward --sign plus", fft.Select(k => Text(Mean(-k))));
        yield return ("--normalisation matlab --length 1000", centred.Select(k => Text(1000 * Mean(k))));
        yield return (
            "--samples",
            Enumerable.Range(0, N + 1).Select(j => Invariant($"{X(j)},{Text(Ringing(f, X(j)))}"))
        );
        yield return (
            "--samples --modes 80 --columns value",
            Enumerable.Range(0, N).Select(j => $"({Text(Ringing(f, X(j)))})")
        );
        yield return (
            "--basis chebyshev --constant-term half",
            Enumerable.Range(0, 2 * M).Select(n => Text(f.Chebyshev(n)))
        );
        if (f.Factor == 1)
        {
            string Pair(int k, double scale) => Text(scale * Complex.Conjugate(f.Integral(k)) / f.Length);
            yield return ("--columns a,b", oneSided.Select(k => Pair(k, 2)));
            yield return (
                "--constant-term whole",
                oneSided.Select(k => $"{k},{Pair(k, k == 0 ? 1 : 2)}").Prepend("n,a_n,b_n")
            );
            yield return (
                $"--normalisation ortho --length {N}",
                Enumerable.Range(0, N / 2 + 1).Select(k => Text(Math.Sqrt(N) * Mean(k)))
            );
            yield return (
                "--sign plus --method full --jumps 2 --order 1",
                Enumerable.Range(0, 4000).Select(k => Text(f.Integral(-k) / f.Length))
            );
        }
    }

    private static Complex Ringing(Ramp f, double x) => f.Factor == 1 ? f.PartialSum(x, M).Real : f.PartialSum(x, M);

    private static string Text(Complex z) => Invariant($"{z.Real},{z.Imaginary}");

    private static void Check(Ramp f, IEnumerable<string> lines, string flags)
    {
        var result = Reconstructing.RunOn(lines, $"{flags} --json --grid {Grid}").Json();
        var jumps = result.Items("jumps");
        Assert.Equal(2, jumps.Length);
        foreach (var (jump, location, sign) in jumps.Zip([f.U, f.V], [1, -1]))
        {
            double error = Math.Abs(jump.Number("location") - location);
            Assert.AtMost(Tolerance * f.Length, error);
            Assert.AtMost(Tolerance, (jump.Items("magnitudes")[0].Complex() - sign * f.Line(location)).Magnitude);
            Assert.AtMost(M * Tolerance, (jump.Items("magnitudes")[1].Complex() - sign * f.Slope).Magnitude * f.Length);
        }

        Assert.Equal(Grid, result.Items("values").Length);
        foreach (var (i, value) in result.Items("values").Index())
        {
            Assert.AtMost(Tolerance, (value.Complex() - f.At(f.Start + i * f.Length / Grid)).Magnitude);
        }
    }
}
