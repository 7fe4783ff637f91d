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
    private const int Rounds = 5;

    private readonly Jump<Real64>[] jumps = Inputs.Jumps<Real64>(5, 5);
    private readonly Real64[] column = [.. Enumerable.Range(0, FitRows).Select(i => (Real64)(Math.Sin(i) / FitRows))];
    private readonly Real64[] other = [.. Enumerable.Range(0, FitRows).Select(i => (Real64)Math.Cos(i * i))];
    private readonly Complex<Real64>[] weights = [.. Enumerable.Range(0, Taps).Select(n => Complex<Real64>.Cis(n))];
    private readonly Complex<Real64>[] values = [.. Enumerable.Range(0, Taps).Select(n => Complex<Real64>.Cis(n * n))];
    private readonly Complex<Real64>[] coefficients = new Complex<Real64>[Bandwidth];
    private readonly WindowSum<Real64> window;

    public VectorForms() => window = new(weights);

    [Benchmark]
    public void Model() => ModelCoefficients<Real64>.Write(coefficients, jumps, 1);

    [Benchmark]
    public void ScalarModel() => ModelCoefficients<Real64>.Write(coefficients, jumps, 1, inPacks: false);

    [Benchmark]
    public Complex<Real64> Window() => window.Of(values);

    [Benchmark]
    public Complex<Real64> ScalarWindow() => Vectors.Inner<Real64>(weights, values);

    [Benchmark]
    public Real64 Dot() => Columns.Dot<Real64>(column, other);

    [Benchmark]
    public Real64 ScalarDot() => Loops<Real64>.Dot(column, other);

    [Benchmark]
    public void Update() => Columns.AddScaled<Real64>(other, 1e-9, column);

    [Benchmark]
    public void ScalarUpdate() => Loops<Real64>.AddScaled(other, 1e-9, column);

    /// <summary>
    /// The speed of a shared processor drifts by more than these margins. So each form is timed right beside its scalar
    /// one, in several rounds, and a row is the round with the median ratio. One round before them warms up the code.
    /// </summary>
    internal static IEnumerable<Row> Rows()
    {
        var rounds = Enumerable.Range(0, 1 + Rounds).Select(_ => Timing.Of<VectorForms>(iterations: 5)).ToArray()[1..];
        Row Of(string method, string work)
        {
            var pairs = (
                from round in rounds
                let packed = round[method]
                let scalar = round[$"Scalar{method}"]
                let ratio = scalar.Seconds / packed.Seconds
                orderby ratio
                select (packed, scalar, ratio)
            ).ToArray();
            var row = Row.Faster(work, pairs[Rounds / 2].packed, "scalar", pairs[Rounds / 2].scalar);
            return row with { Result = $"{row.Result} ({pairs[0].ratio:F1} to {pairs[^1].ratio:F1})" };
        }

        return
        [
            Of(nameof(Model), $"Model coefficients, K = 5, d = 5, M = {Bandwidth}"),
            Of(nameof(Window), $"Window sum, {Taps} taps"),
            Of(nameof(Dot), $"The fit's dot product, {FitRows} rows"),
            Of(nameof(Update), $"The fit's column update, {FitRows} rows"),
        ];
    }
}
