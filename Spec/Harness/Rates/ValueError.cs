using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Spec;

/// <summary>The largest |f̃ − f| on some set of points. A value sums all M coefficients, so these ladders are short.</summary>
internal static class ValueError
{
    /// <summary>Not a power of two, and below every M, so that the FFT both pads and folds.</summary>
    private const int GridPoints = 24;

    /// <summary>At distance 0.1 or more from every jump: on a grid, and where the partial sum of Ψ is at its worst.</summary>
    public static Error AwayFromJumps => Of("values", (truth, found, bandwidth) =>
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
        });

    /// <summary>The same for the printed algorithms. Above d = 1 the bump leaks too much at the M that values can afford.</summary>
    public static Error UnderTheBump =>
        AwayFromJumps with
        {
            IsMeasuredIn = plan => plan.Order == 1,
            Ladder = _ => new(9, 14, Rungs: 9, Samples: 1, Real.Digits<DD>()),
        };

    /// <summary>At some offsets from the first jump, which are given by ξ̃ − ξ and M.</summary>
    public static Error BesideTheJump(Func<double, long, double[]> offsets) =>
        Of("values beside the jump", (truth, found, bandwidth) =>
        {
            DD location = truth.Jumps[0].Location;
            double miss = Complex<DD>.Cis(found.Jumps[0].Location - location).Arg.ToDouble();
            return offsets(miss, bandwidth)
                .Max(t => Deviation(found.ValueAt(location + t), truth.ValueAt(location + t)));
        });

    /// <summary>Several jumps need the higher start, for their window to leak less than the tail does.</summary>
    public static Ladder LadderFor(int jumps) =>
        jumps == 1
            ? new(7, 11, Rungs: 12, Samples: 1, Real.Digits<DD>())
            : new(9.5, 14.5, Rungs: 11, Samples: 1, Real.Digits<DD>());

    private static Error Of(string name, Func<Truth<DD>, Reconstruction<DD>, long, double> error) =>
        new Error(
            _ => [name],
            sample =>
            {
                var (f, m) = (sample.Function, sample.M);
                var truth = f.AimedAt(m).Truth<DD>();
                var found = ((Method)sample.Subject).Run(
                    f.Request(truth.Spectrum(m)) with
                    {
                        Order = sample.Plan.UsedOrder,
                    }
                );
                return [new(error(truth, found, m), Floor.Magnitude(sample.Digits, 0, 0, m, f.Bounds.A))];
            }
        )
        {
            Ladder = plan => LadderFor(plan.Jumps),
        }
            .By(Method.Full)
            .InUnitsOf(Units.Tail);

    private static double Deviation(Complex<DD> value, DD truth) =>
        value.IsFinite ? (value - truth).ToComplex().Magnitude : double.PositiveInfinity;
}
