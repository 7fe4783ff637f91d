using System.Text.Json.Nodes;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using EckhoffSpec.Generators.Measured;
using static EckhoffSpec.Spec.ExactDouble;

namespace EckhoffSpec.Spec;

/// <summary>The functions that a case ran, each with its truth and the coefficients that were read.</summary>
internal static class CaseRuns
{
    /// <summary>The characters that a file spends on coefficients. A run that read more than its share keeps only the k.</summary>
    private const int Budget = 250_000;

    /// <param name="watched">The functions of the input, with their transcripts.</param>
    public static JsonArray Of<T>(T input, IReadOnlyList<PiecewiseFunction> watched)
    {
        if (input is MeasuredFunction data)
        {
            return [Of(data)];
        }

        var runs = watched
            .SelectMany(f =>
                f.Transcript!.Uses.DefaultIfEmpty(new(f with { Transcript = null }, Real.Digits<DoubleDouble>()))
            )
            .GroupBy(use => ($"{use.Function}", use.Aimed, use.Digits, use.Bandwidth))
            .ToArray();
        return
        [
            .. runs.Select(uses =>
                Precision.Run(
                    uses.Key.Digits,
                    new Written(
                        uses.First(),
                        uses.Any(use => use.IsWhole)
                            ? [.. 0.Through((int)uses.Key.Bandwidth!).Select(k => (long)k)]
                            : [.. uses.SelectMany(use => use.Read).Distinct().Order()],
                        Budget / runs.Length
                    )
                )
            ),
        ];
    }

    private static JsonObject Of(MeasuredFunction data) =>
        new()
        {
            ["digits"] = 16,
            ["bandwidth"] = data.Coefficients.Length / 2,
            ["jumps"] = Node(
                data.Function.Pieces.Select(
                    (piece, j) => new { location = piece.Start, magnitudes = new[] { data.Function.Magnitude(j, 0) } }
                )
            ),
            ["coefficients"] = Node(
                data.Coefficients.Select((c, i) => new[] { i - data.Coefficients.Length / 2, c.Real, c.Imaginary })
            ),
            ["samples"] = data.Measurement.IsOnGrid
                ? Node(data.GridValues.Select(y => new[] { y.Real, y.Imaginary }))
                : null,
        };

    private sealed record Written(Transcript.Use Use, long[] Read, int Budget) : IPrecisionTask<JsonObject>
    {
        public JsonObject Run<T>()
            where T : struct, IReal<T>
        {
            var truth = Use.Function.Truth<T>();
            var (formula, terms) = TailFormula.Of(Use.Function);
            var function = FunctionJson.Write(Use.Function);
            function["tail"]!["formula"] = formula;
            function["tail"]!["terms"] = Node(terms);
            object[] Row(long k)
            {
                var c =
                    truth.Coefficient(k)
                    + (Use.Aimed is null || k == 0 ? default : Complex<T>.From(Use.Aimed.Coefficient(Use.Function, k)));
                return [k, Real.Format(c.Re), Real.Format(c.Im)];
            }

            return new()
            {
                ["function"] = function,
                ["aimed"] = Use.Aimed is var (turn, isQuadrature, lift)
                    ? Node(
                        new
                        {
                            turn,
                            isQuadrature,
                            lift,
                            formula = AimedTail.Formula,
                        }
                    )
                    : null,
                ["digits"] = Real.Digits<T>(),
                ["bandwidth"] = Use.Bandwidth,
                ["jumps"] = Node(
                    truth.Jumps.Zip(Use.Function.Jumps, (exact, jump) =>
                        new { location = Real.Format(exact.Location), magnitudes = jump.Magnitudes }
                    )
                ),
                ["read"] = Node(
                    Read.Select((k, i) => (k, Gap: k - i))
                        .GroupBy(k => k.Gap, k => k.k)
                        .Select(run => new[] { run.First(), run.Last() })
                ),
                ["coefficients"] = Read.Length * (2L * Real.Digits<T>() + 40) <= Budget ? Node(Read.Select(Row)) : null,
            };
        }
    }
}
