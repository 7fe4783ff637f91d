using Eckhoff.Auto;
using Eckhoff.Numbers;

namespace Eckhoff;

public static partial class Reconstruct
{
    /// <summary>
    /// Finds the jumps and kinks, their orders and the noise from the data alone, by a fit to many coefficients.
    /// </summary>
    /// <param name="spectrum">The coefficients. They may be noisy, or have fewer digits than the number type.</param>
    /// <param name="jumps">The number of jumps, kinks included, if it is known.</param>
    /// <param name="order">The highest derivative whose jumps are fitted, if it is not to be chosen from the data.</param>
    /// <param name="separation">A lower bound on the distance between jumps, if one is known.</param>
    /// <exception cref="ReconstructionException">The data are too few, not finite, or do not fit the model.</exception>
    public static Reconstruction<T> Auto<T>(
        Spectrum<T> spectrum,
        int? jumps = null,
        int? order = null,
        double? separation = null
    )
        where T : struct, IReal<T> => Auto(spectrum, Hints.Checked(jumps, order, separation));

    /// <summary>The same, from c_0..c_M of a real function in <see cref="double"/>.</summary>
    /// <inheritdoc cref="Auto{T}(Spectrum{T}, int?, int?, double?)"/>
    public static Reconstruction<Real64> Auto(
        IEnumerable<System.Numerics.Complex> coefficients,
        int? jumps = null,
        int? order = null,
        double? separation = null
    ) => Auto(Spectrum.OfReal(coefficients), jumps, order, separation);

    /// <summary>
    /// Reconstructs from values at x_i = −π + 2πi/n. Those of a ringing partial sum give its coefficients exactly.
    /// Point samples of the function itself fix a jump only to within a cell, and the result says so.
    /// </summary>
    /// <param name="values">The n values. The function is real if all of them are.</param>
    /// <param name="jumps">The number of jumps, if it is known.</param>
    /// <param name="order">The highest derivative whose jumps are fitted.</param>
    /// <param name="separation">A lower bound on the distance between jumps.</param>
    /// <exception cref="ReconstructionException">The data are too few, not finite, or do not fit the model.</exception>
    public static Reconstruction<T> FromSamples<T>(
        IEnumerable<Complex<T>> values,
        int? jumps = null,
        int? order = null,
        double? separation = null
    )
        where T : struct, IReal<T> => Samples.Run<T>([.. values], Hints.Checked(jumps, order, separation));

    /// <summary>The same, from real values in <see cref="double"/>.</summary>
    /// <inheritdoc cref="FromSamples{T}"/>
    public static Reconstruction<Real64> FromSamples(
        IEnumerable<double> values,
        int? jumps = null,
        int? order = null,
        double? separation = null
    ) => FromSamples(values.Select(value => new Complex<Real64>(value, 0)), jumps, order, separation);

    /// <summary>Reconstructs f = Σ a_n T_n(x) on [−1, 1], and gives its jumps in x.</summary>
    /// <param name="coefficients">a_0..a_M, with a_0 counted whole, as in NumPy and Chebfun.</param>
    /// <param name="jumps">The number of jumps, if it is known.</param>
    /// <param name="order">The highest derivative whose jumps are fitted.</param>
    /// <param name="separation">A lower bound on the distance between jumps, in x.</param>
    /// <exception cref="ReconstructionException">The data are too few, not finite, or do not fit the model.</exception>
    public static ChebyshevReconstruction<T> FromChebyshev<T>(
        IEnumerable<Complex<T>> coefficients,
        int? jumps = null,
        int? order = null,
        double? separation = null
    )
        where T : struct, IReal<T> => FromChebyshev(coefficients, Hints.Checked(jumps, order, separation));

    /// <summary>The same, from real coefficients in <see cref="double"/>.</summary>
    /// <inheritdoc cref="FromChebyshev{T}(IEnumerable{Complex{T}}, int?, int?, double?)"/>
    public static ChebyshevReconstruction<Real64> FromChebyshev(
        IEnumerable<double> coefficients,
        int? jumps = null,
        int? order = null,
        double? separation = null
    ) => FromChebyshev(coefficients.Select(a => new Complex<Real64>(a, 0)), jumps, order, separation);

    internal static Reconstruction<T> Auto<T>(Spectrum<T> spectrum, Hints hints)
        where T : struct, IReal<T> => AutoMethod.Solve(spectrum, hints, FourierBasis.Exponentials).Periodic();

    internal static ChebyshevReconstruction<T> FromChebyshev<T>(IEnumerable<Complex<T>> coefficients, Hints hints)
        where T : struct, IReal<T>
    {
        // T_n(cos θ) = cos nθ. Distances are longer in θ than in x, so the separation holds there too.
        Complex<T>[] halves = [.. coefficients.Select((a, n) => n == 0 ? a : a.ScaleB(-1))];
        Spectrum<T> even = new(halves.Length - 1, halves.All(a => a.Im == 0), k => halves[Math.Abs(k)]);
        return new(AutoMethod.Solve(even, hints, FourierBasis.Cosines).Even());
    }
}
