using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Spec.Auto;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.Implementation.Answers;
using static EckhoffSpec.Tests.Implementation.Steps;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The warnings and the uncertainties of the auto method.</summary>
internal static class DoubtTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/doubts",
            Case("a steep front is one jump, with a warning and a cell's uncertainty", SteepFront),
            Case("smoothing is noticed, though it is as small as the noise", SlightSmoothing),
            Case("noise brings the size of the jumps that it may hide, sooner if the data are few", HiddenSize),
            Case("with few spare equations only an exact fit is trusted", FewEquations),
            Case("the uncertainty takes in the other model of a small jump on a kink", RivalModel),
            Case("it takes in the bias from an order that was left out", OmittedOrder),
            Case("a jump moves to the end of the interval only within its uncertainty", NearTheEnd)
        );

    private static void SteepFront()
    {
        var result = Auto(
            Coefficients(48, (1, 1, 0)).Select((c, k) => k == 0 ? c : c * 0.03 * k / Math.Sinh(0.03 * k))
        );
        Assert.AtMost(1e-3, Math.Abs(result.Jumps.Single().Location.Value - 1));
        Assert.True(result.Jumps[0].Uncertainty >= Math.PI / 48);
        Names(result.Diagnostics, Cause.Blurred);
    }

    private static void SlightSmoothing()
    {
        var sharp = Coefficients(64, (-2, 1, 0), (-0.7, -1, 0), (1, 1.2, 0), (2.4, -0.8, 0));
        var smoothed = sharp.Select((c, k) => c * (1 - Math.Pow(0.004 * k, 2))).ToArray();
        Finds(Auto(sharp.Noisy(_ => 1e-4)), 1e-3, -2, -0.7, 1, 2.4);
        Names(Auto(smoothed.Noisy(_ => 1e-4)).Diagnostics, Cause.Blurred);
    }

    private static void HiddenSize()
    {
        foreach (var (bandwidth, first, sigma) in new[] { (128, 2, 1e-2), (32, 2, 1e-4) })
        {
            var diagnostics = Auto(Coefficients(bandwidth, TwoJumps).Noisy(_ => sigma)).Diagnostics;
            var hidden = Names(diagnostics, Cause.Hidden);
            double stated = Math.ScaleB(hidden.Value, hidden.Exponent);
            double visible =
                7
                * Math.Tau
                * sigma
                / Math.Sqrt(Enumerable.Range(first, bandwidth - first + 1).Sum(k => 1.0 / (k * k)));
            Assert.AtMost(Math.Log(2), Math.Abs(Math.Log(stated / visible)));
        }
    }

    private static void FewEquations()
    {
        var exact = Coefficients(12, (1, 1, 0));
        Finds(Auto(exact), 1e-14, 1);
        Names(Auto(exact.Noisy(_ => 1e-4)).Diagnostics, Cause.TooFew);
    }

    /// <summary>The two models are 2a_0/a_1 = 0.004 apart, and differ by a term of third order, which the noise covers.</summary>
    private static void RivalModel()
    {
        static double Uncertainty(double sigma) =>
            Auto(Coefficients(64, (1, 0.004, 0), (1, 2, 1), (1, 1, 2), (1, 1, 3)).Noisy(_ => sigma))
                .Jumps.Single()
                .Uncertainty!.Value.Value;
        Assert.True(Uncertainty(2e-7) > 0.004);
        Assert.AtMost(1e-6, Uncertainty(1e-13));
    }

    private static void OmittedOrder()
    {
        var jump = Auto(Coefficients(128, (1, 1, 0), (1, 0.1, 1)), order: 0).Jumps.Single();
        Assert.True(jump.Uncertainty / Real.Abs(jump.Location - 1) is { Value: >= 1 and < 100 });
    }

    private static void NearTheEnd()
    {
        foreach (var (distance, moves) in new[] { (1e-5, true), (2e-4, true), (0.01, false) })
        {
            var c = Coefficients(64, (Math.PI - distance, 1, 0)).Noisy(_ => 1e-4);
            var (jump, turned) = (
                Auto(c).Jumps.Single(),
                Auto(c.Select((ck, k) => ck * double.CosPi(k))).Jumps.Single()
            );
            double added = (jump.Uncertainty - turned.Uncertainty)!.Value.Value;
            Assert.AtMost(1e-6, Math.Abs(added - (moves ? Math.Abs(turned.Location.Value) : 0)));
            Assert.AtMost(jump.Uncertainty!.Value.Value, Answer.Distance(jump.Location.Value, Math.PI - distance));
            Assert.Equal(moves, jump.Location == -Math.PI);
        }
    }
}
