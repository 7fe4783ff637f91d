using Eckhoff;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>A reconstruction in the user's own variable.</summary>
/// <param name="Values">The reconstruction on a grid of so many points.</param>
/// <param name="Given">What the file holds, without reconstruction, on a grid of at most so many points.</param>
internal sealed record Result<T>(
    Interval<T> Domain,
    bool IsReal,
    int Order,
    IReadOnlyList<Jump<T>> Jumps,
    IReadOnlyList<string> Warnings,
    Func<int, IReadOnlyList<Complex<T>>> Values,
    Func<int, IReadOnlyList<Complex<T>>> Given
)
    where T : struct, IReal<T>
{
    public string GivenName { get; init; } = "partial sum";

    public static Result<T> Of(
        Reconstruction<T> found,
        Interval<T> domain,
        bool isReal,
        Func<int, IReadOnlyList<Complex<T>>> given
    ) =>
        new(
            domain,
            isReal,
            found.Order,
            [.. found.Jumps.Select(jump => domain.Receive(jump, Interval<T>.Fourier))],
            found.Warnings,
            found.ValuesOnGrid,
            given
        );
}
