using Eckhoff.Conventions;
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
    private readonly Hypothesis hypothesis;
    private readonly int top;
    private readonly bool isReal;
    private readonly Complex<T>[][] models;

    /// <summary>At each k, the power of the remainder, and that of the jumps before any gain.</summary>
    private readonly (double[] Left, double[] Model) power;
    private readonly NoiseFloor floor;
    private readonly T rounding;

    /// <param name="data">The coefficients before any padding.</param>
    /// <param name="jumps">What to remove.</param>
    /// <param name="band">The band and the basis in which they were fitted.</param>
    /// <param name="hypothesis">The measurement on that band.</param>
    /// <param name="reading">Whether the jumps are all that there is to the data.</param>
    /// <param name="hints">What the caller knows.</param>
    public Remainder(
        Spectrum<T> data,
        Jump<T>[] jumps,
        FitData<T> band,
        Hypothesis hypothesis,
        Reading reading,
        Hints hints
    )
    {
        (this.data, this.hypothesis, top, isReal) = (data, hypothesis, band.Top, band.Basis.IsReal);
        int last = (int)data.Bandwidth;
        models =
        [
            .. band.Channels.Select(
                (_, part) => hypothesis.Basis.Coefficients([.. jumps.Select(jump => jump.Part(part))], last)
            ),
        ];
        power = (new double[last + 1], new double[last + 1]);
        int[] sides = data.IsReal ? [1] : [1, -1];
        for (int k = 1; k <= last; k++)
        {
            foreach (int side in sides)
            {
                var (r, m) = (Left(side * k).ToComplex(), Model(side * k).ToComplex());
                power.Left[k] += (r.Real * r.Real + r.Imaginary * r.Imaginary) / sides.Length;
                power.Model[k] += (m.Real * m.Real + m.Imaginary * m.Imaginary) / sides.Length;
            }
        }

        // Chosen on the generated measurements. A misfit gathers at the jumps.
        margin = reading.IsTrusted ? 2 : 5;
        Trusted = hints.IsStated ? top : TrustedBand();
        floor = new(
            power.Left[..(Trusted + 1)],
            band.Floor,
            Enumerable.Range(1, last).Sum(k => Math.Pow(data[k].ToComplex().Magnitude, 2)),
            hasJumps: jumps.Length > 0
        );
        IsDenoised = !hints.IsExact && floor.IsWhite && IsEven();

        // The terms of Φ cancel against their own series, and each leaves some roundings of its size.
        var sizes = jumps.SelectMany(jump => jump.Magnitudes).Append(data[0]).Select(a => a.MaxAbs);
        rounding = 32 * Real.Epsilon<T>() * sizes.Aggregate((T)8, (sum, size) => sum + size);
    }

    /// <summary>The last k that the model of the measurement accounts for.</summary>
    public int Trusted { get; }

    public bool IsDenoised { get; }

    public Diagnostic? Finding => IsDenoised ? new(Cause.WhiteNoise, floor.Signal) : null;

    /// <summary>The share of the power in the top third of the band that the jumps leave unexplained.</summary>
    public double Unexplained
    {
        get
        {
            var upper = Enumerable.Range(0, Trusted + 1).Skip(2 * Trusted / 3).ToArray();
            double left = upper.Sum(k => power.Left[k]);
            return left / (left + upper.Sum(k => power.Model[k] * Math.Pow(hypothesis.Gain(k), 2)));
        }
    }

    /// <summary>The coefficients to sum. Where they may be noise, the gain is not undone.</summary>
    public Spectrum<T> Kept() => new(Trusted, data.IsReal, k => Math.Abs(k) <= floor.Signal
                ? Left(k) / (T)Divisor((int)Math.Abs(k))
            : IsDenoised && !floor.StandsOut((int)Math.Abs(k)) ? default
            : Left(k));

    /// <summary>
    /// A bound on the error of the values, a cell or more from the jumps. An error in the size
    /// of a jump rings by a tenth at a cell's distance, and by up to a half once few coefficients are left to mend it.
    /// </summary>
    /// <param name="sizeError">A bound on the error of a_0.</param>
    /// <param name="phaseError">A bound on the angle by which all coefficients may be turned.</param>
    public T Error(double sizeError, double phaseError)
    {
        double ringing = Math.Min(0.5, 0.15 * data.Bandwidth / (IsDenoised ? floor.Signal : Trusted));

        // Rounded digits leave the same relative error in the first coefficients as at the top, where it shows. It
        // passes for white noise while the coefficients stay within a decade.
        double relative = Math.Sqrt(Unexplained);
        bool mayBeRounded = relative < Rounded && (!IsDenoised || 10 * (floor.Signal + 1) > Trusted);
        T ofDigits = mayBeRounded ? 3 * relative * (data[0].MaxAbs + 2 * (data[1].MaxAbs + data[2].MaxAbs)) : 0;

        // To turn the coefficients adds a multiple of the conjugate function, which is about as large as the function.
        double size = Enumerable.Range(1, AutoMethod.LeastBandwidth).Sum(k => data[k].ToComplex().Magnitude);
        double error = floor.Error / Math.Abs(Divisor(floor.Signal)) + sizeError * ringing + phaseError * size;
        return margin * error + ofDigits + rounding;
    }

    /// <summary>H(k), unless it has left too little of the coefficient to restore.</summary>
    private double Divisor(int k) => hypothesis.Gain(k) is var gain && Math.Abs(gain) > 1e-12 ? gain : 1;

    private Complex<T> Model(long k)
    {
        Complex<T> Part(int part) =>
            isReal ? models[part][Math.Abs(k)].Re
            : k < 0 ? models[part][-k].Conjugate
            : models[part][k];
        return models.Length == 1 ? Part(0) : Part(0) + Part(1).TimesI();
    }

    private Complex<T> Left(long k) =>
        (hypothesis.Phase is { } phase ? data[k] * Complex<T>.Cis(-Math.Sign(k) * phase) : data[k])
        - (Math.Abs(k) > top ? Model(k) : Model(k) * (T)hypothesis.Gain((int)Math.Abs(k)));

    /// <summary>Noise is white in x as well as in k. Texture gathers in some eighths of the period.
    /// This is Bartlett's test on their power, which noise fails about once in five thousand times.</summary>
    private bool IsEven()
    {
        int count = Math.Min(Trusted - floor.Signal, 1024);
        var values = new double[System.Numerics.BitOperations.RoundUpToPowerOf2((uint)(2 * count))];
        GridPower.AddTo(
            values,
            [
                .. Enumerable
                    .Range(floor.Signal + 1, count)
                    .Select(k => floor.StandsOut(k) ? default : Left(k).Convert<Real64>()),
            ]
        );
        double[] eighths = [.. values.Chunk(values.Length / 8).Select(part => part.Average())];
        double statistic = count * (Math.Log(eighths.Average()) - eighths.Average(Math.Log));
        return statistic < 14 * (isReal ? 2 : 1);
    }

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
