using Eckhoff.Numbers;

namespace Eckhoff.Kernels;

/// <summary>The inner loops of a least-squares fit: in packs as far as they go, and then number by number.</summary>
internal static class Columns
{
    /// <summary>Σ x_i y_i.</summary>
    public static T Dot<T>(Span<T> x, Span<T> y)
        where T : struct, IReal<T>
    {
        var packs = Pack.Of(x);
        int done = packs.Length * Pack.Width;
        return Loops<Pack>.Dot(packs, Pack.Of(y)).Sum + Loops<T>.Dot(x[done..], y[done..]);
    }

    /// <summary>y ← y + a·x, over the length of x.</summary>
    public static void AddScaled<T>(Span<T> y, T a, Span<T> x)
        where T : struct, IReal<T>
    {
        var packs = Pack.Of(x);
        int done = packs.Length * Pack.Width;
        Loops<Pack>.AddScaled(Pack.Of(y), Pack.Filled(a), packs);
        Loops<T>.AddScaled(y[done..], a, x[done..]);
    }
}
