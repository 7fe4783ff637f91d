using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// The discrete Fourier transform of n point samples of a jump, with all its aliasing. If the first sample to the right
/// of ξ is at x = ξ + t, and h = 2π/n, then Σ_ℓ 2πJ_ℓ s^ℓ = e^(−ikx)·h·e^(st)/(1 − e^((s−ik)h)).
/// </summary>
/// <remarks>
/// Samples do not change as a step moves between two of them, which would leave the fit no slope to follow. So the
/// sample nearest to ξ takes the mean of the step over its own cell. A clean step then fits half-way between two samples,
/// and a sample that lies on the jump may hold any value between the two sides.
/// Where n is not known, neither is the grid. Each jump is then half-way between two samples wherever it is put, and n
/// is a real unknown of the fit.
/// </remarks>
/// <param name="IsReal">For an even function.</param>
/// <param name="Count">n.</param>
/// <param name="Offset">The samples are at −π + (j + Offset)·h. It is null if the grid is not known.</param>
internal sealed record SampledBasis(bool IsReal, double Count, double? Offset) : IBasis
{
    /// <summary>(πM/n)², in which the aliasing is nearly linear. It ranges from n = 2M to n = 10^5·M.</summary>
    public static Setting Rise { get; } = new(1e-9, Math.PI * Math.PI / 4, 1e-4, 1, 2.4);

    /// <summary>h.</summary>
    public double Spacing => 2 * Math.PI / Count;

    public static SampledBasis Rising(bool isReal, int top, double rise) =>
        new(isReal, Math.PI * top / Math.Sqrt(rise), null);

    /// <summary>
    /// The breakpoints with no higher orders than the samples up to the next one can fix. A polynomial of a higher degree
    /// could vanish on all of them, but for the two at the ends, which the locations take up.
    /// </summary>
    public Breakpoint<T>[] Supported<T>(Breakpoint<T>[] points)
        where T : struct, IReal<T>
    {
        double[] places =
        [
            .. points.Select(point => Circle.Wrap(point.Location).ToDouble()).Select(x => IsReal ? Math.Abs(x) : x),
        ];
        double Length(int j) =>
            places
                .Where((_, i) => i != j)
                .Select(x => x > places[j] ? x - places[j] : x - places[j] + 2 * Math.PI)
                .Append(2 * Math.PI)
                .Min();
        return
        [
            .. points.Select(
                (point, j) =>
                    point with
                    {
                        Highest = (int)Math.Clamp(Math.Round(Length(j) / Spacing) - 3, point.Lowest, point.Highest),
                    }
            ),
        ];
    }

    public T[][] Columns<T>(Breakpoint<T> point, int top, int[] indices, double[] weights)
        where T : struct, IReal<T>
    {
        var columns = Design.Blank<T>(this, point.Terms + 1, indices.Length);
        var step = new SampledStep<T>(this, point.Location, point.Highest, top);
        for (int i = 0; i < indices.Length; i++)
        {
            var (terms, impulse) = step.At(indices[i]);
            T weight = weights[i];
            Design.Store(
                columns[0],
                i,
                indices.Length,
                (
                    Offset is null ? terms[point.Lowest].TimesI() * ((T)indices[i] / top)
                    : point.Lowest == 0 ? impulse
                    : terms[point.Lowest - 1]
                ) * weight
            );
            terms[0] += impulse * step.Correction;
            for (int order = point.Lowest; order <= point.Highest; order++)
            {
                Design.Store(columns[order - point.Lowest + 1], i, indices.Length, terms[order] * weight);
            }
        }

        return columns;
    }

    public Complex<T>[] Coefficients<T>(IReadOnlyList<Jump<T>> jumps, int top)
        where T : struct, IReal<T>
    {
        var coefficients = new Complex<T>[top + 1];
        foreach (var jump in jumps)
        {
            var step = new SampledStep<T>(this, jump.Location, jump.Magnitudes.Count - 1, 1);
            for (int k = 0; k <= top; k++)
            {
                var (terms, impulse) = step.At(k);
                var sum = impulse * (step.Correction * jump.Magnitudes[0].Re);
                for (int order = 0; order < terms.Length; order++)
                {
                    sum += terms[order] * jump.Magnitudes[order].Re;
                }

                coefficients[k] += sum / (2 * T.Pi);
            }
        }

        return coefficients;
    }

    /// <summary>The power series in s for one location, with lengths in units of 1/scale.</summary>
    private sealed class SampledStep<T>
        where T : struct, IReal<T>
    {
        private readonly T spacing;
        private readonly T next;
        private readonly bool isNextNearest;
        private readonly T[] powersOfH;
        private readonly T[] powersOfT;
        private readonly Complex<T>[] series;

        public SampledStep(SampledBasis grid, T location, int highest, int scale)
        {
            spacing = 2 * T.Pi / grid.Count;
            T cells = (location + T.Pi) / spacing - (grid.Offset ?? 0);
            T share = grid.Offset is null ? 0.5 : T.Floor(cells) + 1 - cells;
            (next, isNextNearest) = (location + share * spacing, share < 0.5);
            Correction = (share - 0.5) * spacing * scale;
            powersOfH = Exponential(spacing * scale, highest + 3);
            powersOfT = Exponential(share * spacing * scale, highest + 2);
            series = new Complex<T>[highest + 1];
        }

        /// <summary>
        /// The multiple of the impulse that turns the nearest sample of a step into its mean over the cell.
        /// </summary>
        public T Correction { get; }

        /// <summary>2πJ_ℓ of the point samples, valid until the next call; and e^(−ikx) at the nearest sample.</summary>
        public (Complex<T>[] Terms, Complex<T> Impulse) At(int k)
        {
            if (k == 0)
            {
                return (Means(), Complex<T>.One);
            }

            // With z = e^(−ikh), 1 − z = 2i·sin(kh/2)·e^(−ikh/2) does not cancel at small kh.
            var half = Complex<T>.Cis(-spacing * k / 2);
            var (turn, ratio) = (Complex<T>.Cis(-next * k), half.TimesI() / (2 * half.Im));
            var first = turn * (ratio + Complex<T>.One) * powersOfH[1];
            for (int order = 0; order < series.Length; order++)
            {
                Complex<T> lower = default;
                for (int m = 1; m <= order; m++)
                {
                    lower += series[order - m] * powersOfH[m];
                }

                series[order] = first * powersOfT[order] + ratio * lower;
            }

            return (series, isNextNearest ? turn : turn * (half * half).Conjugate);
        }

        private static T[] Exponential(T x, int count)
        {
            var terms = new T[count];
            terms[0] = 1;
            for (int m = 1; m < count; m++)
            {
                terms[m] = terms[m - 1] * x / m;
            }

            return terms;
        }

        /// <summary>
        /// At k = 0 the series is (1 − sh·e^(st)/(e^(sh) − 1))/s, since a Bernoulli polynomial has mean zero.
        /// </summary>
        private Complex<T>[] Means()
        {
            var quotient = new T[series.Length + 1];
            for (int order = 0; order < quotient.Length; order++)
            {
                quotient[order] = powersOfT[order];
                for (int m = 1; m <= order; m++)
                {
                    quotient[order] -= quotient[order - m] * powersOfH[m + 1] / powersOfH[1];
                }
            }

            return [.. quotient.Skip(1).Select(term => (Complex<T>)(-term))];
        }
    }
}
