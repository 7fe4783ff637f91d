using Eckhoff;
using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Cli.Certifying;

/// <summary>A certificate for a person to read: what was assumed, and what follows from it.</summary>
internal static class CertifyTable
{
    private const int MostBoxes = 3;

    public static string Of(CertifyResult result)
    {
        int count = result.Certificate.Boxes.Count;
        string[] lines =
        [
            "",
            "Assumed (the data can contradict this, but cannot prove it):",
            .. result.Assumed.Select(line => $"  {line}"),
            "",
            Conclusion(result.Certificate),
            .. result.Boxes.Take(MostBoxes).SelectMany((box, i) => Box(box, count > 1 ? $"Box {i + 1}, jump" : "Jump")),
            .. count > MostBoxes ? ["", $"--json lists all {count} boxes."] : Array.Empty<string>(),
            .. result.Warnings.Select(warning => $"\nWarning: {warning}"),
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static string Conclusion(Certificate<Big> certificate)
    {
        string guarantee =
            "very such function with these coefficients has its jumps in "
            + (certificate.Boxes.Count == 1 ? "these intervals" : $"one of {certificate.Boxes.Count} boxes")
            + ", modulo the period.";
        return certificate.Verdict switch
        {
            CertificateVerdict.Enclosed => $"Enclosed: e{guarantee}",
            CertificateVerdict.Undecided =>
                $"Undecided: the budget ran out, and a larger --budget may narrow the result. E{guarantee}",
            _ => "Inconsistent: no such function has these coefficients, so an assumption is false.\n"
                + "Check how the file was read, and compare the jumps that reconstruct finds. Take a new --tail or --noise from "
                + "what you know, and not the least that gives a box: one that is slightly too low can miss the truth.",
        };
    }

    private static IEnumerable<string> Box(Enclosure<Big>[][] box, string title)
    {
        foreach (var (j, jump) in box.Index())
        {
            yield return $"\n{title} {j + 1}";
            foreach (var (i, x) in jump.Index())
            {
                var (lower, upper) = CertifyResult.Ends(x, extra: 3, least: 4);
                yield return $"  {(i == 0 ? "location" : $"jump in {CertifyResult.Derivative(i - 1)}"), -15} [{lower}, {upper}]";
            }
        }
    }
}
