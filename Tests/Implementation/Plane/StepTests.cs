using Eckhoff.Plane;
using EckhoffSpec.Generators.Plane;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

/// <summary>Single steps of the fit of edges, and the priors that they leave.</summary>
internal static class StepTests
{
    private static readonly Picture Twins = new([Disc(-1.5, 1, 1), Disc(1.5, 1, 1)]);

    [Tests]
    public static Test All =>
        Group(
            "plane/steps",
            Case("a step takes four equations for each unknown, and is charged for them and for its nodes", Charge),
            Case("the level of a fit puts back the share of the noise that it absorbs", Level),
            Case("a step that is no number is not taken", NoNumber),
            Case("a harmonic that is seen keeps its size, and later ones halve from there", Seen),
            Case("one that is not seen keeps a share of its variance, within a tenth of the jump", Unseen),
            Case("the place and the size of a curve are free, and no prior is zero", Priors),
            Case("a density is at least half as long as the one two orders below, if the unknowns allow", Lengths)
        );

    /// <summary>Near the two discs, and still on their way.</summary>
    private static EdgeFit Start(Coefficients data) => new(new(data), [Near(-1.51), Near(1.49)]);

    private static Edge Near(double x) =>
        Circle(x, 1, 0.9, 0) is var edge
            ? edge.With([
                .. edge.All.Select(series => series with { Slack = [.. series.Slack.Select(_ => 1e-4)] }),
            ]) with
            {
                Deviation = 0.01,
                LastMove = 0.1,
            }
            : edge;

    private static void Charge()
    {
        var (start, steps) = (Start(Stored(Twins.Coefficients(12))), 0);
        var fit = start.Settled(0, _ => steps++, steps: 1);
        int unknowns = fit.Edges.Sum(edge => edge.Unknowns);
        Assert.Equal((1, 4 * unknowns), (steps, 2 * fit.Band.Indices.Length));
        Assert.Equal(4.0 * unknowns * (unknowns * unknowns + 200 * fit.Edges.Sum(edge => edge.Nodes(12))), fit.Work);
    }

    private static void Level()
    {
        // A quarter of the equations go to the unknowns, all of which loose priors leave free.
        var fit = Start(Stored(Twins.Coefficients(12, 1e-5, seed: 1))).Settled(0, _ => { });
        double left = Math.Exp(Enumerable.Range(3, 8).Average(i => Math.Log(fit.Band.ErrorAt(1.2 * i))));
        Assert.True(fit.Level / left is > 1 and < 1.16);
    }

    private static void NoNumber()
    {
        var start = Start(new(12, 12, (_, _) => double.NaN));
        Assert.Equal(start.Edges, start.Settled(0, _ => { }).Edges);
    }

    /// <summary>The slack of each series, after a fit that measured every unknown with the given variance.</summary>
    private static double[][] Slack(Edge edge, Func<int, double> variance) =>
        [
            .. Relevance
                .Reviewed(
                    edge,
                    [.. Enumerable.Repeat(1e30, edge.Unknowns)],
                    [.. Enumerable.Range(0, edge.Unknowns).Select(variance)]
                )
                .All.Select(series => series.Slack),
        ];

    private static void Seen()
    {
        // The fourth and later harmonics are measured so badly that only the limit holds them.
        Series series = new([0, 8, 0.5, 0, 0], new double[5]);
        double[] slack = Slack(new(series, series, [new([1], [0])], 0), i => i % 9 < 5 ? 1e-6 : 1e3)[0];
        Assert.AtMost(1e-12, slack[1..].Zip([32, 0.125, 1, 0.5], (found, expected) => Math.Abs(found - expected)));
    }

    private static void Unseen()
    {
        var edge = Circle(0, 0, 4);
        Assert.AtMost(1e-15, Math.Abs(Slack(edge, i => i < 3 ? 1e-3 : 3e-3)[0][1] - 0.03 * 2e-3));
        Assert.AtMost(1e-15, Math.Abs(Slack(edge, _ => 1e3)[0][0] - 0.4 * 0.4 / 2));

        // Noise alone may reach a χ² of 12 in one unknown.
        Assert.Equal(
            (0.09, 6 * 6),
            (Math.Round(Slack(Circle(0, 1, 6), _ => 3)[2][0], 12), Slack(Circle(0, 1, 6), _ => 2.9)[2][0])
        );
    }

    private static void Priors()
    {
        double[] priors = [.. Relevance.Priors(Circle(0, 1, 0))];
        Assert.True(priors[..6].All(prior => prior == 1e4) && priors[6] > 0);
    }

    private static void Lengths()
    {
        var edge = Circle(0, 2, 1, 0, 0);
        edge.Densities[0] = edge.Densities[0] with { Seen = 16 };
        var grown = Relevance.Resized([edge], 64, 9999)[0];
        Assert.Equal("26 6 16", string.Join(' ', grown.Densities.Select(density => density.Degree)));
        Assert.Equal(grown.Unknowns, Relevance.Resized([edge], 12, grown.Unknowns)[0].Unknowns);
    }
}
