using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>A plain model fitted again under a simple gain, which tells cheaply whether other measurements are worth a search.</summary>
internal sealed class TrialGain(Fit<Real64> plain)
{
    /// <summary>Samples that fill the band raise log H by 0.45 at its end, which is well over this.</summary>
    private const double Aliasing = 0.2;

    private readonly Fit<Real64> gained = plain.Regained(2);

    /// <summary>On exact data a slight gain can stand in for the next orders, but they do it better.</summary>
    public bool Pays =>
        gained.Cost < plain.Cost - Ranking.Decisive / 2
        && gained.HasGain()
        && !(Change < Gain.Noticeable && plain.Raised(2).Beats(gained));

    /// <summary>Whether the noise is loud enough to hide that the data are point samples.</summary>
    public bool MayHideAliasing => Change + 4 * gained.GainDeviation(gained.Band.Top) > Aliasing;

    private double Change => Math.Abs(gained.Gain.LogAt(gained.Band.Top));
}
