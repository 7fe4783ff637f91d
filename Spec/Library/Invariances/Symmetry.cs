using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>f ↦ Factor·f(±(x − 2π·Turns)) + Constant.</summary>
internal sealed record Symmetry(double Turns = 0, bool Reflect = false, double Factor = 1, double Constant = 0)
{
    public Spectrum<T> Apply<T>(Spectrum<T> c)
        where T : struct, IReal<T>
    {
        // Cis(−kτ) would put k roundings into the data before the method saw them.
        var shift = Wave<T>.At(Turns);
        return Spectrum.OfReal(c.Bandwidth, k =>
            c[Reflect ? -k : k] * shift[k] * (T)Factor + (T)(k == 0 ? Constant : 0)
        );
    }

    public Jump<T> Apply<T>(Jump<T> jump)
        where T : struct, IReal<T> =>
        new(
            (Reflect ? -jump.Location : jump.Location) + 2 * T.Pi * Turns,
            [.. jump.Magnitudes.Select((a, l) => a * (T)(Reflect && int.IsEvenInteger(l) ? -Factor : Factor))]
        );

    /// <summary>The changed function, as a formula: "f(x − 0.25·π)".</summary>
    public override string ToString()
    {
        static string Plus(double term, string unit) =>
            term == 0 ? "" : Invariant($" {(term < 0 ? '−' : '+')} {Math.Abs(term):G6}{unit}");
        return (Factor == 1 ? "" : Invariant($"{Factor:G6}·"))
            + $"f({(Reflect ? "−" : "")}x{Plus(Reflect ? 2 * Turns : -2 * Turns, "·π")}){Plus(Constant, "")}";
    }
}
