using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>How to speak to whoever asked for a reconstruction.</summary>
/// <param name="Report">Is told what is being done.</param>
/// <param name="Locate">Turns a point of [−π, π)² into the caller's own variables.</param>
internal sealed record Caller(Action<string> Report, Func<(double X, double Y), (double X, double Y)> Locate)
{
    public static Caller Of(IProgress<string>? progress) => new(stage => progress?.Report(stage), point => point);

    public string Name(Complex point)
    {
        // Rounding first keeps a coordinate near zero short.
        var inside = point - Torus.Period(point);
        var (x, y) = Locate((Math.Round(inside.Real, 2) + 0, Math.Round(inside.Imaginary, 2) + 0));
        return FormattableString.Invariant($"({x:g4}, {y:g4})");
    }
}
