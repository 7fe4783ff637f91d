namespace EckhoffSpec.Spec;

/// <summary>Tells a subject's rounding from its faults, on requests whose answer should be exact.</summary>
internal static class RoundingModel
{
    /// <summary>
    /// A method may lose two more digits where it parts several jumps, by a window or a joint system. It may lose two
    /// more in the magnitudes, which it extrapolates to k = 0 from a band that may be narrow.
    /// </summary>
    private const double Conditioning = 100;

    /// <summary>An error of this share of A is a wrong answer, unless it is noise.</summary>
    private const double Gross = 0.01;

    /// <summary>Noise repeats to within a tenth once in twelve tries, and so in all of these once in millions.</summary>
    private const int Repeats = 6;

    /// <summary>What rounding can do to a method of any reasonable conditioning.</summary>
    public static double Floor(Probe probe, Quantity quantity) =>
        Usual(probe, quantity) * (quantity == Quantity.Location ? 1 : Conditioning);

    /// <summary>
    /// That floor can exceed a high derivative itself, and would excuse any answer. But rounding changes when the function
    /// is moved, and a wrong formula does not. So an error that is gross, or near the usual floor, is allowed only if it does not repeat.
    /// </summary>
    /// <param name="isAnswered">Asks for each moved copy. Without it, a copy that the subject declines throws.</param>
    public static double Allowed(Probe probe, Quantity quantity, Func<Probe, bool>? isAnswered = null)
    {
        var (error, floor) = (probe.Error(quantity), Floor(probe, quantity));
        double unquestioned = Math.Min(Usual(probe, quantity) / 10, Gross * probe.Function.Bounds.A);
        bool Recurs(int n) =>
            probe with { Function = probe.Function.Moved(n * Diagnosis.Aside) } is var again
            && (isAnswered is null || isAnswered(again))
            && Math.Abs(again.Error(quantity) - error) <= error / 10;
        return unquestioned < error && error <= floor && 1.Through(Repeats).All(Recurs) ? unquestioned : floor;
    }

    /// <summary>What it does to a method that is conditioned as Algorithm 2 is, with a margin of a hundred or more.</summary>
    public static double Usual(Probe probe, Quantity quantity)
    {
        var (f, m) = (probe.Function, probe.Bandwidth);
        double floor = quantity.Derivative is { } l
            ? Spec.Floor.Magnitude(probe.Digits, f.Order, l, m, f.Jumps.Max(jump => Size(jump.Magnitudes, m)))
            : Spec.Floor.Location(probe.Digits, f.Order, m);
        return floor * (f.Jumps.Count > 1 ? Conditioning : 1);
    }

    /// <summary>The error is more than rounding.</summary>
    public static bool IsBiased(this Interview interview, Probe probe, Quantity quantity) =>
        probe.Error(quantity) > Allowed(probe, quantity, interview.IsAnswered);

    /// <summary>|2πk·c_k| at the first sample of Algorithm 2, at most.</summary>
    private static double Size(IReadOnlyList<double> magnitudes, long bandwidth) =>
        magnitudes.Select((a, l) => Math.Abs(a) * Math.Pow((magnitudes.Count + 1.0) / bandwidth, l)).Sum();
}
