using Eckhoff;
using Eckhoff.Conventions;
using Eckhoff.Numbers;
using Eckhoff.Plane;
using Entry = Eckhoff.Numbers.Complex<Eckhoff.Numbers.Real64>;

namespace EckhoffSpec.Cli.Imaging;

/// <summary>Turns a user's matrix into the library's, by applying the conventions of one dimension along each axis.</summary>
internal sealed class ImageInput(ImageOptions options, Account account)
{
    private const int MostSide = 2 * Reconstruct.MaxImageBandwidth + 2;

    /// <summary>Known once the file is read, since its coordinates may give it.</summary>
    public Rectangle Rectangle { get; private set; } = options.Rectangle;

    private Normalisation Normalisation => options.Normalisation ?? Normalisation.Series;

    /// <summary>Reads the file, and returns the reconstruction that is still to be run: of the real part, and of any imaginary part.</summary>
    public Func<Caller, ImageReconstruction[]> Read()
    {
        var (format, matrix, periods, error) = DataFile.ReadMatrix(
            options.Input,
            options.Domain is null ? null : [Rectangle.X, Rectangle.Y],
            account
        );
        Rectangle = new(periods[0] ?? Rectangle.X, periods[1] ?? Rectangle.Y, error);
        account.Note(
            $"{format}, {matrix.Length} rows of {matrix[0].Length}, on {Rectangle} (see --domain, --transpose)"
        );
        RequireSide(Math.Max(matrix.Length, matrix[0].Length));
        if (options.Samples)
        {
            account.Note("samples, with a row for each y from the lowest up, and without the far ends");
            return FromSamples(matrix);
        }

        var order = options.Indices ?? Detect(matrix);
        var centred = Centred(matrix, order);
        RequireSide(centred[0].Length);
        account.Note($"coefficients {Describe(order)}, with a row for each ky (see --indices, --samples)");
        account.Note(
            $"normalisation {Normalisation.ToString().ToLowerInvariant()}, exponent {(options.PositiveExponent == true ? "plus" : "minus")} (see --normalisation, --sign)"
        );

        // Part of an FFT no longer holds the samples, and is taken for the coefficients that it approximates.
        int width = centred[0].Length;
        int length = options.Length ?? width;
        Require(length >= width, $"--length cannot be below {width}, the coefficients in a row.");
        int height = order == IndexOrder.OneSided || options.Length is null ? centred.Length : length;
        Require(length == width || centred.Length == width, "--length needs a square matrix, or the output of rfft2.");
        var (x, y) = (Convention(Rectangle.X, length), Convention(Rectangle.Y, height));
        if (Normalisation.IsDiscrete() && length == width && options.Modes is null)
        {
            return FromSamples(Transform(Transform(centred, line => Synthesise(x, line)), line => Synthesise(y, line)));
        }

        var coefficients = Transform(Transform(centred, line => Standardise(x, line)), line => Standardise(y, line));
        return caller => ImageReconstruction.Of(Reconstruct.Measure(Plain(coefficients), options.IsExact), caller);
    }

    private static void Require(bool condition, string otherwise) =>
        _ = condition ? 0 : throw new UsageException(otherwise);

    private void RequireSide(int side) =>
        Require(
            side <= MostSide || options.Modes is not null,
            $"a side of {side} is above the limit of {MostSide}. Give fewer values{(options.Samples ? "" : ", or keep the low coefficients with --modes")}."
        );

    private static string Describe(IndexOrder order) =>
        order switch
        {
            IndexOrder.Centred => "centred on k = 0",
            IndexOrder.Fft => "in the order of fft2",
            _ => "in the order of rfft2",
        };

    /// <summary>The large coefficients are near k = 0: in the middle, in the corners, or in the left corners only.</summary>
    private static IndexOrder Detect(Entry[][] matrix)
    {
        var (rows, width) = (matrix.Length, matrix[0].Length);
        double Size(IEnumerable<Entry[]> part, Range columns) => part.Sum(row => row[columns].Sum(c => c.MaxAbs.Value));
        Entry[][] ends = [.. matrix[..(rows / 4)], .. matrix[^(rows / 4)..]];
        var (left, right) = (Size(ends, 1..(1 + width / 4)), Size(ends, ^(width / 4)..));
        return Size(ends, ..) < 1.2 * Size(matrix[(rows / 4)..^(rows / 4)], ..) ? IndexOrder.Centred
            : right < 0.7 * left ? IndexOrder.OneSided
            : IndexOrder.Fft;
    }

    /// <summary>Maps each row, and exchanges rows and columns.</summary>
    private static Entry[][] Transform(Entry[][] matrix, Func<Entry[], Entry[]> map)
    {
        Entry[][] rows = [.. matrix.AsParallel().AsOrdered().Select(map)];
        return [.. rows[0].Select((_, j) => Array.ConvertAll(rows, row => row[j]))];
    }

    /// <summary>An even length has an unpaired coefficient first.</summary>
    private static Entry[] Synthesise(FourierConvention<Real64> convention, Entry[] line) =>
        convention.ToSamples(line[(1 - line.Length % 2)..], isReal: false, line[0]);

    private static System.Numerics.Complex[][] Plain(Entry[][] matrix) =>
        Array.ConvertAll(matrix, row => Array.ConvertAll(row, c => c.ToComplex()));

    private Func<Caller, ImageReconstruction[]> FromSamples(Entry[][] matrix) =>
        caller => Reconstruct.ImageFromSamples(Plain(matrix), options.IsExact, caller);

    private FourierConvention<Real64> Convention(Interval<Real64> side, int length) =>
        new(side, Normalisation, options.PositiveExponent ?? false, length);

    private Entry[] Standardise(FourierConvention<Real64> convention, Entry[] line)
    {
        var spectrum = convention.ToSpectrum(line[(1 - line.Length % 2)..], isReal: false);
        int top = (int)Math.Min(spectrum.Bandwidth, options.Modes ?? int.MaxValue);
        return [.. Enumerable.Range(-top, 2 * top + 1).Select(k => spectrum[k])];
    }

    /// <summary>The whole matrix, with k = 0 at half the length of each side, rounded down.</summary>
    private Entry[][] Centred(Entry[][] matrix, IndexOrder order)
    {
        if (order == IndexOrder.Centred)
        {
            return matrix;
        }

        var (rows, stored) = (matrix.Length, matrix[0].Length);
        int width = order == IndexOrder.Fft ? stored : WholeWidth(matrix);
        Entry At(int kx, int ky) =>
            order == IndexOrder.OneSided && kx < 0
                ? At(-kx, -ky).Conjugate
                : matrix[(ky + rows) % rows][(kx + width) % width];
        return
        [
            .. Enumerable
                .Range(-(rows / 2), rows)
                .Select(ky => Enumerable.Range(-(width / 2), width).Select(kx => At(kx, ky)).ToArray()),
        ];
    }

    /// <summary>The last column of rfft2 is its own mirror image if a row had an even number of samples.</summary>
    private int WholeWidth(Entry[][] matrix)
    {
        int stored = matrix[0].Length;
        double asymmetry = matrix
            .Select((row, i) => (row[^1] - matrix[(matrix.Length - i) % matrix.Length][^1].Conjugate).MaxAbs.Value)
            .Max();
        double last = matrix.Max(row => row[^1].MaxAbs.Value);
        bool isBlank = last <= 1e-12 * matrix.Max(row => row.Max(c => c.MaxAbs.Value));
        bool isEven = isBlank ? matrix.Length != 2 * stored - 1 : asymmetry <= 1e-5 * last;
        int length = options.Length ?? 2 * stored - (isEven ? 2 : 1);
        if (isBlank && options.Length is null && Normalisation.IsDiscrete())
        {
            account.Guess($"A row is taken to have had {length} samples.", "Give their number as --length.");
        }

        Require(
            length / 2 + 1 == stored,
            $"rfft2 leaves {stored} columns of {2 * stored - 2} or {2 * stored - 1} samples, and --length says {length}."
        );
        return length;
    }
}
