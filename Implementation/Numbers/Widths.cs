using System.Runtime.CompilerServices;

namespace Eckhoff.Numbers;

/// <summary>Marks the storage of a <see cref="Wide{TWidth}"/>: an inline array of 64-bit limbs.</summary>
public interface IWidth;

/// <summary>256 bits, 76 digits.</summary>
[InlineArray(4)]
public struct Bits256 : IWidth
{
    private ulong limb;
}

/// <summary>576 bits, 173 digits.</summary>
[InlineArray(9)]
public struct Bits576 : IWidth
{
    private ulong limb;
}

/// <summary>2048 bits, 616 digits.</summary>
[InlineArray(32)]
public struct Bits2048 : IWidth
{
    private ulong limb;
}
