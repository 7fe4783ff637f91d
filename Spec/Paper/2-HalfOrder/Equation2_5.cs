using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The final approximation f̃.</summary>
internal static class Equation2_5
{
    public static Claim FinalApproximation =>
        Claim
            .Of(
                "final-approximation",
                "(2.5)",
                @"With the true jumps, $\tilde f = f$ whenever $\Psi$ is a trigonometric polynomial of degree at most $M$: "
                    + "at any point, on any grid, and for real and complex functions."
            )
            .RestsOn(Proposition6.Coefficients)
            .ForAll(Functions.WithBandLimitedTails)
            .Holds(on =>
                Outcome.All(
                    Reproduces<Real64>(on.Function, (int)on.Size),
                    Reproduces<DoubleDouble>(on.Function, (int)on.Size)
                )
            );

    private static Outcome Reproduces<T>(PiecewiseFunction f, int count)
        where T : struct, IReal<T>
    {
        var truth = f.Truth<T>();
        int m = (f.Order + 3) * (int)f.Tail.Stride;
        var twist = new Complex<T>(0.6, -0.8);
        var stored = Spectrum.OfReal(0.Through(m).Select(k => truth.Coefficient(k)));
        var real = new Reconstruction<T>(stored, truth.Jumps, f.Order);
        var complex = new Reconstruction<T>(
            Spectrum.OfComplex((-m).Through(m).Select(k => stored[k] * twist)),
            truth.Jumps.Select(jump => jump with { Magnitudes = [.. jump.Magnitudes.Select(a => a * twist)] }),
            f.Order
        );

        // Powers of t up to (2π)^(d+1)/(d+1)! < 100 cancel in a Bernoulli polynomial.
        double tolerance =
            100 * Floor.Location(Real.Digits<T>() + 1) * Math.Max(f.Bounds.A, f.Bounds.R) * f.Jumps.Count;
        double Worst(Reconstruction<T> found, Complex<T> factor)
        {
            var atJumps = f.Jumps.Select(jump => (Turn: (T)jump.Turn, Value: found.ValueAt(2 * T.Pi * jump.Turn)));

            // A grid point within rounding of a jump, and not on it, could fall on either side.
            var onGrid = found
                .ValuesOnGrid(count)
                .Select((value, i) => (Turn: (T)(2 * i - count) / (2 * count), Value: value))
                .Where(point =>
                    f.Jumps.All(jump =>
                        point.Turn == jump.Turn || Math.Abs(double.SinPi(point.Turn.ToDouble() - jump.Turn)) > 1e-13
                    )
                );
            return atJumps
                .Concat(onGrid)
                .Select(point => (point.Value - factor * truth.ValueAtTurn(point.Turn)).ToComplex().Magnitude)
                .Aggregate(Math.Max);
        }

        return Outcome.All(
            Outcome.AtMost($"max |f̃ − f| at {T.Bits} bits", Worst(real, Complex<T>.One), tolerance),
            Outcome.AtMost(
                $"max |f̃ − f| for a complex multiple of f at {T.Bits} bits",
                Worst(complex, twist),
                tolerance
            )
        );
    }
}
