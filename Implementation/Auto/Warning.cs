namespace Eckhoff.Auto;

/// <summary>The warnings of the auto method. Each names one cause, and then what helps.</summary>
internal static class Warning
{
    public const string TooClose =
        "The data suggest jumps that are closer than the given separation. Lower --separation, or leave it out.";

    public const string Blurred =
        "Every coefficient is damped, as by a window or a blur, and the jumps are given as they were before it. "
        + "If the function itself has steep fronts, --jumps 0 keeps them smooth.";

    public const string SmoothFronts =
        "The coefficients are damped so early that the plain sum resolves every front, and the values are that sum. "
        + "If a filter blurred sharp jumps, give their number with --jumps.";

    public const string NoDecay =
        "The coefficients do not decay, as with point masses or spikes, so jumps may be missing or false. "
        + "If the numbers are values on a grid, pass --samples.";

    public const string TooFew =
        "There are too few coefficients to check the jumps against, so some may be missing or false. "
        + "Give more, or the number of jumps with --jumps.";

    public const string FineDetail =
        "The function has detail that is finer than the data resolve, such as texture or a cusp, so jumps may be "
        + "missing or false. --jumps N keeps the N strongest.";

    public const string PlainSum =
        "The jumps are not known well enough to improve the values, which are the plain sum. "
        + "--jumps N removes the N strongest all the same.";

    public static string Aliased(int samples) =>
        $"The data are aliased: they come from {samples} point samples of a sharp function, which fix a jump only to "
        + "within a cell of their grid. Only finer samples help.";

    public static string Raised(int samples) =>
        $"The data look aliased: their high coefficients are raised as those of about {samples} point samples would be. "
        + "The uncertainties allow for a cell of that grid.";

    public static string Hidden(string size) =>
        $"Noise or unresolved detail could hide a jump smaller than about {size}, or a kink as weak. "
        + "If you know the number of jumps, --jumps admits weaker ones.";

    public static string Vague(int vague, int all, bool isCrowded) =>
        $"The data do not resolve {vague} of the {all} jumps to a quarter of a cell: see the uncertainties. "
        + (
            isCrowded
                ? "--separation rules out close pairs."
                : "They stand too little above the noise or fine detail, and may be false."
        );

    public static string Polynomial(int degree) =>
        $"The coefficients vanish beyond k = {degree}, and those before do not resolve any jump. "
        + "The function was taken for a trigonometric polynomial.";
}
