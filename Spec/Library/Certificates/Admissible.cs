using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>
/// The data of a function, and true assumptions that leave no room: R is the bound that its tail keeps, and the noise
/// has its full size at every k, in the direction of the tail. Below TailFrom the data are wrong altogether.
/// </summary>
internal sealed record Admissible(PiecewiseFunction Function, int Bandwidth)
{
    /// <summary>In units of the bound on the tail at M.</summary>
    public double Noise { get; init; }

    public int TailFrom { get; init; } = 1;

    /// <summary>Each A_ℓ, and B, is attained by the function. Otherwise they are those of its class.</summary>
    public bool IsTight { get; init; }

    public Assumptions Assumed
    {
        get
        {
            var f = Function;
            double[] attained = [.. 0.Through(f.Order).Select(l => f.Jumps.Max(jump => Math.Abs(jump.Magnitudes[l])))];
            return new(
                f.Jumps.Count,
                f.Order,
                f.Bounds.J,
                IsTight ? attained : [f.Bounds.A],
                IsTight ? f.SmallestJump : f.Bounds.B,
                f.TailSize
            )
            {
                TailFrom = TailFrom,
                Noise = Noise * f.TailSize * Math.Pow(Bandwidth, -f.Order - 2),
            };
        }
    }

    /// <summary>The seed of the tail decides the rest, so that a search that moves the function moves them too.</summary>
    public static Admissible Of(Sized input)
    {
        var random = new Random(input.Function.Tail.Seed);
        return new(input.Function.AimedAt(input.Size), (int)input.Size)
        {
            Noise = random.Next(2) * Math.Pow(10, random.Next(-2, 3)),
            TailFrom = 1 + random.Next(2) * random.Next((int)input.Size / 4),
            IsTight = random.Next(2) == 0,
        };
    }

    /// <summary>Computed with 76 digits, and rounded to T.</summary>
    public Spectrum<T> Data<T>()
        where T : struct, IReal<T>
    {
        var (truth, noise) = (Function.Truth<Wide256>(), Assumed.Noise);
        Complex<Wide256> Observed(int k)
        {
            var tail = truth.Smooth.Coefficient(k);
            var direction = tail == default ? Complex<Wide256>.Cis(k * k) : tail / tail.Abs;
            return truth.Coefficient(k) + direction * (Wide256)(k < TailFrom ? Function.Bounds.A : noise);
        }

        return Spectrum.OfReal(1.Through(Bandwidth).Select(k => Observed(k).Convert<T>()).Prepend(default));
    }

    /// <summary>Some box holds every unknown of the function. The ratio is how far a location lies from the middle to an end.</summary>
    public Outcome IsIn<T>(IEnumerable<IReadOnlyList<JumpEnclosure<T>>> boxes)
        where T : struct, IReal<T>
    {
        var jumps = Function.Truth<Wide256>().Jumps;
        double Place(IReadOnlyList<JumpEnclosure<T>> left, int j) =>
            j == jumps.Count
                ? 0
                : left.Select(
                        (one, i) =>
                            Math.Max(PlaceIn(one, jumps[j]), Place([.. left.Take(i), .. left.Skip(i + 1)], j + 1))
                    )
                    .Min();
        double place = boxes
            .Select(box => box.Count == jumps.Count ? Place(box, 0) : double.PositiveInfinity)
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        return Outcome.All(
            Outcome.That(place <= 1, $"No box holds the function."),
            Outcome.AtMost("The distance from the middle of the box, over its half-width", place, 1)
        );
    }

    /// <summary>Infinite if any unknown of the jump is outside. The comparisons are made with 76 digits.</summary>
    public static double PlaceIn<T>(JumpEnclosure<T> enclosure, Jump<Wide256> jump)
        where T : struct, IReal<T>
    {
        static Wide256 Wide(T x) => Real.Convert<T, Wide256>(x);
        var (lower, upper) = (Wide(enclosure.Location.Lower), Wide(enclosure.Location.Upper));
        Wide256 x =
            jump.Location - 2 * Wide256.Pi * Real.Round((jump.Location - (lower + upper) / 2) / (2 * Wide256.Pi));
        bool holds =
            lower <= x
            && x <= upper
            && enclosure.Magnitudes.Count == jump.Magnitudes.Count
            && enclosure
                .Magnitudes.Zip(jump.Magnitudes)
                .All(a => Wide(a.First.Lower) <= a.Second.Re && a.Second.Re <= Wide(a.First.Upper));
        return holds
            ? Math.Min(1, (Real.Abs(2 * x - lower - upper) / (upper - lower)).ToDouble())
            : double.PositiveInfinity;
    }
}
