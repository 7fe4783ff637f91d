using System.Globalization;
using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>
/// Judges each edge by what the model leaves over beside it, and names the cause of whatever is not explained. Noise is
/// spread evenly over the picture, and a fault of the model is not.
/// </summary>
internal sealed class Diagnosis
{
    /// <summary>What is worth a warning, in a function of size 1.</summary>
    public const double Notable = 0.05;

    /// <summary>The same for noise, which hides only the jumps below it.</summary>
    public const double Rough = 0.2;

    /// <summary>The uncertainty in standard deviations. In generated noisy pictures the errors reach half of it.</summary>
    private const double Deviations = 12;

    private const int MaxNamed = 4;

    private readonly Caller caller;
    private readonly EdgeMap map;
    private readonly double pixel;

    /// <param name="search">What was found.</param>
    /// <param name="caller">In whose variables places are named.</param>
    /// <param name="unit">The size of the function, for the messages.</param>
    /// <param name="isAliased">The data are point samples, whose staircase leaves a large misfit along every edge.</param>
    public Diagnosis(Explanation search, Caller caller, double unit, bool isAliased)
    {
        (this.caller, map, pixel) = (caller, search.Misfit, search.Misfit.Pixel);
        Edge[] edges =
        [
            .. search.Fit.Edges.Where(edge => !IsFaint(edge)).OrderByDescending(edge => edge.Height * edge.Length),
        ];
        var outlines = Array.ConvertAll(edges, edge => edge.Outline(pixel / 2));
        double explained = edges.Select((edge, i) => Judge(edge, outlines, i, isAliased)).Append(0).Max();
        if (Warnings.Count > MaxNamed + 1)
        {
            Warnings = [.. Warnings[..MaxNamed], $"{Warnings.Count - MaxNamed} more curves are in doubt."];
        }

        WarnIf(
            search.Fit.Edges.Length == EdgeSearch.MaxEdges,
            $"The search stops at {EdgeSearch.MaxEdges} curves, and there may be more."
        );
        WarnIf(search.Fit.IsExhausted, "The picture has too much detail, and the fit was stopped before it settled.");
        if (isAliased)
        {
            Warnings.Add(
                "The samples do not ring, so they are values of the function itself. They fix a curve only to a few times their spacing, and values between them are interpolated."
            );
        }
        else if (search.Residual.IsSmooth())
        {
            WarnIf(
                map.Highest > Notable / 5,
                $"The steep front near {caller.Name(map.Summit)} is no jump: the coefficients fall too fast. If they are filtered, give only those that the filter leaves alone."
            );
        }
        else
        {
            NameTheRest(search.Strays, explained, unit);
        }
    }

    /// <summary>The edges that are kept, each with a bound on its distance from the true curve.</summary>
    public List<(Edge Edge, double Uncertainty)> Edges { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Whether noise could have made the edge.</summary>
    private bool IsFaint(Edge edge) =>
        (edge.Height < map.Noise && Deviations * edge.Deviation > pixel / 2)
        || (edge.Height < Symptoms.Slight && edge.IsStrained);

    /// <summary>Keeps the edge or not, and returns the misfit that it has warned of. Outline i is its own.</summary>
    private double Judge(Edge edge, Complex[][] outlines, int i, bool isAliased)
    {
        var (worst, bend) = (outlines[i].MaxBy(map.Near), edge.SharpestBend());
        double misfit = map.Near(worst);
        Symptoms symptoms = new()
        {
            Misfit = misfit > map.Noise ? misfit / edge.Height : 0,
            OwnsMisfit = misfit > map.Highest / 4,
            Bend = bend.Radius / pixel,
            Length = edge.Length / pixel,
            Grip = edge.LeastHeight / edge.Height,
            Spread = Deviations * edge.Deviation / pixel,
            IsStrained = edge.IsStrained,
            Touches = Contact.Of(outlines[i], outlines.Where(other => other != outlines[i]), pixel) is not null,
            IsAliased = isAliased,
        };
        if (!symptoms.IsLost)
        {
            // The spread knows of noise only. The rest is for a misfit, a fit that has not settled, a series that was cut
            // short, and rounding.
            double pixels = symptoms.Spread + symptoms.Doubt;
            Edges.Add((edge, pixels * pixel + edge.LastMove + Math.Min(5 * edge.Tail, pixel) + 1e-11));
        }

        // A contact between two curves is named once, with the earlier of them.
        string? cause = symptoms.Touches ? Touching(Contact.Of(outlines[i], outlines.Skip(i + 1), pixel)) : null;
        bool isFaulty = symptoms.IsLost || symptoms.IsLoose;
        if (isFaulty && !isAliased)
        {
            cause ??= symptoms.Cause(caller.Name(worst), caller.Name(bend.Point));
            cause += symptoms.IsLost
                ? " That curve is left out, and its ringing stays."
                : " That curve is right only to a pixel or more.";
        }

        Warnings.AddRange(cause is null ? [] : [cause]);
        return isFaulty ? misfit : 0;
    }

    /// <summary>Warns of what belongs to no edge.</summary>
    private void NameTheRest(IReadOnlyList<Ridge> strays, double explained, double unit)
    {
        string Size(double height) => (height * unit).ToString("g2", CultureInfo.InvariantCulture);
        bool standsOut = map.Highest > Math.Max(map.Noise, Symptoms.Slight);
        if (
            strays.FirstOrDefault(ridge => ridge.Ending == Ending.Winding) is { } winding
            && (standsOut || map.Noise > Notable)
        )
        {
            Warnings.Add(
                $"The edge through {caller.Name(winding.Points[0])} winds round the torus and does not close, as when the function is not periodic. Its ringing stays."
            );
        }
        else if (standsOut && map.Highest > 1.5 * explained)
        {
            Warnings.Add(
                $"A feature of size {Size(map.Highest)} near {caller.Name(map.Summit)} is no smooth closed curve: an edge with a corner, edges that touch, cross or end, or a detail too small to resolve. Its ringing stays."
            );
        }

        if (map.Noise > Rough)
        {
            Warnings.Insert(
                0,
                $"The picture is rough everywhere, from noise or from texture as in a photograph. Jumps below about {Size(map.Noise)} may be missed."
            );
        }
    }

    private string? Touching(Complex? point) =>
        point is null ? null : $"Curves touch or cross near {caller.Name(point.Value)}, or are too close to resolve.";

    private void WarnIf(bool condition, string warning)
    {
        if (condition)
        {
            Warnings.Add(warning);
        }
    }
}
