using BenchmarkDotNet.Attributes;
using Eckhoff.Numbers;
using PeterO.Numbers;
using Number = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Benchmarks;

/// <summary>Products of numbers that fill all 256 bits, rounded to 256 bits.</summary>
public class Multiplication
{
    private const int Count = 256;

    private static readonly EContext Context = EContext.ForPrecisionAndRounding(Number.Bits, ERounding.HalfEven);

    private readonly Number[] factors = [.. Enumerable.Range(1, Count + 1).Select(n => Number.Pi / (n + 0.1))];
    private readonly Number[] products = new Number[Count];
    private readonly EFloat[] theirFactors;
    private readonly EFloat[] theirProducts = new EFloat[Count];

    public Multiplication() =>
        theirFactors = Array.ConvertAll(factors, x => EFloat.FromString(Real.Format(x), Context));

    [Benchmark(OperationsPerInvoke = Count)]
    public void Wide()
    {
        for (int i = 0; i < Count; i++)
        {
            products[i] = factors[i] * factors[i + 1];
        }
    }

    [Benchmark(OperationsPerInvoke = Count, Baseline = true)]
    public void PeterO()
    {
        for (int i = 0; i < Count; i++)
        {
            theirProducts[i] = theirFactors[i].Multiply(theirFactors[i + 1], Context);
        }
    }

    internal static IEnumerable<Row> Rows()
    {
        var timings = Timing.Of<Multiplication>();
        var wide = timings[nameof(Wide)];
        var row = Row.Faster("Multiplication, 256 bits", wide, "PeterO.Numbers", timings[nameof(PeterO)], 20);
        return [row with { Target = "20, and 0 B", IsMet = row.IsMet && wide.Allocated == 0 }];
    }
}
