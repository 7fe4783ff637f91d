using Eckhoff.Methods;
using Eckhoff.Numbers;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>
/// A witness that can be checked with a pencil: a jump at 0, coefficients in closed form, and the leading term of the
/// error. The library runs it too, and must agree.
/// </summary>
/// <param name="Argument">The function, and how its error comes about. In plain text.</param>
/// <param name="Constant">The error is this times Size^(−Power), to leading order.</param>
/// <param name="Location">What the library finds, given Size.</param>
internal sealed record ByHand(string Argument, double Constant, int Power, Func<long, Wide576> Location)
{
    private const string Heading = "By hand: ";

    /// <summary>The next term of each error is a small multiple of 1/Size times the first.</summary>
    private const double Agreement = 1e-3;

    /// <summary>Odd, as some of the arguments need.</summary>
    private const long Size = 100_001;

    /// <summary>What Size stands for.</summary>
    public string Symbol { get; init; } = "N";

    /// <summary>The witness among the notes of a claim, or null if it has none.</summary>
    public static string? In(Evidence evidence) =>
        evidence.Notes.FirstOrDefault(note => note.StartsWith(Heading, StringComparison.Ordinal))?[Heading.Length..];

    /// <summary>2π·c_k = 1/(ik) + size·sign^k/(ik)^power: a unit jump at 0, and one of a derivative at 0 or at π.</summary>
    public static Func<long, Complex<Wide576>> Coefficients(int size, int sign, int power) =>
        k =>
        {
            var step = Complex<Wide576>.One / new Complex<Wide576>(0, k);
            var second = Enumerable.Repeat(step, power).Aggregate((a, b) => a * b);
            return (step + second * (Wide576)(long.IsOddInteger(k) ? sign * size : size)) / (2 * Wide576.Pi);
        };

    /// <summary>Step 3 of Algorithm 1, of this order, on the coefficients up to M.</summary>
    public static Wide576 Algorithm1(Func<long, Complex<Wide576>> coefficient, int order, long bandwidth) =>
        new EckhoffEquation<Wide576>(coefficient, order, bandwidth - order - 1, stride: 1).Solve(guess: 0).Location;

    /// <summary>A refutation stays one only if the library agrees with the pencil.</summary>
    public Evidence Confirm(Context context, Evidence evidence)
    {
        double found = Math.Abs(Location(Size).ToDouble()) * Math.Pow(Size, Power);
        bool agrees = Math.Abs(found / Constant - 1) <= Agreement;
        string computed =
            Invariant($"At {Symbol} = {Size} the library errs by {found:F4}/{Symbol}")
            + (Power == 1 ? "" : $"^{Power}")
            + (agrees ? "." : ", which disagrees.");
        return evidence with
        {
            Verdict = agrees || evidence.Verdict != Verdict.Refuted ? evidence.Verdict : Verdict.Inconclusive,
            Notes = [.. evidence.Notes, $"{Heading}{Argument} {computed}"],
        };
    }
}
