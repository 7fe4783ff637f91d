using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// The steps of the auto method, in order: cut off the padding, find the jumps and the measurement, fit in the working
/// precision, estimate the errors, and clean what is left.
/// </summary>
internal static class AutoMethod
{
    public const int LeastBandwidth = 8;
    private const int MaxBandwidth = 1 << 24;

    /// <param name="spectrum">The coefficients. In a real series, entry −k repeats entry k.</param>
    /// <param name="hints">What the caller knows.</param>
    /// <param name="basis">The series that they belong to.</param>
    /// <param name="samples">The number of values, if the coefficients are the transform of what may be point samples.</param>
    public static Solution<T> Solve<T>(Spectrum<T> spectrum, Hints hints, IBasis basis, int? samples = null)
        where T : struct, IReal<T>
    {
        RequireSize(spectrum);
        spectrum = hints.Response is null ? spectrum : hints.Aligned(spectrum);
        int exponent = FitData.ExponentOf(spectrum);
        spectrum = spectrum.Scaled(-exponent);
        int bandwidth = (int)spectrum.Bandwidth;
        var extent = hints.IsStated ? new(bandwidth, bandwidth, bandwidth) : Extent.Of(spectrum);
        var data = spectrum.UpTo(extent.Shorter);
        var band = FitData.Of<T, Real64>(data, basis);
        var reading = new Reading(band, hints, new(extent.Longer, extent.IsPadded ? null : samples));

        // Under a mean that is far above them, such coefficients are those of a rough image.
        bool isFormless = !(reading.Fit.Breakpoints.Length > 0 && reading.IsTrusted) && band.IsLevel();
        if (isFormless && !extent.IsPadded && !hints.IsStated && spectrum[0].MaxAbs < 4)
        {
            throw new ReconstructionException(
                Failure.ModelMismatch,
                "No set of jumps explains the coefficients, which do not decay: they are noise, or those of point "
                    + "masses. Check how they are ordered, and pass --samples if they are values on a grid."
            );
        }

        // Jumps beyond the number asked for stay in the fit, where leaving them out would bias the others.
        var fit = Polished(reading, data);
        var estimate = new Estimate<T>(fit, reading, hints);
        var jumps = estimate.Jumps(hints.Keep(estimate.Count));
        var remainder = new Remainder<T>(data, jumps, fit.Band, estimate.Hypothesis, reading, hints);
        bool helps = jumps.Length > 0 && (hints.Jumps is not null || Helps(remainder, estimate, reading));
        if (!helps)
        {
            var all = spectrum.UpTo(extent.Longer);
            var plain = hints.IsStated ? fit.Hypothesis : new(extent.Longer, basis, Window.None, []);
            remainder = new(all, [], FitData.Of<T, T>(all, basis), plain, reading, hints);
        }

        Diagnostic?[] diagnostics =
        [
            extent.Finding,
            .. isFormless
                ? [new(extent.IsPadded ? Cause.Polynomial : Cause.NoDecay, extent.Shorter)]
                : reading.Diagnostics(exponent).Concat(estimate.Doubts()),
            remainder.Finding,
            jumps.Length > 0 && !helps ? new(Cause.PlainSum) : null,
            jumps.Length < estimate.Count ? new(Cause.Surplus, estimate.Count) : null,
            T.ScaleB(4 * Math.PI, exponent).IsFinite ? null : new(Cause.Overflow),
        ];
        bool isPlain = !helps && !remainder.IsDenoised && hints.Response is null;
        var solution = new Solution<T>(jumps, estimate.Order, helps ? jumps : [], isPlain ? spectrum : remainder.Kept())
        {
            Exponent = exponent,
            IsPlain = isPlain,
            Noise = T.ScaleB(fit.NoiseLevel, exponent),
            // The high coefficients of a damped sum do not show how far its jumps are blurred.
            ValueUncertainty = T.ScaleB(
                remainder.Error(
                    helps ? estimate.SizeError
                        : reading.IsDamped ? estimate.LargestSize
                        : 0,
                    estimate.PhaseError(helps ? fit.Hypothesis.Phase : null)
                ),
                exponent
            ),
            Diagnostics = [.. diagnostics.OfType<Diagnostic>()],
        };
        return fit.Hypothesis.Basis is SampledBasis { IsReal: false } grid
            ? solution.WithLastCellAtTheEnd(grid.Spacing)
            : solution;
    }

    public static void RequireSize<T>(Spectrum<T> spectrum)
        where T : struct, IReal<T>
    {
        spectrum.Require(LeastBandwidth);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(spectrum.Bandwidth, MaxBandwidth, nameof(spectrum));
    }

    /// <summary>
    /// Whether the values are better with the jumps than as a plain sum. In doubt they are not. The constants were chosen
    /// on the generated measurements.
    /// </summary>
    private static bool Helps<T>(Remainder<T> remainder, Estimate<T> estimate, Reading reading)
        where T : struct, IReal<T>
    {
        // To undo a phase or a blur changes the whole function, so it needs a better fit.
        bool predicts = estimate.Hypothesis.Phase is null
            ? reading.IsTrusted || (remainder.Unexplained < 0.1 && (reading.IsClose || !reading.IsBlurred))
            : reading.IsTight && reading.IsClose;

        // A jump of the wrong size rings too. Under white noise the values gain more by dropping the noise.
        bool knowsSizes =
            (reading.IsTight && reading.IsTrusted)
            || estimate.SizeError < 0.05 * estimate.LargestSize
            || (remainder.IsDenoised && !reading.IsBlurred && reading.Fit.Indices().All(reading.Fit.IsResolved));
        return predicts && knowsSizes;
    }

    /// <summary>The fit in the working precision, with the further orders that its digits support.</summary>
    private static Fit<T> Polished<T>(Reading reading, Spectrum<T> data)
        where T : struct, IReal<T>
    {
        var found = reading.Fit;
        var band = FitData.Of<T, T>(data.UpTo(found.Band.Top), found.Band.Basis, found.Band.Indices[0]);
        Breakpoint<T>[] breakpoints =
        [
            .. found.Breakpoints.Select(point => new Breakpoint<T>(point.Location.Value, point.Lowest, point.Highest)),
        ];
        var fit = new Fit<T>(band, found.Hypothesis, breakpoints, found.Noise).Settled();
        return reading.IsTrusted ? fit.Climbed() : fit;
    }
}
