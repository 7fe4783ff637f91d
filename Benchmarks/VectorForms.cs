using BenchmarkDotNet.Attributes;
using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Kernels;
using Eckhoff.Numbers;

namespace EckhoffSpec.Benchmarks;

/// <summary>Each kernel in packs, and the same arithmetic one double at a time, at the sizes that the library meets.</summary>
public class VectorForms
{
    /// <summary>The rows of a fit to M = 128, and the taps of a window for jumps 1 apart.</summary>
    private const int FitRows = 234;
    private const int Taps = 163;
    private const int Bandwidth = 65_536;

    private readonly Jump<Real64>[] jumps = Inputs.Jumps<Real64>(5, 5);
    private readonly Real64[] column = [.. Enumerable.Range(0, FitRows).Select(i => (Real64)(Math.Sin(i) / FitRows))];
    private readonly Real64[] other = [.. Enumerable.Range(0, FitRows).Select(i => (Real64)Math.Cos(i * i))];
    private readonly Complex<Real64>[] weights = [.. Enumerable.Range(0, Taps).Select(n => Complex<Real64>.Cis(n))];
    private readonly Complex<Real64>[] values = [.. Enumerable.Range(0, Taps).Select(n => Complex<Real64>.Cis(n * n))];
    private readonly Complex<Real64>[] coefficients = new Complex<Real64>[Bandwidth];
    private readonly WindowSum<Real64> window;

    public VectorForms() => window = new(weights);

    [Params(false, true)]
    public bool InPacks { get; set; }

    [Benchmark]
    public void Model() => ModelCoefficients<Real64>.Write(coefficients, jumps, 1, InPacks);

    [Benchmark]
    public Complex<Real64> Window() => InPacks ? window.Of(values) : Vectors.Inner<Real64>(weights, values);

    [Benchmark]
    public Real64 Dot() => InPacks ? Columns.Dot<Real64>(column, other) : Loops<Real64>.Dot(column, other);

    [Benchmark]
    public void Update()
    {
        if (InPacks)
        {
            Columns.AddScaled<Real64>(other, 1e-9, column);
        }
        else
        {
            Loops<Real64>.AddScaled(other, 1e-9, column);
        }
    }

    internal static IEnumerable<Row> Rows()
    {
        var timings = Timing.Of<VectorForms>();
        Row Of(string method, string work) =>
            Row.Faster(work, timings[$"{method} True"], "scalar", timings[$"{method} False"], 3);
        return
        [
            Of(nameof(Model), $"Model coefficients, K = 5, d = 5, M = {Bandwidth}"),
            Of(nameof(Window), $"Window sum, {Taps} taps"),
            Of(nameof(Dot), $"The fit's dot product, {FitRows} rows"),
            Of(nameof(Update), $"The fit's column update, {FitRows} rows"),
        ];
    }
}
