using FsCheck;
using FsCheck.Fluent;
using static EckhoffSpec.Generators.Analytic.AnalyticFamily;

namespace EckhoffSpec.Generators.Analytic;

/// <summary>Functions whose jumps are many or close, for M = 128. Lengths are in cells of π/M.</summary>
internal static class Crowds
{
    public const int Bandwidth = 128;

    private const double Cell = Math.PI / Bandwidth;

    /// <summary>8 to 40 steps, 2 cells or more apart, as in a stream of bits or the output of an inverter.</summary>
    public static Arbitrary<AnalyticFunction> ManySteps =>
        Of(Gen.Choose(4, 20).SelectMany(half => Spread(2 * half, 2)), height: 0);

    /// <summary>24 to 40 steps at random places, so that some are far closer than a cell.</summary>
    public static Arbitrary<AnalyticFunction> ScatteredSteps =>
        Of(Gen.Choose(12, 20).SelectMany(half => Spread(2 * half, 0)), height: 0);

    /// <summary>8 to 16 jumps, 6 cells or more apart, between curved pieces.</summary>
    public static Arbitrary<AnalyticFunction> ManyPieces =>
        Of(Gen.Choose(4, 8).SelectMany(half => Spread(2 * half, 6)), height: 0.1);

    /// <summary>A run of 4 to 8 jumps between curved pieces, each 2 to 7 cells from the next.</summary>
    public static Arbitrary<AnalyticFunction> Run =>
        Of(Gen.Choose(2, 4).SelectMany(half => Uniform(2, 7).ArrayOf(2 * half - 1)), height: 0.1);

    /// <summary>A flat pulse that is 0.2 to 2 cells wide.</summary>
    public static Arbitrary<AnalyticFunction> Pulse => Of(Uniform(0.2, 2).ArrayOf(1), height: 0);

    /// <summary>The lengths of all pieces but the last, which share the circle at random.</summary>
    private static Gen<double[]> Spread(int count, double least) =>
        from cuts in Uniform(0, 2 * Bandwidth - count * least).ArrayOf(count - 1)
        select cuts.Order().Zip(cuts.Order().Prepend(0), (end, start) => least + end - start).ToArray();

    /// <summary>The levels alternate in sign, so every jump is 0.3 or more.</summary>
    private static Arbitrary<AnalyticFunction> Of(Gen<double[]> lengths, double height) =>
        Arb.From(
            from cells in lengths
            from first in Uniform(0, Math.Tau)
            from draws in Uniform(0, 1).ArrayOf(3).ArrayOf(cells.Length + 1)
            select new AnalyticFunction(
                draws
                    .Select(
                        (u, j) =>
                            new Piece(
                                (first + Cell * cells.Take(j).Sum()) % Math.Tau - Math.PI,
                                new(Form.Cosine, double.CosPi(j) * (0.4 + u[0]), height, u[1], u[2])
                            )
                    )
                    .OrderBy(piece => piece.Start)
            )
        );
}
