using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Input;

/// <summary>Gives each value of a table its k.</summary>
/// <param name="order">What the user says, or null.</param>
/// <param name="digits">The significant digits that the file carries.</param>
internal sealed class CoefficientReader<T>(Columns columns, IndexOrder? order, int digits)
    where T : struct, IReal<T>
{
    private const string AskForOrder =
        "Pass --indices one-sided (k = 0..M), centred (k = -M..M) or fft (k = 0..M, -M..-1).";

    /// <summary>Fourier coefficients, in one column or as real and imaginary parts.</summary>
    public CoefficientList<T> Exponential()
    {
        var (values, first) = Sorted();
        if (first < 0)
        {
            return Indexed(values, first);
        }

        var found = order ?? Detect(values);
        string how =
            order is null && (found != IndexOrder.OneSided || first is null) ? " (detected; see --indices)" : "";
        return found == IndexOrder.OneSided
            ? OneSided(values, how)
            : TwoSided(
                k => values[found.Position(k, values.Length)],
                values.Length,
                $" in {found.ToString().ToLowerInvariant()} order{how}"
            );
    }

    /// <summary>Values for k = 0..M as they stand: Chebyshev coefficients, or pairs (a_k, b_k).</summary>
    public Complex<T>[] FromZero()
    {
        var (values, first) = Sorted();
        return first < 0 || order is IndexOrder.Centred or IndexOrder.Fft
            ? throw new UsageException("cosine, sine and Chebyshev coefficients have no negative k. Give k = 0..M.")
            : values;
    }

    private (Complex<T>[] Values, long? First) Sorted()
    {
        if (columns.Has(Role.Position) && !columns.Has(Role.Index))
        {
            throw new UsageException(
                "one column holds positions x, not indices k. Pass --samples if the file holds values of a function, "
                    + "or name the columns with --columns."
            );
        }

        if (!columns.Has(Role.Index))
        {
            var values = columns.Values<T>();
            return values.Length > 3 && values.Index().All(value => value.Item - values[0] == (T)value.Index)
                ? throw new UsageException(
                    "the only column counts the rows, and the coefficients are missing. Add them."
                )
                : (values, null);
        }

        var index = IndexColumn.Of(columns);
        if (index.First > 1 || (index.First == 1 && order is null && columns.Table.Names is not ["", ..]))
        {
            throw columns.Table.Fault(
                index.Rows[0],
                columns[Role.Index],
                $"k starts at {index.First}. Add the rows from k = 0, with 0 for a mean that is not known. "
                    + "If the column only counts the rows from 1, pass --indices one-sided, centred or fft."
            );
        }

        return (index.Sort(columns.Values<T>()), columns.IsIndexNamed || index.First < 0 ? index.First : null);
    }

    private IndexOrder Detect(Complex<T>[] values) =>
        IndexOrders.Detect([.. values.Select(value => value.ToComplex())])
        ?? (
            columns.IsIndexNamed
                ? IndexOrder.OneSided
                : throw new UsageException(
                    $"the order of the coefficients is not clear from their sizes. {AskForOrder}"
                )
        );

    private CoefficientList<T> Indexed(Complex<T>[] values, long? first)
    {
        long last = first!.Value + values.Length - 1;
        if (order is not null and not IndexOrder.Centred)
        {
            throw new UsageException(
                "the file has its own negative k, which --indices contradicts. Leave the flag out."
            );
        }

        if (Math.Abs(first.Value + last) > 1)
        {
            throw new UsageException(
                $"k runs from {first} to {last}. Give k = -M..M, or k = 0..M if the function is real."
            );
        }

        // Of an even number, the one without a partner may stand at either end.
        int n = values.Length;
        return TwoSided(k => values[(k - first.Value + n) % n], n, "");
    }

    private CoefficientList<T> OneSided(Complex<T>[] values, string how)
    {
        // Noise can give c_0 an imaginary part, but no larger than what it gives the last coefficients.
        T noise = 5 * Largest(values[(3 * values.Length / 4)..]) + Rounding(values);
        if (order is null && Real.Abs(values[0].Im) > noise)
        {
            throw new UsageException(
                "c_0 is not real, so these are not c_0..c_M of a real function. A complex function needs k = -M..M. "
                    + $"If the columns are in another order, name them with --columns. Otherwise: {AskForOrder}"
            );
        }

        values[0] = values[0].Re;
        return new(values, IsReal: true, $"k = 0..{values.Length - 1} of a real function{how}");
    }

    private CoefficientList<T> TwoSided(Func<int, Complex<T>> c, int count, string how)
    {
        int m = (count - 1) / 2;
        Complex<T>[] all = [.. Enumerable.Range(-m, 2 * m + 1).Select(c)];
        T asymmetry = Largest(Enumerable.Range(0, m + 1).Select(k => c(k) - c(-k).Conjugate));
        bool isReal = asymmetry <= Rounding(all);
        all[m] = isReal ? all[m].Re : all[m];
        return new(isReal ? all[m..] : all, isReal, $"k = {-m}..{m} of a {(isReal ? "real" : "complex")} function{how}")
        {
            TwoSidedCount = count,
            Unpaired = int.IsEvenInteger(count) ? c(-count / 2) : default,
        };
    }

    /// <summary>What the arithmetic that made the file can leave of a zero: single precision at worst.</summary>
    private T Rounding(Complex<T>[] values) =>
        Largest(values)
        * Real.Parse<T>(
            $"1e-{Math.Min(digits, Real.Digits<T>()) switch { <= 9 => 6, <= 19 => 13, var many => many - 3 }}"
        );

    private static T Largest(IEnumerable<Complex<T>> values) =>
        values.Aggregate((T)0, (most, value) => Real.Max(most, value.MaxAbs));
}
