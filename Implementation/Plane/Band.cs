namespace Eckhoff.Plane;

/// <summary>
/// The coefficients that the fit reads, and the error that it expects of each. Four of them make eight equations: their
/// real parts, and then their imaginary parts.
/// </summary>
internal sealed record Band
{
    /// <summary>The error is estimated in this many rings of |k|, with equal numbers of coefficients.</summary>
    private const int Rings = 10;

    /// <summary>Rounding, in a function of size 1.</summary>
    private const double Floor = 2e-17;

    private readonly (int X, int Y)[] ranked;
    private (double Radius, double Error)[] profile;

    public Band(Coefficients data)
    {
        // Below a fifth of M the smooth part is felt. The rank favours low k, where noisy data have their signal, and
        // is otherwise a hash that no symmetry of the square changes.
        double least = Math.Clamp(data.Top / 5.0, 2.5, 16);
        ranked = [.. data.Indices.Where(k => Coefficients.Length(k.X, k.Y) >= least)];
        Array.Sort(Array.ConvertAll(ranked, Rank), ranked);
        (Data, Indices, profile) = (data, [], [(least, 1), (data.Top, least / data.Top)]);
    }

    public Coefficients Data { get; init; }

    public (int X, int Y)[] Indices { get; private init; }

    /// <summary>The equations that all the coefficients would give.</summary>
    public int Capacity => 2 * ranked.Length;

    /// <summary>The band with about so many equations, if there are that many.</summary>
    public Band Resized(int equations) => this with { Indices = ranked[..(Math.Min(equations, Capacity) / 8 * 4)] };

    public double ErrorAt(double radius)
    {
        int above = Array.FindIndex(profile, ring => ring.Radius >= radius);
        if (above < 0)
        {
            return profile[^1].Error;
        }

        var (low, high) = (profile[Math.Max(above, 1) - 1], profile[Math.Max(above, 1)]);
        return low.Error * Math.Pow(high.Error / low.Error, (radius - low.Radius) / (high.Radius - low.Radius));
    }

    /// <summary>The band that expects the given weighted residuals, but never less of a lower k.</summary>
    public Band Reweighted(double[] residuals)
    {
        (double Radius, double Square) Entry((int X, int Y) k, int i)
        {
            var (radius, row) = (Coefficients.Length(k.X, k.Y), i / 4 * 8 + i % 4);
            return (radius, Math.Pow(double.Hypot(residuals[row], residuals[row + 4]) * ErrorAt(radius), 2) / 2);
        }

        var rings = Indices
            .Select(Entry)
            .OrderBy(entry => entry.Radius)
            .Chunk(Math.Max(24, (Indices.Length + Rings - 1) / Rings))
            .Select(ring =>
                (Radius: ring.Average(e => e.Radius), Error: Math.Sqrt(ring.Average(e => e.Square)) + Floor)
            )
            .ToArray();
        return this with { profile = [.. rings.Select((ring, i) => (ring.Radius, rings[i..].Max(r => r.Error)))] };
    }

    private static double Rank((int X, int Y) k)
    {
        var (large, small) = (Math.Max(Math.Abs(k.X), k.Y), Math.Min(Math.Abs(k.X), k.Y));
        return (large * large * Math.Sqrt(2) + small * small * Math.Sqrt(3) + large * small * Math.Sqrt(5))
            % 1
            * Coefficients.Length(k.X, k.Y);
    }
}
