using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>What a search ends with, and how well it explains its band.</summary>
/// <param name="search">The search, which can go on from here.</param>
/// <param name="fit">The breakpoints, the gain and the band.</param>
/// <param name="isBest">False if an overfitted model had a lower cost.</param>
/// <param name="evidence">The log of the odds against there being no jump. It compares models of different bands.</param>
internal sealed class Model(Search search, Fit<Real64> fit, bool isBest, double evidence)
{
    /// <summary>False jumps can mimic a measurement to two or three digits, but hardly to this many.</summary>
    public const double CloseDigits = 4;

    /// <summary>With fewer spare equations a wrong model can fit by chance.</summary>
    private const int LeastFreedom = 24;

    /// <summary>Noise alone has a peak this high once in some thousand times.</summary>
    private const double Structured = 5;

    /// <summary>The least power of k with which an omitted order falls is 2.</summary>
    private const double Falling = 1.5;

    private double? leastVisible;
    private bool? hasPeak;

    public Search Search => search;

    public Fit<Real64> Fit => fit;

    public bool IsBest => isBest;

    public double Evidence => evidence;

    public bool HasJumps => fit.Breakpoints.Length > 0;

    /// <summary>The least a_0 that could not have been missed, in the units of the band.</summary>
    public double LeastVisible => leastVisible ??= Scan.LeastVisible(fit);

    /// <summary>
    /// Whether the model leaves next to nothing. High orders can fit a short stretch of k exactly, which makes the
    /// residual seem to rise from there, so one that rises must be small on average too.
    /// </summary>
    public bool IsTight => LeastVisible <= Search.Slight && (!Rises || !HasJumps || Digits > CloseDigits);

    /// <summary>Whether a better model could gain little.</summary>
    public bool IsExact => Digits > 2 * CloseDigits;

    public bool Rises => fit.Noise.Rises;

    /// <summary>To how many decimal digits the jumps explain the coefficients, on average.</summary>
    public double Digits => evidence / (fit.Band.Rows * fit.Band.Channels.Length) / Math.Log(10);

    /// <summary>Whether the residual is level at the top, as that of noise or aliasing is.</summary>
    public bool IsLevel => fit.Noise.Decay < Falling;

    public bool IsNoisy => !IsTight && IsLevel;

    /// <summary>Whether the model is tight at the top and yet misses a tenth of the coefficients well below it.</summary>
    public bool IsHollow =>
        IsTight
        && HasJumps
        && Math.Max(12, fit.Band.Top / 8) is var k
        && fit.Scatter * fit.Noise.At(k) * k > 0.1 * fit.Strength(fit.Strongest) * fit.Band.Top;

    public bool IsShortOfData => !IsTight && fit.Freedom < LeastFreedom;

    /// <summary>Whether several breakpoints stand in for one jump that the measurement has blurred.</summary>
    public bool IsMimic => Digits < CloseDigits && fit.DrawsFront();

    /// <summary>Whether what is left over is slight, or looks like noise.</summary>
    public bool Explains =>
        isBest
        && !IsMimic
        && (
            IsTight
            || !(
                IsShortOfData
                || (Rises && fit.HasSatellites())
                || (hasPeak ??= Scan.Peaks(fit).Any(peak => peak.Score > Structured))
            )
        );

    /// <summary>Whether it explains the data, with every breakpoint resolved.</summary>
    public bool IsClear => Explains && fit.IsResolved();

    /// <summary>The same model, known not to be the whole story.</summary>
    public Model Doubted() => new(search, fit, isBest: false, evidence);
}
