using System.Numerics;
using System.Runtime.InteropServices;
using Eckhoff.Numbers;

namespace Eckhoff.Kernels;

/// <summary>The bridge from generic numbers to the machine's vectors.</summary>
internal static class Lanes
{
    /// <summary>The whole vectors at the start of x. There are none unless its numbers are doubles.</summary>
    public static ReadOnlySpan<Vector<double>> Of<T>(ReadOnlySpan<T> x)
        where T : struct, IReal<T> => typeof(T) == typeof(Real64) ? MemoryMarshal.Cast<T, Vector<double>>(x) : [];
}
