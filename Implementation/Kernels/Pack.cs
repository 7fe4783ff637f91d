using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Eckhoff.Numbers;

namespace Eckhoff.Kernels;

/// <summary>
/// Eight doubles that add and multiply as one. A kernel is written once, over anything with these operators: on a
/// number type it is the scalar form, and on packs the vector form. The width is fixed, and a narrower machine takes
/// several instructions for each operation, so that sums are taken in the same order everywhere.
/// </summary>
internal readonly struct Pack(Vector512<double> lanes)
    : IAdditionOperators<Pack, Pack, Pack>,
        ISubtractionOperators<Pack, Pack, Pack>,
        IMultiplyOperators<Pack, Pack, Pack>,
        IDivisionOperators<Pack, Pack, Pack>
{
    public const int Width = 8;

    private readonly Vector512<double> lanes = lanes;

    public double Sum => Vector512.Sum(lanes);

    public double AlternatingSum => Vector512.Sum(lanes * Vector512.Create(1.0, -1, 1, -1, 1, -1, 1, -1));

    /// <summary>Of four complex numbers, each with its real and its imaginary part exchanged.</summary>
    public Pack PairsSwapped => new(Vector512.Shuffle(lanes, Vector512.Create(1L, 0, 3, 2, 5, 4, 7, 6)));

    public static Pack operator +(Pack left, Pack right) => new(left.lanes + right.lanes);

    public static Pack operator -(Pack left, Pack right) => new(left.lanes - right.lanes);

    public static Pack operator *(Pack left, Pack right) => new(left.lanes * right.lanes);

    public static Pack operator /(Pack left, Pack right) => new(left.lanes / right.lanes);

    public static Pack Filled<T>(T x)
        where T : struct, IReal<T> => new(Vector512.Create(x.ToDouble()));

    /// <summary>
    /// Zeros that start on a cache line, where a pack takes one access and not two. If the collector moves them, only
    /// speed is lost.
    /// </summary>
    public static unsafe ArraySegment<T> Aligned<T>(int count)
        where T : struct
    {
        var room = new T[count + Width];
        nuint address = (nuint)Unsafe.AsPointer(ref room[0]);
        return new(room, (int)((0 - address) / sizeof(double) % Width), count);
    }

    /// <summary>The whole packs at the start of x. There are none unless its numbers are doubles.</summary>
    public static Span<Pack> Of<T>(Span<T> x)
        where T : struct, IReal<T> => typeof(T) == typeof(Real64) ? MemoryMarshal.Cast<T, Pack>(x) : [];
}
