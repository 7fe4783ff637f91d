using Eckhoff.Numbers;
using static System.FormattableString;

namespace Eckhoff.Auto;

/// <summary>What the auto method can find in its data, or doubt about its answer.</summary>
internal enum Cause
{
    Modulus,
    Padded,
    OneSided,
    Damped,
    WhiteNoise,
    Aliased,
    MaybeAliased,
    PhaseError,
    Blurred,
    SmoothFronts,
    Singularity,
    NoDecay,
    Polynomial,
    TooFew,
    FineDetail,
    Unfinished,
    TooClose,

    /// <summary>Jumps below the value may be missing.</summary>
    Hidden,

    /// <summary>So many jumps have wide uncertainties, and may be false.</summary>
    Vague,

    /// <summary>The same, for jumps that are too close to another.</summary>
    Crowded,
    NearEnd,
    EndErrors,
    PlainSum,
    Surplus,
    Overflow,
}

/// <summary>
/// One finding or doubt. Programs read its cause. Its words name that cause and no more: what to do about it depends on
/// the caller, and the command line adds it.
/// </summary>
/// <param name="Cause">What it is about.</param>
/// <param name="Value">The index, count, size or angle that goes with the cause.</param>
internal sealed record Diagnostic(Cause Cause, double Value = 0)
{
    /// <summary>The family of a damping, if it is known.</summary>
    public Window? Window { get; init; }

    /// <summary>Whether the data leave a count open.</summary>
    public bool IsApproximate { get; init; }

    /// <summary>A size is the value times 2^Exponent, since it may not fit a double.</summary>
    public int Exponent { get; init; }

    /// <summary>What was found about the measurement and allowed for, if it is such a thing.</summary>
    public string? Finding =>
        Cause switch
        {
            Cause.Modulus => "the modulus of a partial sum",
            Cause.Padded => Invariant($"padded above k = {Value}"),
            Cause.OneSided => Invariant($"one-sided, missing {(Value < 0 ? "below" : "above")} k = {Value}"),
            Cause.Damped => Invariant(
                $"damped above k = {Value}{(Window?.Name is [_, ..] name ? ", as by " + name : "")}"
            ),
            Cause.WhiteNoise => Invariant($"white noise, dropped above k = {Value}"),
            Cause.Aliased => $"aliased from {Count} samples",
            Cause.PhaseError => Invariant($"phase turned by {double.RadiansToDegrees(Value):G3} degrees"),
            _ => null,
        };

    /// <summary>The reason for doubt, if it is one.</summary>
    public string? Warning =>
        Cause switch
        {
            Cause.Aliased =>
                $"The data are aliased: they come from {Count} point samples of a sharp function, which fix a jump only to within a cell of their grid.",
            Cause.MaybeAliased =>
                $"The data leave it open whether they come from {Count} point samples of a sharp function, which would fix a jump only to within a cell of their grid. The uncertainties allow for it.",
            Cause.PhaseError =>
                "Every coefficient is turned by the same phase, and the result is given as it was before.",
            Cause.Blurred =>
                "Every coefficient is damped, as by a window or a blur, and the jumps are given as they were before it.",
            Cause.SmoothFronts =>
                "The coefficients are damped so early that the plain sum resolves every front, and the values are that sum.",
            Cause.Singularity =>
                "The coefficients decay like those of a peak, a spike or a cusp, and not like those of jumps. The values are the plain sum.",
            Cause.NoDecay =>
                "The coefficients do not decay, as with point masses or spikes, so jumps may be missing or false.",
            Cause.Polynomial =>
                $"The coefficients vanish beyond k = {Count}, and those before do not resolve any jump. The function was taken for a trigonometric polynomial.",
            Cause.TooFew =>
                "There are too few coefficients to check the jumps against, so some may be missing or false.",
            Cause.FineDetail =>
                "The data have detail that no jump explains, such as texture, a cusp or an unknown filter, so jumps may be missing, misplaced or false.",
            Cause.Unfinished =>
                "The search reached its limit of work before it had explained the data, so jumps may be missing, misplaced or false.",
            Cause.TooClose => "The data suggest jumps that are closer than the given separation.",
            Cause.Hidden =>
                $"Noise or unresolved detail could hide a jump smaller than about {Real.Format(Wide<Bits256>.ScaleB(Value, Exponent), 2)}, or a kink as weak.",
            Cause.Vague =>
                $"The data do not resolve {Count} of the jumps to a quarter of a cell: see the uncertainties. They stand too little above the noise or fine detail, and may be false.",
            Cause.Crowded =>
                $"{Count} of the jumps lie within about a cell of another, and may stand for a steep front or a spike.",
            Cause.NearEnd =>
                "A jump lies within a cell of an end, where it may stand for a boundary layer or a singularity.",
            Cause.EndErrors =>
                "The series has a part that sits at an end of the interval, such as the error of a quadrature or of a fit, or a boundary layer. It is no jump, and stays in the values. Point values fix a jump only to within their spacing, which the uncertainties estimate.",
            Cause.PlainSum => "The jumps are not known well enough to improve the values, which are the plain sum.",
            Cause.Surplus =>
                $"The data show {Count} jump(s). Only the strongest are reported and removed, as many as were asked for.",
            Cause.Overflow => "The data are so large that the result may overflow the number type.",
            _ => null,
        };

    private string Count => Invariant($"{(IsApproximate ? "about " : "")}{Value:F0}");
}

/// <summary>Diagnostics in words.</summary>
internal static class Diagnostics
{
    public static string[] Findings(this IEnumerable<Diagnostic> all) =>
        [.. all.Select(one => one.Finding).OfType<string>()];

    public static string[] Warnings(this IEnumerable<Diagnostic> all) =>
        [.. all.Select(one => one.Warning).OfType<string>()];
}
