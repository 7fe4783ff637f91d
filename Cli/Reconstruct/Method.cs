using Eckhoff;
using Eckhoff.Auto;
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

internal static class Methods
{
    public static string Word(this Method method) => method.ToString().ToLowerInvariant();

    public static Reconstruction<T> Run<T>(this Method method, Spectrum<T> spectrum, Hints hints)
        where T : struct, IReal<T> =>
        (method, (hints.Jumps, hints.Order, hints.Separation > 0 ? hints.Separation : (double?)null)) switch
        {
            (Method.Auto, _) => Reconstruct.Auto(spectrum, hints),
            (Method.Full, (int k, int d, var j)) => Reconstruct.Full(spectrum, k, d, j),
            (Method.Half, (int k, int d, var j)) => Reconstruct.Half(spectrum, k, d, j),
            (Method.Eckhoff, (int k, int d, var j)) => Reconstruct.Consecutive(spectrum, k, d, j),
            (Method.Optimal, (int k, int d, var j)) => Reconstruct.Optimal(spectrum, k, d, j),
            (Method.Prony, (int k, _, _)) => Reconstruct.Prony(spectrum, k),
            _ => throw new ArgumentException($"The hints do not suit the method {method}.", nameof(hints)),
        };
}
