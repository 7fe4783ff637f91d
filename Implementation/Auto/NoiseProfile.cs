namespace Eckhoff.Auto;

/// <summary>
/// How far c_k lies from the model, as a function of k: a broken line in log σ against log k. One shape covers white
/// noise, rounded digits, the terms beyond the order, and the smooth part that rules the low coefficients.
/// </summary>
internal sealed class NoiseProfile(List<(double LogK, double LogSigma)> knots)
{
    /// <summary>A level is estimated from at least this many degrees of freedom, and this ratio of k.</summary>
    private const double BlockFreedom = 10;
    private const double BlockRatio = 1.3;

    /// <summary>Such levels of white noise seldom differ by a factor of more than 3.</summary>
    private const double Rising = 6;

    public static NoiseProfile Flat => new([(0, 0)]);

    /// <summary>Falling like the coefficients of a jump.</summary>
    public static NoiseProfile OfJump => new([(20, -20), (0, 0)]);

    /// <summary>Whether σ falls at the top more slowly than an omitted order, which falls like 1/k² at the least.</summary>
    public bool IsLevel =>
        knots.Count == 1 || knots[1].LogSigma - knots[0].LogSigma < 1.5 * (knots[0].LogK - knots[1].LogK);

    /// <summary>Whether σ grows towards the top, as neither noise nor an omitted order does.</summary>
    public bool Rises => knots[0].LogSigma - knots.Min(knot => knot.LogSigma) > Math.Log(Rising);

    /// <summary>
    /// σ of the real or the imaginary part of c_k. It is level above the first knot, which has the top k.
    /// </summary>
    public double At(int k) => Math.Exp(LogAt(Math.Log(k)));

    /// <summary>log σ as a function of log k.</summary>
    public double LogAt(double x)
    {
        if (x >= knots[0].LogK || knots.Count == 1)
        {
            return knots[0].LogSigma;
        }

        int i = 1;
        while (i < knots.Count - 1 && knots[i].LogK > x)
        {
            i++;
        }

        var (above, below) = (knots[i - 1], knots[i]);
        return double.Lerp(above.LogSigma, below.LogSigma, (x - above.LogK) / (below.LogK - above.LogK));
    }

    /// <summary>The profile that would give residuals of size 1, block by block.</summary>
    /// <param name="logs">log k at the indices that were fitted.</param>
    /// <param name="squares">The squared residual at each index, in units of this profile.</param>
    /// <param name="freedom">What that square would be on average if the profile were right.</param>
    public NoiseProfile Rescaled(double[] logs, double[] squares, double[] freedom)
    {
        List<(double, double)> next = [];
        var (left, end) = (freedom.Sum(), logs.Length);
        var (square, held, x, y) = (0.0, 0.0, 0.0, 0.0);
        for (int i = end - 1; i >= 0; i--)
        {
            (square, held, x, y) = (square + squares[i], held + freedom[i], x + logs[i], y + LogAt(logs[i]));
            bool isFull = i > 0 && held >= BlockFreedom && logs[end - 1] - logs[i - 1] >= Math.Log(BlockRatio);
            if (i == 0 || (isFull && left - held >= BlockFreedom / 2))
            {
                next.Add((x / (end - i), y / (end - i) + Math.Log(square / held) / 2));
                (left, end, square, held, x, y) = (left - held, i, 0, 0, 0, 0);
            }
        }

        return new(next);
    }
}
