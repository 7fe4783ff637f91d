using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>What Theorems 12 and 13 lead one to expect of one kind of error in a class.</summary>
/// <param name="Rate">The error is O(M^Rate).</param>
/// <param name="Unit">The bounds that it is proportional to: their name, and their value.</param>
/// <param name="Bound">The worst case of Algorithm 2 at a bandwidth, to first order.</param>
/// <param name="Floor">What rounding to so many digits explains, at a bandwidth.</param>
internal sealed record Yardstick(
    string Name,
    int Rate,
    (string Name, double Value) Unit,
    Func<long, double> Bound,
    Func<int, long, double> Floor
)
{
    public const string Location = "location";
    public const string Values = "values";

    /// <summary>The bound with the constant of the paper's proof, where it gives one.</summary>
    public Func<long, double>? PaperBound { get; private init; }

    /// <summary>Those of the location, of a_0 to a_d, and of the values.</summary>
    public static Yardstick[] Of(int d, int jumps, Bounds bounds)
    {
        var (separation, a, b, r) = bounds;
        var smallest = new PiecewiseFunction(
            bounds,
            [new(0, [b, .. new double[d]])],
            new(TailFamily.WorstCase, 1, 0, 1),
            0
        );

        // A window takes up to M/(d+3) of the coefficients.
        long Stride(long m) => Math.Max(1, m / (d + (jumps == 1 ? 2 : 3)));
        double Sharp(Quantity quantity, long m) => quantity.WorstCase(smallest, (d + 2) * Stride(m));

        // Rounding is relative to the largest term of c_k, and is felt by the smallest jump.
        var location = new Yardstick(
            Location,
            -(d + 2),
            ("R/B", r / b),
            m => Sharp(Quantity.Location, m),
            (digits, m) => Spec.Floor.Location(digits, d, m) * (jumps == 1 ? 1 + a / (b * m) : a / b)
        )
        {
            PaperBound = m => Theorem12.C4(d) * (2 * Math.PI * r / b) * Math.Pow(Stride(m), -(d + 2)),
        };
        Yardstick Magnitude(int l)
        {
            // a_ℓ is α_(d−ℓ), up to a power of i.
            var constant = new Lazy<double>(() => Theorem12.C5(d, d - l) * 2 * Math.PI * r * (1 + a / b));
            return new(
                $"a_{l}",
                l - d - 1,
                ("R", r),
                m => Sharp(new(l), m),
                (digits, m) => Spec.Floor.Magnitude(digits, d, l, m, a)
            )
            {
                PaperBound = m => constant.Value * Math.Pow(Stride(m), l - d - 1),
            };
        }

        Yardstick[] magnitudes = [.. 0.Through(d).Select(Magnitude)];

        // The coefficients above M are lost: those of Ψ, and those of Φ̃ − Φ, which Abel's summation bounds by the first.
        double ValueBound(long m) =>
            2 * r / (d + 1) * Math.Pow(m, -(d + 1))
            + jumps
                * (b * location.Bound(m) + magnitudes.Select((size, l) => size.Bound(m) * Math.Pow(m, -l - 1)).Sum())
                / (Math.PI * Math.Sin(StudiedFunction.Clearance(separation) / 2));
        return
        [
            location,
            .. magnitudes,
            new(Values, -(d + 1), ("R", r), ValueBound, (digits, m) => Spec.Floor.Magnitude(digits, d, 0, m, a)),
        ];
    }
}
