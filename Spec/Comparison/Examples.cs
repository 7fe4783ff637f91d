using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;

namespace EckhoffSpec.Spec.Bench;

/// <summary>The example functions whose only breaks are jumps, from their formulas.</summary>
internal static class Examples
{
    private static readonly DoubleDouble Pi = DoubleDouble.Pi;

    /// <summary>Each piece runs to the start of the next, and the last one once round to the first.</summary>
    private static readonly Dictionary<
        string,
        (DoubleDouble Start, Func<DoubleDouble, DoubleDouble> Formula)[]
    > Pieces = new()
    {
        ["three-jumps"] =
        [
            (-Pi, x => Exp(Sin(13 * x / 10))),
            ((DoubleDouble)(-11) / 10, x => 2 / (2 + x * x) - 1.5),
            ((DoubleDouble)6 / 10, x => Cos(2.5 * x) + x / 3),
        ],
        ["six-jumps"] =
        [
            (-3 * Pi / 4, _ => 1.5),
            (-Pi / 2, _ => 0),
            (-Pi / 4, x => 1.75 - x / 2 + Sin(x - 0.25)),
            (Pi / 8, _ => 0),
            (3 * Pi / 8, x => 2.75 * x - 5),
            (3 * Pi / 4, _ => 0),
        ],
        ["jump-at-the-end"] = [(-Pi, x => Exp(Sin(27 * x / 10) + Cos(x)))],
        ["square-wave"] = [(-Pi, _ => -1), (0, _ => 1)],
    };

    public static IEnumerable<string> Names => Pieces.Keys;

    public static Specimen Of(string name, int bandwidth)
    {
        var pieces = Pieces[name];
        var sums = new Complex<DoubleDouble>[bandwidth + 1];
        foreach (var (j, (start, formula)) in pieces.Index())
        {
            Quadrature<DoubleDouble>.Add(
                sums,
                formula,
                start,
                j + 1 < pieces.Length ? pieces[j + 1].Start : pieces[0].Start + 2 * Pi
            );
        }

        double Value(DoubleDouble x) =>
            x < pieces[0].Start ? Value(x + 2 * Pi) : pieces.Last(piece => piece.Start <= x).Formula(x).ToDouble();
        return Specimen.Of(pieces.Select(piece => piece.Start.ToDouble()), sums, x => Value(x));
    }

    private static DoubleDouble Sin(DoubleDouble x) => Complex<DoubleDouble>.Cis(x).Im;

    private static DoubleDouble Cos(DoubleDouble x) => Complex<DoubleDouble>.Cis(x).Re;

    private static T Exp<T>(T x)
        where T : struct, IReal<T> => T.Exp(x);
}
