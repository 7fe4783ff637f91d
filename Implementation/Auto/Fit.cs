using Eckhoff.Kernels;
using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// The weighted least-squares fit of c_k ≈ H(k) Σ_j Σ_ℓ b_(ℓ,j)·2πM^(ℓ+1) J_ℓ(k; ξ_j) at given locations and a given
/// <see cref="Auto.Gain"/> H, with real amplitudes b_ℓ = a_ℓ/(2πM^(ℓ+1)). Batenkov, (2.2) and (2.3).
/// </summary>
/// <remarks>
/// Moving a breakpoint by δ adds −Mδ·b_ℓ to the amplitude of order ℓ−1. All of that is in the span of its own columns but
/// the part from its lowest order, so one more column for each gives the step of variable projection.
/// </remarks>
internal sealed class Fit<T>
    where T : struct, IReal<T>
{
    /// <summary>
    /// What a term and a breakpoint must gain in log-likelihood, beyond the length of their description.
    /// </summary>
    private const double TermCharge = 1;
    public const double BreakpointCharge = 5;

    private readonly int[] offsets;
    private readonly T[][] amplitudes;
    private readonly double[] deviations;
    private readonly double[] squares;
    private readonly double[] freedom;

    /// <summary>The Gauss-Newton step: first of the locations, then of the terms of the gain.</summary>
    private readonly T[] steps;
    private readonly double[] stepDeviations;
    private readonly Regression<T> motion;

    public Fit(FitData<T> band, Breakpoint<T>[] breakpoints, NoiseProfile noise, Gain? gain = null)
    {
        (Band, Breakpoints, Noise) = (band, breakpoints, noise);
        Gain = gain is null || breakpoints.Length == 0 ? Gain.None : gain;
        offsets = new int[breakpoints.Length + 1];
        for (int j = 0; j < breakpoints.Length; j++)
        {
            offsets[j + 1] = offsets[j] + breakpoints[j].Terms;
        }

        double[] weights = Array.ConvertAll(band.Indices, k => 1 / noise.At(k));
        double[] gained = Gain.Degree == 0 ? weights : [.. band.Indices.Select((k, i) => weights[i] * Gain.At(k))];
        var columns = breakpoints.Select(point => band.Basis.Columns(point, band.Top, band.Indices, gained)).ToArray();
        var system = new Regression<T>([.. columns.SelectMany(own => own[1..]), .. columns.Select(own => own[0])]);
        T[][] residuals = [.. band.Channels.Select(channel => Design.Data(band, channel, weights))];
        T[][] coordinates = [.. residuals.Select(residual => system.Project(residual, Terms + breakpoints.Length))];
        amplitudes = [.. coordinates.Select(all => system.Solve(all[..Terms]))];
        (squares, freedom) = Tally(residuals, system.Leverages(band.Rows), weights);

        // What the columns of the locations explain is not explained until the step is taken.
        T[] pending = Pending(system, coordinates);
        Scatter = Math.Sqrt((squares.Sum() + Columns.Dot<T>(pending, pending).ToDouble()) / Freedom);
        T[] target = Gain.Degree == 0 ? pending : Joined([pending, .. residuals]);
        motion = new Regression<T>([
            .. breakpoints.Select((_, j) => MotionColumn(system, j, target.Length)),
            .. GainColumns(system, residuals, weights),
        ]);
        steps = motion.Solve(motion.Project(target, breakpoints.Length + Gain.Degree));
        (deviations, stepDeviations) = (system.Deviations(), motion.Deviations());
        Cost = Misfit(weights) + Description(system);
        Cost = double.IsFinite(Cost) ? Cost : double.PositiveInfinity;
    }

    public FitData<T> Band { get; }

    public Breakpoint<T>[] Breakpoints { get; }

    public NoiseProfile Noise { get; }

    public Gain Gain { get; }

    /// <summary>The size of the residuals, in units of <see cref="Noise"/>.</summary>
    public double Scatter { get; }

    /// <summary>The root-mean-square error of the last coefficient, with all its parts.</summary>
    public double NoiseLevel =>
        Scatter * Noise.At(Band.Top) * Math.Sqrt(Band.Channels.Length * Band.Rows / Band.Indices.Length);

    /// <summary>Equations less unknowns.</summary>
    public int Freedom => Band.Channels.Length * (Band.Rows - Terms) - Breakpoints.Length - Gain.Degree;

    /// <summary>Minus the logarithm of the evidence for the model. It compares any two models of one band.</summary>
    public double Cost { get; }

    /// <summary>The breakpoint that adds most to the last coefficient.</summary>
    public int Strongest => Enumerable.Range(0, Breakpoints.Length).MaxBy(Strength);

    private int Terms => offsets[^1];

    /// <summary>b_ℓ of breakpoint j. It is zero outside the breakpoint's orders.</summary>
    public Complex<T> Amplitude(int j, int order)
    {
        int column = offsets[j] + order - Breakpoints[j].Lowest;
        return column < offsets[j] || column >= offsets[j + 1]
            ? default
            : new(amplitudes[0][column], amplitudes.Length > 1 ? amplitudes[1][column] : 0);
    }

    /// <summary>|b_ℓ|: what the term adds to the last coefficient.</summary>
    public double Size(int j, int order) => Amplitude(j, order).ToComplex().Magnitude;

    /// <summary>What the two leading terms of breakpoint j add to the last coefficient.</summary>
    public double Strength(int j) => Size(j, Breakpoints[j].Lowest) + Size(j, Breakpoints[j].Lowest + 1);

    /// <summary>a_0 up to a_order of breakpoint j, in the units of the band.</summary>
    public IEnumerable<Complex<T>> Magnitudes(int j, int order)
    {
        T factor = 2 * T.Pi;
        for (int l = 0; l <= order; l++)
        {
            factor *= Band.Top;
            yield return Amplitude(j, l) * factor;
        }
    }

    /// <summary>Breakpoint j as a jump, in the units of the band.</summary>
    public Jump<T> JumpAt(int j) => new(Breakpoints[j].Location, [.. Magnitudes(j, Breakpoints[j].Highest)]);

    /// <summary>
    /// Whether the terms of breakpoint j fail to fall off at k = M. Those of a resolved jump form an asymptotic series.
    /// Large terms that cancel stand in for something else: two jumps, a steep front, a filter.
    /// </summary>
    public bool Diverges(int j)
    {
        double[] sizes =
        [
            .. Enumerable.Range(Breakpoints[j].Lowest, Breakpoints[j].Terms).Select(order => Size(j, order)),
        ];
        return sizes.Skip(3).Sum() > 0.1 * sizes.Take(3).Sum();
    }

    /// <summary>The standard deviation of b_ℓ.</summary>
    public double Deviation(int j, int order) => Scatter * deviations[offsets[j] + order - Breakpoints[j].Lowest];

    /// <summary>The standard deviation of ξ_j.</summary>
    public double LocationDeviation(int j) => Scatter * stepDeviations[j];

    /// <summary>The standard deviation of log H(k).</summary>
    public double GainDeviation(double k) => Scatter * motion.Deviation(Gain.Shapes(k));

    /// <summary>The fit at the same locations, weighted by the residuals of this one.</summary>
    public Fit<T> Reweighted() => new(Band, Breakpoints, Noise.Rescaled(Band.Indices, squares, freedom), Gain);

    /// <summary>The fit after one Gauss-Newton step, weighted by the residuals of this one.</summary>
    public Fit<T> Next()
    {
        // The linearisation holds while the phase of the last coefficient turns by less than a radian.
        double longest = 1.0 / Band.Top;
        T Limited(T step) => step / Math.Max(1, Math.Abs(step.ToDouble()) / longest);
        return new(
            Band,
            [.. Breakpoints.Select((point, j) => point.Moved(Limited(steps[j])))],
            Noise.Rescaled(Band.Indices, squares, freedom),
            Gain.Moved(Array.ConvertAll(steps[Breakpoints.Length..], step => step.ToDouble()))
        );
    }

    private static T[] Joined(IEnumerable<T[]> parts) => [.. parts.SelectMany(part => part)];

    /// <summary>The components of each channel along the columns of the locations.</summary>
    private T[] Pending(Regression<T> system, T[][] coordinates) =>
        [.. coordinates.SelectMany(all => all[Terms..].Select((z, j) => z * system.Pivot(Terms + j)))];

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

    /// <summary>How the pending residual of all channels answers to a move of breakpoint j.</summary>
    private T[] MotionColumn(Regression<T> system, int j, int length)
    {
        var column = new T[length];
        int count = Breakpoints.Length;
        for (int row = 0; row < amplitudes.Length * count; row++)
        {
            column[row] =
                -amplitudes[row / count][offsets[j]] * Band.Top * system.Triangle(Terms + row % count, Terms + j);
        }

        return column;
    }

    /// <summary>How the pending residual, and then the rest of it, answer to each term of the gain.</summary>
    private IEnumerable<T[]> GainColumns(Regression<T> system, T[][] residuals, double[] weights)
    {
        if (Gain.Degree == 0)
        {
            yield break;
        }

        double[][] shapes = Array.ConvertAll(Band.Indices, k => Gain.Shapes(k));
        T[][] models = [.. Band.Channels.Select(channel => Design.Data(Band, channel, weights))];
        for (int channel = 0; channel < models.Length; channel++)
        {
            Columns.AddScaled<T>(models[channel], -1, residuals[channel]);
        }

        for (int p = 0; p < Gain.Degree; p++)
        {
            T[][] parts =
            [
                .. models.Select(model => model.Select((x, row) => x * shapes[row % shapes.Length][p]).ToArray()),
            ];
            T[][] coordinates = [.. parts.Select(part => system.Project(part, Terms + Breakpoints.Length))];
            yield return Joined([Pending(system, coordinates), .. parts]);
        }
    }

    private double Misfit(double[] weights) =>
        Band.Channels.Length * Band.Rows * weights.Average(weight => Math.Log(Scatter / weight)) + Freedom / 2.0;

    /// <summary>Each unknown costs the logarithm of its range over the precision to which the data fix it.</summary>
    private double Description(Regression<T> system)
    {
        double length = 0;
        for (int j = 0; j < Breakpoints.Length; j++)
        {
            length += BreakpointCharge + Math.Log(2 * Math.PI * (Band.Top + motion.Pivot(j).ToDouble() / Scatter));
            for (
                int order = Breakpoints[j].Lowest, column = offsets[j];
                order <= Breakpoints[j].Highest;
                order++, column++
            )
            {
                // A breakpoint is expected to be as large as the function. Otherwise tiny false ones would come cheap.
                double expected = order == Breakpoints[j].Lowest ? Math.Pow(Band.Top, -order - 1) : 0;
                double range = double.Hypot(Size(j, order), Deviation(j, order)) + expected;
                length +=
                    amplitudes.Length * (TermCharge + Math.Log(range * system.Pivot(column).ToDouble() / Scatter));
            }
        }

        for (int p = 0, column = Breakpoints.Length; p < Gain.Degree; p++, column++)
        {
            double range = double.Hypot(Gain[p], Scatter * stepDeviations[column]);
            length += TermCharge + Math.Log(range * motion.Pivot(column).ToDouble() / Scatter);
        }

        return length;
    }
}
