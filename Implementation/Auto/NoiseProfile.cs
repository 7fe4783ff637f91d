namespace Eckhoff.Auto;

/// <summary>
/// How far c_k lies from the model, as a function of k: a broken line in log σ against log k. One shape covers white
/// noise, rounded digits, the terms beyond the order, and the smooth part that rules the low coefficients.
/// </summary>
internal sealed class NoiseProfile(IReadOnlyList<(double LogK, double LogSigma)> knots)
{
    /// <summary>A level is estimated from at least this many degrees of freedom, and this ratio of k.</summary>
    private const double BlockFreedom = 10;
    private const double BlockRatio = 1.3;

    /// <summary>Such levels of white noise seldom differ by a factor of more than 3.</summary>
    private const double Rising = 10;

    public static NoiseProfile Flat => new([(0, 0)]);

    /// <summary>The p for which σ falls like k^(−p) at the top.</summary>
    public double Decay =>
        knots.Count == 1 ? 0 : (knots[1].LogSigma - knots[0].LogSigma) / (knots[0].LogK - knots[1].LogK);

    /// <summary>Whether σ grows towards the top, as neither noise nor an omitted order does.</summary>
    public bool Rises => knots[0].LogSigma - knots.Min(knot => knot.LogSigma) > Math.Log(Rising);

    /// <summary>
    /// σ of the real or the imaginary part of c_k. It is level above the first knot, which has the top k.
    /// </summary>
    public double At(int k)
    {
        double x = Math.Log(k);
        if (x >= knots[0].LogK || knots.Count == 1)
        {
            return Math.Exp(knots[0].LogSigma);
        }

        int i = 1;
        while (i < knots.Count - 1 && knots[i].LogK > x)
        {
            i++;
        }

        var (above, below) = (knots[i - 1], knots[i]);
        return Math.Exp(double.Lerp(above.LogSigma, below.LogSigma, (x - above.LogK) / (below.LogK - above.LogK)));
    }

    /// <summary>The profile that would give residuals of size 1, block by block.</summary>
    /// <param name="indices">The k that were fitted.</param>
    /// <param name="squares">The squared residual at each index, in units of this profile.</param>
    /// <param name="freedom">What that square would be on average if the profile were right.</param>
    public NoiseProfile Rescaled(int[] indices, double[] squares, double[] freedom)
    {
        List<(double, double)> next = [];
        for (int end = indices.Length; end > 0; )
        {
            var block = BlockStart(indices, freedom, end)..end;
            double correction = Math.Log(squares[block].Sum() / freedom[block].Sum()) / 2;
            next.Add(
                (indices[block].Average(k => Math.Log(k)), indices[block].Average(k => Math.Log(At(k))) + correction)
            );
            end = block.Start.Value;
        }

        return new(next);
    }

    private static int BlockStart(int[] indices, double[] freedom, int end)
    {
        int start = end;
        for (
            double held = 0;
            start > 0 && (held < BlockFreedom || indices[start - 1] * BlockRatio > indices[end - 1]);

        )
        {
            held += freedom[--start];
        }

        return freedom[..start].Sum() < BlockFreedom / 2 ? 0 : start;
    }
}
