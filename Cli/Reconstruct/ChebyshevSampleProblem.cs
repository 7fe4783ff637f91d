using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>Values at Chebyshev points, which are samples of g(θ) = f(cos θ) on a uniform grid.</summary>
/// <param name="Values">Of g, once round the circle from θ = −π + Shift.</param>
/// <param name="Shift">Half a cell for the points of the first kind, and otherwise 0.</param>
internal sealed record ChebyshevSampleProblem<T>(
    ReconstructOptions Options,
    Complex<T>[] Values,
    T Shift,
    Interval<T> Domain
) : Problem<T>
    where T : struct, IReal<T>
{
    public static ChebyshevSampleProblem<T> Read(ReconstructOptions options, Columns columns)
    {
        var values = SampleReader.Values<T>(columns);
        Limits.CheckTerms(values.Length, options.MostPoints);
        var (points, domain) = ChebyshevPoints.Of(columns, options.ChebyshevPoints, options.Domain?.To<T>());
        Complex<T>[] rising = points.AreRising ? values : [.. Enumerable.Reverse(values)];
        Complex<T>[] circle = [.. rising, .. Enumerable.Reverse(points.AreRoots ? rising : rising[1..^1])];
        return new(options, circle, points.AreRoots ? T.Pi / circle.Length : 0, domain)
        {
            Description =
            [
                $"{values.Length} values at the Chebyshev points of the "
                    + $"{(points.AreRoots ? "first" : "second")} kind on "
                    + $"{Wording.Closed(domain)}, from the {(points.AreRising ? "left" : "right")} end "
                    + "(see --points, --domain)",
            ],
        };
    }

    public override Result<T> Solve()
    {
        var own = Interval<T>.Chebyshev;
        var hints = Options.Hints(own, Domain, (Values.Length - 1) / 2);
        var all = Samples.Transform(Values);
        var used = new Spectrum<T>(Options.Bandwidth(all.Bandwidth), all.IsReal, k => all[k]);
        var (found, inside) = Mirror.Solve(
            count =>
                Options.JudgesSamples
                    ? Samples.Run(Values, hints with { Jumps = count })
                    : Reconstruct.Auto(used, hints with { Jumps = count }),
            hints.Jumps,
            Shift
        );
        T cell = Options.JudgesSamples ? 0 : 2 * T.Pi / Values.Length;
        var widened = inside.Select(jump => jump with { Uncertainty = jump.Uncertainty + cell });
        var inX = new ChebyshevReconstruction<T>(new(used, widened, found.Order)).Jumps;
        return Result<T>.Of(found, Domain, all.IsReal, count => OnGrid(count, new(all, [], 0))) with
        {
            Jumps = [.. inX.Select(jump => Domain.Receive(jump, own))],
            Values = count => OnGrid(count, found),
            GivenName = "interpolant",
            Warnings = Options.JudgesSamples ? found.Warnings : [.. found.Warnings, Wording.WithinCell(null)],
        };
    }

    private IEnumerable<Complex<T>> OnGrid(int count, Reconstruction<T> g) =>
        from i in Enumerable.Range(0, count)
        let x = Interval<T>.Chebyshev.GridPoint(i, count)
        select g.ValueAt(-T.Atan2(T.Sqrt((1 - x) * (1 + x)), x) - Shift);
}
