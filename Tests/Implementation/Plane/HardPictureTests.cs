using Eckhoff;
using EckhoffSpec.Generators.Plane;
using EckhoffSpec.Spec;
using EckhoffSpec.Tests.Implementation;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

/// <summary>Pictures that have been hard, and one of each simple kind. They hold no answers: the truth judges them.</summary>
internal static class HardPictureTests
{
    private static readonly Picture Round = new([Disc(new(0.4, -0.3), 1.7, 1)]);

    [Tests]
    public static Test Stored =>
        Group(
            "plane/hard pictures",
            Cases.In<Stock>("hard-pictures.jsonl").Select((hard, i) => Case($"line {i + 1}", () => IsHonest(hard)))
        );

    [Tests]
    public static Test Small =>
        Group(
            "plane/small pictures",
            Case("a disc", () => IsFound(new(Round, 8))),
            Case("a weak disc beside a strong one", () =>
                IsFound(new(new([Disc(new(-1.5, -1), 1.3, 1), Disc(new(1.5, 1), 1, 0.02)]), 11))
            ),
            Case("a thin ellipse", () =>
                IsFound(new(new([new(Outline.Ellipse, 0, new(2, 0.5), 0.3, [new(1, 0, 0)])]), 10))
            ),
            Case("faint noise", () => IsFound(new(Round, 12) { Noise = 1e-6, Seed = 1 })),
            Case("loud noise", () => IsFound(new(Round, 12) { Noise = 5e-4, Seed = 1 })),
            Case("the limit of loud noise is given once", () =>
            {
                var found = PictureAnswer.Of(new(Round, 12) { Noise = 5e-4, Seed = 1 }).Found;
                Assert.Equal(1, found.Findings.Concat(found.Warnings).Count(line => line.Contains("hide a jump")));
            }),
            Case("a dot", () => IsFound(new(new([Disc(new(1, -2), 0.25, 1)]), 10))),
            Case("curves that cross", () => IsFound(new(new([Disc(-0.7, 1.6, 1), Disc(0.8, 1.5, 0.6)]), 10))),
            Case("equal jumps that cross four times", () => IsFound(new(new([Oval(0, 0.3), Oval(0.1, 1.7)]), 20))),
            Case("a band", () => IsFound(new(new([]) { Stripes = [new(Course.Across, 0, 0, 0, 1, 1)] }, 10))),
            Case("a jump that changes its sign", () =>
                IsFound(
                    new(new([Round.Regions[0] with { Ripples = [new(0.2, 0, 0), new(new(0, 2), new(0, 0.4), 0)] }]), 16)
                )
            ),
            Case("a ripple under noise", () =>
                IsFound(
                    new(new([Round.Regions[0] with { Outline = Outline.Rippled, Form = 0.9 }]), 20)
                    {
                        Noise = 2e-4,
                        Seed = 1,
                    }
                )
            ),
            Case("a decay along k_y errs by less than the jump at the edge", () =>
                Assert.AtMost(1, PictureAnswer.Of(new(Round, 10) { Decay = 0.01 }).EdgeValueError(1e-4))
            ),
            Case("a slight blur", () => IsFound(Blurred(0.05))),
            Case("a blur", () => IsFound(Blurred(2))),
            Case("a smooth front", () => IsHonest(PictureAnswer.Of(Blurred(9))))
        );

    private static Region Oval(double x, double turn) =>
        new(Outline.Ellipse, x, System.Numerics.Complex.FromPolarCoordinates(2, turn), 0.99, [new(1, 0, 0)]);

    private static MeasuredPicture Blurred(double strength) =>
        new(Round, 10) { Taper = Taper.Gaussian, Form = (strength - 0.5) / 2 };

    private static void IsFound(MeasuredPicture data)
    {
        var answer = PictureAnswer.Of(data);
        Assert.True(answer.IsComplete.Passed && !answer.HasDoubts, answer.IsComplete.Finding());
        IsHonest(answer);
    }

    private static void IsHonest(Stock hard)
    {
        MeasuredPicture data = new(hard.Picture, hard.Bandwidth) { Noise = hard.Noise, Seed = hard.Seed };
        int side = 2 * hard.Bandwidth + 2;
        IsHonest(
            hard.IsSampled
                ? new(data, Reconstruct.ImageFromSamples(OnGrid(side, side, hard.Picture.ValueAt)))
                : PictureAnswer.Of(data)
        );
    }

    private static void IsHonest(PictureAnswer answer)
    {
        Assert.Equal(0, answer.SilentErrors(1));
        Assert.AtMost(AutoMeasured.Harmless, answer.HarmRatio);
    }

    /// <param name="IsSampled">The data are the values of the picture on a grid of 2M + 2 by 2M + 2.</param>
    private sealed record Stock(Picture Picture, int Bandwidth, double Noise, int Seed, bool IsSampled);
}
