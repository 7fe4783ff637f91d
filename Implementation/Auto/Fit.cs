using Eckhoff.Algebra;
using Eckhoff.Kernels;
using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// The weighted least-squares fit of c_k ≈ H(k) Σ_j Σ_ℓ b_(ℓ,j)·2πM^(ℓ+1) J_ℓ(k; ξ_j) at given locations and under a
/// <see cref="Auto.Hypothesis"/>, with real amplitudes b_ℓ = a_ℓ/(2πM^(ℓ+1)). Batenkov, (2.2) and (2.3).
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
    public const double TermCharge = 1;
    public const double BreakpointCharge = 5;

    private readonly int[] offsets;
    private readonly T[][] amplitudes;
    private readonly double[] deviations;
    private readonly double[] squares;
    private readonly double[] freedom;

    /// <summary>The Gauss-Newton step: first of the locations, then of the unknowns of the hypothesis.</summary>
    private readonly T[] steps;
    private readonly double[] stepDeviations;
    private readonly Regression<T> motion;
    private readonly Setting[] unknowns;

    public Fit(FitData<T> band, Hypothesis hypothesis, Breakpoint<T>[] breakpoints, NoiseProfile noise)
    {
        (Band, Hypothesis, Breakpoints, Noise) = (band, hypothesis, breakpoints, noise);
        unknowns = breakpoints.Length == 0 ? [] : hypothesis.Unknowns;
        offsets = new int[breakpoints.Length + 1];
        for (int j = 0; j < breakpoints.Length; j++)
        {
            offsets[j + 1] = offsets[j] + breakpoints[j].Terms;
        }

        band.Budget.Spend(band.Rows, Terms + breakpoints.Length + unknowns.Length);
        double[] levels = Array.ConvertAll(band.Logs, noise.LogAt);
        double[] weights = Array.ConvertAll(levels, level => Math.Exp(-level));
        double[] gained = Gained(hypothesis, weights);
        var columns = ColumnsOf(hypothesis, gained);
        var system = new Regression<T>([.. columns.SelectMany(own => own[1..]), .. columns.Select(own => own[0])]);
        T[][] residuals =
        [
            .. band.Channels.Select(channel => Design.Data(band, channel, weights, hypothesis.Phase ?? 0)),
        ];
        T[][] coordinates = [.. residuals.Select(residual => system.Project(residual, Terms + breakpoints.Length))];
        amplitudes = [.. coordinates.Select(all => system.Solve(all[..Terms]))];
        (squares, freedom) = Tally(residuals, system.Leverages(band.Rows), weights);

        // What the columns of the locations explain is not explained until the step is taken.
        T[] pending = Pending(system, coordinates);
        Scatter = Math.Sqrt((squares.Sum() + Columns.Dot<T>(pending, pending).ToDouble()) / Freedom);
        T[] target = unknowns.Length == 0 ? pending : Joined([pending, .. residuals, new T[unknowns.Length]]);
        motion = new Regression<T>([
            .. breakpoints.Select((_, j) => MotionColumn(system, j, target.Length)),
            .. SettingColumns(system, coordinates, weights, gained),
        ]);
        steps = motion.Solve(motion.Project(target, breakpoints.Length + unknowns.Length));
        (deviations, stepDeviations) = (system.Deviations(), motion.Deviations());
        Cost =
            band.Channels.Length * band.Rows * (Math.Log(Scatter) + levels.Average())
            + Freedom / 2.0
            + Description(system);
        Cost = double.IsFinite(Cost) ? Cost : double.PositiveInfinity;
    }

    public FitData<T> Band { get; }

    public Breakpoint<T>[] Breakpoints { get; }

    public NoiseProfile Noise { get; }

    public Hypothesis Hypothesis { get; }

    /// <summary>The size of the residuals, in units of <see cref="Noise"/>.</summary>
    public double Scatter { get; }

    /// <summary>The root-mean-square error of the last coefficient, with all its parts.</summary>
    public double NoiseLevel =>
        Scatter * Noise.At(Band.Top) * Math.Sqrt(Band.Channels.Length * Band.Rows / Band.Indices.Length);

    /// <summary>Equations less unknowns.</summary>
    public int Freedom => Band.Channels.Length * (Band.Rows - Terms) - Breakpoints.Length - unknowns.Length;

    /// <summary>Minus the logarithm of the evidence for the model. It compares any two models of one band.</summary>
    public double Cost { get; }

    /// <summary>The breakpoint that adds most to the last coefficient.</summary>
    public int Strongest => Indices().MaxBy(Strength);

    /// <summary>The peaks of the residual in x. Only the search, in double, asks for them.</summary>
    public Peak[] Peaks => field ??= Scan.Peaks((Fit<Real64>)(object)this);

    private int Terms => offsets[^1];

    /// <summary>The j of all breakpoints.</summary>
    public IEnumerable<int> Indices() => Enumerable.Range(0, Breakpoints.Length);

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

    /// <summary>The standard deviation of b_ℓ.</summary>
    public double Deviation(int j, int order) => Scatter * deviations[offsets[j] + order - Breakpoints[j].Lowest];

    /// <summary>The standard deviation of ξ_j.</summary>
    public double LocationDeviation(int j) => Scatter * stepDeviations[j];

    /// <summary>The standard deviation of unknown p of the hypothesis.</summary>
    public double SettingDeviation(int p) => p < unknowns.Length ? Scatter * stepDeviations[Breakpoints.Length + p] : 0;

    /// <summary>The standard deviation of log H(k).</summary>
    public double GainDeviation(int k) =>
        Scatter
        * motion.Deviation([.. unknowns.Select((_, p) => (Nudged(p).Gain(k) / Hypothesis.Gain(k) - 1) / Nudge(p))]);

    /// <summary>The fit after a share of the Gauss-Newton step, weighted by the residuals of this one.</summary>
    public Fit<T> Next(double share)
    {
        // The linearisation holds while the phase of the last coefficient turns by less than a radian.
        T Limited(T step) => step * share / Math.Max(1, Math.Abs(step.ToDouble()) * Band.Top);
        return new(
            Band,
            unknowns.Length == 0
                ? Hypothesis
                : Hypothesis.Moved([.. steps[Breakpoints.Length..].Select(step => share * step.ToDouble())]),
            [.. Breakpoints.Select((point, j) => point.Moved(Limited(steps[j])))],
            Noise.Rescaled(Band.Logs, squares, freedom)
        );
    }

    /// <summary>The coefficients of one channel less those of the model, for k = 0..M.</summary>
    public Complex<T>[] Residual(int channel)
    {
        var model = Hypothesis.Basis.Coefficients([.. Breakpoints.Select((_, j) => JumpAt(j).Part(channel))], Band.Top);
        var turn = Complex<T>.Cis(-Hypothesis.Phase ?? 0);
        for (int k = 1; k <= Band.Top; k++)
        {
            var difference = Band.Channels[channel][k] * turn - model[k] * (T)Hypothesis.Gain(k);
            model[k] = Band.Basis.IsReal ? difference.Re : difference;
        }

        return model;
    }

    private static T[] Joined(T[][] parts) => parts.SelectMany(part => part).ToArray();

    private double[] Gained(Hypothesis hypothesis, double[] weights) =>
        ReferenceEquals(hypothesis.Window, Window.None)
            ? weights
            : [.. Enumerable.Range(0, weights.Length).Select(i => weights[i] * hypothesis.Gain(Band.Indices[i]))];

    private T[][][] ColumnsOf(Hypothesis hypothesis, double[] gained) =>
        Array.ConvertAll(Breakpoints, point => hypothesis.Basis.Columns(point, Band.Top, Band.Indices, gained));

    /// <summary>The step of a finite difference. A free gain is linear, and its level needs every digit of the slope.</summary>
    private double Nudge(int p) => Hypothesis.Window.Effect == Effect.Free && p < Hypothesis.Settings.Length ? 1 : 1e-7;

    private Hypothesis Nudged(int p) => Hypothesis.With(p, Hypothesis[p] + Nudge(p));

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
                int i = row < weights.Length ? row : row - weights.Length;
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

    /// <summary>
    /// How the pending residual, and then the rest of it, answer to each unknown of the hypothesis. A last row holds the
    /// unknown to its range, where the data do not.
    /// </summary>
    private IEnumerable<T[]> SettingColumns(Regression<T> system, T[][] coordinates, double[] weights, double[] gained)
    {
        T[][] models =
            unknowns.Length == 0 ? [] : [.. coordinates.Select(all => system.Combination(all[..Terms], Band.Rows))];
        for (int p = 0; p < unknowns.Length; p++)
        {
            T[][] parts = [.. models.Select((model, channel) => Slope(p, model, amplitudes[channel], weights, gained))];
            T[][] along = [.. parts.Select(part => system.Project(part, Terms + Breakpoints.Length))];
            var prior = new T[unknowns.Length];
            prior[p] = Scatter / (unknowns[p].Most - unknowns[p].Least);
            yield return Joined([Pending(system, along), .. parts, prior]);
        }
    }

    /// <summary>The derivative of a weighted model in unknown p.</summary>
    private T[] Slope(int p, T[] model, T[] sizes, double[] weights, double[] gained)
    {
        var (slope, n) = (new T[model.Length], weights.Length);
        if (p >= Hypothesis.Settings.Length && !Hypothesis.IsPhase(p))
        {
            Columns.AddScaled<T>(slope, -1 / Nudge(p), model);
            foreach (var (column, size) in ColumnsOf(Nudged(p), gained).SelectMany(own => own[1..]).Zip(sizes))
            {
                Columns.AddScaled<T>(slope, size / Nudge(p), column);
            }

            return slope;
        }

        double[] nudged = Gained(Nudged(p), weights);
        for (int i = 0; i < n; i++)
        {
            Complex<T> entry = new(model[i], model.Length > n ? model[n + i] : 0);
            Design.Store(
                slope,
                i,
                n,
                Hypothesis.IsPhase(p) ? entry.TimesI() : entry * (T)((nudged[i] / gained[i] - 1) / Nudge(p))
            );
        }

        return slope;
    }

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

        return length
            + unknowns
                .Select(
                    (θ, p) => Math.Log((θ.Most - θ.Least) * motion.Pivot(Breakpoints.Length + p).ToDouble() / Scatter)
                )
                .Sum();
    }
}
