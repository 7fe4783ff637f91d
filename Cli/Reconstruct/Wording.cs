using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>Conventions as formulas, for a user to hold against the code that wrote the file.</summary>
internal static class Wording
{
    public static string Exponential<T>(FourierConvention<T> convention)
        where T : struct, IReal<T>
    {
        string sign = convention.PositiveExponent ? "+" : "-";
        string factor = convention.Normalisation switch
        {
            Normalisation.Series => IsCircle(convention.Domain) ? "1/(2pi) " : "1/L ",
            Normalisation.Unitary => IsCircle(convention.Domain) ? "1/sqrt(2pi) " : "1/sqrt(L) ",
            Normalisation.Forward => "1/N ",
            Normalisation.Ortho => "1/sqrt(N) ",
            _ => "",
        };
        string transform =
            convention.Normalisation.IsDiscrete()
                ? $"sum of f_j exp({sign}2pi ijk/N) over N = {convention.Samples} samples"
            : IsCircle(convention.Domain) ? $"integral of f(x) exp({sign}ikx)"
            : $"integral of f(x) exp({sign}2pi ikx/L)";
        return $"c_k = {factor}{transform} on {Period(convention.Domain)} (see --domain, --sign, --normalisation)";
    }

    /// <param name="form">Null for cosine and sine coefficients.</param>
    public static string Trigonometric<T>(Interval<T> domain, bool halvesConstant, PhaseForm? form)
        where T : struct, IReal<T>
    {
        string angle = IsCircle(domain) ? "kx" : "2pi kx/L";
        string term = form is var (isSine, isLag)
            ? $"a_k {(isSine ? "sin" : "cos")}({angle} {(isLag ? '-' : '+')} phase_k)"
            : $"a_k cos({angle}) + b_k sin({angle})";
        return $"f(x) = {Constant(halvesConstant)} + sum of {term} "
            + $"on {Period(domain)} (see {(form is null ? "" : "--phase, ")}--constant-term, --domain)";
    }

    /// <summary>The warning for samples that no method has looked at as samples.</summary>
    public static string WithinCell(string? width) =>
        "If the samples are point values of a sharp function, they fix a jump only to within a cell"
        + (width is null ? "." : $", {width} wide.");

    public static string Closed<T>(Interval<T> domain)
        where T : struct, IReal<T> => $"[{Point(domain.Start)}, {Point(domain.End)}]";

    public static string Constant(bool halved) => halved ? "a_0/2" : "a_0";

    public static string Period<T>(Interval<T> domain)
        where T : struct, IReal<T> =>
        $"[{Point(domain.Start)}, {Point(domain.End)}){(IsCircle(domain) ? "" : $", L = {Point(domain.Length)}")}";

    public static string Point<T>(T x)
        where T : struct, IReal<T> =>
        (x / T.Pi).ToDouble() switch
        {
            1 => "pi",
            -1 => "-pi",
            2 => "2pi",
            _ => Real.Format(x, 10),
        };

    private static bool IsCircle<T>(Interval<T> domain)
        where T : struct, IReal<T> => domain.Length == 2 * T.Pi;
}
