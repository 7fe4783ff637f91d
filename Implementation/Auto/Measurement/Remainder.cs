using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// The coefficients less those of the jumps, as the same model measures them. It is the smooth part of the function, and
/// whatever the measurement added: that is dropped, where it can be told from the function.
/// </summary>
internal sealed class Remainder<T>
    where T : struct, IReal<T>
{
    /// <summary>Rounding to three digits or more leaves a smaller relative error than this.</summary>
    private const double Rounded = 3e-3;

    private readonly double margin;
    private readonly Spectrum<T> data;
    private readonly Gain gain;
    private readonly int exponent;
    private readonly int top;
    private readonly bool isReal;
    private readonly Complex<T>[][] models;

    /// <summary>
    /// At each k, in units of 4^exponent: |r|², |m|² and Re(r·m̄), for the remainder r and the ungained model m.
    /// </summary>
    private readonly (double[] Left, double[] Model, double[] Along) power;
    private readonly NoiseFloor floor;
    private readonly T rounding;

    /// <param name="data">The coefficients before any padding.</param>
    /// <param name="jumps">What to remove.</param>
    /// <param name="band">The band and the basis in which they were fitted.</param>
    /// <param name="gain">The gain on that band.</param>
    /// <param name="detection">The scale of the data, and whether the jumps are all that there is to them.</param>
    public Remainder(Spectrum<T> data, Jump<T>[] jumps, FitData<T> band, Gain gain, Detection detection)
    {
        (this.data, this.gain, this.exponent, top, isReal) = (
            data,
            gain,
            detection.Exponent,
            band.Top,
            band.Basis.IsReal
        );
        int last = (int)data.Bandwidth;
        models =
        [
            .. band.Channels.Select(
                (_, part) => band.Basis.Coefficients([.. jumps.Select(jump => jump.Part(part))], last)
            ),
        ];
        power = (new double[last + 1], new double[last + 1], new double[last + 1]);
        int[] sides = data.IsReal ? [1] : [1, -1];
        for (int k = 1; k <= last; k++)
        {
            foreach (int side in sides)
            {
                var (r, m) = (Scaled(Left(side * k)), Scaled(Model(side * k)));
                power.Left[k] += (r.Real * r.Real + r.Imaginary * r.Imaginary) / sides.Length;
                power.Model[k] += (m.Real * m.Real + m.Imaginary * m.Imaginary) / sides.Length;
                power.Along[k] += (r.Real * m.Real + r.Imaginary * m.Imaginary) / sides.Length;
            }
        }

        // Chosen on the generated measurements. A misfit gathers at the jumps.
        margin = detection.Model.IsClear ? 2 : 5;
        Trusted = detection.IsTrusted ? TrustedBand() : top;
        floor = new(
            power.Left[..(Trusted + 1)],
            band.Floor,
            Enumerable.Range(1, last).Sum(k => power.Left[k] + 2 * power.Along[k] + power.Model[k]),
            hasJumps: jumps.Length > 0
        );

        // The terms of Φ cancel against their own series, and each leaves some roundings of its size.
        var sizes = jumps.SelectMany(jump => jump.Magnitudes).Append(data[0]).Select(a => a.MaxAbs);
        rounding = 32 * Real.Epsilon<T>() * sizes.Aggregate(T.ScaleB(8, exponent), (sum, size) => sum + size);
    }

    /// <summary>The last k that the model of the measurement accounts for.</summary>
    public int Trusted { get; }

    public bool IsDenoised => floor.IsWhite;

    public string? Finding => IsDenoised ? $"white noise, dropped above k = {floor.Signal}" : null;

    /// <summary>The share of the power in the top third of the band that the jumps leave unexplained.</summary>
    public double Unexplained
    {
        get
        {
            var upper = Enumerable.Range(0, Trusted + 1).Skip(2 * Trusted / 3).ToArray();
            double left = upper.Sum(k => power.Left[k]);
            return left / (left + upper.Sum(k => power.Model[k] * Math.Pow(gain.At(k), 2)));
        }
    }

    /// <summary>
    /// Whether coefficients beyond the band, which the values leave out, have more than half their due size.
    /// </summary>
    public bool LeavesOutSignal
    {
        get
        {
            var beyond = Enumerable.Range(0, power.Left.Length).Skip(top + 2);
            return 2 * beyond.Sum(k => power.Along[k]) > -beyond.Sum(k => power.Model[k]);
        }
    }

    /// <summary>The last k that is not damped, if later ones are. Only jumps can show it.</summary>
    public int? Undamped
    {
        get
        {
            // Noise can hide the damping of a few coefficients, but not of all from there on.
            var (last, onset, deepest, loss) = ((int)data.Bandwidth, default(int?), 0.0, 0.0);
            bool mayBeDamped = Trusted < last - 1 || gain.At(top) < 1;
            foreach (int k in Enumerable.Range(1, mayBeDamped ? last : 0).Reverse())
            {
                double lost = k <= top && gain.Degree > 0 ? (1 - gain.At(k)) * power.Model[k] : -power.Along[k];
                loss += Math.Clamp(lost / power.Model[k] - Gain.Noticeable, -Gain.Noticeable, Gain.Noticeable);
                (onset, deepest) = loss > deepest ? (k - 1, loss) : (onset, deepest);
            }

            return deepest > 2 * Gain.Noticeable ? onset : null;
        }
    }

    /// <summary>The coefficients to sum. Where they may be noise, the gain is not undone.</summary>
    public Spectrum<T> Kept() => new(Trusted, data.IsReal, k => Math.Abs(k) <= floor.Signal
                ? Left(k) / (T)gain.At((int)Math.Abs(k))
            : floor.IsWhite && !floor.StandsOut((int)Math.Abs(k)) ? default
            : Left(k));

    /// <summary>
    /// A bound on the error of the values, a cell or more from the jumps. An error in the size
    /// of a jump rings by a tenth at a cell's distance, and by up to a half once few coefficients are left to mend it.
    /// </summary>
    /// <param name="sizeError">A bound on the error of a_0, in units of 2^exponent.</param>
    public T Error(double sizeError)
    {
        double ringing = Math.Min(0.5, 0.15 * data.Bandwidth / (IsDenoised ? floor.Signal : Trusted));

        // Rounded digits leave the same relative error in the first coefficients as at the top, where it shows. It
        // passes for white noise while the coefficients stay within a decade.
        double relative = Math.Sqrt(Unexplained);
        bool mayBeRounded = relative < Rounded && (!IsDenoised || 10 * (floor.Signal + 1) > Trusted);
        T ofDigits = mayBeRounded ? 3 * relative * (data[0].MaxAbs + 2 * (data[1].MaxAbs + data[2].MaxAbs)) : 0;
        return T.ScaleB(margin * (floor.Error / gain.At(floor.Signal) + sizeError * ringing), exponent)
            + ofDigits
            + rounding;
    }

    private System.Numerics.Complex Scaled(Complex<T> c) => c.ScaleB(-exponent).ToComplex();

    private Complex<T> Model(long k)
    {
        Complex<T> Part(int part) =>
            isReal ? models[part][Math.Abs(k)].Re
            : k < 0 ? models[part][-k].Conjugate
            : models[part][k];
        return models.Length == 1 ? Part(0) : Part(0) + Part(1).TimesI();
    }

    private Complex<T> Left(long k) =>
        data[k] - (gain.Degree == 0 || Math.Abs(k) > top ? Model(k) : Model(k) * (T)gain.At((int)Math.Abs(k)));

    /// <summary>
    /// The fit gives little weight to coefficients that a window has touched, so its band may take them in. There the
    /// remainder rises again up to the end, to the size of the model at most. A tone of the function's own stands alone.
    /// </summary>
    private int TrustedBand()
    {
        int width = Math.Max(4, top / 16);
        Range[] blocks =
        [
            .. Enumerable.Range(0, top / width).Select(i => (top + 1 - (i + 1) * width)..(top + 1 - i * width)),
        ];
        var lowest = blocks.MinBy(block => power.Left[block].Average());
        double end = power.Left[blocks[0]].OrderDescending().ElementAt(1);
        double model = power.Model[blocks[0]].Max();
        bool isWindowed = end > 100 * power.Left[lowest].Average() && end > 1e-22 * model && end < 2 * model;
        return isWindowed ? lowest.End.Value - 1 : top;
    }
}
