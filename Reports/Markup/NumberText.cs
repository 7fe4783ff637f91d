using System.Globalization;

namespace EckhoffSpec.Reports;

/// <summary>Numbers for a reader: few digits, a true minus sign, and a dash for what was not measured.</summary>
internal static class NumberText
{
    private const string Missing = "–";

    public static string Whole(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Fixed(double value, int decimals) =>
        double.IsFinite(value)
            ? Minus((Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture))
            : Missing;

    /// <summary>Plain between 0.001 and a million, and otherwise with a power of ten.</summary>
    public static string Short(double value, int digits = 3)
    {
        if (!double.IsFinite(value))
        {
            return double.IsPositiveInfinity(value) ? "∞" : Missing;
        }

        if (value != 0 && Math.Abs(value) is < 1e-3 or >= 1e6)
        {
            return Scientific(value, digits);
        }

        int whole = Math.Abs(value) < 1 ? 0 : (int)Math.Log10(Math.Abs(value) + 0.5) + 1;
        return Minus((value + 0.0).ToString($"G{Math.Max(digits, whole)}", CultureInfo.InvariantCulture));
    }

    /// <summary>"2.5×10⁻⁸", and "10⁻⁸" for a power of ten.</summary>
    public static string Scientific(double value, int digits)
    {
        string[] parts = value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture).Split('e');
        return $"{(parts[0] == "1" ? "" : $"{Minus(parts[0])}×")}10{Superscript(parts[1])}";
    }

    private static string Superscript(string integer) =>
        string.Concat(integer.Select(digit => digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));

    private static string Minus(string number) => number.Replace('-', '−');
}
