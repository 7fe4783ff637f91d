using System.Numerics;
using Eckhoff.Plane;

namespace Eckhoff;

public static partial class Reconstruct
{
    /// <summary>The bandwidths that a picture may have, in each direction.</summary>
    internal const int LeastImageBandwidth = 8;
    internal const int MaxImageBandwidth = 512;

    /// <summary>
    /// Finds the curves across which a real function on [−π, π)² jumps, from its Fourier coefficients.
    /// </summary>
    /// <param name="coefficients">
    /// 2M_y + 1 rows of 2M_x + 1, each M from 8 to 512. Row i and column j hold the coefficient of
    /// e^(i(k_x x + k_y y)) with k_y = i − M_y and k_x = j − M_x.
    /// </param>
    /// <param name="progress">Is told what is being done, several times a second.</param>
    /// <exception cref="ArgumentException">The matrix is ragged, has an even side, or is too large.</exception>
    /// <exception cref="ReconstructionException">The data are too few, not finite, or not of a real function.</exception>
    public static ImageReconstruction Image(
        IReadOnlyList<IReadOnlyList<Complex>> coefficients,
        IProgress<string>? progress = null
    ) =>
        Measure(coefficients, isExact: false) is { Channels: 1 } measurement
            ? ImageReconstruction.Of(measurement, Caller.Of(progress))[0]
            : throw new ReconstructionException(
                Failure.ModelMismatch,
                "These are not the coefficients of a real function: c(−k) is not the conjugate of c(k). Check their "
                    + "order. Give values on a grid as samples, and a complex function to ComplexImage."
            );

    /// <summary>The same for a function that may be complex. Its parts share their curves.</summary>
    /// <returns>The real part, and the imaginary part unless the function is real.</returns>
    /// <inheritdoc cref="Image" path="/param"/>
    public static (ImageReconstruction Real, ImageReconstruction? Imaginary) ComplexImage(
        IReadOnlyList<IReadOnlyList<Complex>> coefficients,
        IProgress<string>? progress = null
    )
    {
        var parts = ImageReconstruction.Of(Measure(coefficients, isExact: false), Caller.Of(progress));
        return (parts[0], parts.ElementAtOrDefault(1));
    }

    /// <summary>
    /// The same from samples. Those of a ringing partial sum give its coefficients exactly. Samples of the function
    /// itself fix a curve only to a few times their spacing, and the result says so.
    /// </summary>
    /// <param name="samples">
    /// From 17 to 1026 rows and columns. Row i is at y = −π + 2πi/rows, and column j at x = −π + 2πj/columns.
    /// </param>
    /// <param name="progress">Is told what is being done, several times a second.</param>
    /// <exception cref="ArgumentException">The matrix is ragged or too large.</exception>
    /// <exception cref="ReconstructionException">The data are too few, or not finite.</exception>
    public static ImageReconstruction ImageFromSamples(
        IReadOnlyList<IReadOnlyList<double>> samples,
        IProgress<string>? progress = null
    )
    {
        ArgumentNullException.ThrowIfNull(samples);
        Complex[][] values = [.. samples.Select(row => row.Select(x => (Complex)x).ToArray())];
        return ImageFromSamples(values, isExact: false, Caller.Of(progress))[0];
    }

    internal static ImageReconstruction[] ImageFromSamples(Complex[][] samples, bool isExact, Caller caller)
    {
        ImageBandwidths(samples, nameof(samples));
        PixelValues pixels = new(samples);
        bool isAliased = !isExact && pixels.AreOfTheFunction();
        Measurement measurement = new(pixels.Coefficients(), isExact || isAliased) { IsAliased = isAliased };
        return ImageReconstruction.Of(measurement, caller, isAliased ? pixels : null);
    }

    internal static Measurement Measure(IReadOnlyList<IReadOnlyList<Complex>> coefficients, bool isExact)
    {
        var (mx, my) = ImageBandwidths(coefficients, nameof(coefficients));
        return coefficients.Count % 2 == 1 && coefficients[0].Count % 2 == 1
            ? new(new(mx, my, (kx, ky) => coefficients[my + ky][mx + kx]), isExact)
            : throw new ArgumentException(
                "A centred matrix has an odd number of rows and of columns.",
                nameof(coefficients)
            );
    }

    private static (int X, int Y) ImageBandwidths(IReadOnlyList<IReadOnlyList<Complex>> matrix, string name)
    {
        ArgumentNullException.ThrowIfNull(matrix, name);
        int rows = matrix.Count;
        int columns = rows > 0 ? matrix[0].Count : 0;
        var (least, most) = (2 * LeastImageBandwidth + 1, 2 * MaxImageBandwidth + 2);
        if (matrix.Any(row => row.Count != columns))
        {
            throw new ArgumentException("The rows differ in length.", name);
        }

        if (Math.Max(rows, columns) > most)
        {
            throw new ArgumentException($"The matrix is {rows} × {columns}, and the limit is {most} × {most}.", name);
        }

        if (Math.Min(rows, columns) < least)
        {
            throw new ReconstructionException(
                Failure.TooFewCoefficients,
                $"The matrix is {rows} × {columns}, and a picture needs {least} × {least} or more."
            );
        }

        return matrix.All(row => row.All(Complex.IsFinite))
            ? ((columns - 1) / 2, (rows - 1) / 2)
            : throw new ReconstructionException(Failure.NotFinite, "An entry of the matrix is NaN or infinite.");
    }
}
