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
    Func<int, IEnumerable<Complex<T>>> Values,
    Func<int, IEnumerable<Complex<T>>> Given
)
    where T : struct, IReal<T>
{
    public string GivenName { get; init; } = "partial sum";

    /// <inheritdoc cref="Reconstruction{T}.ValueUncertainty"/>
    public T? ValueUncertainty { get; init; }

    /// <inheritdoc cref="Reconstruction{T}.Findings"/>
    public IReadOnlyList<string> Findings { get; init; } = [];

    /// <summary>The digits to write, where they are fewer than the working ones.</summary>
    public int? Digits { get; init; }

    /// <summary>A number for a program to read.</summary>
    public string Format(T x) => Digits is { } digits ? Real.Format(x, digits) : Real.Format(x);

    public static Result<T> Of(
        Reconstruction<T> found,
        Interval<T> domain,
        bool isReal,
        Func<int, IEnumerable<Complex<T>>> given
    ) =>
        new(
            domain,
            isReal,
            found.Order,
            [.. found.Jumps.Select(jump => domain.Receive(jump, Interval<T>.Fourier))],
            found.Diagnostics.Count > 0 ? found.Diagnostics.Advised() : found.Warnings,
            found.StreamOnGrid,
            given
        )
        {
            ValueUncertainty = found.ValueUncertainty,
            Findings = found.Findings,
        };
}
