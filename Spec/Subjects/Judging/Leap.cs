using MathNet.Numerics.Distributions;

namespace EckhoffSpec.Spec;

/// <summary>
/// The errors of one quantity at two bandwidths far apart, on tails of random phases. A large request is costly, and
/// two of them say more against a bend than a ladder of the same cost would.
/// </summary>
/// <remarks>
/// To first order the error is a sum of terms with random phases, and so nearly normal with mean zero. The ratio of the
/// mean squares at the two ends then has Fisher's F distribution, which gives the slope its interval. Other families
/// are left out: the worst-case tail would hide a slower error beneath its own until M is larger still.
/// </remarks>
/// <param name="Between">Requests on the way up, which count only if one of them is far off.</param>
internal sealed record Leap(Quantity Quantity, Probe[] Foot, Probe[] Between, Probe[] Top)
{
    private const double Confidence = 0.99;

    /// <summary>
    /// Errors that grow by no more than this against the claim pass at once. With 2 functions at the top and 8 at the
    /// foot, a correct method is beyond it in 2% of the draws, and one that loses an order over six octaves is within
    /// it in 0.15%.
    /// </summary>
    private const double Flat = 2.5;

    /// <summary>As in exact recovery, two more digits are left to a method that is far within the bound.</summary>
    private const double Conditioning = 100;

    private IEnumerable<Probe> Above => Between.Concat(Top);

    /// <param name="isLast">No more functions will be drawn.</param>
    /// <param name="isCutShort">Over a few octaves, a lost order may grow less than <see cref="Flat"/>.</param>
    public Ruling Judge(Law law, bool isLast, bool isCutShort)
    {
        var fit = Fit(law);
        double growth = Math.Pow((double)Top[0].Bandwidth / Foot[0].Bandwidth, fit.Fitted - law.Slope);
        bool isRounding = Top.All(probe =>
            probe.Error(Quantity) <= Conditioning * probe.Rounding(Quantity) && Excess(probe) <= Ruling.WithinBound
        );
        double slowest = law.Slope + law.Tolerance;
        bool holds = (growth <= Flat && !isCutShort) || (isLast ? fit.Fitted : fit.High) <= slowest;
        return Ruling.Incomplete(Quantity, fit, Foot.Concat(Above))
            ?? (fit.Low > slowest && !isRounding ? Ruling.TooSlow(Quantity, fit, Top.MaxBy(Excess)!) : null)
            ?? Ruling.Miss(Quantity, fit, Above)
            ?? Ruling.Stray(Quantity, fit, Above, Foot.Max(Excess))
            ?? (
                holds || isRounding
                    ? new(Quantity, Verdict.Holds, holds && !fit.Points[^1].AtFloor ? fit : null)
                    : Ruling.Undecided(Quantity, fit)
            );
    }

    private RateFit Fit(Law law)
    {
        var (foot, top) = (RootMeanSquare(Foot), RootMeanSquare(Top));
        double span = Math.Log(top.Bandwidth / foot.Bandwidth);
        double slope = Math.Log(top.Error / foot.Error) / span;
        double Limit(double share) =>
            slope - Math.Log(FisherSnedecor.InvCDF(Top.Length, Foot.Length, share)) / (2 * span);
        return new(
            law.Label,
            law.Order,
            law.Slope,
            law.Tolerance,
            slope,
            Limit((1 + Confidence) / 2),
            Limit((1 - Confidence) / 2),
            Intercept: Math.Log(foot.Error) - slope * Math.Log(foot.Bandwidth),
            Constant: foot.Error / Math.Pow(foot.Bandwidth, law.Slope),
            Verdict.Inconclusive,
            [foot, top]
        );
    }

    /// <summary>It is taken to be no less than the rounding floor.</summary>
    private RatePoint RootMeanSquare(Probe[] probes)
    {
        double floor = probes[0].Rounding(Quantity);
        double largest = Math.Max(floor, probes.Max(probe => probe.Error(Quantity)));
        double error = largest * Math.Sqrt(probes.Average(probe => Math.Pow(probe.Error(Quantity) / largest, 2)));
        return new(probes[0].Bandwidth, Math.Max(error, floor), AtFloor: error <= floor);
    }

    private double Excess(Probe probe) => probe.Excess(Quantity);
}
