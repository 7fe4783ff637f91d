namespace Eckhoff.Plane;

/// <summary>
/// The size of what the regions leave, in each ring of a band: the smooth part at low k, and noise or detail beyond. It is
/// the restricted maximum-likelihood estimate among profiles that never rise with |k|, by pooling adjacent violators.
/// </summary>
internal sealed class RingNoise
{
    /// <summary>The last ring has the most weight, and is pooled until it has these degrees of freedom.</summary>
    private const double LeastFreedom = 24;
    private readonly double floor;

    /// <summary>The leverages say how many of each ring's equations the fit has used up.</summary>
    public RingNoise(Band band, double[][] residuals, double[] leverages)
    {
        double Square(Range rows) => residuals.Sum(r => Products.Dot(r.AsSpan(rows), r.AsSpan(rows)));
        double[] squares = [.. band.Rings.Select(ring => Square(ring.Rows))];
        Stack<(double Square, double Freedom, int Rings)> pools = [];
        for (int r = squares.Length - 1; r >= 0; r--)
        {
            var pool = (Square: squares[r], Freedom: Math.Max(band.Rings[r].Equations - leverages[r], 0), Rings: 1);
            while (
                pools.TryPeek(out var higher)
                && (
                    pool.Square * higher.Freedom <= higher.Square * pool.Freedom
                    || higher.Freedom < (pools.Count == 1 ? LeastFreedom : 1)
                )
            )
            {
                pool = (pool.Square + higher.Square, pool.Freedom + higher.Freedom, pool.Rings + pools.Pop().Rings);
            }

            pools.Push(pool);
        }

        floor = band.Measurement.Floor;
        double Level(double square, double freedom) => Math.Sqrt(square / Math.Max(freedom, 1) + floor * floor);
        Levels = [.. pools.SelectMany(pool => Enumerable.Repeat(Level(pool.Square, pool.Freedom), pool.Rings))];
        Cost = Levels.Select((σ, r) => band.Rings[r].Equations * Math.Log(σ) + squares[r] / (2 * σ * σ)).Sum();
    }

    /// <summary>The standard deviation of an equation, in each ring.</summary>
    public double[] Levels { get; }

    /// <summary>Minus the log-likelihood of the residuals.</summary>
    public double Cost { get; }

    public double At(double radius) => Levels[Math.Min(Band.Ring(radius), Levels.Length - 1)];

    /// <summary>Whether it is level from M/2 on. What a jump leaves falls by 3 from there.</summary>
    public bool IsWhite(int top) => At(top / 2.0) < 1.3 * At(top) && At(top) > 10 * floor;
}
