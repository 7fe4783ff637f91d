namespace EckhoffSpec.Formats;

/// <summary>A floating-point format, by the bits of its significand and the exponent of its least normal number.</summary>
internal sealed record BinaryFormat(int Bits, int LeastExponent)
{
    /// <summary>Half, single and double precision, Intel's long double, and quadruple precision.</summary>
    public static IReadOnlyList<BinaryFormat> All { get; } =
    [new(11, -14), new(24, -126), new(53, -1022), new(64, -16382), new(113, -16382)];

    /// <summary>The distance between neighbouring numbers of the format near x.</summary>
    public double Step(double x) => Math.ScaleB(1, Math.Max(Math.ILogB(x), LeastExponent) + 1 - Bits);
}
