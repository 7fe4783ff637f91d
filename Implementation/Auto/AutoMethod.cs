using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// The steps of the auto method, in order: cut off the padding, find the jumps and the measurement, fit in the working
/// precision, estimate the errors, and clean what is left.
/// </summary>
internal static class AutoMethod
{
    /// <summary>
    /// Under a mean this many times the largest coefficient, formless data are a rough image and not mere noise.
    /// </summary>
    private const double Background = 4;

    /// <param name="spectrum">The coefficients. In a real series, entry −k repeats entry k.</param>
    /// <param name="hints">What the caller knows.</param>
    /// <param name="basis">The series that they belong to.</param>
    /// <param name="samples">The number of values, if the coefficients are their transform.</param>
    /// <param name="isUnfolded">Whether those values were moduli, whose signs have been restored.</param>
    public static Solution<T> Solve<T>(
        Spectrum<T> spectrum,
        Hints hints,
        IBasis basis,
        int? samples = null,
        bool isUnfolded = false
    )
        where T : struct, IReal<T>
    {
        Detection.RequireSize(spectrum);
        var extent = Extent.Of(spectrum);
        var data = spectrum.UpTo(extent.Shorter);
        var detection = Detection.Of(
            data,
            hints,
            basis,
            extent.IsPadded ? new(extent.Shorter, null, isUnfolded) : new(extent.Bandwidth, samples, isUnfolded)
        );
        if (detection.IsFormless && !extent.IsPadded && spectrum[0].MaxAbs < T.ScaleB(Background, detection.Exponent))
        {
            throw new ReconstructionException(
                Failure.ModelMismatch,
                "No set of jumps explains the coefficients, which do not decay: they are noise, or those of point "
                    + "masses. Check how they are ordered, and pass --samples if they are values on a grid."
            );
        }

        // Jumps beyond the number asked for stay in the fit, where leaving them out would bias the others.
        int found = detection.Fit.Breakpoints.Length;
        var fit = Polished(detection, data);
        var estimate = new Estimate<T>(fit, detection, hints.Order);
        var jumps = estimate.Jumps(hints.Keep(found));
        var remainder = new Remainder<T>(data, jumps, fit.Band, estimate.Gain, detection);
        bool helps =
            jumps.Length > 0 && (hints.Jumps is not null || Benefit.IsSure(remainder, estimate, detection, extent));
        int? undamped = remainder.Undamped;
        string?[] findings =
        [
            extent.Finding,
            undamped is null ? null : $"damped above k = {undamped}",
            detection.Samples is { } count
                ? $"aliased from {(detection.IsSampled ? "" : "about ")}{count} samples"
                : null,
        ];
        string?[] warnings =
        [
            .. detection.Warnings(),
            detection.IsTrusted && estimate.VagueJumps > 0
                ? Warning.Vague(estimate.VagueJumps, found, isCrowded: !detection.Fit.IsResolved())
                : null,
            jumps.Length > 0 && !helps ? Warning.PlainSum : null,
            .. hints.Surplus(found),
        ];

        if (!helps)
        {
            var all = spectrum.UpTo(extent.Longer);
            remainder = new(all, [], FitData.Of<T, T>(all, detection.Exponent, basis), Gain.None, detection);
        }

        var solution = new Solution<T>(
            jumps,
            estimate.Order,
            helps ? jumps : [],
            helps || remainder.IsDenoised ? remainder.Kept() : spectrum
        )
        {
            Noise = T.ScaleB(fit.NoiseLevel, detection.Exponent),
            // The high coefficients of a damped sum do not show how far its jumps are blurred.
            ValueUncertainty = remainder.Error(
                helps ? estimate.SizeError
                : undamped is null ? 0
                : estimate.LargestSize
            ),
            Findings = [.. findings.Append(remainder.Finding).OfType<string>()],
            Warnings = detection.IsFormless
                ? [extent.IsPadded ? Warning.Polynomial(extent.Shorter) : Warning.NoDecay]
                : [.. warnings.OfType<string>()],
        };
        return fit.Band.Basis is SampledBasis { IsReal: false } grid
            ? solution.WithLastCellAtTheEnd(grid.Spacing)
            : solution;
    }

    /// <summary>The fit in the working precision, with the further orders that its digits support.</summary>
    private static Fit<T> Polished<T>(Detection detection, Spectrum<T> data)
        where T : struct, IReal<T>
    {
        var found = detection.Fit;
        var band = FitData.Of<T, T>(
            data.UpTo(found.Band.Top),
            detection.Exponent,
            found.Band.Basis,
            found.Band.Indices[0]
        );
        Breakpoint<T>[] breakpoints =
        [
            .. found.Breakpoints.Select(point => new Breakpoint<T>(point.Location.Value, point.Lowest, point.Highest)),
        ];
        var fit = new Fit<T>(band, breakpoints, found.Noise, found.Gain).Settled();
        return detection.IsTrusted ? fit.Climbed() : fit;
    }
}
