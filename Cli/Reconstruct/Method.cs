using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>The values of --method.</summary>
internal enum Method
{
    Auto,
    Full,
    Half,
    Eckhoff,
    Prony,
    Optimal,
}

/// <summary>What the user says of the function. The separation is in the units of the method's own interval.</summary>
internal readonly record struct Hints(int? Jumps, int? Order, double? Separation);

internal static class Methods
{
    public static string Word(this Method method) => method.ToString().ToLowerInvariant();

    public static Reconstruction<T> Run<T>(this Method method, Spectrum<T> spectrum, Hints hints)
        where T : struct, IReal<T> =>
        (method, hints) switch
        {
            (Method.Auto, var (k, d, j)) => Reconstruct.Auto(spectrum, k, d, j),
            (Method.Full, (int k, int d, var j)) => Reconstruct.Full(spectrum, k, d, j),
            (Method.Half, (int k, int d, var j)) => Reconstruct.Half(spectrum, k, d, j),
            (Method.Eckhoff, (int k, int d, var j)) => Reconstruct.Consecutive(spectrum, k, d, j),
            (Method.Optimal, (int k, int d, var j)) => Reconstruct.Optimal(spectrum, k, d, j),
            (Method.Prony, (int k, _, _)) => Reconstruct.Prony(spectrum, k),
            _ => throw new ArgumentException($"The hints do not suit the method {method}.", nameof(hints)),
        };
}
