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

    /// <summary>Multiplies the cases of exact recovery. Someone's fault may be at one order only, and each then gets some twenty.</summary>
    public int Rounds => Subject is Method ? 1 : 1 + (Functions.Orders.Max - Functions.Orders.Min) / 2;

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
        if (Subject is Method)
        {
            return WithinRounding(new Trial(Subject, f, bandwidth, Digits).Ask(settings), bandwidth, f.Bounds.A);
        }

        var judged = Quantity.Of(f.Order).Where(q => q == Quantity.Location || Subject.Abilities.GivesMagnitudes);
        static Outcome Check(Probe probe, Quantity q) =>
            Outcome.AtMost($"The error of {q.Noun}", probe.Error(q), RoundingModel.Allowed(probe, q));
        Quantity Failed(Probe probe) =>
            judged.FirstOrDefault(q => !Outcome.UnlessDeclined(() => Check(probe, q)).Passed);
        return new Probe(settings, f, bandwidth, Subject.Abilities.TrustedDigits()).Judge(Failed, probe =>
            Outcome.All(judged.Select(q => Check(probe, q)))
        );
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
    /// One jump only: with more, someone's window may leak, or depend on where the jumps are. An invariance
    /// compares two answers on data that were rounded twice, and leaves two more digits for that.
    /// </summary>
    private static Arena ForOther(ISubject subject) =>
        new(
            subject,
            Spec.Functions.Of((subject.Abilities.MinOrder, subject.Abilities.ShownOrder()), (1, 1)),
            ("M", 8, 9),
            subject.Abilities.TrustedDigits() - 2
        );
}
