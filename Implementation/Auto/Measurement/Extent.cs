using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>How far the measured coefficients reach on each side, before any padding.</summary>
/// <param name="Bandwidth">The highest k that was given.</param>
/// <param name="Left">The last |k| of the negative indices.</param>
/// <param name="Right">The last k of the positive ones.</param>
internal sealed record Extent(int Bandwidth, int Left, int Right)
{
    /// <summary>A cliff among the last tenth of the coefficients may be chance: the jumps can cancel there.</summary>
    private const double Most = 0.9;

    public int Shorter => Math.Min(Left, Right);

    public int Longer => Math.Max(Left, Right);

    public bool IsPadded => Shorter < Most * Bandwidth;

    private bool IsOneSided => Shorter < Most * Longer;

    public Diagnostic? Finding =>
        !IsPadded ? null
        : !IsOneSided ? new(Cause.Padded, Shorter)
        : new(Cause.OneSided, Left < Right ? -Left : Right);

    public static Extent Of<T>(Spectrum<T> spectrum)
        where T : struct, IReal<T>
    {
        int right = Cutoff.Of(spectrum, 1);
        return new((int)spectrum.Bandwidth, spectrum.IsReal ? right : Cutoff.Of(spectrum, -1), right);
    }
}
