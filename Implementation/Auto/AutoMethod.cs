using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>The steps of the auto method, in order: detect, fit in the working precision, estimate the errors.</summary>
internal static class AutoMethod
{
    public static Reconstruction<T> Run<T>(Spectrum<T> spectrum, Hints hints, bool isEven = false)
        where T : struct, IReal<T>
    {
        // Without a jump before the cut, the zeros are the function's own: it is a trigonometric polynomial.
        var cut = Cutoff.Apply(spectrum);
        var detection = Detection.Of(cut, hints, isEven);
        return detection.IsBlind && cut.Bandwidth < spectrum.Bandwidth - Detection.LeastBandwidth
            ? Finish(spectrum, Detection.Of(spectrum, hints, isEven), hints, [Cutoff.Warning(cut.Bandwidth)])
            : Finish(cut, detection, hints, []);
    }

    public static Reconstruction<T> Finish<T>(Spectrum<T> spectrum, Detection detection, Hints hints, string[] notes)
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

        var fit = Polished<T>(detection.Fit, Band.Of<T, T>(spectrum, detection.Exponent, detection.Fit.Band.IsEven));
        var estimate = new Estimate<T>(hints.Order is { } given ? AtOrder(fit, given) : fit, detection);
        int order = hints.Order ?? estimate.UsefulOrder;

        // Jumps beyond the number asked for stay in the fit, where leaving them out would bias the others.
        var all = estimate.StrongestFirst(order);
        int count = hints.Jumps ?? all.Length;
        string[] surplus =
            count < all.Length ? [$"The data show {all.Length} jumps. Only the {count} strongest are kept."] : [];
        return new(spectrum, estimate.WithImages(all.Take(count)), order)
        {
            Noise = T.ScaleB(fit.NoiseLevel, detection.Exponent),
            Warnings = [.. notes, .. detection.Doubts(), .. estimate.Doubts(), .. surplus],
        };
    }

    /// <summary>The fit in the working precision, with the further orders that its digits support.</summary>
    private static Fit<T> Polished<T>(Fit<Real64> found, Band<T> band)
        where T : struct, IReal<T>
    {
        Site<T>[] sites = [.. found.Sites.Select(site => new Site<T>(site.Location.Value, site.Lowest, site.Highest))];
        var fit = new Fit<T>(band, sites, found.Noise).Settled();
        for (var raised = fit.Raised(2); raised.Beats(fit); raised = fit.Raised(2))
        {
            fit = raised;
        }

        return fit;
    }

    private static Fit<T> AtOrder<T>(Fit<T> fit, int order)
        where T : struct, IReal<T>
    {
        Site<T>[] sites =
        [
            .. fit.Sites.Select(site => new Site<T>(site.Location, Math.Min(site.Lowest, order), order)),
        ];
        return Refinement.HasRoom(fit.Band, sites)
            ? fit.With(sites)
            : throw new ReconstructionException(
                Failure.TooFewCoefficients,
                $"{sites.Length} jumps of order {order} need more coefficients than up to k = {fit.Band.Top}. "
                    + "Give more, or ask for a lower order."
            );
    }
}
