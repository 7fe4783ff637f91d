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

    public static string CosineSine<T>(FourierConvention<T> convention, bool halvesConstant)
        where T : struct, IReal<T>
    {
        string angle = IsCircle(convention.Domain) ? "kx" : "2pi kx/L";
        return $"f(x) = {Constant(halvesConstant)} + sum of a_k cos({angle}) + b_k sin({angle}) "
            + $"on {Period(convention.Domain)} (see --constant-term, --domain)";
    }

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
