using System.Text.Json.Nodes;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Tests.Studies;

internal static class StudyTests
{
    private static readonly StudyOptions Short = new()
    {
        From = 256,
        To = 4096,
        Draws = 2,
    };

    [Tests]
    public static Test All =>
        Group(
            "study",
            Case("the worst error of one jump is the sharp bound, at the paper's rates", OneJump),
            Case("a slower method has no onset, and its own slope", () =>
            {
                var location = ConvergenceStudy.Of(Class(3), StudyMethod.Prony, Short).Location;
                Assert.True(location.Onset is null);
                Assert.AtMost(0.1, Math.Abs(location.Slope + 2));
            }),
            Case("a method with a far larger constant still has the rate", () =>
            {
                var location = ConvergenceStudy
                    .Of<DD>(Class(1), request => Full(request, request.Spectrum.Bandwidth / 5), Short)
                    .Location;
                Assert.True(location.Worst[^1] > 10 * location.Bound[^1] && location.Onset is not null);
            }),
            Case("the onset is where a poor start ends, and the slope is fitted from there", PoorStart),
            Case("close jumps have a late onset, and none on a ladder that ends before it", () =>
            {
                ErrorCurve UpTo(long to) =>
                    ConvergenceStudy
                        .Of(
                            Class(1, 2, 0.1),
                            StudyMethod.Full,
                            new()
                            {
                                From = 64,
                                To = to,
                                Draws = 0,
                            }
                        )
                        .Location;
                var whole = UpTo(8192);
                Assert.True(whole.Onset > 256 && UpTo(256).Onset is null);

                // All of the tail is at the smallest jump, so a second jump does not halve the worst error.
                Assert.True(whole.Worst[^1] > 0.9 * 2 * Math.PI * SharpConstant.Of(1) * Math.Pow(8192 / 3.0, -3));
            }),
            Case("without a slope the rate was not measured", () =>
            {
                foreach (var method in new[] { StudyMethod.Full, StudyMethod.Prony })
                {
                    var study = ConvergenceStudy.Of(
                        Class(2),
                        method,
                        new()
                        {
                            From = 256,
                            To = 256,
                            Draws = 0,
                        }
                    );
                    Assert.Contains("M^-4 was not measured", StudyWords.Headline(study));
                }
            }),
            Case("a slope that contradicts the rate has no onset, even under the bound", () =>
            {
                // The errors fall as M^−3.3, with a scatter that brings the interval within 0.3 of −4, and not to it.
                static IReadOnlyList<Jump<DD>> Slow(Request<DD> request)
                {
                    long m = request.Spectrum.Bandwidth;
                    return [new(0.1 * Math.Pow(m, -3.3) * (m == 1024 ? 1.5 : 1), [])];
                }

                var f = new PiecewiseFunction(
                    new(1, 1, 1, 1),
                    [new(0, [1, 1, 1])],
                    new(TailFamily.WorstCase, 1, 0, 1),
                    0
                );
                var location = ConvergenceStudy.Of<DD>(f, 2, Slow, Short).Location;
                Assert.True(
                    location.Interval.Low is > -4 and < -3.7 && location.Worst[^1] < location.Bound[^1],
                    $"{location.Interval}"
                );
                Assert.True(location.Onset is null);
            }),
            Case("with several jumps a note says how far below the bound the errors end", () =>
            {
                var study = ConvergenceStudy.Of(
                    Class(1, 2),
                    StudyMethod.Full,
                    new()
                    {
                        From = 1 << 20,
                        To = 1 << 20,
                        Draws = 0,
                    }
                );
                string share = NumberText.Fixed(study.Location.Worst[0] / study.Location.Bound[0], 2);
                Assert.Contains($"towards {share} of the bound", string.Concat(StudyWords.Notes(study)));
            }),
            Case("coefficients that do not fit the jumps are named, and have no onset", () =>
            {
                Assert.Contains("have the rate", StudyWords.Headline(Exponential()));
                foreach (
                    var study in new[]
                    {
                        Exponential(scale: Math.Tau),
                        Exponential(location: 1.001),
                        Exponential(slope: 1.5),
                    }
                )
                {
                    Assert.Contains("do not fit the given jumps", StudyWords.Headline(study));
                    Assert.Contains("Likely causes", StudyWords.Notes(study).First());
                    Assert.True(study.Curves.All(curve => curve.Onset is null));
                }
            }),
            Case("a tail that rounding hides calls for more digits", () =>
                Assert.Contains("give more digits", string.Concat(StudyWords.Notes(Exponential(digits: 4))))
            ),
            Case("the precision follows M", () =>
            {
                var study = ConvergenceStudy.Of(
                    Class(5),
                    StudyMethod.Full,
                    new()
                    {
                        From = 1L << 30,
                        To = 1L << 33,
                        Draws = 0,
                    }
                );
                Assert.AtMost(
                    1e-6,
                    study.Location.Worst.Zip(study.Location.Bound, (worst, bound) => Math.Abs(worst / bound - 1))
                );
                Assert.True(study.Values.Worst.All(double.IsNaN));
            }),
            Case("errors at rounding are not fitted", () =>
            {
                var location = ConvergenceStudy
                    .Of<Real64>(
                        Class(3),
                        request => Full(request),
                        new()
                        {
                            From = 128,
                            To = 1 << 17,
                            Draws = 1,
                        }
                    )
                    .Location;
                Assert.AtMost(0.1, Math.Abs(location.Slope + 5));
            }),
            Case("the values are those of the library's reconstruction", Values),
            Case("whatever one field holds, a function is studied or refused", () =>
            {
                var options = new StudyOptions { From = 8, To = 8 };
                const string Jumps =
                    """ "jumps": [{"location": 1, "magnitudes": [1, 2]}, {"turn": -0.25, "magnitudes": [3, 4]}] """;
                string[] files =
                [
                    $$"""{ {{Jumps}}, "mean": 1, "tail": {"family": "other-points", "size": 1, "level": 1, "seed": 1} }""",
                    $$"""{ {{Jumps}}, "values": [1, 2], "coefficients": [{{string.Join(',', Enumerable.Repeat("[0.125, 1]", 9))}}] }""",
                ];
                foreach (string text in files.SelectMany(file => Damaged.Fields(JsonNode.Parse(file)!)))
                {
                    Population? population = null;
                    Refusals.Thrown<ArgumentException>(() =>
                        Refusals.Thrown<InvalidDataException>(() =>
                            population = Population.Of(JsonPlace.Parse(text), null, options)
                        )
                    );
                    Assert.True(
                        population is null
                            || StudyReport.Render(new(new StudyRun(population, Method.Full, options))).Length == 3
                    );
                }
            }),
            Case("an impossible study is refused with its cause", () =>
            {
                (string Cause, FunctionClass Class, StudyOptions Options)[] refused =
                [
                    ("more than 2π", Class(1, 4, 1.6), Short),
                    ("B > A", Class(1) with { Bounds = new(1, 1, 2, 1) }, Short),
                    ("must be 0 or more", Class(1) with { Bounds = new(1, 1, 1, double.NaN) }, Short),
                    ("one order", Class(1) with { Orders = (1, 2) }, Short),
                    ("backwards", Class(1), new() { From = 512, To = 256 }),
                    ("at least 8", Class(1, 2), new() { From = 7 }),
                    ("digits", Class(24), new() { To = 1L << 40 }),
                    ("window", Class(1, 2, 1e-6), new() { To = 1L << 30 }),
                ];
                foreach (var (cause, functions, options) in refused)
                {
                    Assert.Contains(
                        cause,
                        Assert
                            .Throws<ArgumentException>(() => ConvergenceStudy.Of(functions, StudyMethod.Full, options))
                            .Message
                    );
                }
            })
        );

    private static FunctionClass Class(int order, int jumps = 1, double separation = 1) =>
        new((order, order), (jumps, jumps), new(separation, A: 4, B: 0.5, R: 0.5));

    private static IReadOnlyList<Jump<T>> Full<T>(Request<T> request, long? bandwidth = null)
        where T : struct, IReal<T> =>
        Reconstruct
            .Full(
                Spectrum.OfReal(bandwidth ?? request.Spectrum.Bandwidth, k => request.Spectrum[k]),
                request.Jumps,
                request.Order
            )
            .Jumps;

    /// <summary>A multiple of e^x that jumps by 1 at x = 1, as its derivatives do. The arguments misstate it.</summary>
    private static ConvergenceStudy Exponential(
        double scale = 1,
        double location = 1,
        double slope = 1,
        int digits = 17
    )
    {
        JsonNode Numeral(double x) => x.ToString($"E{digits - 1}", System.Globalization.CultureInfo.InvariantCulture);
        var coefficients =
            from k in Enumerable.Range(0, 257)
            let c = System.Numerics.Complex.FromPolarCoordinates(scale / Math.Tau, -k)
                / new System.Numerics.Complex(-1, k)
            select new JsonArray(Numeral(c.Real), Numeral(c.Imaginary));
        var file = new JsonObject
        {
            ["jumps"] = new JsonArray(
                new JsonObject { ["location"] = location, ["magnitudes"] = new JsonArray(1, slope) }
            ),
            ["coefficients"] = new JsonArray([.. coefficients]),
        };
        var options = new StudyOptions { From = 32, To = 256 };
        return new(new StudyRun(Population.Of(JsonPlace.Parse($"{file}"), null, options), Method.Full, options));
    }

    private static void OneJump()
    {
        var study = ConvergenceStudy.Of(Class(2), StudyMethod.Full, Short);
        Assert.True(study.Bandwidths.SequenceEqual([256, 512, 1024, 2048, 4096]));

        // (2^4 − 1)/4!·(2πR/B)·(M/4)^−4.
        Assert.AtMost(1e-3, Math.Abs(study.Location.Constant / (15.0 / 24 * 2 * Math.PI * 256) - 1));
        foreach (var curve in study.Magnitudes.Prepend(study.Location))
        {
            Assert.AtMost(0.01, Math.Abs(curve.Slope - curve.Rate));
            Assert.Equal(256, curve.Onset);
        }

        Assert.Equal(3, study.Magnitudes.Count);
        Assert.AtMost(
            1.01,
            study.Curves.SelectMany(curve => curve.Worst.Zip(curve.Bound, (worst, bound) => worst / bound))
        );
    }

    private static void PoorStart()
    {
        static IReadOnlyList<Jump<DD>> Method(Request<DD> request) =>
            request.Spectrum.Bandwidth switch
            {
                < 512 => throw new InvalidOperationException("too few"),
                < 1024 => [.. Full(request).Select(jump => jump with { Location = jump.Location + 1e-5 })],
                _ => Full(request),
            };
        var location = ConvergenceStudy.Of<DD>(Class(2), Method, Short).Location;
        Assert.True(location is { Onset: 1024, Unanswered: [> 0, 0, 0, 0, 0], Worst: [double.PositiveInfinity, ..] });
        Assert.AtMost(0.01, Math.Abs(location.Slope + 4));
    }

    /// <summary>A piecewise polynomial below its order has no other break, so the points are the two beside its jump.</summary>
    private static void Values()
    {
        var f = new PiecewiseFunction(new(1, 3, 1, 0), [new(0.125, [1, 2, 3])], new(TailFamily.None, 1, 0, 1), 0.7);
        var study = ConvergenceStudy.Of(f, 1, StudyMethod.Full, new() { From = 5000, To = 5000 });
        var truth = f.Truth<DD>();
        var found = Reconstruct.Full(truth.Spectrum(5000), 1, 1);
        double[] points = [Math.PI / 4 + 0.1, Math.PI / 4 + 0.1 + Math.PI / 10000];
        double error = points.Max(x => (found.ValueAt(x) - truth.ValueAt(x)).Abs.ToDouble());
        Assert.AtMost(1e-6, Math.Abs(study.Values.Worst[0] / error - 1));
    }
}
