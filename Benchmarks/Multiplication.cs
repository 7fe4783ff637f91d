using BenchmarkDotNet.Attributes;
using Eckhoff.Numbers;
using Number = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Benchmarks;

/// <summary>Products of numbers that fill all 256 bits, rounded to 256 bits.</summary>
public class Multiplication
{
    private const int Count = 256;

    private readonly Number[] factors = [.. Enumerable.Range(1, Count + 1).Select(n => Number.Pi / (n + 0.1))];
    private readonly Number[] products = new Number[Count];
    private readonly nint[] theirFactors;
    private readonly nint[] theirProducts = [.. Enumerable.Range(0, Count).Select(_ => Mpfr.Number(Number.Bits, "0"))];

    public Multiplication() => theirFactors = Array.ConvertAll(factors, x => Mpfr.Number(Number.Bits, Real.Format(x)));

    [Benchmark(OperationsPerInvoke = Count)]
    public void Wide()
    {
        for (int i = 0; i < Count; i++)
        {
            products[i] = factors[i] * factors[i + 1];
        }
    }

    [Benchmark(OperationsPerInvoke = Count, Baseline = true)]
    public void Native()
    {
        for (int i = 0; i < Count; i++)
        {
            Mpfr.Multiply(theirProducts[i], theirFactors[i], theirFactors[i + 1]);
        }
    }

    internal static IEnumerable<Row> Rows()
    {
        var timings = Timing.Of<Multiplication>();
        return [Row.Faster("Multiplication, 256 bits", timings[nameof(Wide)], "MPFR", timings[nameof(Native)])];
    }
}
