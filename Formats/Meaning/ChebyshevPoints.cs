using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>Which n Chebyshev points the values are at, and in which order.</summary>
/// <param name="AreRoots">
/// The points are cos((j + ½)π/n), of the first kind, and not cos(jπ/(n − 1)), of the second.
/// </param>
/// <param name="AreRising">They are listed from the left end.</param>
internal readonly record struct ChebyshevPoints(bool AreRoots, bool AreRising)
{
    /// <summary>
    /// How far, in mean cells, rounding may have moved a position. The two kinds differ by about 0.3.
    /// </summary>
    private const double Slack = 0.05;

    /// <summary>An end so near to ±1 is taken for it.</summary>
    private const double NearUnit = 1e-5;

    public static IReadOnlyList<ChebyshevPoints> All { get; } =
    [new(false, false), new(false, true), new(true, false), new(true, true)];

    public string Word => $"{(AreRoots ? "roots" : "extrema")}-{(AreRising ? "up" : "down")}";

    /// <summary>The points and their interval, from the column x if there is one.</summary>
    public static (ChebyshevPoints Points, Interval<T> Domain) Of<T>(
        Columns columns,
        ChebyshevPoints? said,
        Interval<T>? domain
    )
        where T : struct, IReal<T>
    {
        if (!columns.Has(Role.Position))
        {
            if (said is null)
            {
                columns.Account.Guess(
                    "The values are taken to be at cos(j pi/N) for j = 0..N, from the right end down, "
                        + "which the file does not say.",
                    "For the other order or kind of Chebyshev points, pass --points or add a column x."
                );
            }

            return (said ?? All[0], domain ?? Interval<T>.Chebyshev);
        }

        var (points, interval, misfit) = (said is { } given ? [given] : All)
            .Select(kind => kind.Fit(columns.Table, columns[Role.Position], domain))
            .MinBy(fit => fit.Misfit);
        return misfit <= Slack
            ? (points, interval)
            : throw new UsageException(
                "x does not hold the Chebyshev points of the interval, of either kind, in order. "
                    + "Check --domain and --points; "
                    + "for a uniform grid, leave --basis out."
            );
    }

    /// <summary>Whether a column holds Chebyshev points of some interval.</summary>
    public static bool AreIn(Table table, int column) =>
        table.Rows >= 8
        && Enumerable.Range(0, table.Rows).All(row => table.IsNumber(row, column))
        && !ColumnContent.IsComplex(table, column)
        && All.Any(kind => kind.Fit<Real64>(table, column, null).Misfit <= Slack);

    /// <summary>Point j of n, on [−1, 1].</summary>
    private T At<T>(int j, int n)
        where T : struct, IReal<T> =>
        T.SinCos(AreRoots ? T.Pi * (j + 0.5) / n : T.Pi * j / (n - 1)).Cos * (AreRising ? -1 : 1);

    private (ChebyshevPoints, Interval<T>, double Misfit) Fit<T>(Table table, int column, Interval<T>? domain)
        where T : struct, IReal<T>
    {
        var (kind, n) = (this, table.Rows);
        var (first, last) = (table.ReadReal<T>(0, column), table.ReadReal<T>(n - 1, column));
        var (centre, radius) = ((first + last) / 2, (first - last) / (2 * At<T>(0, n)));
        bool isUnit = Real.Abs(centre) <= NearUnit && Real.Abs(radius - 1) <= NearUnit;
        var interval = domain ?? (isUnit ? Interval<T>.Chebyshev : new(centre - radius, centre + radius));
        var (middle, length) = (interval.Centre.ToDouble(), interval.Length.ToDouble());
        double Error(int j) => Math.Abs(table.Real(j, column) - middle - length / 2 * kind.At<Real64>(j, n).Value);
        return (this, interval, length > 0 ? Enumerable.Range(0, n).Max(Error) * n / length : double.PositiveInfinity);
    }
}
