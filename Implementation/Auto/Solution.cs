using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>The answer of the auto method, in the terms of an <see cref="IBasis"/>.</summary>
/// <param name="Jumps">The jumps to report.</param>
/// <param name="Order">Their highest order.</param>
/// <param name="Removed">The jumps that the values have. None, if the values are a plain or filtered sum.</param>
/// <param name="Remainder">The coefficients of the values, less those of the removed jumps.</param>
internal sealed record Solution<T>(Jump<T>[] Jumps, int Order, Jump<T>[] Removed, Spectrum<T> Remainder)
    where T : struct, IReal<T>
{
    public required T Noise { get; init; }

    public required T ValueUncertainty { get; init; }

    public required Diagnostic[] Diagnostics { get; init; }

    /// <summary>The function of a Fourier series.</summary>
    public Reconstruction<T> Periodic() =>
        new(Jumps, Order, Removed, Remainder)
        {
            Noise = Noise,
            ValueUncertainty = ValueUncertainty,
            Diagnostics = Diagnostics,
            Warnings = Diagnostics.Warnings(),
            Findings = Diagnostics.Findings(),
        };

    /// <summary>The function of a cosine series, on the whole circle.</summary>
    public Reconstruction<T> Even() => (this with { Jumps = Mirrored(Jumps), Removed = Mirrored(Removed) }).Periodic();

    /// <summary>
    /// A jump between the last sample and the first is most likely the end of the interval, and is put there.
    /// </summary>
    public Solution<T> WithLastCellAtTheEnd(double spacing)
    {
        Jump<T>[] Moved(Jump<T>[] jumps) =>
            [.. jumps.Select(jump => jump.Location > T.Pi - 0.75 * spacing ? AtTheEnd(jump) : jump)];

        // Φ has mean zero, so to move a jump shifts it by a constant. Any point outside the last cell shows it.
        var shift = new SingularPart<T>(Removed).ValueAt(0) - new SingularPart<T>(Moved(Removed)).ValueAt(0);
        return this with
        {
            Jumps = Moved(Jumps),
            Removed = Moved(Removed),
            Remainder =
                Removed.Length == 0
                    ? Remainder
                    : new(Remainder.Bandwidth, Remainder.IsReal, k => k == 0 ? Remainder[k] + shift : Remainder[k]),
        };
    }

    /// <summary>The jump between the same two pieces at π, by Taylor's formula.</summary>
    private static Jump<T> AtTheEnd(Jump<T> jump)
    {
        T distance = T.Pi - jump.Location;
        Complex<T> Shifted(int order) =>
            jump
                .Magnitudes.Skip(order)
                .Index()
                .Reverse()
                .Aggregate(default(Complex<T>), (sum, a) => a.Item + sum * (distance / (a.Index + 1)));
        return jump with
        {
            Location = -T.Pi,
            Magnitudes = [.. Enumerable.Range(0, jump.Magnitudes.Count).Select(Shifted)],
        };
    }

    /// <summary>Each jump is two that share its magnitudes: a_ℓ(−ξ) = (−1)^(ℓ+1) a_ℓ(ξ).</summary>
    private static Jump<T>[] Mirrored(Jump<T>[] jumps) =>
        [
            .. from jump in jumps
            from side in (int[])[0, 1]
            select jump with
            {
                Location = jump.Location * (1 - 2 * side),
                Magnitudes = [.. jump.Magnitudes.Select((a, l) => a.ScaleB(-1).TimesI(side * (2 * l + 2)))],
            },
        ];
}
