using Eckhoff.Certificates;
using Eckhoff.Numbers;

namespace Eckhoff;

/// <summary>The real numbers from one end to the other, both included.</summary>
/// <typeparam name="T">The number type.</typeparam>
/// <param name="Lower">The left end.</param>
/// <param name="Upper">The right end.</param>
public readonly record struct Enclosure<T>(T Lower, T Upper)
    where T : struct, IReal<T>
{
    internal bool IsEmpty => Lower > Upper;

    /// <summary>Any point would do: <see cref="Radius"/> is measured from this one.</summary>
    internal T Middle => T.ScaleB(Lower + Upper, -1);

    internal double Radius => Math.Max(((Ball<T>)Upper - Middle).MaxAbs, ((Ball<T>)Lower - Middle).MaxAbs);

    /// <summary>Each number plus each of the ball's.</summary>
    internal Enclosure<T> Plus(Ball<T> shift) => new((shift + Lower).Ends.Lower, (shift + Upper).Ends.Upper);

    /// <summary>The intersection. A bound that is NaN fails its comparison, and so cuts nothing off.</summary>
    internal Enclosure<T> Meet(Enclosure<T> bound) => AtLeast(bound.Lower).AtMost(bound.Upper);

    internal Enclosure<T> AtLeast(T bound) => bound > Lower ? new(bound, Upper) : this;

    internal Enclosure<T> AtMost(T bound) => bound < Upper ? new(Lower, bound) : this;

    internal Enclosure<T> Hull(Enclosure<T> other) =>
        new(other.Lower < Lower ? other.Lower : Lower, other.Upper > Upper ? other.Upper : Upper);

    /// <summary>The hull of the numbers whose modulus is at least the given one.</summary>
    internal Enclosure<T> Beyond(T modulus) =>
        Lower > -modulus ? AtLeast(modulus)
        : Upper < modulus ? AtMost(-modulus)
        : this;
}
