using System.Globalization;
using System.Text.Json;
using BenchmarkDotNet.Attributes;
using Eckhoff;
using Eckhoff.Methods;
using Eckhoff.Numbers;
using Number = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Benchmarks;

/// <summary>The location and the magnitudes of one jump: here in 76 digits, and by the mpmath example in 50.</summary>
public class Algorithm2
{
    private const int Stride = 256;

    private Complex<Number>[] coefficients = [];
    private double guess;

    [Params(3, 7)]
    public int Order { get; set; }

    /// <summary>Two higher derivatives jump as well, so the root is not exactly on the unit circle.</summary>
    [GlobalSetup]
    public void Setup()
    {
        var jumps = Inputs.Jumps<Number>(1, Order + 2);
        (coefficients, guess) = (
            Inputs.Coefficients(jumps, (Order + 2) * Stride),
            jumps[0].Location.ToDouble() + 0.1 / Stride
        );
    }

    [Benchmark]
    public Jump<Number> Solve() => DecimatedMethod.Solve<Number>(k => coefficients[k], Order, Stride, guess);

    internal static IEnumerable<Row> Rows()
    {
        var timings = Timing.Of<Algorithm2>();
        foreach (int order in (int[])[3, 7])
        {
            yield return Row.Faster(
                $"Algorithm 2, d = {order}, 76 digits",
                timings[$"Solve {order}"],
                "mpmath on gmpy2, 50 digits",
                new Algorithm2 { Order = order }.InMpmath()
            );
        }
    }

    private Timing InMpmath()
    {
        Setup();
        var pairs = coefficients.Select(c => new[] { Real.Format(c.Re), Real.Format(c.Im) });
        string request = JsonSerializer.Serialize(
            new
            {
                order = Order,
                stride = Stride,
                guess,
                coefficients = pairs,
            }
        );
        string[] reply = Child.Run("python3", [Child.Beside("time_subject.py")], request).Output.Split(' ');
        return Real.Abs(Real.Parse<Number>(reply[1]) - Solve().Location) < 1e-40
            ? new(double.Parse(reply[0], CultureInfo.InvariantCulture))
            : throw new InvalidOperationException("The two programs do not find the same location.");
    }
}
