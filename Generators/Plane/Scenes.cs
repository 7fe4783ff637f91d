using System.Numerics;
using FsCheck;
using FsCheck.Fluent;
using static EckhoffSpec.Generators.Plane.Pictures;

namespace EckhoffSpec.Generators.Plane;

/// <summary>What a picture shows. The last three have more in them than curves can explain.</summary>
internal enum Motif
{
    /// <summary>An ellipse, a blob, a flower or a bean, with a jump that varies.</summary>
    Curve,

    /// <summary>An ellipse or a blob, along which the jump changes its sign.</summary>
    SignChange,

    /// <summary>A circle with waves that are far lower than a cell.</summary>
    FineShape,

    /// <summary>Two or three ellipses, of which the first two cross or touch.</summary>
    Contact,
    Polygon,
    Stripe,

    /// <summary>After Shepp and Logan: a wall about a cell thick, round two large ellipses and two small ones side by side.</summary>
    Phantom,
    CurvedCorners,
    Texture,

    /// <summary>Three discs with a radius of one cell, five to eight standard deviations above the noise of a pixel.</summary>
    FaintSpots,
}

/// <summary>What can happen to a picture on its way to the data.</summary>
internal enum Treatment
{
    Phase,
    Window,
    PartialFourier,
    Noise,
}

/// <summary>Pictures of every motif, and their measurement.</summary>
internal static class Scenes
{
    /// <summary>Any motif, with up to two treatments.</summary>
    public static Arbitrary<MeasuredPicture> Any(int least, int most) =>
        Shrinking(
            from motif in Gen.Elements(Enum.GetValues<Motif>())
            from count in Gen.Choose(0, 2)
            from treatments in Gen.Shuffle(Enum.GetValues<Treatment>())
            from data in Of(motif, least, most, treatments[..count]).Generator
            select data
        );

    /// <summary>A real picture that curves explain, but for the phantom, with one treatment or none.</summary>
    public static Arbitrary<MeasuredPicture> Fair(int least, int most) =>
        Shrinking(
            from motif in Gen.Elements(Motif.Curve, Motif.Contact, Motif.Polygon, Motif.Stripe)
            from count in Gen.Elements(0, 1, 1, 1)
            from treatment in Gen.Elements(Treatment.Window, Treatment.PartialFourier, Treatment.Noise)
            from data in Of(motif, least, most, [.. Enumerable.Repeat(treatment, count)]).Generator
            select data
        );

    /// <summary>One motif with the given treatments, at an M in a range.</summary>
    public static Arbitrary<MeasuredPicture> Of(Motif motif, int least, int most, params Treatment[] treatments) =>
        Shrinking(
            treatments.Aggregate(Gen.Choose(least, most).SelectMany(m => Plain(motif, m)), (all, next) =>
                all.SelectMany(data => Treated(data, next))
            )
        );

    private static Arbitrary<MeasuredPicture> Shrinking(Gen<MeasuredPicture> cases) =>
        Arb.From(cases, data => Shrink(data.Picture).Select(picture => data with { Picture = picture }));

    private static Gen<double> Heights =>
        Gen.Zip(Uniform(0.3, 1.5), Gen.Elements(-1, 1)).Select(x => x.Item1 * x.Item2);

    private static Gen<int> Seeds => Gen.Choose(0, 1 << 30);

    private static Region Flat(
        Complex centre,
        Complex size,
        double form,
        double height,
        Outline outline = Outline.Ellipse
    ) => new(outline, centre, size, form, [new(height, 0, 0)]);

    private static Gen<Region> Flat(Gen<Complex> centres, double least, double most, params Outline[] outlines) =>
        from centre in centres
        from outline in Gen.Elements(outlines)
        from size in Uniform(least, most)
        from turn in Turns
        from form in Uniform(0, 1)
        from height in Heights
        select Flat(centre, size * turn, form, height, outline);

    private static Gen<MeasuredPicture> Plain(Motif motif, int m) =>
        motif == Motif.FaintSpots
            ? Spotted(m)
            : Draw(motif, Math.PI / m).Select(picture => new MeasuredPicture(picture, m));

    private static Gen<Picture> Draw(Motif motif, double cell) =>
        motif switch
        {
            Motif.Curve => new Pictures(Outline.Bean).OneCurve.Generator,
            Motif.SignChange => from region in Flat(Anywhere, 1.5, 2.2, Outline.Ellipse, Outline.Blob)
            from k in Gen.Zip(Uniform(0.3, 0.8), Turns).Select(polar => polar.Item1 * polar.Item2)
            let wave = new Ripple(4 * Complex.ImaginaryOne, new(0, k.Real), new(0, k.Imaginary))
            select new Picture([region with { Ripples = [.. region.Ripples, wave] }]),
            Motif.FineShape => Flat(Anywhere, 2, 2.6, Outline.Rippled).Select(region => new Picture([region])),
            Motif.Contact => Contact,
            Motif.Polygon => from region in Flat(Anywhere, 2, 2.8, Outline.Polygon, Outline.Polygon, Outline.Ell)
            from slope in Gen.Elements(0, 0.15)
            select new Picture([region with { Ripples = [region.Ripples[0] with { RateX = slope }] }]),
            Motif.Stripe => from course in Gen.Elements(Enum.GetValues<Course>())
            from place in Anywhere
            from wave in Uniform(0, 0.6)
            from half in Uniform(0.7, 1.5)
            from height in Heights
            select new Picture([]) { Stripes = [new(course, place.Real, wave, place.Imaginary, half, height)] },
            Motif.Phantom => Phantom(cell),
            Motif.CurvedCorners => Flat(Anywhere, 2, 2.8, Outline.HalfDisc).Select(region => new Picture([region])),
            _ => from region in Flat(Anywhere, 1.5, 2.5, Outline.Ellipse, Outline.Blob)
            from digits in Uniform(0, 2)
            from waves in Wave(Math.Pow(10, -digits) / 4, 2 * Math.PI / cell).ArrayOf(300)
            select new Picture([region]) { Texture = waves },
        };

    /// <summary>The second ellipse has its centre on the first, or touches it at the ends of their long axes.</summary>
    private static Gen<Picture> Contact =>
        from first in Flat(Anywhere, 1.3, 1.8, Outline.Ellipse)
        from t in Uniform(0, Math.Tau)
        from crossing in Flat(Gen.Constant(first.Centre + first.At(t)), 1, 1.4, Outline.Ellipse)
        from touches in Gen.Elements(false, false, true)
        let touching = crossing with
        {
            Centre = first.Centre + 1.65 * first.Size,
            Size = 0.65 * first.Size,
        }
        from others in Gen.Choose(0, 1).SelectMany(Flat(Anywhere, 0.8, 1.2, Outline.Ellipse).ArrayOf)
        select new Picture([first, touches ? touching : crossing, .. others]);

    private static Gen<Picture> Phantom(double cell) =>
        from centre in Within(0.2)
        from turn in Turns
        from wall in Uniform(0.9, 1.5)
        from lobes in Flat(Within(0.15), 0.7, 1, Outline.Ellipse).ArrayOf(2)
        from dots in Flat(Within(0.1 * cell), 0.9 * cell, 1.2 * cell, Outline.Ellipse).ArrayOf(2)
        let inner = 2.9 - wall * cell
        select new Picture([
            Flat(centre, 2.9 * turn, 0.3, 1),
            Flat(centre + 0.3 * cell * turn, inner * turn, (1 - (2.9 * 0.82 - wall * cell) / inner) / 0.6, -0.8),
            .. lobes.Select(
                (lobe, i) =>
                    Flat(
                        centre + lobe.Centre + turn * new Complex(0.4, 1.5 * i - 0.75),
                        lobe.Size,
                        lobe.Form,
                        0.3 * i - 0.2
                    )
            ),
            .. dots.Select(
                (dot, i) =>
                    Flat(
                        centre + dot.Centre + turn * new Complex(-1.5, (3 * i - 1.5) * cell),
                        dot.Size,
                        dot.Form / 2,
                        0.1
                    )
            ),
        ]);

    /// <summary>The wavenumbers are spread so that the spectrum falls about like 1/|k|, as that of a photograph does.</summary>
    private static Gen<Ripple> Wave(double size, double reach) =>
        from k in Gen.Zip(Uniform(2, reach), Turns).Select(polar => polar.Item1 * polar.Item2)
        from phase in Turns
        select new Ripple(
            size * phase / Math.Sqrt(k.Magnitude),
            new(0, Math.Round(k.Real)),
            new(0, Math.Round(k.Imaginary))
        );

    private static Gen<MeasuredPicture> Spotted(int m) =>
        from body in Flat(Anywhere, 2.4, 2.8, Outline.Ellipse)
        from turn in Turns
        from height in Uniform(5, 8)
        from noise in Uniform(0.002, 0.01)
        from seed in Seeds
        let spots = Enumerable
            .Range(0, 3)
            .Select(j =>
                Flat(body.Centre + Complex.FromPolarCoordinates(1.1, 2.1 * j) * turn, Math.PI / m, 0, height * noise)
            )
        select new MeasuredPicture(new([body with { Form = body.Form / 3 }, .. spots]), m)
        {
            Noise = PerPart(noise, m),
            Seed = seed,
        };

    /// <summary>The noise in a part of a coefficient that gives this much on a pixel.</summary>
    private static double PerPart(double noise, int m) => noise / (2 * m + 1) / Math.Sqrt(2);

    private static Gen<MeasuredPicture> Treated(MeasuredPicture data, Treatment treatment) =>
        treatment switch
        {
            Treatment.Phase => from offset in Uniform(0.2, 3)
            from depths in Uniform(-0.8, 0.8).ArrayOf(2)
            select data with
            {
                Picture = data.Picture with { Phase = [offset, .. depths] },
            },
            Treatment.Window => from taper in Gen.Elements(Enum.GetValues<Taper>()[1..])
            from form in Uniform(0, 1)
            select data with
            {
                Taper = taper,
                Form = form,
            },
            Treatment.PartialFourier => from lines in Gen.Choose(data.Bandwidth / 4, data.Bandwidth / 2)
            from side in Gen.Elements(-1, 1)
            select data with
            {
                Missing = side * lines,
            },
            _ => from digits in Uniform(1.3, 4)
            from seed in Seeds
            select data.Noise > 0
                ? data
                : data with
                {
                    Noise = PerPart(Math.Pow(10, -digits), data.Bandwidth),
                    Seed = seed,
                },
        };
}
