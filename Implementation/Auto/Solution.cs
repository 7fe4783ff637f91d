using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// The answer of the auto method, in the terms of an <see cref="IBasis"/>. Its jumps and coefficients are scaled to size 1,
/// so that no sum overflows on the way to a value that does not.
/// </summary>
/// <param name="Jumps">The jumps to report.</param>
/// <param name="Order">Their highest order.</param>
/// <param name="Removed">The jumps that the values have. None, if the values are a plain or filtered sum.</param>
/// <param name="Remainder">The coefficients of the values, less those of the removed jumps.</param>
internal sealed record Solution<T>(Jump<T>[] Jumps, int Order, Jump<T>[] Removed, Spectrum<T> Remainder)
    where T : struct, IReal<T>
{
    /// <summary>The function is 2^Exponent times as large.</summary>
    public required int Exponent { get; init; }

    /// <summary>Whether the values are the sum of the data as they were given.</summary>
    public required bool IsPlain { get; init; }

    public required T Noise { get; init; }

    public required T ValueUncertainty { get; init; }

    public required Diagnostic[] Diagnostics { get; init; }

    /// <summary>The function of a Fourier series.</summary>
    public Reconstruction<T> Periodic() =>
        new(Unscaled(Jumps, out int order), order, Removed, Remainder)
        {
            Exponent = Exponent,
            Noise = Noise,
            ValueUncertainty = ValueUncertainty,
            Diagnostics = Diagnostics,
            Warnings = Diagnostics.Warnings(),
            Findings = Diagnostics.Findings(),
        };

    /// <summary>Jumps at their true size, up to the last order at which the number type holds them.</summary>
    public Jump<T>[] Unscaled(Jump<T>[] jumps, out int order)
    {
        bool Fits(int l) => jumps.All(jump => jump.Magnitudes[l].ScaleB(Exponent).IsFinite);
        int count = 1 + (order = Enumerable.Range(1, Order).TakeWhile(Fits).Count());
        return
        [
            .. jumps.Select(jump =>
                jump with
                {
                    Magnitudes = [.. jump.Magnitudes.Take(count).Select(a => a.ScaleB(Exponent))],
                }
            ),
        ];
    }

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
