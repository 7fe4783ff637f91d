using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>Gives each value of a table its k.</summary>
internal sealed class CoefficientReader<T>(Columns columns, Numbering said)
    where T : struct, IReal<T>
{
    private const string AskForOrder =
        "Pass --indices one-sided (k = 0..M), centred (k = -M..M) or fft (k = 0..M, -M..-1).";

    private readonly Harmonics<T> rows = Harmonics<T>.Of(columns);

    /// <summary>The period, if frequencies give it.</summary>
    public Period<T>? Period => rows.Period;

    /// <summary>If set, the readings of Fourier coefficients give its number in place of each value, in the same order.</summary>
    public Func<Complex<T>, Complex<T>>? StandIn { get; init; }

    /// <summary>Whether the list is known to hold negative k too.</summary>
    public bool IsTwoSided =>
        rows.First < 0
        || (said.Order is { } order ? order != IndexOrder.OneSided : IndexOrders.BySymmetry(Values) is not null);

    /// <summary>Whether the list is one of real numbers that no index or symmetry explains.</summary>
    public bool IsBareReals =>
        columns.Parts is [Role.Value]
        && !(rows.First < 0)
        && Values.All(value => value.Im == 0)
        && IndexOrders.BySymmetry(Values) is null;

    private FirstHarmonic<T> Start => new(columns, rows, said);

    private Complex<T>[] Values => rows.Values;

    /// <summary>Fourier coefficients c_k, in one column or two.</summary>
    public CoefficientList<T> Exponential()
    {
        if (rows.First < 0)
        {
            return Indexed(rows.First.Value);
        }

        var order = said.Order
            ?? (said.First == 1 || rows is { IsCertain: true, First: 1 } ? IndexOrder.OneSided : Detect());
        string how =
            said.Order is null && (order != IndexOrder.OneSided || !rows.IsStated) ? " (detected; see --indices)" : "";
        if (order == IndexOrder.OneSided)
        {
            return OneSided(how);
        }

        if (said.First is not null)
        {
            throw new UsageException(
                "--first-index is for a list without negative k. Leave it out"
                    + (said.Order is null ? ", or pass --indices one-sided." : ".")
            );
        }

        int? symmetric = IndexOrders.SymmetricZero(Values, order);
        int zero = symmetric ?? (order == IndexOrder.Fft ? 0 : Values.Length / 2);
        if (
            symmetric is null
            && (said.Order is null || (order == IndexOrder.Centred && int.IsEvenInteger(Values.Length)))
        )
        {
            columns.Account.Guess(
                "The values are not those of a real function, "
                    + $"and value {zero + 1} of {Values.Length} is taken for c_0.",
                $"If it is not, add a column k{(said.Order is null ? ", or pass --indices" : "")}."
            );
        }

        return TwoSided(zero, $" in {order.ToString().ToLowerInvariant()} order{how}");
    }

    /// <summary>Pairs (a_k, b_k), or A_k e^(iφ_k), for k = 0..M.</summary>
    public Complex<T>[] Pairs()
    {
        // A printed π is only near π.
        T tolerance = Rounding() + (columns.IsPolar ? Values[0].MaxAbs / 100 : 0);
        bool hasSine = Real.Abs(Values[0].Im) > tolerance;
        bool isDoubtful =
            !hasSine && (columns.Parts.Count == 1 || Values.Take(2).All(pair => Real.Abs(pair.Im) <= tolerance));
        return Shown(
            Start.FromZero(Start.OfSeries(!hasSine, isDoubtful), hasConstant: columns.Parts is not [Role.Sine])
        );
    }

    /// <summary>The coefficients a_0..a_M of one kind of function, such as T_n or cos nx.</summary>
    public Complex<T>[] FromZero() =>
        columns.Has(Role.Sine)
            ? throw new UsageException("this series has no sine column. Leave --basis out, or pass --columns.")
            : Start.FromZero(
                columns.IsTrigonometric ? Start.OfSeries(true, isDoubtful: false) : Start.OfList(true),
                hasConstant: true
            );

    /// <summary>The coefficients b_0..b_M of a sine series, of which b_0 means nothing.</summary>
    public Complex<T>[] OfSines()
    {
        if (columns.Parts is [Role.Cosine, Role.Sine])
        {
            throw new UsageException("a sine series has no cosine column. Leave --basis out, or pass --columns.");
        }

        bool isZero = Values[0].MaxAbs <= Rounding();
        var b = Start.FromZero(
            said.First is null && rows.First == 1 ? 1 : Start.OfSeries(isZero, isZero),
            hasConstant: false
        );
        return columns.Has(Role.Sine) ? [.. b.Select(pair => pair.TimesI(-1))] : b;
    }

    private IndexOrder Detect()
    {
        // A column k says where c_0 is. A symmetry does not overrule it, unless the sizes do too.
        bool isK = rows.IsStated && !ColumnNames.IsRowNumber(columns.Name(Role.Index));
        var order = IndexOrders.Detect(Values);
        if (isK && order is not (null or IndexOrder.OneSided) && IndexOrders.Contradicts(Values, order.Value))
        {
            columns.Account.Guess(
                "The values mirror each other and do not decay, as those of point masses on a grid. The column k is followed.",
                "If it only counts the rows of a two-sided list, pass --indices."
            );
            return IndexOrder.OneSided;
        }

        if (isK && order == IndexOrder.Centred)
        {
            columns.Account.Guess(
                "The largest values are in the middle, so k is taken to count the rows.",
                "If it is the harmonic, pass --indices one-sided."
            );
        }

        return order
            ?? (
                rows.IsStated
                    ? IndexOrder.OneSided
                    : throw new UsageException(
                        $"the order of the coefficients is not clear from their sizes. {AskForOrder}"
                    )
            );
    }

    private CoefficientList<T> Indexed(long first)
    {
        long last = first + Values.Length - 1;
        if (said is not { Order: null or IndexOrder.Centred, First: null })
        {
            throw new UsageException(
                "the file has its own negative k, which --indices or --first-index contradicts. Leave the flag out."
            );
        }

        return Math.Abs(first + last) <= 1
            ? TwoSided((int)-first, "")
            : throw new UsageException(
                $"k runs from {first} to {last}. Give k = -M..M, or k = 0..M if the function is real."
            );
    }

    private CoefficientList<T> OneSided(string how)
    {
        // Noise can give c_0 an imaginary part, but no larger than what it gives the last coefficients.
        bool isReal = Real.Abs(Values[0].Im) <= 5 * Largest(Values.Skip(3 * Values.Length / 4)) + Rounding();
        int first = Start.OfList(isReal);
        if (first == 0 && !isReal)
        {
            if (said is { Order: null, First: null })
            {
                throw new UsageException(
                    "c_0 is not real, so these are not c_0..c_M of a real function. "
                        + "A complex function needs k = -M..M. "
                        + "If the first row is c_1, pass --first-index 1. "
                        + "If the columns are in another order, pass --columns."
                );
            }

            columns.Account.Guess(
                "The imaginary part of c_0 is left out.",
                said.First is null ? Numbering.AskForFirst : "A complex function needs k = -M..M."
            );
        }

        // Real numbers, and series from n = 1, are more often a_n or b_n than c_k.
        bool isNamed = ColumnNames.IsExponential(columns.Name(columns.Parts[0]));
        if (!isNamed && (first == 1 || (columns.Parts.Count == 1 && Values.All(value => value.Im == 0))))
        {
            columns.Account.Guess(
                "The values are read as c_k of exp(ikx), which the file does not say.",
                Numbering.AskForKind
            );
        }

        var values = Start.FromZero(first, hasConstant: true);
        values[0] = values[0].Re;
        return new(Shown(values), IsReal: true, $"k = 0..{values.Length - 1} of a real function{how}");
    }

    /// <param name="zero">The position of c_0. The list goes on round its end.</param>
    private CoefficientList<T> TwoSided(int zero, string how)
    {
        int count = Values.Length;
        int m = (count - 1) / 2;
        Complex<T> C(int k) => Values[(zero + k + count) % count];
        bool isReal = Largest(Enumerable.Range(0, m + 1).Select(k => C(k) - C(-k).Conjugate)) <= Rounding();
        Complex<T>[] kept = [.. (isReal ? Enumerable.Range(0, m + 1) : Enumerable.Range(-m, 2 * m + 1)).Select(C)];
        kept[0] = isReal ? kept[0].Re : kept[0];
        return new(Shown(kept), isReal, $"k = {-m}..{m} of a {(isReal ? "real" : "complex")} function{how}")
        {
            TwoSidedCount = count,
            Unpaired = int.IsEvenInteger(count) ? C(-count / 2) : default,
        };
    }

    private Complex<T>[] Shown(Complex<T>[] values) => StandIn is null ? values : [.. values.Select(StandIn)];

    /// <summary>What the arithmetic that made the file can leave of a zero: single precision at worst.</summary>
    private T Rounding() =>
        Largest(Values)
        * Real.Parse<T>(
            $"1e-{Math.Min(columns.Digits, Real.Digits<T>()) switch { <= 9 => 6, <= 19 => 13, var many => many - 3 }}"
        );

    private static T Largest(IEnumerable<Complex<T>> values) =>
        values.Aggregate((T)0, (most, value) => Real.Max(most, value.MaxAbs));
}
