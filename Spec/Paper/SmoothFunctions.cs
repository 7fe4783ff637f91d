using System.Runtime.CompilerServices;
using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Spec;

/// <summary>§1: the rates for a function without jumps, which the paper sets out to match.</summary>
internal static class SmoothFunctions
{
    /// <summary>Aliasing from this many samples is below (1/7)² of a coefficient on the ladder.</summary>
    private const int Samples = 8192;

    private static readonly Ladder ForCoefficients = new(4, 10, Rungs: 12, Samples: 2, Real.Digits<DD>());
    private static readonly Ladder ForPartialSums = new(5, 11, Rungs: 12, Samples: 1, Real.Digits<DD>());

    public static Claim SmoothDecay =>
        Claim
            .Of(
                "smooth-decay",
                "Proposition 2",
                @"A periodic $f \in C^{d+1}$ has $c_k = O(k^{-d-2})$, and its partial sums err by $O(M^{-d-1})$ uniformly."
            )
            .CheckedBy(context => context.Each(context.Profile.Choose([1], 0.Through(4), 0.Through(6)), Rates));

    private static Evidence Rates(Context context, int d)
    {
        Evidence Check(Ladder ladder, Law law, Func<PiecewiseFunction, long, double> error) =>
            new Study(ladder, [law], (f, m) => [new(error(f, m), Floor.Location(ladder.Digits))])
            {
                Scale = f => f.TailSize,
            }
                .Over(context, context.Profile.Cases(4), Functions.Of(d).With(TailFamily.OtherPoints))
                .On($"{law.Label} on {ladder.Range}");

        var integrals = new ConditionalWeakTable<PiecewiseFunction, Complex<DD>[]>();
        return Evidence.All(
            Check(ForCoefficients, new("coefficient by quadrature", d, -(d + 2)), (f, k) =>
                integrals.GetValue(f, _ => TrapezoidRule(f.Truth<DD>().Smooth))[k].Abs.ToDouble()
            ),
            Check(ForPartialSums, new("partial sum", d, -(d + 1)), PartialSumError)
        );
    }

    /// <summary>The error peaks at the points where derivative d+1 jumps, or within a wavelength of them.</summary>
    private static double PartialSumError(PiecewiseFunction f, long m)
    {
        var smooth = f.Truth<DD>().Smooth;
        var partialSum = new Reconstruction<DD>(
            Spectrum.OfReal(m, k => k == 0 ? default : smooth.Coefficient(k)),
            [],
            f.Order
        );
        return smooth
            .Breaks.SelectMany(turn => new[] { turn, turn + 0.25 / m })
            .Max(turn => (partialSum.ValueAt(2 * DD.Pi * turn) - smooth.ValueAt(turn)).Abs.ToDouble());
    }

    private static Complex<DD>[] TrapezoidRule(IPart<DD> part) =>
        Fft.Analyse([
            .. Enumerable.Range(0, Samples).Select(i => (Complex<DD>)(part.ValueAt((DD)i / Samples) / Samples)),
        ]);
}
