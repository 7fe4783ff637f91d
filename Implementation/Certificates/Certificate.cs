using Eckhoff.Numbers;

namespace Eckhoff;

/// <summary>How a search for enclosures ended. The guarantee is the same in each case.</summary>
public enum CertificateVerdict
{
    /// <summary>The boxes are about as small as the data allow.</summary>
    Enclosed,

    /// <summary>There is no box: no function that meets the assumptions has these data.</summary>
    Inconsistent,

    /// <summary>The budget ran out. More work might shrink the boxes, or show that they are empty.</summary>
    Undecided,
}

/// <summary>Where one jump lies, and how large it is.</summary>
/// <typeparam name="T">The number type.</typeparam>
/// <param name="Location">Holds ξ modulo 2π. Its middle is in [−π, π], and an end may lie beyond.</param>
/// <param name="Magnitudes">Hold a_0..a_d.</param>
public sealed record JumpEnclosure<T>(Enclosure<T> Location, IReadOnlyList<Enclosure<T>> Magnitudes)
    where T : struct, IReal<T>;

/// <summary>Every function that meets the assumptions and has the data lies in one of the boxes.</summary>
/// <typeparam name="T">The number type.</typeparam>
/// <param name="Verdict">How the search ended.</param>
/// <param name="Boxes">Each has K jumps, from left to right.</param>
public sealed record Certificate<T>(CertificateVerdict Verdict, IReadOnlyList<IReadOnlyList<JumpEnclosure<T>>> Boxes)
    where T : struct, IReal<T>
{
    /// <summary>
    /// The boxes are true but of little use: there are several, or the locations of the one cover over a tenth of the
    /// circle.
    /// </summary>
    public bool IsInconclusive =>
        Boxes.Count > 1 || Boxes.Any(box => box.Sum(jump => jump.Location.Radius) > Math.PI / 10);
}
