namespace Eckhoff.Plane;

/// <summary>
/// What the fit shows of one edge, and whether that is enough to trust it. Lengths are in pixels, and heights are shares
/// of its largest jump. The defaults are those of a sound edge.
/// </summary>
internal sealed record Symptoms
{
    /// <summary>Misfits: an edge is exact up to the first, and is given up beyond the second.</summary>
    public const double Slight = 1e-4;
    private const double Gross = 0.15;

    /// <summary>A bend of a smaller radius is a corner: the fit can follow it, but not tell it from one.</summary>
    private const double Corner = 0.25;

    /// <summary>A jump that falls below this no longer holds its curve.</summary>
    private const double Faded = 0.05;

    /// <summary>Up to this spread the fit is linear, even where the jump has faded.</summary>
    private const double Linear = 0.1;

    /// <summary>The largest misfit beside the edge, or zero if noise could have made it.</summary>
    public double Misfit { get; init; }

    /// <summary>Whether that misfit is among the largest of the picture, and so is no echo of another edge.</summary>
    public bool OwnsMisfit { get; init; }

    /// <summary>The least radius of curvature.</summary>
    public double Bend { get; init; } = double.PositiveInfinity;

    public double Length { get; init; } = double.PositiveInfinity;

    /// <summary>The least jump along the curve.</summary>
    public double Grip { get; init; } = 1;

    /// <summary>The bound on what noise does to the curve.</summary>
    public double Spread { get; init; }

    /// <inheritdoc cref="Edge.IsStrained"/>
    public bool IsStrained { get; init; }

    /// <summary>Whether it meets another curve, or itself.</summary>
    public bool Touches { get; init; }

    /// <summary>The data are point samples, whose staircase leaves a large misfit along every edge.</summary>
    public bool IsAliased { get; init; }

    /// <summary>Whether it is right only to a pixel or more.</summary>
    public bool IsLoose => IsAliased || Bend < Corner || (Misfit > Slight && OwnsMisfit);

    public bool IsLost =>
        IsStrained || Spread > 2 || (IsAliased ? Fades || Misfit > 4 * Gross : IsAdrift || Misfit > Gross);

    /// <summary>What to add to the uncertainty for a fault of the model. A curve is held least where its jump is least.</summary>
    public double Doubt =>
        IsLoose && !IsAliased ? 1 / Grip
        : IsAliased || IsSlack ? 1
        : Math.Min(10 * Misfit, 1);

    private bool Fades => Grip < Faded;

    /// <summary>Where its jump has faded, it is the priors that hold it, and not the data.</summary>
    private bool IsSlack => Fades && Spread > Linear;

    /// <summary>
    /// A stretch of it may be no edge at all. Two curves that run side by side can draw one between them, with jumps that
    /// cancel or fade along the stretch that they share.
    /// </summary>
    private bool IsAdrift => IsLoose ? Fades || Touches || Misfit > Gross / 5 : IsSlack && Touches;

    /// <summary>The likeliest reason for a loose or a lost edge that touches no other.</summary>
    /// <param name="worst">The name of the place with the largest misfit.</param>
    /// <param name="sharpest">The name of the sharpest bend.</param>
    public string Cause(string worst, string sharpest) =>
        Length < 12 ? $"The detail near {worst} is too small to resolve."
        : Bend < 2 ? $"A curve has a corner near {sharpest}, or a bend too sharp to resolve."
        : $"A jump across a smooth curve does not explain the data near {worst}: the edge is blurred or rough, has a corner, or touches or crosses another.";
}
