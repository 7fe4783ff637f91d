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

    public string Verdict => Certificate.Verdict.ToString().ToLowerInvariant();

    /// <summary>For each box and each jump: the location, and then a_0..a_d.</summary>
    public IEnumerable<Enclosure<Big>[][]> Boxes => Certificate.Boxes.Select(box => box.Select(InUsersUnits).ToArray());

    public string[] Assumed =>
        [
            Invariant($"f is real and periodic on {Wording.Period(Input.Domain)}, and has exactly ")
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
            "each number in the file is right to its last place (a bare 0, to that of its column)"
                + (Stated.Noise > 0 ? Invariant($", apart from an error of at most {Stated.Noise} in each c_k") : ""),
        ];

    public IEnumerable<string> Warnings =>
        Input.Warnings.Concat(new[] { Inconclusive, RestsOnLastDigits }.OfType<string>());

    private double TailAtEnd => Stated.Tail * Math.Pow(Input.Spectrum.Bandwidth, -Stated.Order - 2);

    private string? Inconclusive =>
        !Certificate.IsInconclusive
            ? null
            : "The result is inconclusive: "
                + (
                    Certificate.Boxes.Count > 1
                        ? "several arrangements of the jumps remain open. "
                        : "the intervals are too wide to be of use. "
                )
                + (
                    Certificate.Verdict == CertificateVerdict.Undecided
                        ? "Try a larger --budget first. Beyond that, more"
                        : "More"
                )
                + (Stated.Noise + Input.Rounding[^1] > TailAtEnd ? " accurate coefficients" : " coefficients")
                + " would help, as would a larger --min-jump"
                + (Stated.Jumps > 1 ? " or --separation" : "")
                + ", a tight --max-magnitude for each order, or a smaller --tail from a later --tail-from, if they are true.";

    /// <summary>
    /// Floating-point formulas and FFTs err by a few roundings of the largest coefficient, which is far more than the
    /// last place of a small one. Digits beyond a double's are taken to have been computed with care.
    /// </summary>
    private string? RestsOnLastDigits
    {
        get
        {
            var indices = Enumerable.Range(1, (int)Input.Spectrum.Bandwidth);
            double precision = indices.Min(k => Input.Rounding[k] / Input.Spectrum[k].Abs.ToDouble());
            double error = precision * indices.Max(k => Input.Spectrum[k].Abs.ToDouble());
            return precision > 1e-17 && Input.Rounding[^1] < error / 2 && Stated.Noise + TailAtEnd < 5 * error
                ? "This result rests on the last digits of the data. If they were computed in the precision that the file shows, "
                    + Invariant($"allow for that with --noise {10 * error:0e0} or more.")
                : null;
        }
    }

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
