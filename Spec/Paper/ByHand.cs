using Eckhoff;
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

    /// <summary>One more than a multiple of 16, as some of the arguments need.</summary>
    private const long Size = 100_001;

    /// <summary>What Size stands for.</summary>
    public string Symbol { get; init; } = "N";

    /// <summary>The witnesses among the notes of a claim.</summary>
    public static IEnumerable<string> In(Evidence evidence) =>
        evidence
            .Notes.Where(note => note.StartsWith(Heading, StringComparison.Ordinal))
            .Select(note => note[Heading.Length..]);

    /// <summary>2π·c_k = 1/(ik) + size·e^(−ikπ·at)/(ik)^power: a unit jump at 0, and one of a derivative at π·at.</summary>
    public static Func<long, Complex<Wide576>> Coefficients(int size, double at, int power) =>
        Coefficients<Wide576>(size, at, power);

    /// <summary>
    /// What a printed algorithm finds from those coefficients, with Prony's method and the bump for J = 1.5. The bump is 1
    /// up to 0.5 from its centre, and so at π/8.
    /// </summary>
    /// <param name="top">The highest localised coefficient that the algorithm uses.</param>
    public static Wide576 UnderTheBump(
        Func<Request<DoubleDouble>, IEnumerable<Jump<DoubleDouble>>> algorithm,
        int order,
        long top,
        int size,
        int power
    )
    {
        var spectrum = Spectrum.OfReal(top + top / 2, Coefficients<DoubleDouble>(size, at: 1.0 / 8, power));
        return algorithm(new(spectrum, Jumps: 1, order, Separation: 1.5)).Single().Location.ToDouble();
    }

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

    private static Func<long, Complex<T>> Coefficients<T>(int size, double at, int power)
        where T : struct, IReal<T> =>
        k =>
        {
            var step = Complex<T>.One / new Complex<T>(0, k);
            var second = Enumerable.Repeat(step, power).Aggregate((a, b) => a * b);
            return (step + second * Complex<T>.Cis(-T.Pi * (at * k % 2)) * (T)size) / (2 * T.Pi);
        };
}
