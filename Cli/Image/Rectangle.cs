using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Imaging;

/// <summary>One period of the user's function. The library works on [−π, π)².</summary>
/// <param name="Error">Of its sides, where rounded coordinates give them.</param>
internal sealed record Rectangle(Interval<Real64> X, Interval<Real64> Y, double Error = 0)
{
    /// <summary>The most by which a distance grows on its way to the user's variables.</summary>
    public double Stretch => Math.Max(X.Length.Value, Y.Length.Value) / Math.Tau;

    /// <summary>The rounding error of a coordinate.</summary>
    public double Rounding => Error + 4e-16 * new[] { X.Start, X.End, Y.Start, Y.End }.Max(end => Math.Abs(end.Value));

    public (double X, double Y) Receive((double X, double Y) point) => (Receive(X, point.X), Receive(Y, point.Y));

    public override string ToString() =>
        FormattableString.Invariant($"[{X.Start.Value:G6}, {X.End.Value:G6}) x [{Y.Start.Value:G6}, {Y.End.Value:G6})");

    private static double Receive(Interval<Real64> side, double x) =>
        side.Centre.Value + x * (side.Length.Value / Math.Tau);
}
