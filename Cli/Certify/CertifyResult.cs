using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Cli.Reconstructing;
using static System.FormattableString;
using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Cli.Certifying;

/// <summary>A certificate in the user's units, with what has to be said of it.</summary>
internal sealed record CertifyResult(Assumptions Stated, CertifyInput Input, Certificate<Big> Certificate)
{
    /// <summary>The wide type has six more, which cover the change of units.</summary>
    private const int MostDigits = 70;

    /// <summary>Formulas and FFTs in double err by about this share of the largest coefficient.</summary>
    private const double Arithmetic = 1e-15;

    public string Verdict => Certificate.Verdict.ToString().ToLowerInvariant();

    /// <summary>For each box and each jump: the location, and then a_0..a_d.</summary>
    public IEnumerable<Enclosure<Big>[][]> Boxes => Certificate.Boxes.Select(box => box.Select(InUsersUnits).ToArray());

    public string[] Assumed =>
        [
            Invariant($"f is real, repeats {Wording.Period(Input.Domain)}, and has exactly ")
                + (
                    Stated.Jumps == 1
                        ? "one jump there"
                        : Invariant($"{Stated.Jumps} jumps there, at least {Stated.Separation} apart")
                ),
            Invariant($"at each jump, f changes by at least {Stated.MinJump} and at most {Stated.MaxMagnitude(0)}")
                + string.Concat(
                    Enumerable
                        .Range(1, Stated.Order)
                        .Select(l => Invariant($", {Derivative(l)} by at most {Stated.MaxMagnitude(l)}"))
                ),
            Invariant(
                $"without those jumps, f has |c_k| <= {Stated.Tail}/k^{Stated.Order + 2} for k = {Stated.TailFrom}..{Input.Spectrum.Bandwidth}"
            ),
            "each number in the file is right to its last place"
                + (Stated.Noise > 0 ? Invariant($", apart from an error of at most {Stated.Noise} in each c_k") : ""),
        ];

    public IEnumerable<string> Warnings
    {
        get
        {
            double largest = Enumerable
                .Range(1, (int)Input.Spectrum.Bandwidth)
                .Max(k => Input.Spectrum[k].Abs.ToDouble());
            bool isDouble = Input.Rounding.Max() > Arithmetic / 1000 * largest;
            bool restsOnLastDigits = isDouble && Stated.Noise + TailAtEnd + Input.Rounding[^1] < Arithmetic * largest;
            return
            [
                .. Input.Warnings,
                .. Certificate.IsInconclusive ? [Inconclusive] : Array.Empty<string>(),
                .. restsOnLastDigits
                    ?
                    [
                        Invariant(
                            $"This result rests on the last digits of the data. If they were computed in double, allow for that with --noise {Arithmetic * largest:0e0} or more."
                        ),
                    ]
                    : Array.Empty<string>(),
            ];
        }
    }

    private double TailAtEnd => Stated.Tail * Math.Pow(Input.Spectrum.Bandwidth, -Stated.Order - 2);

    private string Inconclusive =>
        "The result is inconclusive: "
        + (
            Certificate.Boxes.Count > 1
                ? "the data leave several arrangements of the jumps open. "
                : "the intervals are too wide to be of use. "
        )
        + (Stated.Noise + Input.Rounding[^1] > TailAtEnd ? "More accurate coefficients" : "More coefficients")
        + " would help, as would a larger --min-jump"
        + (Stated.Jumps > 1 ? " or --separation" : "")
        + ", a tight --max-magnitude for each order, or a smaller --tail from a later --tail-from, if they are true.";

    public static string Derivative(int order) => order <= 3 ? $"f{new string('\'', order)}" : $"f^({order})";

    /// <summary>The two ends in decimals, rounded outwards, with so many digits beyond those that they share.</summary>
    public static (string Lower, string Upper) Ends(Enclosure<Big> x, int extra, int least)
    {
        Big size = Real.Max(Real.Abs(x.Lower), Real.Abs(x.Upper));
        int digits = (int)
            Math.Clamp(Math.Log10((size / (x.Upper - x.Lower)).ToDouble()) + 1 + extra, least, MostDigits);

        // Rounding to the nearest then moves an end back by less than it was moved out.
        Big margin = size * (0.6 * Math.Pow(10, 1 - digits));
        return (Real.Format(x.Lower - margin, digits), Real.Format(x.Upper + margin, digits));
    }

    private Enclosure<Big>[] InUsersUnits(JumpEnclosure<Big> jump)
    {
        Big stretch = Input.Domain.Length / (2 * Big.Pi);
        Big InX(Big t) => Input.Domain.Centre + t * stretch;
        Big PerX(Big a, int l) => Enumerable.Repeat(stretch, l).Aggregate(a, (quotient, s) => quotient / s);
        return
        [
            new(InX(jump.Location.Lower), InX(jump.Location.Upper)),
            .. jump.Magnitudes.Select((a, l) => new Enclosure<Big>(PerX(a.Lower, l), PerX(a.Upper, l))),
        ];
    }
}
