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
    PhaseError,
    Blurred,
    SmoothFronts,
    Singularity,
    NoDecay,
    Polynomial,
    TooFew,
    FineDetail,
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

/// <summary>One finding or doubt. Programs read its cause, and people its words.</summary>
/// <param name="Cause">What it is about.</param>
/// <param name="Value">The index, count, size or angle that goes with the cause.</param>
/// <param name="Detail">The name of a window, or a size in words, since it may not fit a double.</param>
internal sealed record Diagnostic(Cause Cause, double Value = 0, string Detail = "")
{
    /// <summary>What was found about the measurement and allowed for, if it is such a thing.</summary>
    public string? Finding =>
        Cause switch
        {
            Cause.Modulus => "the modulus of a partial sum",
            Cause.Padded => Invariant($"padded above k = {Value}"),
            Cause.OneSided => Invariant($"one-sided, missing {(Value < 0 ? "below" : "above")} k = {Value}"),
            Cause.Damped => Invariant($"damped above k = {Value}{(Detail == "" ? "" : ", as by ")}{Detail}"),
            Cause.WhiteNoise => Invariant($"white noise, dropped above k = {Value}"),
            Cause.Aliased => Invariant($"aliased from {Detail}{Value:F0} samples"),
            Cause.PhaseError => Invariant($"phase turned by {double.RadiansToDegrees(Value):G3} degrees"),
            _ => null,
        };

    /// <summary>The reason for doubt and then what helps, if it is one.</summary>
    public string? Warning =>
        Cause switch
        {
            Cause.Aliased => Invariant(
                $"The data are aliased: they come from {Detail}{Value:F0} point samples of a sharp "
            ) + "function, which fix a jump only to within a cell of their grid. Only finer samples help.",
            Cause.PhaseError =>
                "Every coefficient is turned by the same phase, and the result is given as it was before. "
                    + "If the function itself has logarithmic peaks, --exact keeps them.",
            Cause.Blurred =>
                "Every coefficient is damped, as by a window or a blur, and the jumps are given as they were "
                    + "before it. If the function itself has steep fronts, --jumps 0 keeps them smooth.",
            Cause.SmoothFronts =>
                "The coefficients are damped so early that the plain sum resolves every front, and the "
                    + "values are that sum. If a filter blurred sharp jumps, give their number with --jumps, or the filter with --response.",
            Cause.Singularity =>
                "The coefficients decay like those of a peak, a spike or a cusp, and not like those of jumps. "
                    + "The values are the plain sum. --jumps N looks for jumps all the same.",
            Cause.NoDecay =>
                "The coefficients do not decay, as with point masses or spikes, so jumps may be missing or false. "
                    + "If the numbers are values on a grid, pass --samples.",
            Cause.Polynomial => Invariant(
                $"The coefficients vanish beyond k = {Value}, and those before do not resolve any jump. "
            ) + "The function was taken for a trigonometric polynomial.",
            Cause.TooFew =>
                "There are too few coefficients to check the jumps against, so some may be missing or false. "
                    + "Give more, or the number of jumps with --jumps.",
            Cause.FineDetail =>
                "The data have detail that no jump explains, such as texture, a cusp or an unknown filter, so "
                    + "jumps may be missing, misplaced or false. --jumps N keeps the N strongest, and --response states a filter.",
            Cause.TooClose =>
                "The data suggest jumps that are closer than the given separation. Lower --separation, or leave it out.",
            Cause.Hidden =>
                $"Noise or unresolved detail could hide a jump smaller than about {Detail}, or a kink as weak. "
                    + "If you know the number of jumps, --jumps admits weaker ones.",
            Cause.Vague => Invariant(
                $"The data do not resolve {Value} of the jumps to a quarter of a cell: see the uncertainties. "
            ) + "They stand too little above the noise or fine detail, and may be false.",
            Cause.Crowded => Invariant(
                $"{Value} of the jumps lie within about a cell of another, and may stand for a steep front "
            ) + "or a spike. --separation rules out close pairs.",
            Cause.NearEnd =>
                "A jump lies within a cell of an end, where it may stand for a boundary layer or a singularity. "
                    + "Give more coefficients.",
            Cause.EndErrors =>
                "The series has a part that sits at an end of the interval, such as the error of a quadrature or "
                    + "of a fit, or a boundary layer. It is no jump, and stays in the values.",
            Cause.PlainSum => "The jumps are not known well enough to improve the values, which are the plain sum. "
                + "--jumps N removes the N strongest all the same.",
            Cause.Surplus => Invariant(
                $"The data show {Value} jump(s). Only the {Detail} strongest are reported and removed."
            ),
            Cause.Overflow =>
                "The data are so large that the result may overflow the number type. Scale them down, or raise --digits.",
            _ => null,
        };
}

/// <summary>Diagnostics in words.</summary>
internal static class Diagnostics
{
    public static string[] Findings(this IEnumerable<Diagnostic> all) =>
        [.. all.Select(one => one.Finding).OfType<string>()];

    public static string[] Warnings(this IEnumerable<Diagnostic> all) =>
        [.. all.Select(one => one.Warning).OfType<string>()];
}
