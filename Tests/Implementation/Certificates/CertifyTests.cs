using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using EckhoffSpec.Spec.Bench;

namespace EckhoffSpec.Tests.Certificates;

internal static class CertifyTests
{
    private static readonly Admissible Seen = new(LimitStudy.Function(order: 2, jumps: 2), 64);

    [Tests]
    public static Test All =>
        Group(
            "certificates",
            Case("exact data with no tail are enclosed to their last digits", WithoutATail),
            Case("a larger budget never loses the truth, and ends in one box", WithEveryBudget),
            Case("what cannot be certified is refused", Refused)
        );

    private static void WithoutATail()
    {
        var boxes = Certify.Jumps(Seen.Data<Wide<Bits576>>(), Seen.Assumed with { Tail = 0 }).Boxes;
        Assert.AtMost(1e-68, boxes.Single().Select(jump => (jump.Location.Upper - jump.Location.Lower).ToDouble()));
        Assert.True(Seen.IsIn(boxes).Passed);
    }

    private static void WithEveryBudget()
    {
        Certificate<Real64>[] certificates =
        [
            .. Enumerable
                .Range(0, 24)
                .Select(n => Certify.Jumps(Seen.Data<Real64>(), Seen.Assumed, Math.ScaleB(1e-7, n))),
        ];
        Assert.True(certificates.All(certificate => Seen.IsIn(certificate.Boxes).Passed));
        Assert.True(certificates[0] is { Verdict: CertificateVerdict.Undecided, IsInconclusive: true });
        Assert.True(certificates[^1] is { Verdict: CertificateVerdict.Enclosed, IsInconclusive: false });
    }

    private static void Refused()
    {
        var (data, fair) = (Seen.Data<Real64>(), Seen.Assumed);
        Assumptions[] impossible =
        [
            fair with
            {
                Jumps = 0,
            },
            fair with
            {
                Order = -1,
            },
            fair with
            {
                Separation = 0,
            },
            fair with
            {
                Separation = 3.15,
            },
            fair with
            {
                MaxMagnitudes = [1, 1],
            },
            fair with
            {
                MaxMagnitudes = [1, -1, 1],
            },
            fair with
            {
                MinJump = 0,
            },
            fair with
            {
                MinJump = 2,
            },
            fair with
            {
                Tail = double.NaN,
            },
            fair with
            {
                Noise = double.PositiveInfinity,
            },
            fair with
            {
                TailFrom = 0,
            },
        ];
        Array.ForEach(impossible, assumed => Assert.Throws<ArgumentException>(() => Certify.Jumps(data, assumed)));
        Assert.Throws<ArgumentException>(() => Certify.Jumps(Spectrum.OfComplex([1, 2, 3]), fair));
        Assert.Throws<ArgumentException>(() => Certify.Jumps(Spectrum.OfReal<Real64>(1L << 40, _ => default), fair));
        Assert.Throws<ArgumentException>(() => Certify.Jumps(data, fair, double.NaN));
        Assert.Equal(
            Failure.TooFewCoefficients,
            Assert.Throws<ReconstructionException>(() => Certify.Jumps(data, fair with { TailFrom = 65 })).Reason
        );
    }
}
