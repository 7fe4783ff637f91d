namespace Eckhoff.Plane;

/// <summary>
/// The weighted normal equations of a Gauss-Newton step. The unknowns are the terms of each region's curve and the factors
/// of its polynomial, in turn, and then the settings of the window.
/// </summary>
internal sealed class Linearisation
{
    private readonly double[] weights;

    /// <summary>For each channel: the unknown of each column, and the Gram matrix of each ring.</summary>
    private readonly List<(int[] Unknowns, double[][][] Rings)> channels = [];

    public Linearisation(Fit fit)
    {
        var (band, parts, slopes) = (fit.Band, fit.Model.Length, fit.Window.Slopes(fit.Band));
        double[][] Columns(IEnumerable<double[][]> all) =>
            [.. all.Select(band.Rows).Select(rows => Products.Times(rows, fit.Gains, rows))];
        var factors = Array.ConvertAll(fit.Transforms, transform => Columns(transform.InFactors()));
        Matrix = [.. Enumerable.Range(1, fit.Unknowns + slopes.Length + 1).Select(length => new double[length])];
        weights = Array.ConvertAll(fit.Noise.Levels, σ => 1 / (σ * σ));
        for (int c = 0; c < parts; c++)
        {
            // Null is an unknown of the other channel. The residual comes last, so that the last row is the gradient.
            IEnumerable<double[]?> Own(double[] column) =>
                Enumerable.Range(0, parts).Select(p => p == c ? column : null);
            var regions = fit.Transforms.SelectMany((t, r) => Columns(t.InTerms(c)).Concat(factors[r].SelectMany(Own)));
            var settings = slopes.Select(slope => Products.Times(slope, fit.Model[c]));
            double[]?[] all = [.. regions, .. settings, fit.Residuals[c]];
            double[][] columns = [.. all.OfType<double[]>()];
            int[] unknowns = [.. Enumerable.Range(0, all.Length).Where(i => all[i] is not null)];
            channels.Add((unknowns, [.. band.Rings.Select(ring => Products.Of(columns, columns, ring.Rows))]));
            for (int i = 0; i < unknowns.Length; i++)
            {
                var row = new double[i + 1];
                foreach (var (gram, weight) in channels[c].Rings.Zip(weights))
                {
                    Products.AddScaled(row, weight, gram[i].AsSpan(0, i + 1));
                }

                for (int j = 0; j <= i; j++)
                {
                    Matrix[unknowns[i]][unknowns[j]] += row[j];
                }
            }
        }
    }

    /// <summary>The lower triangle of JᵀWJ, and then a row with JᵀWr.</summary>
    public double[][] Matrix { get; }

    /// <summary>The trace of the hat matrix over each ring, for the given covariance of the unknowns.</summary>
    public double[] Leverages(double[][] covariance)
    {
        var traces = new double[weights.Length];
        foreach (var (unknowns, rings) in channels)
        {
            for (int i = 0; i < unknowns.Length - 1; i++)
            {
                double[] row = Array.ConvertAll(unknowns[..(i + 1)], j => 2 * covariance[unknowns[i]][j]);
                row[i] /= 2;
                for (int r = 0; r < traces.Length; r++)
                {
                    traces[r] += weights[r] * Products.Dot(row, rings[r][i].AsSpan(0, i + 1));
                }
            }
        }

        return traces;
    }
}
