using Eckhoff.Certificates;
using Eckhoff.Numbers;
using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace Eckhoff;

/// <summary>Intervals that are guaranteed to hold the jumps. See docs/certify.md.</summary>
public static class Certify
{
    /// <summary>In billions of operations, which take about a second each.</summary>
    internal const double DefaultBudget = 20;

    /// <summary>Coefficients times unknowns. The equations of one box then take about a gigabyte.</summary>
    private const long MostEntries = 1 << 24;

    /// <summary>
    /// Encloses the jumps of every real function that meets the assumptions and has these coefficients. The rounding of
    /// each coefficient to T counts as noise. Any other error in it, such as that of the arithmetic that computed it,
    /// belongs in <see cref="Assumptions.Noise"/>.
    /// </summary>
    /// <param name="spectrum">The coefficients of a real function.</param>
    /// <param name="assumptions">What is known beforehand.</param>
    /// <param name="budget">The work allowed, in billions of operations, which take about a second each.</param>
    /// <exception cref="ArgumentException">
    /// No function can meet the assumptions, the function is not real, or the problem is too large.
    /// </exception>
    /// <exception cref="ReconstructionException">A coefficient is not finite, or none is covered by the bound on the tail.</exception>
    public static Certificate<T> Jumps<T>(Spectrum<T> spectrum, Assumptions assumptions, double budget = DefaultBudget)
        where T : struct, IReal<T> => Jumps(spectrum, assumptions, budget, _ => 0);

    /// <summary>The same, given for each k how far rounding moved the coefficient before it became a T.</summary>
    internal static Certificate<T> Jumps<T>(
        Spectrum<T> spectrum,
        Assumptions assumptions,
        double budget,
        Func<int, double> rounding
    )
        where T : struct, IReal<T>
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        ArgumentNullException.ThrowIfNull(assumptions);
        string? fault = assumptions.Fault(Math.Tau) ?? Fault(spectrum, assumptions, budget);
        if (fault is not null)
        {
            throw new ArgumentException(fault);
        }

        var work = new Budget(budget);
        var cover = BranchAndBound.Run(Scan.Run(PremisesOf(spectrum, assumptions, rounding), work), work);
        var boxes = cover.Boxes();
        return new(
            boxes.Count == 0 ? CertificateVerdict.Inconsistent
                : cover.OpenCount == 0 ? CertificateVerdict.Enclosed
                : CertificateVerdict.Undecided,
            [.. boxes.Select(box => JumpsOf<T>(box, assumptions.Order))]
        );
    }

    internal static Premises PremisesOf<T>(Spectrum<T> spectrum, Assumptions assumptions, Func<int, double> rounding)
        where T : struct, IReal<T>
    {
        Ball<Big> Coefficient(int k)
        {
            var c = new Ball<Big>(spectrum[k].Convert<Big>(), 0);
            double unit = Math.ScaleB(1, 1 - Math.Min(T.Bits, Big.Bits));
            return c + Ball<Big>.Within(unit * c.MaxAbs) + Ball<Big>.Within(rounding(k));
        }

        // One jump is a whole turn from itself, so any smaller separation says nothing.
        return new(
            assumptions.Jumps == 1 ? assumptions with { Separation = Math.PI } : assumptions,
            Enumerable.Range(0, (int)spectrum.Bandwidth + 1).Select(Coefficient)
        );
    }

    internal static JumpEnclosure<T>[] JumpsOf<T>(IEnumerable<Enclosure<Big>> box, int order)
        where T : struct, IReal<T> =>
        [
            .. from jump in box.Chunk(order + 2)
            let location = jump[0].Middle < Big.Pi ? jump[0] : jump[0].Plus(0.0 - Premises.Turn)
            orderby location.Middle.ToDouble()
            select new JumpEnclosure<T>(Outwards<T>(location), [.. jump.Skip(1).Select(Outwards<T>)]),
        ];

    /// <summary>The ends of a ball allow for one rounding of its centre.</summary>
    private static Enclosure<T> Outwards<T>(Enclosure<Big> x)
        where T : struct, IReal<T> =>
        new Enclosure<T>(Real.Convert<Big, T>(x.Lower), Real.Convert<Big, T>(x.Upper)).Plus(0.0);

    private static string? Fault<T>(Spectrum<T> spectrum, Assumptions assumed, double budget)
        where T : struct, IReal<T>
    {
        spectrum.Require(assumed.TailFrom);
        long most = MostEntries / (assumed.Jumps * (assumed.Order + 2) + 6);
        return !spectrum.IsReal ? "A certificate needs a real function, and this one is complex."
            : !(budget > 0 && double.IsFinite(budget)) ? "The budget must be a positive number."
            : spectrum.Bandwidth > most
                ? $"With so many jumps and this order, a certificate can use k up to {most}, and the coefficients reach {spectrum.Bandwidth}."
            : null;
    }
}
