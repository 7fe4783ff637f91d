using System.Runtime.InteropServices;

namespace EckhoffSpec.Benchmarks;

/// <summary>Just enough of GNU MPFR to time its product. Its numbers live until the process ends.</summary>
internal static partial class Mpfr
{
    private const string Library = "libmpfr.so.6";
    private const int ToNearest = 0;

    /// <summary>The bytes of an mpfr_t on a 64-bit system.</summary>
    private const int Size = 32;

    public static nint Number(int bits, string text)
    {
        nint number = Marshal.AllocHGlobal(Size);
        Initialise(number, bits);
        return Parse(number, text, 10, ToNearest) == 0
            ? number
            : throw new FormatException($"MPFR cannot read {text}.");
    }

    public static void Multiply(nint product, nint a, nint b) => _ = Multiply(product, a, b, ToNearest);

    [LibraryImport(Library, EntryPoint = "mpfr_init2")]
    private static partial void Initialise(nint number, nint bits);

    [LibraryImport(Library, EntryPoint = "mpfr_set_str", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Parse(nint number, string text, int radix, int rounding);

    /// <summary>Without the runtime's switch to native code, which would cost as much as the product.</summary>
    [LibraryImport(Library, EntryPoint = "mpfr_mul")]
    [SuppressGCTransition]
    private static partial int Multiply(nint product, nint a, nint b, int rounding);
}
