using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// Decides whether the values are better with the jumps than as a plain or filtered sum. In doubt they are not. The
/// constants were chosen on generated measurements.
/// </summary>
internal static class Benefit
{
    /// <summary>Jumps that leave more than this share of the top coefficients unexplained do not predict later ones.</summary>
    private const double Predictive = 0.1;

    /// <summary>
    /// The same, where they replace the longer side of a one-sided spectrum. The detail that goes with it is spread
    /// everywhere, while nine tenths of the ringing are within a cell of the jumps.
    /// </summary>
    private const double OneSided = 0.015;

    /// <summary>The digits that a doubtful model must explain, if it is to replace coefficients.</summary>
    private const double Replacing = 1.5;

    /// <summary>A size that may be wrong by this share is of no use to the values.</summary>
    private const double KnownSize = 0.05;

    /// <summary>Under a blur, vague jumps are a sign that the gain has traded its level for their sizes.</summary>
    public static bool IsSure<T>(Remainder<T> remainder, Estimate<T> estimate, Detection detection, Extent extent)
        where T : struct, IReal<T> =>
        Predicts(remainder, detection, extent.IsOneSided ? OneSided : Predictive)
        && KnowsSizes(detection.Model, estimate.SizeError < KnownSize * estimate.LargestSize, remainder.IsDenoised)
        && !(detection.Fit.IsBlur() && estimate.VagueJumps > 0);

    /// <summary>On a narrower band, or under noise, the jumps replace coefficients that were measured.</summary>
    private static bool Predicts<T>(Remainder<T> remainder, Detection detection, double unexplained)
        where T : struct, IReal<T> =>
        detection.Model.IsClear
            ? remainder.IsDenoised || remainder.Unexplained < unexplained
            : remainder.Unexplained < unexplained
                && !remainder.LeavesOutSignal
                && (
                    detection.Model.Digits > Replacing
                    || (!remainder.IsDenoised && detection.Fit.Band.Top == detection.Bandwidth)
                );

    /// <summary>
    /// A jump of the wrong size rings too. Under white noise the error of a size is mostly far below its bound, and the
    /// values gain by dropping the noise. Any other misfit, or a blur, may use up the bound. A loose model with weak
    /// jumps beside strong ones may be drawing a blur, of which the bound knows nothing.
    /// </summary>
    private static bool KnowsSizes(Model model, bool isSharp, bool isDenoised) =>
        model.IsTight
        || (
            (isSharp || (isDenoised && !model.Rises && !model.Fit.IsBlur()))
            && (model.Digits > Model.CloseDigits / 2 || !model.Fit.HasSatellites())
        );
}
