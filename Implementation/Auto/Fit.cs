using Eckhoff.Kernels;
using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// The weighted least-squares fit of c_k ≈ Σ_j e^(−ikξ_j) Σ_ℓ b_(ℓ,j) (M/ik)^(ℓ+1) at given locations, with real
/// amplitudes b_ℓ = a_ℓ/(2πM^(ℓ+1)). Batenkov, (2.2) and (2.3).
/// </summary>
/// <remarks>
/// Moving a site by δ adds −Mδ·b_ℓ to the amplitude of order ℓ−1. All of that is in the span of the site's own columns
/// but the part from its lowest order, so one more column for each site gives the step of variable projection.
/// </remarks>
internal sealed class Fit<T>
    where T : struct, IReal<T>
{
    /// <summary>What an amplitude and a site must gain in log-likelihood, beyond the length of their description.</summary>
    private const double TermCharge = 1;
    public const double SiteCharge = 5;

    private readonly int[] offsets;
    private readonly T[][] amplitudes;
    private readonly double[] deviations;
    private readonly double[] squares;
    private readonly double[] freedom;
    private readonly T[] steps;
    private readonly double[] stepDeviations;

    public Fit(FitData<T> band, Site<T>[] sites, NoiseProfile noise)
    {
        (Band, Sites, Noise) = (band, sites, noise);
        offsets = new int[sites.Length + 1];
        for (int j = 0; j < sites.Length; j++)
        {
            offsets[j + 1] = offsets[j] + sites[j].Terms;
        }

        double[] weights = Array.ConvertAll(band.Indices, k => 1 / noise.At(k));
        var columns = sites.Select(site => Design.Of(band, site, weights)).ToArray();
        var system = new Regression<T>([.. columns.SelectMany(own => own[1..]), .. columns.Select(own => own[0])]);
        T[][] residuals = [.. band.Channels.Select(channel => Design.Data(band, channel, weights))];
        T[][] coordinates = [.. residuals.Select(residual => system.Project(residual, Terms + sites.Length))];
        amplitudes = [.. coordinates.Select(all => system.Solve(all[..Terms]))];
        (squares, freedom) = Tally(residuals, system.Leverages(band.Rows), weights);

        // What the columns of the locations explain is not explained until the step is taken.
        T[] pending = [.. coordinates.SelectMany(all => all[Terms..].Select((z, j) => z * system.Pivot(Terms + j)))];
        Scatter = Math.Sqrt((squares.Sum() + Columns.Dot<T>(pending, pending).ToDouble()) / Freedom);
        var motion = new Regression<T>([.. sites.Select((_, j) => MotionColumn(system, j))]);
        steps = motion.Solve(motion.Project(pending, sites.Length));
        (deviations, stepDeviations) = (system.Deviations(), motion.Deviations());
        Cost = Misfit(weights) + Description(system, motion);
        Cost = double.IsFinite(Cost) ? Cost : double.PositiveInfinity;
    }

    public FitData<T> Band { get; }

    public Site<T>[] Sites { get; }

    public NoiseProfile Noise { get; }

    /// <summary>The size of the residuals, in units of <see cref="Noise"/>.</summary>
    public double Scatter { get; }

    /// <summary>The root-mean-square error of the last coefficient, with all its parts.</summary>
    public double NoiseLevel =>
        Scatter * Noise.At(Band.Top) * Math.Sqrt(Band.Channels.Length * Band.Rows / Band.Indices.Length);

    /// <summary>Equations less unknowns.</summary>
    public int Freedom => Band.Channels.Length * (Band.Rows - Terms) - Sites.Length;

    /// <summary>Minus the logarithm of the evidence for the model. It compares any two models of one band.</summary>
    public double Cost { get; }

    private int Terms => offsets[^1];

    /// <summary>b_ℓ of site j. It is zero outside the site's orders.</summary>
    public Complex<T> Amplitude(int j, int order)
    {
        int column = offsets[j] + order - Sites[j].Lowest;
        return column < offsets[j] || column >= offsets[j + 1]
            ? default
            : new(amplitudes[0][column], amplitudes.Length > 1 ? amplitudes[1][column] : 0);
    }

    /// <summary>|b_ℓ|: what the term adds to the last coefficient.</summary>
    public double Size(int j, int order) => Amplitude(j, order).ToComplex().Magnitude;

    /// <summary>What the two leading terms of site j add to the last coefficient.</summary>
    public double Strength(int j) => Size(j, Sites[j].Lowest) + Size(j, Sites[j].Lowest + 1);

    /// <summary>a_0 up to a_order of site j, in the units of the band.</summary>
    public IEnumerable<Complex<T>> Magnitudes(int j, int order)
    {
        T factor = 2 * T.Pi;
        for (int l = 0; l <= order; l++)
        {
            factor *= Band.Top;
            yield return Amplitude(j, l) * factor;
        }
    }

    /// <summary>
    /// Whether the terms of site j fail to fall off at k = M. Those of a resolved jump form an asymptotic series. Large
    /// terms that cancel are imitating something else: two jumps, a steep front, a filter.
    /// </summary>
    public bool IsStrained(int j)
    {
        double[] sizes = [.. Enumerable.Range(Sites[j].Lowest, Sites[j].Terms).Select(order => Size(j, order))];
        return sizes.Skip(3).Sum() > 0.1 * sizes.Take(3).Sum();
    }

    /// <summary>The standard deviation of b_ℓ.</summary>
    public double Deviation(int j, int order) => Scatter * deviations[offsets[j] + order - Sites[j].Lowest];

    /// <summary>The standard deviation of ξ_j.</summary>
    public double LocationDeviation(int j) => Scatter * stepDeviations[j];

    /// <summary>The fit at the same locations, weighted by the residuals of this one.</summary>
    public Fit<T> Reweighted() => new(Band, Sites, Noise.Rescaled(Band.Indices, squares, freedom));

    /// <summary>The fit after one Gauss-Newton step, weighted by the residuals of this one.</summary>
    public Fit<T> Next()
    {
        // The linearisation holds while the phase of the last coefficient turns by less than a radian.
        double longest = 1.0 / Band.Top;
        T Limited(T step) => step / Math.Max(1, Math.Abs(step.ToDouble()) / longest);
        return new(
            Band,
            [.. Sites.Select((site, j) => site.Moved(Limited(steps[j])))],
            Noise.Rescaled(Band.Indices, squares, freedom)
        );
    }

    /// <summary>The squared residual and the degrees of freedom at each index. The floor counts as residual.</summary>
    private (double[], double[]) Tally(T[][] residuals, double[] leverages, double[] weights)
    {
        var (sums, counts) = (new double[weights.Length], new double[weights.Length]);
        foreach (var residual in residuals)
        {
            for (int row = 0; row < residual.Length; row++)
            {
                int i = row % weights.Length;
                var (error, floor, free) = (residual[row].ToDouble(), Band.Floor * weights[i], 1 - leverages[row]);
                sums[i] += error * error + Math.Abs(free) * floor * floor;
                counts[i] += free;
            }
        }

        return (sums, counts);
    }

    /// <summary>How the pending residual of all channels answers to a move of site j.</summary>
    private T[] MotionColumn(Regression<T> system, int j) =>
        [
            .. amplitudes.SelectMany(b =>
                Sites.Select((_, i) => -b[offsets[j]] * Band.Top * system.Triangle(Terms + i, Terms + j))
            ),
        ];

    private double Misfit(double[] weights) =>
        Band.Channels.Length * Band.Rows * weights.Average(weight => Math.Log(Scatter / weight)) + Freedom / 2.0;

    /// <summary>Each unknown costs the logarithm of its range over the precision to which the data fix it.</summary>
    private double Description(Regression<T> system, Regression<T> motion)
    {
        double length = 0;
        for (int j = 0; j < Sites.Length; j++)
        {
            length += SiteCharge + Math.Log(2 * Math.PI * (Band.Top + motion.Pivot(j).ToDouble() / Scatter));
            for (int order = Sites[j].Lowest, column = offsets[j]; order <= Sites[j].Highest; order++, column++)
            {
                // A site is expected to be as large as the function. Otherwise tiny false ones would come cheap.
                double expected = order == Sites[j].Lowest ? Math.Pow(Band.Top, -order - 1) : 0;
                double range = double.Hypot(Size(j, order), Deviation(j, order)) + expected;
                length +=
                    amplitudes.Length * (TermCharge + Math.Log(range * system.Pivot(column).ToDouble() / Scatter));
            }
        }

        return length;
    }
}
