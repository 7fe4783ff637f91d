using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using EckhoffSpec.Cli.Certifying;
using static EckhoffSpec.Tests.CertifyCli.Certifying;

namespace EckhoffSpec.Tests.CertifyCli;

/// <summary>However a file was rounded, the bound on each coefficient covers its error, and is not far above the largest.</summary>
internal static class RoundingTests
{
    private const int Count = 200;

    [Tests]
    public static Test All =>
        Group(
            "certify/rounding",
            [
                .. Styles.Select(style =>
                    Case(style.Name, () =>
                        Covers(Text("k,re,im", c => $"{style.Write(c.Real)},{style.Write(c.Imaginary)}"))
                    )
                ),
                Case("cosine and sine terms", () =>
                    Covers(Text("k,a,b", c => $"{2 * c.Real:F6},{-2 * c.Imaginary:F6}"))
                ),
                Case("complex numbers in one column", () =>
                    Covers(Text("k,c", c => $"{c.Real:G5}{(c.Imaginary < 0 ? '-' : '+')}{Math.Abs(c.Imaginary):G5}j"))
                ),
                Case("moduli and degrees", () =>
                    Covers(Text("k,modulus,phase-deg", c => $"{c.Magnitude:G9},{double.RadiansToDegrees(c.Phase):F2}"))
                ),
                Case("decibels and radians", () =>
                    Covers(Text("k,modulus-db,phase-rad", c => $"{20 * Math.Log10(c.Magnitude):F2},{c.Phase:F8}"))
                ),
                Case("a column that rounds to zero keeps its own last place", ZeroColumn),
                Case("integrals", () =>
                    Covers(
                        Text("k,re,im", c => $"{Math.Tau * c.Real:F4},{Math.Tau * c.Imaginary:F4}"),
                        isIntegral: true
                    )
                ),
                Case("a binary array of float32", () =>
                    Covers(Npy("<f4", MemoryMarshal.AsBytes<float>([.. Parts.Select(x => (float)x)])))
                ),
                Case("float32 widened to float64", () =>
                    Covers(Npy("<f8", MemoryMarshal.AsBytes<double>([.. Parts.Select(x => (double)(float)x)])))
                ),
                Case("six decimals give a box that holds the truth", () =>
                    Encloses(
                        RunOn(
                            [Encoding.UTF8.GetString(Text("k,re,im", c => $"{c.Real:F6},{c.Imaginary:F6}"))],
                            $"{Bounds} --json"
                        )
                    )
                ),
            ]
        );

    private static (string Name, Func<double, string> Write)[] Styles =>
        [
            ("six decimals", x => x.ToString("F6", CultureInfo.InvariantCulture)),
            ("three decimals, with zeros", x => Math.Round(x, 3).ToString("0.###", CultureInfo.InvariantCulture)),
            ("truncated decimals", x => (Math.Truncate(x * 1e5) / 1e5).ToString("F5", CultureInfo.InvariantCulture)),
            ("six digits", x => x.ToString("G6", CultureInfo.InvariantCulture)),
            ("a fixed width", x => x.ToString(Math.Abs(x) < 1e-3 ? "0.00E+00" : "F9", CultureInfo.InvariantCulture)),
            ("doubles in their shortest form", x => x.ToString("R", CultureInfo.InvariantCulture)),
            ("doubles with 25 digits", x => x.ToString("E24", CultureInfo.InvariantCulture)),
            ("singles with 19 digits", x => ((double)(float)x).ToString("E18", CultureInfo.InvariantCulture)),
        ];

    private static IEnumerable<double> Parts =>
        Enumerable.Range(0, Count).SelectMany(k => new[] { Value(k).Real, Value(k).Imaginary });

    private static System.Numerics.Complex Value(int k) => Coefficient(k).ToComplex();

    private static byte[] Text(string header, Func<System.Numerics.Complex, FormattableString> row) =>
        Encoding.UTF8.GetBytes(
            string.Join(
                '\n',
                Enumerable
                    .Range(0, Count)
                    .Select(k => $"{k},{FormattableString.Invariant(row(Value(k)))}")
                    .Prepend(header)
            )
        );

    private static byte[] Npy(string type, ReadOnlySpan<byte> data) =>
        [
            0x93,
            .. "NUMPY"u8,
            1,
            0,
            118,
            0,
            .. Encoding.ASCII.GetBytes(
                $"{{'descr': '{type}', 'fortran_order': False, 'shape': ({Count}, 2), }}".PadRight(117) + "\n"
            ),
            .. data,
        ];

    /// <summary>c_k = e^(2e-5·ik)/k, in forms that lose its small phase.</summary>
    private static void ZeroColumn()
    {
        (string Header, string Zero)[] forms = [("k,modulus,phase-deg", "0.0"), ("k,re,im", "0.0000")];
        foreach (var (header, zero) in forms)
        {
            using var scratch = new Scratch();
            var rows = Enumerable.Range(1, 30).Select(k => FormattableString.Invariant($"{k},{1.0 / k:E6},{zero}"));
            var input = CertifyInput.Read(
                new(scratch.Write("input", string.Join('\n', [header, $"0,1.000000E+000,{zero}", .. rows]))),
                0
            );
            Assert.AtMost(1, input.Rounding.Skip(1).Select(bound => 2e-5 / bound));
        }
    }

    private static void Covers(byte[] file, bool isIntegral = false)
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["input"], file);
        var input = CertifyInput.Read(
            new(scratch["input"]) { Normalisation = isIntegral ? Eckhoff.Conventions.Normalisation.Integral : null },
            0
        );
        double[] shares =
        [
            .. Enumerable
                .Range(1, Count - 1)
                .Select(k => (input.Spectrum[k] - Coefficient(k)).Abs.ToDouble() / input.Rounding[k]),
        ];
        Assert.AtMost(1, shares);

        // Rounding to the nearest uses up to half of the bound.
        Assert.AtMost(3, 1 / shares.Max());
    }
}
