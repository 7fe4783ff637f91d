using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>What a certificate guarantees, and how narrow it is. See docs/certify.md.</summary>
internal static class CertifyClaims
{
    private const string Place = "Algorithm 1";

    private const double WidthFactor = 1.15;

    public static IEnumerable<Claim> All =>
        [CheckerClaims.Balls, CheckerClaims.Inferences, Encloses, Refutes, FewCoefficients, Width];

    public static Claim Encloses =>
        Claim
            .Of(
                "certify-encloses",
                Place,
                @"A function that meets the bounds $J$, $A_\ell$, $B$, $R$ and $\varepsilon$ lies in a box of its "
                    + "certificate. That holds with the tail and the noise at their bounds, on data that are rounded to "
                    + "double, and when the budget runs out."
            )
            .RestsOn(CheckerClaims.Inferences)
            .BeyondPaper()
            .ForAll(
                Sized.Over(Functions.Of((0, 5), (1, 3)).Within(BoundsRange.Moderate), ("M", 3, 7), p => p.Cases(60))
            )
            .HasBounds(input => [HoldsTheTruth(Admissible.Of(input))]);

    public static Claim Refutes =>
        Claim
            .Of(
                "certify-refutes",
                Place,
                "A certificate has no box if the data contradict its assumptions: a jump too many or too few, a bound "
                    + "on the sizes, the tail or the noise that is off by a factor of 2, a separation that is 1% too "
                    + "large, or one coefficient that is off by three times its bound."
            )
            .BeyondPaper()
            .ForAll(
                Sized.Over(Functions.Of((0, 3), (1, 3)).With(TailFamily.RandomPhase), ("M", 6, 7), p => p.Cases(12))
            )
            .Holds(input => Outcome.All(Contradictions(new(input.Function, (int)input.Size) { IsTight = true })));

    public static Claim FewCoefficients =>
        Claim
            .Of(
                "certify-few-coefficients",
                Place,
                @"From $M = 48$, up to three jumps with $J = 1.5$, $A = 8B$ and $R = B$ get one box. So do up to two "
                    + @"jumps from $M = 12$ if $d \ge 2$."
            )
            .RestsOn(Encloses)
            .BeyondPaper()
            .ForAll(Sized.Over(Functions.Of((0, 5), (1, 3)), ("M", 5.585, 6), p => p.Choose(6, 20, 160)))
            .Holds(input => InOneBox(new(input.Function.AimedAt(input.Size), (int)input.Size)))
            .ForAll(Sized.Over(Functions.Of((2, 4), (1, 2)), ("M", 3.6, 4), p => p.Choose(6, 20, 160)))
            .Holds(input => InOneBox(new(input.Function.AimedAt(input.Size), (int)input.Size)));

    public static Claim Width =>
        Claim
            .Of(
                "certify-width",
                "Problem 20",
                @"For $d \le 5$ and $M \ge 256$ a certificate is one box, and the half-width of each location is at most "
                    + @"$1.15L$, where $L$ is the least worst-case error under that tail and noise. $L$ is of first "
                    + @"order, so the noise is kept to $ML \le 0.1$. Without a tail the half-width is at least $0.99L$."
            )
            .RestsOn(Encloses, TheLimit.NoiseLimit)
            .BeyondPaper()
            .CheckedBy(context =>
                context.Each(0.Through(5), (part, d) =>
                    Sized
                        .Over(
                            Functions.Of((d, d), (1, 3)).With(TailFamily.None),
                            ("M", 8, part.Profile.Choose(8, 9, 11)),
                            p => p.Cases(2)
                        )
                        .Check(part, NearTheLimit)
                )
            )
            .And(context =>
                Sized
                    .Over(Functions.Of((0, context.Profile.Choose(1, 2, 5)), (1, 3)), ("M", 8, 8.5), p => p.Cases(6))
                    .Search(context, NearTheLimit)
            );

    /// <summary>A fifth of the cases have too small a budget. Half are rounded to double, and half of those have no other error.</summary>
    private static Outcome HoldsTheTruth(Admissible seen)
    {
        var (f, seed) = (seen.Function, seen.Function.Tail.Seed);
        double budget = seed % 5 == 0 ? Math.Pow(10, -2 - seed % 3) : 0.1;
        var bare = seen with { Function = f with { Tail = f.Tail with { Family = TailFamily.None } }, Noise = 0 };
        return (seed % 4) switch
        {
            0 => bare.IsIn(Certify.Jumps(bare.Data<Real64>(), bare.Assumed with { Tail = 0 }, budget).Boxes),
            1 => seen.IsIn(Certify.Jumps(seen.Data<Real64>(), seen.Assumed, budget).Boxes),
            _ => seen.IsIn(Certify.Jumps(seen.Data<Wide256>(), seen.Assumed, budget).Boxes),
        };
    }

    private static Outcome InOneBox(Admissible seen)
    {
        var certificate = Certify.Jumps(seen.Data<DoubleDouble>(), seen.Assumed, budget: 2);
        return Outcome.All(
            Outcome.That(
                certificate is { Verdict: CertificateVerdict.Enclosed, Boxes.Count: 1 },
                $"The verdict is {certificate.Verdict}, with {certificate.Boxes.Count} boxes."
            ),
            seen.IsIn(certificate.Boxes)
        );
    }

    private static IEnumerable<Outcome> Contradictions(Admissible seen)
    {
        var (f, data, fair) = (seen.Function, seen.Data<DoubleDouble>(), seen.Assumed);
        var noisy = seen with { Noise = 100 };
        double gap =
            Math.Tau
            * f.Jumps.Zip([.. f.Jumps.Skip(1).Select(next => next.Turn), f.Jumps[0].Turn + 1], (a, b) => b - a.Turn)
                .Min();
        int odd = 1 + seen.Bandwidth / 2 + f.Tail.Seed % (seen.Bandwidth / 2 - 1);
        DoubleDouble outlier = 3 * fair.Tail * Math.Pow(odd, -f.Order - 2);
        double[] Sizes(double a0) => [a0, .. fair.MaxMagnitudes.Skip(1)];
        (string Name, Spectrum<DoubleDouble> Data, Assumptions Assumed)[] cases =
        [
            ("a jump too many", data, fair with { Jumps = fair.Jumps + 1 }),
            ("a jump too few", data, fair with { Jumps = fair.Jumps - 1 }),
            (
                "twice the least jump",
                data,
                fair with
                {
                    MinJump = 2 * fair.MinJump,
                    MaxMagnitudes = Sizes(2 * fair.MaxMagnitudes[0]),
                }
            ),
            (
                "half the largest jump",
                data,
                fair with
                {
                    MinJump = fair.MinJump / 2,
                    MaxMagnitudes = Sizes(fair.MaxMagnitudes[0] / 2),
                }
            ),
            (
                "too large a separation",
                data,
                fair with
                {
                    Separation = 1.01 * gap,
                    Jumps = fair.Jumps == 1 ? 0 : fair.Jumps,
                }
            ),
            ("half the tail", data, fair with { Tail = fair.Tail / 2 }),
            ("half the noise", noisy.Data<DoubleDouble>(), fair with { Noise = noisy.Assumed.Noise / 2 }),
            (
                "an outlier",
                Spectrum.OfReal<DoubleDouble>(data.Bandwidth, k => k == odd ? data[k] + outlier : data[k]),
                fair
            ),
        ];
        return from wrong in cases
            where wrong.Assumed.Jumps > 0 && wrong.Assumed.Jumps * wrong.Assumed.Separation < Math.Tau
            let certificate = Certify.Jumps(wrong.Data, wrong.Assumed)
            select Outcome.That(
                certificate is { Verdict: CertificateVerdict.Inconsistent, Boxes: [] },
                $"With {wrong.Name}, the verdict is {certificate.Verdict}."
            );
    }

    /// <summary>The bounds are loosened, since a function on their edge has neighbours on one side only.</summary>
    private static Outcome NearTheLimit(Sized input)
    {
        var f = input.Function;
        var drawn = Admissible.Of(input) with { TailFrom = 1, IsTight = false };
        while (
            drawn.Bandwidth * Minimax.Of(f.Order, drawn.Bandwidth, drawn.Noise).Error(f.TailSize, f.SmallestJump) > 0.1
        )
        {
            drawn = drawn with { Noise = drawn.Noise / 2 };
        }

        var assumed = drawn.Assumed with
        {
            Separation = 0.9 * f.Bounds.J,
            MaxMagnitudes = [2 * f.Bounds.A],
            MinJump = f.Bounds.B / 2,
        };
        bool isExact = f.Tail.Family == TailFamily.None;
        var certificate = Certify.Jumps((isExact ? drawn with { Noise = 0 } : drawn).Data<DoubleDouble>(), assumed);
        if (certificate is not { Verdict: CertificateVerdict.Enclosed, IsInconclusive: false, Boxes.Count: 1 })
        {
            return Outcome.That(false, $"The verdict is {certificate.Verdict}, with {certificate.Boxes.Count} boxes.");
        }

        var limit = Minimax.Of(f.Order, drawn.Bandwidth, drawn.Noise);
        double[] multiples =
        [
            .. from jump in f.Truth<Wide256>().Jumps
            from enclosure in certificate.Boxes[0]
            where Admissible.PlaceIn(enclosure, jump) <= 1
            let halfWidth = (enclosure.Location.Upper - enclosure.Location.Lower).ToDouble() / 2
            select halfWidth / limit.Error(assumed.Tail, jump.Magnitudes[0].Re.ToDouble()),
        ];
        return Outcome.All(
            Outcome.That(multiples.Length == f.Jumps.Count, $"The box does not hold the function."),
            Outcome
                .AtMost("The half-width over the limit", multiples.DefaultIfEmpty().Max(), WidthFactor)
                .Gauged("half-width ÷ 1.15L", 0.5),
            Outcome.That(
                !isExact || multiples.All(multiple => multiple >= 0.99),
                $"A half-width is below the limit, which no true box can be."
            )
        );
    }
}
