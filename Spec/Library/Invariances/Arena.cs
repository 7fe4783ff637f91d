using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>
/// The functions and bandwidths on which a subject's answers have no error but rounding and the tail's.
/// </summary>
/// <param name="Digits">The digits that its answers must then show.</param>
internal sealed record Arena(ISubject Subject, FunctionClass Functions, (string, double, double) Sizes, int Digits)
{
    /// <summary>The digits in which its questions are prepared.</summary>
    public int WorkingDigits => Subject is Method ? Digits : Digits + 10;

    /// <summary>The arena of the run's subject if there is one, and else those of the given methods.</summary>
    public static IEnumerable<Arena> For(Context context, params Method[] methods) =>
        context.Settings.Subject is { } subject
            ? [ForOther(subject)]
            : methods.Select(method => ForOurs(method, context.Profile));

    public Outcome WithinRounding(Errors errors, long bandwidth, double largestMagnitude)
    {
        var judged = Subject.Abilities.GivesMagnitudes ? errors : errors.OfLocationAlone;
        var outcome = judged.WithinRounding(Digits, bandwidth, largestMagnitude);
        return outcome with { Finding = () => $"{Subject.Name}: {outcome.Finding()}" };
    }

    /// <summary>Whether the answer for a function without a tail is its truth, to within rounding.</summary>
    public Outcome Recovers(Settings settings, PiecewiseFunction f, long bandwidth)
    {
        Outcome Check(Errors errors) => WithinRounding(errors, bandwidth, f.Bounds.A);
        Quantity Failed(Probe probe) =>
            Outcome.UnlessDeclined(() => Check(probe.Errors.OfLocationAlone)).Passed
                ? Quantity.Magnitudes(probe.Function.Order).MaxBy(a => probe.Error(a) / probe.Rounding(a))
                : Quantity.Location;
        return Subject is Method
            ? Check(new Trial(Subject, f, bandwidth, Digits).Ask(settings))
            : new Probe(settings, f, bandwidth, Digits).Judge(Failed, probe => Check(probe.Errors));
    }

    public override string ToString() => Subject is Method ? Subject.Name : "subject";

    /// <summary>
    /// From M = 2^12 on, the window leaks less than 256 bits can show. Consecutive samples multiply rounding errors
    /// by M^d, and are allowed half of the digits for it.
    /// </summary>
    private static Arena ForOurs(Method method, Profile profile) =>
        method == Method.Full || method == Method.Unaided
            ? new(
                method,
                Spec.Functions.Of((0, profile.Choose(4, 10, 10)), (1, profile.Choose(3, 3, 4))),
                ("M", 12.5, 24),
                Real.Digits<Wide256>()
            )
            : new(method, Spec.Functions.Of((0, 4), (1, 2)), ("M", 12, 14), Real.Digits<Wide256>() / 2);

    /// <summary>
    /// One jump only: with more, someone's window may leak, or depend on where the jumps are. No rate is at stake, so
    /// two more digits are left to the conditioning of a method that we do not know.
    /// </summary>
    private static Arena ForOther(ISubject subject) =>
        new(
            subject,
            Spec.Functions.Of((subject.Abilities.MinOrder, subject.Abilities.ShownOrder()), (1, 1)),
            ("M", 8, 9),
            subject.Abilities.TrustedDigits() - 2
        );
}
