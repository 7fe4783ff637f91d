using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Spec.Claims;

/// <summary>§1: the rates for a function without jumps, which the paper sets out to match.</summary>
internal static class SmoothFunctions
{
    /// <summary>Aliasing from this many samples is below (1/7)² of a coefficient on the ladder.</summary>
    private const int Samples = 2048;

    private static readonly Ladder Ladder = new(4, 8, Rungs: 7, Samples: 2, Real.Digits<DD>());

    public static Claim SmoothDecay =>
        Claim
            .Of(
                "smooth-decay",
                "Proposition 2",
                @"A periodic $f \in C^{d+1}$ has $c_k = O(k^{-d-2})$, and its partial sums err by $O(M^{-d-1})$ uniformly."
            )
            .CheckedBy(context =>
                context.Each(context.Profile.Choose([1], 0.Through(4), 0.Through(7)), Rates) with
                {
                    Range =
                        $"d ≤ {context.Profile.Choose(1, 4, 7)}, {Ladder.Range}, coefficients by quadrature of the values",
                }
            );

    private static Evidence Rates(Context context, int d)
    {
        (PiecewiseFunction? Function, Complex<DD>[] Coefficients) last = (null, []);
        IEnumerable<Measured> Measure(PiecewiseFunction f, long m)
        {
            var smooth = f.Truth<DD>().Smooth;
            last = ReferenceEquals(last.Function, f) ? last : (f, TrapezoidRule(smooth));
            var partialSum = new Reconstruction<DD>(Spectrum.OfReal(last.Coefficients.Take((int)m + 1)), [], d);

            // The error peaks at the points where derivative d+1 jumps, or within a wavelength of them.
            double error = smooth
                .Breaks.SelectMany(turn => new[] { turn, turn + 0.25 / m })
                .Max(turn => (partialSum.ValueAt(2 * DD.Pi * turn) - smooth.ValueAt(turn)).Abs.ToDouble());
            double floor = Floor.Location(Ladder.Digits);
            return [new(last.Coefficients[m].Abs.ToDouble(), floor), new(error, floor)];
        }

        return new Study(Ladder, [new("coefficient", d, -(d + 2)), new("partial sum", d, -(d + 1))], Measure)
        {
            Scale = f => f.TailSize,
        }.Over(context, context.Profile.Cases(6), Functions.Of(d).With(TailFamily.OtherPoints));
    }

    private static Complex<DD>[] TrapezoidRule(IPart<DD> part) =>
        Fft.Analyse([
            .. Enumerable.Range(0, Samples).Select(i => (Complex<DD>)(part.ValueAt((DD)i / Samples) / Samples)),
        ]);
}
