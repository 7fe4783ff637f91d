using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Generators.Plane;

/// <summary>A class of pictures whose curves are disjoint. They lie anywhere, also across the sides of the square.</summary>
/// <param name="Hardest">The last kind of curve that is drawn.</param>
/// <param name="ChangesSign">Whether one jump in four passes through zero, or close to it, along its curve.</param>
internal sealed record Pictures(Outline Hardest = Outline.Horseshoe, bool ChangesSign = false)
{
    public Arbitrary<Picture> OneCurve =>
        WithBackground(Regions(Anywhere, 1.6, 2.6, Hardest).Select(region => new[] { region }));

    /// <summary>Two curves side by side, or two inside a third.</summary>
    public Arbitrary<Picture> SeveralCurves =>
        WithBackground(
            from centre in Anywhere
            from turn in Turns
            from outer in Regions(Gen.Constant(centre), 2.8, 3, Outline.Ellipse)
            from isNested in Gen.Elements(true, false)
            let reach = isNested ? 1.25 : 1.5
            from first in Regions(
                Gen.Constant(centre + reach * turn),
                reach - 0.45,
                reach - 0.25,
                isNested ? Outline.Blob : Outline.Bean
            )
            from second in Regions(Gen.Constant(centre - reach * turn), 0.6, reach - 0.25, Outline.Blob)
            select isNested ? [outer with { Form = outer.Form / 10 }, first, second] : new[] { first, second }
        );

    public static Gen<Complex> Turns => Uniform(0, Math.Tau).Select(angle => Complex.FromPolarCoordinates(1, angle));

    public static Gen<Complex> Anywhere => Within(Math.PI);

    public static Gen<double> Uniform(double low, double high) =>
        Gen.Choose(0, (1 << 30) - 1).Select(i => low + (high - low) * i / (1 << 30));

    public static Gen<Complex> Within(double bound) =>
        from re in Uniform(-bound, bound)
        from im in Uniform(-bound, bound)
        select new Complex(re, im);

    public Gen<Region> Regions(Gen<Complex> centres, double least, double most, Outline last) =>
        from outline in Gen.Choose(0, Math.Min((int)last, (int)Hardest))
        from centre in centres
        from size in Uniform(least, most)
        from turn in Turns
        from form in Uniform(0, 1)
        from height in Uniform(0.4, 2)
        from sign in Gen.Elements(-1, 1)
        from level in Gen.Elements(1, 1, 1, ChangesSign ? 0.1 : 1)
        from phase in Turns
        from rates in Within(0.8).Select(rate => new Complex(rate.Real / 4, rate.Imaginary)).ArrayOf(2)
        select new Region(
            (Outline)outline,
            centre,
            size * turn,
            form,
            [new(sign * level * height, 0, 0), new(0.4 * height * phase, rates[0], rates[1])]
        );

    private static Arbitrary<Picture> WithBackground(Gen<Region[]> regions) =>
        Arb.From(
            from all in regions
            from background in Gen.Elements(0, 0.3)
            select new Picture(all, background),
            Shrink
        );

    /// <summary>No background, fewer regions, and then constant jumps.</summary>
    public static IEnumerable<Picture> Shrink(Picture picture)
    {
        Picture With(IEnumerable<Region> regions) => picture with { Regions = [.. regions] };
        var all = picture.Regions;
        return
        [
            .. picture.Background == 0 ? [] : new[] { picture with { Background = 0 } },
            .. all.Where(_ => all.Length > 1).Select(dropped => With(all.Except([dropped]))),
            .. all.Where(old => old.Ripples.Length > 1)
                .Select(old =>
                    With(all.Select(region => region == old ? old with { Ripples = old.Ripples[..1] } : region))
                ),
        ];
    }
}
