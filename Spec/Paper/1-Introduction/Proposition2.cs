using System.Runtime.CompilerServices;
using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Spec;

/// <summary>The rates for a function without jumps, which the paper sets out to match.</summary>
internal static class Proposition2
{
    /// <summary>Aliasing from this many samples is below (1/7)² of a coefficient up to k = 2^10.</summary>
    private const int Samples = 8192;

    private static readonly ConditionalWeakTable<PiecewiseFunction, Complex<DD>[]> Integrals = [];

    public static Claim SmoothDecay =>
        Claim
            .Of(
                "smooth-decay",
                "Proposition 2",
                @"A periodic $f \in C^{d+1}$ has $c_k = O(k^{-d-2})$, and its partial sums err by $O(M^{-d-1})$ uniformly."
            )
            .ForAll(Functions.WithBreaksInTheSmoothPart)
            .HasRate(SizeOfCoefficient, slope: d => -(d + 2))
            .HasRate(Error.Of("partial sum", PartialSumError).InUnitsOf(Units.Tail), slope: d => -(d + 1));

    private static Error SizeOfCoefficient =>
        Error
            .Of("coefficient by quadrature", at => Integrals.GetValue(at.Function, TrapezoidRule)[at.M].Abs.ToDouble())
            .InUnitsOf(Units.Tail) with
        {
            Ladder = plan => plan.Ladder with { Bottom = 4, Top = 10, Samples = 2 },
        };

    /// <summary>The error peaks at the points where derivative d+1 jumps, or within a wavelength of them.</summary>
    private static double PartialSumError(Sample at)
    {
        var smooth = at.Function.Truth<DD>().Smooth;
        var partialSum = new Reconstruction<DD>(
            Spectrum.OfReal(at.M, k => k == 0 ? default : smooth.Coefficient(k)),
            [],
            at.Function.Order
        );
        return smooth
            .Breaks.SelectMany(turn => new[] { turn, turn + 0.25 / at.M })
            .Max(turn => (partialSum.ValueAt(2 * DD.Pi * turn) - smooth.ValueAt(turn)).Abs.ToDouble());
    }

    private static Complex<DD>[] TrapezoidRule(PiecewiseFunction f)
    {
        var smooth = f.Truth<DD>().Smooth;
        return Fft.Analyse([
            .. Enumerable.Range(0, Samples).Select(i => (Complex<DD>)(smooth.ValueAt((DD)i / Samples) / Samples)),
        ]);
    }
}
