using System.Numerics;
using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Spec.Auto;

namespace EckhoffSpec.Spec;

/// <summary>The auto method on values on a grid, and on Chebyshev series.</summary>
internal static class AutoOtherData
{
    private const int Points = 128;

    public static Claim RingingSamples =>
        Claim
            .Of(
                "samples-ringing",
                AutoAccuracy.Place,
                "The values of a partial sum of degree $64$ on 129 or 256 points serve as well as its coefficients, in 95% of cases."
            )
            .BeyondPaper()
            .RestsOn(AutoAccuracy.Exact64)
            .ForEach([129, 256], (claim, count) =>
                claim.ForMost(Families.Ordinary.Named($"{count} points")).HoldsIn(0.95, f => FromRinging(f, count))
            );

    public static Claim PointSamples =>
        Claim
            .Of(
                "samples-sharp",
                AutoAccuracy.Place,
                "From 128 point samples of a sharp function it finds every jump to within a cell, warns, and claims no less than a cell, in 95% of cases."
            )
            .BeyondPaper()
            .ForMost(Families.Ordinary.Named($"{Points} points"))
            .HoldsIn(0.95, FromPoints);

    public static Claim Chebyshev =>
        Claim
            .Of(
                "chebyshev",
                "§7, item 1",
                @"A Chebyshev series of degree $128$ gives the jumps in $x$ to $10^{-8}$, their sizes to $10^{-5}$, the jumps of the slope to $10^{-2}$, those of the second derivative to $1$, and the values to $10^{-5}$, in 95% of cases."
            )
            .BeyondPaper()
            .ForMost(OnInterval.Named("1 to 3 jumps in [−1, 1]"))
            .HoldsIn(0.95, FromChebyshev);

    private static AnalyticFamily OnInterval =>
        new()
        {
            StartsAtTheEnd = true,
            MinBreaks = 2,
            MaxBreaks = 4,
        };

    private static Criterion[] FromRinging(AnalyticFunction f, int count)
    {
        var c = f.Coefficients(64);
        double PartialSum(double x) =>
            2 * c.Select((ck, k) => (ck * Complex.FromPolarCoordinates(1, k * x)).Real).Sum() - c[0].Real;
        var answer = Answer.Of(f, Reconstruct.FromSamples(Answer.Grid(count).Select(PartialSum)));
        return [.. Target.Exact64.Judge(answer), answer.Quiet];
    }

    /// <summary>A location that is a cell off changes a_0 by a cell times a_1, which is below 10 in this family.</summary>
    private static Criterion[] FromPoints(AnalyticFunction f)
    {
        const double cell = 2 * Math.PI / Points;
        var result = Reconstruct.FromSamples(Answer.Grid(Points).Select(x => f.ValueAt<Real64>(x).Value));
        var answer = Answer.Of(f, result);
        bool isModest =
            result.Diagnostics.Any(said => said.Cause == Cause.Aliased)
            && answer.Jumps.All(jump => jump.Uncertainty >= cell);
        return
        [
            answer.Count,
            answer.Locations(cell),
            answer.Magnitudes(0, 10 * cell),
            answer.Values(1e-2, clearance: 2 * cell),
            new("modesty", Outcome.That(isModest, $"It claims more than the samples hold.")),
        ];
    }

    /// <summary>The series is that of x ↦ f(πx).</summary>
    private static Criterion[] FromChebyshev(AnalyticFunction f)
    {
        var result = Reconstruct.FromChebyshev(f.ChebyshevCoefficients(128));
        var errors = Answer.Grid(64).Select(x => (x, (result.ValueAt(x / Math.PI) - f.ValueAt<Real64>(x)).Abs.Value));
        var answer = Answer.OnInterval(f, result.Jumps, result.Warnings, errors) with
        {
            ValueUncertainty = result.ValueUncertainty?.Value,
        };
        return
        [
            answer.Count,
            answer.Locations(Math.PI * 1e-8),
            answer.Magnitudes(0, 1e-5),
            answer.Magnitudes(1, 1e-2 / Math.PI),
            answer.Magnitudes(2, 1 / (Math.PI * Math.PI)),
            answer.Values(1e-5),
        ];
    }
}
