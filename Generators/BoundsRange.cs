using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Generators;

/// <summary>The a-priori bounds that may be drawn. Each range holds exponents of 2, so that a witness stays legible.</summary>
/// <param name="Scale">B.</param>
/// <param name="Magnitudes">A/B.</param>
/// <param name="Tail">R/B.</param>
/// <param name="Gap">J, as a share of that of the class.</param>
internal sealed record BoundsRange(
    (int Min, int Max) Scale,
    (int Min, int Max) Magnitudes,
    (int Min, int Max) Tail,
    (int Min, int Max) Gap
)
{
    /// <summary>For checks that cost the same at any M, and so can go as high as the bounds require.</summary>
    public static BoundsRange Wide { get; } = new((-20, 20), (0, 10), (-10, 6), (-6, 0));

    /// <summary>For a ladder of M that is fixed, and has to start above the onset of the rate.</summary>
    public static BoundsRange Moderate { get; } = new((-10, 10), (0, 4), (-3, 3), (0, 0));

    public Gen<Bounds> Generator(Bounds usual) =>
        Gen.Choose(0, int.MaxValue - 1).Select(seed => Draw(usual, new(seed)));

    public Bounds Draw(Bounds usual, Random random)
    {
        double Power((int Min, int Max) range) => Math.ScaleB(1, random.Next(range.Min, range.Max + 1));
        double b = Power(Scale);
        return new(usual.J * Power(Gap), b * Power(Magnitudes), b, b * Power(Tail));
    }

    /// <summary>The function with other bounds on its sizes. Each size keeps its place between its bounds.</summary>
    public static PiecewiseFunction Resized(PiecewiseFunction f, Bounds bounds)
    {
        var old = f.Bounds;
        double Resize(double a, int l)
        {
            double share = old.A == old.B ? 0 : (Math.Abs(a) - old.B) / (old.A - old.B);
            return l > 0 ? a / old.A * bounds.A : Math.CopySign(bounds.B + share * (bounds.A - bounds.B), a);
        }

        return f with
        {
            Bounds = bounds with { J = old.J },
            Jumps = [.. f.Jumps.Select(jump => jump with { Magnitudes = [.. jump.Magnitudes.Select(Resize)] })],
            Mean = f.Mean / old.B * bounds.B,
        };
    }
}
