namespace Eckhoff.Auto;

/// <summary>How the function may have been measured: c_k = e^(iφ)·H(k)·(its coefficient in a basis) + noise, for k > 0.</summary>
/// <param name="Bandwidth">M.</param>
/// <param name="Basis">The series itself, or the transform of point samples.</param>
/// <param name="Window">The family of H.</param>
/// <param name="Settings">The unknowns of the window.</param>
/// <param name="Phase">φ, or null if it is held at zero.</param>
internal sealed record Hypothesis(int Bandwidth, IBasis Basis, Window Window, double[] Settings, double? Phase = null)
{
    /// <summary>Those of the window, then any phase, and then the spacing of samples whose number is not known. A
    /// singularity may have any phase, and a receiver one that does not turn jumps into something else.</summary>
    public Setting[] Unknowns =>
        [
            .. Window.Settings,
            .. Phase is null ? [] : new[] { Window.Effect == Effect.Singularity ? new Setting(-4, 4) : new(-1, 1) },
            .. Basis is SampledBasis { Offset: null } ? [SampledBasis.Rise] : Array.Empty<Setting>(),
        ];

    /// <summary>The number of point samples whose aliasing it assumes.</summary>
    public double? Samples =>
        Window.Effect == Effect.Aliasing
            ? Math.PI * Bandwidth / Math.Sqrt(Settings[0])
            : (Basis as SampledBasis)?.Count;

    /// <summary>
    /// A filter whose flat top ends below the fitted band is a blur. A blur's loss grows like η² at most, so at η = 1/8
    /// it has a 64th of its last value, or more.
    /// </summary>
    public Effect Effect =>
        Window.Effect == Effect.Filter && Window.Gain(0.1, Settings) < 0.99 ? Effect.Blur
        : Window.Effect != Effect.Free ? Window.Effect
        : Math.Abs(1 - Window.Gain(1.0 / 8, Settings)) < (1 - Window.Gain(1, Settings)) / 100 ? Effect.Filter
        : Effect.Blur;

    public double this[int p] =>
        p < Settings.Length ? Settings[p]
        : IsPhase(p) ? Phase!.Value
        : Math.Pow(Math.PI * Bandwidth / ((SampledBasis)Basis).Count, 2);

    public bool IsPhase(int p) => Phase is not null && p == Settings.Length;

    /// <summary>H(k). It is never quite zero, so that its relative change is defined.</summary>
    public double Gain(int k) =>
        Window.Gain((double)k / Bandwidth, Settings) is var gain && Math.Abs(gain) < 1e-100 ? 1e-100 : gain;

    public Hypothesis With(int p, double value) =>
        p < Settings.Length ? this with { Settings = [.. Settings[..p], value, .. Settings[(p + 1)..]] }
        : IsPhase(p) ? this with { Phase = value }
        : this with { Basis = SampledBasis.Rising(Basis.IsReal, Bandwidth, value) };

    /// <summary>After a step, shortened so that no unknown much more than doubles, and kept within the ranges.</summary>
    public Hypothesis Moved(double[] steps)
    {
        double length = steps.Select((step, p) => Math.Abs(step) / (Math.Abs(this[p]) / 2 + 0.25)).Append(1).Max();
        var moved = this;
        foreach (var (p, range) in Unknowns.Index())
        {
            moved = moved.With(p, Math.Clamp(this[p] + steps[p] / length, range.Least, range.Most));
        }

        return moved;
    }
}
