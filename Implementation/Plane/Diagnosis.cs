using System.Globalization;
using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>
/// Judges each edge by what the model leaves over beside it, and names the cause of whatever is not explained. Noise is
/// spread evenly over the picture, and a fault of the model is not.
/// </summary>
internal sealed class Diagnosis
{
    /// <summary>Misfits, as shares of the jump: an edge is exact up to the first, and is given up beyond the second.</summary>
    private const double Slight = 1e-4;
    private const double Gross = 0.15;

    /// <summary>What is worth a warning, in a function of size 1.</summary>
    public const double Notable = 0.05;

    /// <summary>The same for noise, which hides only the jumps below it.</summary>
    public const double Rough = 0.2;

    /// <summary>The uncertainty in standard deviations. In generated noisy pictures the errors reach half of it.</summary>
    private const double Deviations = 12;

    /// <summary>A bend is a corner if its radius is below this many pixels: the fit can follow it, but not tell it from one.</summary>
    private const double Corner = 0.25;

    private const int MaxNamed = 4;

    private readonly Caller caller;
    private readonly EdgeMap map;
    private readonly double pixel;

    /// <param name="search">What was found.</param>
    /// <param name="caller">In whose variables places are named.</param>
    /// <param name="unit">The size of the function, for the messages.</param>
    /// <param name="isAliased">The data are point samples, whose staircase leaves a large misfit along every edge.</param>
    public Diagnosis(EdgeSearch search, Caller caller, double unit, bool isAliased)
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

    /// <summary>The densities of a resolved jump fall off. Large ones imitate something else.</summary>
    private static bool IsStrained(Edge edge)
    {
        var normals = edge.Normals(edge.Detail);
        double Size(Series density, int order) =>
            density
                .Sample(edge.Detail)
                .Zip(normals, (d, normal) => Math.Abs(d) * (order % 2 == 0 ? normal.Magnitude : 1))
                .Sum();
        double[] sizes = [.. edge.Densities.Select(Size)];
        return !(sizes[2..].Sum() < 0.25 * sizes[0] && sizes[1] < sizes[0]);
    }

    /// <summary>Whether noise could have made the edge.</summary>
    private bool IsFaint(Edge edge) =>
        (edge.Height < map.Noise && Deviations * edge.Deviation > pixel / 2)
        || (edge.Height < Slight && IsStrained(edge));

    /// <summary>Keeps the edge or not, and returns the misfit that it has warned of. Outline i is its own.</summary>
    private double Judge(Edge edge, Complex[][] outlines, int i, bool isAliased)
    {
        var worst = outlines[i].MaxBy(map.Near);
        double misfit = map.Near(worst) > map.Noise ? map.Near(worst) / edge.Height : 0;
        var bend = edge.SharpestBend();
        bool isLoose =
            isAliased || bend.Radius < Corner * pixel || (misfit > Slight && map.Near(worst) > map.Highest / 4);

        // A curve that fits loosely is held least where its jump is least, and not at all where that vanishes.
        double grip = edge.Densities[0].Sample(4 * edge.Detail).Min(Math.Abs) / edge.Height;

        // Nor is it held where it runs beside another: their jumps can cancel along a stretch that is no edge at all.
        bool isAdrift =
            isLoose
            && (
                grip < Notable
                || (!isAliased && (misfit > Gross / 5 || Contact([.. outlines[i..], .. outlines[..i]]) is not null))
            );
        bool isLost =
            isAdrift
            || misfit > (isAliased ? 4 * Gross : Gross)
            || IsStrained(edge)
            || Deviations * edge.Deviation > 2 * pixel;
        if (!isLost)
        {
            // The deviation knows of noise only. The rest is for a fit that has not settled, a series that was cut
            // short, a misfit, and rounding.
            double cut = edge
                .X.Terms.Zip(edge.Y.Terms)
                .TakeLast(3)
                .Sum(last => last.First.Magnitude + last.Second.Magnitude);
            double doubt = isLoose ? (isAliased ? 1 : 1 / grip) : Math.Min(10 * misfit, 1);
            Edges.Add(
                (edge, Deviations * edge.Deviation + edge.LastMove + Math.Min(5 * cut, pixel) + doubt * pixel + 1e-11)
            );
        }

        string? cause = Contact(outlines[i..]);
        if (!isAliased && (isLost || isLoose))
        {
            cause ??=
                edge.Length < 12 * pixel ? $"The detail near {caller.Name(worst)} is too small to resolve."
                : bend.Radius < 2 * pixel
                    ? $"A curve has a corner near {caller.Name(bend.Point)}, or a bend too sharp to resolve."
                : $"A jump across a smooth curve does not explain the data near {caller.Name(worst)}: the edge is blurred or rough, has a corner, or touches or crosses another.";
            cause += isLost
                ? " That curve is left out, and its ringing stays."
                : " That curve is right only to a pixel or more.";
        }

        Warnings.AddRange(cause is null ? [] : [cause]);
        return isLost || isLoose ? map.Near(worst) : 0;
    }

    /// <summary>Warns of what belongs to no edge.</summary>
    private void NameTheRest(List<Ridge> strays, double explained, double unit)
    {
        string Size(double height) => (height * unit).ToString("g2", CultureInfo.InvariantCulture);
        bool standsOut = map.Highest > Math.Max(map.Noise, Slight);
        if (strays.Find(ridge => ridge.Ending == Ending.Winding) is { } winding && (standsOut || map.Noise > Notable))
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

    /// <summary>Says where the first curve comes within half a pixel of another, or of a distant part of itself.</summary>
    private string? Contact(Complex[][] outlines)
    {
        var own = outlines[0];
        bool Touches(int j)
        {
            // The curve is distant from itself once it has left the point by two pixels, in both directions.
            Complex[] rest = [.. own[j..], .. own[..j]];
            bool IsDistant(Complex other) => Torus.Distance(own[j], other) > 2 * pixel;
            var distant = rest[(Array.FindIndex(rest, IsDistant) + 1)..(Array.FindLastIndex(rest, IsDistant) + 1)];
            return outlines.Skip(1).Append(distant).Any(line => Torus.Distance(own[j], line) < pixel / 2);
        }

        return Enumerable.Range(0, own.Length).FirstOrDefault(Touches, -1) is var at and >= 0
            ? $"Curves touch or cross near {caller.Name(own[at])}, or are too close to resolve."
            : null;
    }

    private void WarnIf(bool condition, string warning)
    {
        if (condition)
        {
            Warnings.Add(warning);
        }
    }
}
