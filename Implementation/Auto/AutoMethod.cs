using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>The steps of the auto method, in order: detect, fit in the working precision, estimate the errors.</summary>
internal static class AutoMethod
{
    public static Reconstruction<T> Run<T>(Spectrum<T> spectrum, Hints hints, bool isEven = false)
        where T : struct, IReal<T>
    {
        Detection.RequireSize(spectrum);
        var cut = Cutoff.Apply(spectrum);
        var detection = Detection.Of(cut, hints, isEven);

        // If nothing explains the coefficients before a cut, the zeros after it may be the function's own.
        return detection.IsBlind && cut.Bandwidth < spectrum.Bandwidth / 2
            ? Finish(spectrum, Detection.Of(spectrum, hints, isEven).Doubted(Cutoff.Warning(cut.Bandwidth)), hints)
            : Finish(cut, detection, hints);
    }

    public static Reconstruction<T> Finish<T>(Spectrum<T> spectrum, Detection detection, Hints hints)
        where T : struct, IReal<T>
    {
        if (detection.IsBlind)
        {
            throw new ReconstructionException(
                Failure.ModelMismatch,
                "No set of jumps explains the coefficients: what is left over is as large as the function. They are "
                    + "noise, or too few to resolve it. Check how they are ordered, or give more."
            );
        }

        // Jumps beyond the number asked for stay in the fit, where leaving them out would bias the others.
        int found = detection.Fit.Sites.Length;
        int count = hints.Keep(found);
        var fit = Polished(detection, FitData.Of<T, T>(spectrum, detection.Exponent, detection.Fit.Band.IsEven));
        var estimate = new Estimate<T>(fit, detection, hints.Order);
        return new(spectrum, estimate.Jumps(count), estimate.Order)
        {
            Noise = T.ScaleB(fit.NoiseLevel, detection.Exponent),
            Warnings = [.. detection.Doubts(), .. estimate.Doubts(), .. hints.Surplus(found)],
        };
    }

    /// <summary>The fit in the working precision, with the further orders that its digits support.</summary>
    private static Fit<T> Polished<T>(Detection detection, FitData<T> band)
        where T : struct, IReal<T>
    {
        var found = detection.Fit;
        Site<T>[] sites = [.. found.Sites.Select(site => new Site<T>(site.Location.Value, site.Lowest, site.Highest))];
        var fit = new Fit<T>(band, sites, found.Noise).Settled();
        return detection.Objections.Length > 0 ? fit : fit.Climbed();
    }
}
