using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Spec;

/// <summary>The largest error of an approximation on some set of points.</summary>
internal delegate double ValueError(Truth<DD> truth, Reconstruction<DD> found, long bandwidth);

/// <summary>Studies of the values of f̃. A value sums all M coefficients, so these ladders are short.</summary>
internal static class ValueStudy
{
    /// <summary>Not a power of two, and below every M, so that the FFT both pads and folds.</summary>
    private const int GridPoints = 24;

    public static Study Of(Method method, int jumps, Law law, ValueError error)
    {
        // A window needs the higher start, to leak less than the tail does.
        var ladder = new Ladder(jumps == 1 ? 7 : 9.5, jumps == 1 ? 11 : 12.5, Rungs: 12, Samples: 1, Real.Digits<DD>());
        return new(ladder, [law], (f, m) =>
        {
            var truth = f.AimedAt(m).Truth<DD>();
            var found = method.Run(f.Request(truth.Spectrum(m)));
            return [new(error(truth, found, m), Floor.Magnitude(ladder.Digits, 0, 0, m, f.Bounds.A))];
        }) { Scale = f => f.TailSize };
    }

    /// <summary>At distance 0.1 or more from every jump: on a grid, and where the partial sum of Ψ is at its worst.</summary>
    public static double AwayFromJumps(Truth<DD> truth, Reconstruction<DD> found, long bandwidth)
    {
        var onGrid = found
            .ValuesOnGrid(GridPoints)
            .Select((value, i) => (X: DD.Pi * (2 * i - GridPoints) / GridPoints, value));
        bool IsClear(DD x) => truth.Jumps.All(jump => Errors.Distance(x, jump.Location) >= 0.1);
        var atBreak = truth
            .Smooth.Breaks.Select(turn => 2 * DD.Pi * turn)
            .Where(IsClear)
            .Take(1)
            .SelectMany(x => new[] { x, x + 1.5 / bandwidth })
            .Select(x => (X: x, value: found.ValueAt(x)));
        return onGrid
            .Concat(atBreak)
            .Where(point => IsClear(point.X))
            .Max(point => Deviation(point.value, truth.ValueAt(point.X)));
    }

    /// <summary>At the points that the offsets give, from ξ̃ − ξ and M, beside the first jump.</summary>
    public static ValueError NearJump(Func<double, long, double[]> offsets) =>
        (truth, found, bandwidth) =>
        {
            DD location = truth.Jumps[0].Location;
            double miss = Complex<DD>.Cis(found.Jumps[0].Location - location).Arg.ToDouble();
            return offsets(miss, bandwidth)
                .Max(t => Deviation(found.ValueAt(location + t), truth.ValueAt(location + t)));
        };

    private static double Deviation(Complex<DD> value, DD truth) =>
        value.IsFinite ? (value - truth).ToComplex().Magnitude : double.PositiveInfinity;
}
