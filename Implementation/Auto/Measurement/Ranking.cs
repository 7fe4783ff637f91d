using System.Diagnostics.CodeAnalysis;

namespace Eckhoff.Auto;

/// <summary>Chooses between models of one spectrum: by their evidence, and by how plain a measurement they assume.</summary>
/// <param name="top">The last k of the spectrum.</param>
/// <param name="isOnGrid">Whether it is the transform of values on a grid.</param>
internal sealed class Ranking(int top, bool isOnGrid)
{
    /// <summary>The evidence by which a less plain measurement must win.</summary>
    public const double Decisive = 10;

    /// <summary>By evidence alone, for two models of the same measurement.</summary>
    [return: NotNullIfNotNull(nameof(one))]
    public static Model? Likelier(Model? one, Model? other) =>
        one is null || other?.Evidence > one.Evidence ? other : one;

    public Model Better(Model held, Model? other) =>
        other is not null
        && IsPlausible(other)
        && (other.Evidence - Handicap(other) > held.Evidence - Handicap(held) || (held.HasJumps && !IsPlausible(held)))
            ? other
            : held;

    public static bool IsPlausible(Model model) => model.HasJumps && !model.IsMimic && model.Fit.IsPlausible();

    /// <summary>Values on a grid are taken for point samples unless they decisively ring. Coefficients are not.</summary>
    private double Handicap(Model model) =>
        (model.Fit.Gain.Degree > 0 || model.Fit.Band.Top < top - 1 ? Decisive : 0)
        + (
            model.Fit.Band.Basis is not SampledBasis ? 0
            : isOnGrid ? -Decisive
            : Decisive
        );
}
