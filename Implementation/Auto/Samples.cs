using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// Reconstruction from values at x_i = −π + 2πi/n, which may be of a partial sum or of the function itself.
/// </summary>
internal static class Samples
{
    public static Reconstruction<T> Run<T>(Complex<T>[] values, Hints hints)
        where T : struct, IReal<T>
    {
        var spectrum = Transform(values);
        AutoMethod.RequireSize(spectrum);

        // The signs rest on the jumps, so they are kept only if the jumps then give the values. Point samples do
        // not ring, and so are never folded.
        if (
            !hints.IsStated
            && Modulus.Unfolded(values) is { } signed
            && AutoMethod.Solve(Transform(signed), hints, FourierBasis.Exponentials) is { Removed.Length: > 0 } unfolded
            && !unfolded.Diagnostics.Any(said =>
                said.Cause is Cause.Aliased or Cause.MaybeAliased && said.Value < 1.1 * values.Length
            )
        )
        {
            // One wrong sign is a spike, which passes for a faint jump.
            double[] sizes = [.. unfolded.Jumps.Select(jump => jump.Magnitudes[0].Abs.ToDouble())];
            Diagnostic[] doubt = sizes.Min() < sizes.Max() / 100 ? [new(Cause.FineDetail)] : [];
            return (
                unfolded with
                {
                    Diagnostics =
                    [
                        new(Cause.Modulus),
                        .. unfolded.Diagnostics.Concat(doubt).DistinctBy(said => said.Cause),
                    ],
                }
            ).Periodic();
        }

        var solution = AutoMethod.Solve(spectrum, hints, FourierBasis.Exponentials, values.Length);
        var remainder = solution.IsPlain
            ? WithNyquist(spectrum, values).Scaled(-solution.Exponent)
            : solution.Remainder;
        Diagnostic[] folds =
            Modulus.MayBeFolded(values) && Modulus.LeavesRinging(solution) ? [new(Cause.FineDetail)] : [];
        return (
            solution with
            {
                Remainder = remainder,
                Diagnostics = [.. solution.Diagnostics.Union(folds)],
            }
        ).Periodic();
    }

    /// <summary>The coefficients of the interpolant, without the Nyquist term, which holds c_(n/2) + c_(−n/2).</summary>
    public static Spectrum<T> Transform<T>(Complex<T>[] values)
        where T : struct, IReal<T>
    {
        int n = values.Length;

        // The sums are n times the coefficients, and could overflow where those do not.
        int exponent = values.Aggregate((T)0, (largest, value) => Real.Max(largest, value.MaxAbs))
            is { IsFinite: true } size
            ? new Complex<T>(size, 0).Exponent
            : 0;
        var sums = Fft.Analyse([.. values.Select(value => value.ScaleB(-exponent))]);
        return new((n - 1) / 2, values.All(value => value.Im == 0), k =>
            (sums[(k + n) % n] / (T)(k % 2 == 0 ? n : -n)).ScaleB(exponent)
        );
    }

    /// <summary>
    /// Whether the last value is the first again, a period later. The two are also equal on a plateau, where it makes no
    /// difference to the values, and for an even function on a staggered grid, which is smoother with both of them.
    /// </summary>
    public static bool RepeatsFirst<T>(Complex<T>[] values)
        where T : struct, IReal<T>
    {
        int n = values.Length;
        T Step(int i, int j) => (values[i] - values[j]).MaxAbs;
        if (
            n <= 2 * AutoMethod.LeastBandwidth + 1
            || !(Step(0, n - 1) < 1e-4 * Real.Max(Step(0, 1), Step(n - 2, n - 1)))
        )
        {
            return false;
        }

        // In coarsely rounded values, neighbours are often equal by chance.
        bool isChance = Enumerable.Range(1, n - 1).Any(i => Step(i - 1, i) <= Step(0, n - 1));
        bool isEven = Step(1, n - 2) < 1e-4 * Step(0, 1);
        return !(isChance || isEven) || 10 * Roughness(values[..^1]) < Roughness(values);
    }

    /// <summary>The whole interpolant. On an even grid its last term is a cosine.</summary>
    private static Spectrum<T> WithNyquist<T>(Spectrum<T> spectrum, Complex<T>[] values)
        where T : struct, IReal<T>
    {
        int n = values.Length;
        var half = values
            .Select((value, i) => value.TimesI(2 * i + n) / (T)(2L * n))
            .Aggregate((sum, term) => sum + term);
        return new(n / 2, spectrum.IsReal, k => Math.Abs(k) > spectrum.Bandwidth ? half : spectrum[k]);
    }

    /// <summary>The size of the highest eighth of the coefficients.</summary>
    private static T Roughness<T>(Complex<T>[] values)
        where T : struct, IReal<T>
    {
        var spectrum = Transform(values);
        return Enumerable
            .Range(0, (int)spectrum.Bandwidth / 8 + 1)
            .Aggregate((T)0, (sum, back) => sum + spectrum.Size(spectrum.Bandwidth - back));
    }
}
