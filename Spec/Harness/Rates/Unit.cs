using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The factor of a function that an error is proportional to. Error constants are in its units.</summary>
internal sealed record Unit(string Name, Func<PiecewiseFunction, double> Of);

/// <summary>In these, R is the size of a function's own tail, and B its own least |a_0|.</summary>
internal static class Units
{
    public static Unit One { get; } = new("1", _ => 1);

    public static Unit Tail { get; } = new("R", f => f.TailSize);

    public static Unit TailOverJump { get; } = new("R/B", f => f.TailSize / f.SmallestJump);

    /// <summary>For an error that the higher magnitudes cause.</summary>
    public static Unit MagnitudeOverJump { get; } = new("A/B", f => f.Bounds.A / f.SmallestJump);

    /// <summary>What a constant multiplies: "(R/B)·M^-4".</summary>
    public static string Words(string unit, double slope) =>
        (
            unit == One.Name ? ""
            : unit.Length == 1 ? $"{unit}·"
            : $"({unit})·"
        ) + FormattableString.Invariant($"M^{slope + 0.0}");
}
