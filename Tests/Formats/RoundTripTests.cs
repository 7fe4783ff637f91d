using System.Numerics;
using Eckhoff.Conventions;
using Eckhoff.Numbers;
using EckhoffSpec.Cli.Reconstructing;
using FsCheck;
using FsCheck.Fluent;
using static System.FormattableString;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>
/// A random series, written under every convention in every format, is read back as the same function.
/// </summary>
internal static class RoundTripTests
{
    private static readonly ReconstructOptions Plain = Reading.Plain;

    private static readonly (string Name, Func<Series, Written> Write)[] Conventions =
    [
        ("c_k", f => f.Write(f.From(0), ("k", k => k), ("re", k => f[k].Real), ("im", k => f[k].Imaginary))),
        ("c_k from 1", f => (f with { Mean = 0 }).Parts(f.From(1), ("k", k => k)).With(o => o with { FirstIndex = 1 })),
        ("centred", f => f.Parts(f.From(-f.M))),
        ("centred from -N/2", f => f.Parts(f.From(-f.M - 1))),
        ("centred to N/2", f => f.Parts([.. f.From(-f.M), f.M + 1])),
        ("FFT order", f => f.Parts([.. f.From(0), .. f.From(-f.M).Take(f.M)])),
        ("falling k", f => f.Parts([.. Enumerable.Reverse(f.From(-f.M))], ("n", k => k * (1 + 2e-16)))),
        ("hertz", f => f.Parts(f.From(0), ("freq_Hz", k => k / f.Length)).AtZero()),
        ("kilohertz", f => f.Parts(f.From(-f.M), ("f_kHz", k => k / f.Length / 1000)).AtZero()),
        ("omega", f => f.Parts(f.From(0), ("omega", k => Math.Tau * k / f.Length)).AtZero()),
        ("a and b", f => f.Write(f.From(0), ("b_n", f.B), ("a_n", f.A))),
        ("a and b from 1", f => (f with { Mean = 0 }).Write(f.From(1), ("n", k => k), ("a", f.A), ("b", f.B))),
        ("a and b from 1, without n", f => (f with { Mean = 0 }).Write(f.From(1), ("a", f.A), ("b", f.B))),
        ("sines", f => f.Odd.Write(f.From(1), ("n", k => k), ("b_n", f.B))),
        ("sines without n", f => f.Odd.Write(f.From(1), ("b_n", f.B))),
        ("cosines", f => f.Even.Write(f.From(0), ("n", k => k), ("a_n", f.A))),
        ("odd harmonics", f => f.Only(k => k % 2 == 1)),
        ("no third harmonics", f => f.Only(k => k % 3 != 0)),
        ("modulus", f => f.Write(f.From(0), ("k", k => k), ("abs", k => f[k].Magnitude), ("phase", k => f[k].Phase))),
        ("two-sided modulus", f =>
            f.Write(f.From(-f.M), ("amplitude", k => f[k].Magnitude), ("phase", k => f[k].Phase))
        ),
        ("degrees", f =>
            f.Write(
                f.From(0),
                ("n", k => k),
                ("amplitude", f.Amplitude),
                ("phase_deg", k => double.RadiansToDegrees(f[k].Phase))
            )
        ),
        ("decibels", f =>
            f.Write(f.From(0), ("amp_dB", k => 20 * Math.Log10(f.Amplitude(k))), ("phi", k => f[k].Phase))
        ),
        ("root mean squares", f =>
            f.Write(f.From(0), ("rms", k => f.Amplitude(k) / (k == 0 ? 1 : Math.Sqrt(2))), ("phase", k => f[k].Phase))
        ),
        ("lagging cosines", f => f.Phased(new(IsSine: false, IsLag: true), phase => -phase)),
        ("leading sines", f => f.Phased(new(IsSine: true, IsLag: false), phase => phase + Math.PI / 2)),
        ("lagging sines", f => f.Phased(new(IsSine: true, IsLag: true), phase => -phase - Math.PI / 2)),
        ("sign plus", f =>
            f.Write(f.From(0), ("re", k => f[k].Real), ("im", k => -f[k].Imaginary))
                .With(o => o with { PositiveExponent = true })
        ),
        ("rfft", Rfft),
        ("half-range cosines", f => f.Even.Write(f.From(0), ("n", k => k), ("value", f.A)).HalfRange(Basis.Cosine)),
        ("half-range sines", f => f.Odd.Write(f.From(1), ("value", f.B)).HalfRange(Basis.Sine)),
    ];

    [Tests]
    public static Test All =>
        Group(
            "input round trip",
            Conventions.Select(convention =>
                Property(convention.Name, Arb.From(AnySeries), f => Check(convention.Write(f)), cases: 6)
            )
        );

    private static Gen<Series> AnySeries =>
        from m in Gen.Choose(16, 40)
        from sizes in Gen.Choose(500, 1500).ArrayOf(m)
        from phases in Gen.Choose(-3141, 3141).Where(phase => phase != 0).ArrayOf(m)
        from mean in Gen.Choose(-999, 999).Where(mean => mean != 0)
        from scale in Gen.Elements(1e-7, 0.01, 1, 3e4)
        from length in Gen.Choose(1, 9999)
        select new Series(
            scale * mean / 1e3,
            [.. sizes.Select((size, i) => Complex.FromPolarCoordinates(scale * size / 1e3 / (i + 1), phases[i] / 1e3))],
            length / 137.0
        );

    /// <summary>Its last bin holds something, which must not pass for a coefficient.</summary>
    private static Written Rfft(Series f)
    {
        int n = 2 * f.M + 2;
        var written = f.Write(
            [.. f.From(0), f.M + 1],
            ("re", k => n * (k > f.M ? f[f.M].Magnitude : f[k].Real)),
            ("im", k => n * f[k].Imaginary)
        );
        return written.With(o =>
            o with
            {
                Normalisation = Normalisation.NumPy,
                Length = n,
                Method = Method.Prony,
                Domain = new(Invariant($"0,{f.Length}")),
            }
        ) with
        {
            Start = 0,
            Length = f.Length,
        };
    }

    private static void Check(Written written)
    {
        foreach (var (format, save) in Savers.All)
        {
            // One column of decimal commas could be two of integers.
            var options = written.Options with { DecimalComma = format == "decimal commas" && written.Columns is [_] };
            var (spectrum, domain, periods) = Reading.Of(save(written.Columns), options).Problem switch
            {
                FourierProblem<Real64> fourier => (fourier.Spectrum, fourier.Convention.Domain, 1),
                HalfRangeProblem<Real64> half => (half.Extension, half.Domain, 2),
                var other => throw new InvalidOperationException($"{format}: read as {other.GetType().Name}"),
            };
            Assert.True(spectrum.IsReal, format);
            Assert.AtMost(
                1e-14 * written.Length,
                Math.Abs(domain.Start.Value - written.Start) + Math.Abs(domain.Length.Value - written.Length),
                format
            );

            // The spectrum is of the function moved to [−π, π), and the series is in 2πx over the period.
            var f = written.Function;
            double Read(double t) =>
                Enumerable
                    .Range(-(int)spectrum.Bandwidth, 2 * (int)spectrum.Bandwidth + 1)
                    .Sum(k =>
                        (spectrum[k].ToComplex() * Complex.FromPolarCoordinates(1, k * (Math.Tau * t - Math.PI))).Real
                    );
            double Meant(double t) =>
                f.From(-f.M)
                    .Sum(k =>
                        (
                            f[k]
                            * Complex.FromPolarCoordinates(
                                1,
                                Math.Tau * k * (t + written.Start / written.Length / periods)
                            )
                        ).Real
                    );
            Assert.AtMost(
                1e-11 * f.From(0).Max(k => f[k].Magnitude),
                Enumerable.Range(0, 5).Select(i => Math.Abs(Read(0.19 * i + 0.03) - Meant(0.19 * i + 0.03))),
                format
            );
        }
    }

    private sealed record Written(Series Function, Column[] Columns, ReconstructOptions Options)
    {
        public double Start { get; init; } = -Math.PI;

        public double Length { get; init; } = Math.Tau;

        public Written With(Func<ReconstructOptions, ReconstructOptions> change) =>
            this with
            {
                Options = change(Options),
            };

        public Written AtZero() => this with { Start = 0, Length = Function.Length };

        public Written HalfRange(Basis basis) =>
            With(o => o with { Basis = basis }) with
            {
                Start = 0,
                Length = Math.PI,
            };
    }

    /// <summary>A real function, by c_0 and c_1..c_M. Length is its period where a convention states one.</summary>
    private sealed record Series(double Mean, Complex[] Terms, double Length)
    {
        public int M => Terms.Length;

        public Series Even => this with { Terms = [.. Terms.Select(c => (Complex)c.Real)] };

        public Series Odd => new(0, [.. Terms.Select(c => new Complex(0, c.Imaginary))], Length);

        public Complex this[int k] =>
            k == 0 ? Mean
            : Math.Abs(k) > M ? 0
            : k > 0 ? Terms[k - 1]
            : Complex.Conjugate(Terms[-k - 1]);

        public override string ToString() => Invariant($"{Mean}, {string.Join(", ", Terms)} on {Length}");

        public double A(int k) => 2 * this[k].Real;

        public double B(int k) => k == 0 ? 0 : -2 * this[k].Imaginary;

        public double Amplitude(int k) => this[k].Magnitude * (k == 0 ? 1 : 2);

        public int[] From(int first) => [.. Enumerable.Range(first, M - first + 1)];

        public Written Write(int[] rows, params (string Name, Func<int, double> Of)[] columns) =>
            new(this, [.. columns.Select(column => new Column(column.Name, [.. rows.Select(column.Of)]))], Plain);

        public Written Parts(int[] rows, params (string, Func<int, double>)[] axis) =>
            Write(rows, [.. axis, ("real", k => this[k].Real), ("imag", k => this[k].Imaginary)]);

        public Written Only(Func<int, bool> isListed) =>
            new Series(0, [.. Terms.Select((c, i) => isListed(i + 1) ? c : 0)], Length).Write(
                [.. From(1).Where(isListed)],
                ("n", k => k),
                ("a", A),
                ("b", B)
            );

        public Written Phased(PhaseForm form, Func<double, double> phase) =>
            Write(From(0), ("n", k => k), ("A", Amplitude), ("phase_rad", k => phase(this[k].Phase)))
                .With(o => o with { Phase = form });
    }
}
