namespace EckhoffSpec.Formats;

/// <summary>The sizes past which a command refuses at once, and does not run out of time or memory later.</summary>
internal static class Limits
{
    public const int FileMegabytes = 512;
    public const int Values = 10_000_000;

    /// <summary>The number of values times the working digits, which bounds the memory that they take.</summary>
    public const long TotalDigits = 400_000_000;

    public const int Order = Eckhoff.Auto.Refinement.MaxOrder;
    public const int Jumps = 500;

    /// <summary>Values times coefficients, where no FFT gives the values.</summary>
    public const long Terms = 1_000_000_000;

    /// <summary>Holds a file to the limit, and so whatever is unpacked from it.</summary>
    public static void CheckBytes(double bytes)
    {
        if (bytes > FileMegabytes << 20)
        {
            throw new UsageException(
                $"the input, unpacked if it is compressed, is above the limit of {FileMegabytes} MB. Give fewer values."
            );
        }
    }

    public static void CheckTerms(long coefficients, long points)
    {
        if (coefficients * points > Terms)
        {
            throw new UsageException(
                $"{points} values of a series with {coefficients} terms are past the limit of {Terms} terms in all. "
                    + "Ask for fewer values, or give fewer coefficients."
            );
        }
    }

    /// <summary>Stops a text as soon as it is plainly too long. A value may take several lines or cells.</summary>
    public static void CheckParts(long count, string parts, int most = 5 * Values)
    {
        if (count > most)
        {
            throw new UsageException($"it has more {parts} than the limit of {most}. Give fewer values.");
        }
    }

    public static void CheckSize(long values, int digits = 1)
    {
        long most = Math.Min(Values, TotalDigits / digits);
        if (values > most)
        {
            throw new UsageException(
                $"{values} values are more than the limit of "
                    + (
                        values > Values
                            ? $"{Values}. Use fewer."
                            : $"{most} at {digits} digits. Use fewer, or set --digits to {TotalDigits / values} or less."
                    )
            );
        }
    }
}
