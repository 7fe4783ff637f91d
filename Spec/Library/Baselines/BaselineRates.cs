using Eckhoff;
using Eckhoff.Baselines;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The methods that `eckhoff bench` compares ours with are not crippled: each has its known rate.</summary>
internal static class BaselineRates
{
    /// <summary>The error of a value oscillates like e^(iMx). A grid that resolves it sees its envelope.</summary>
    private const int Grid = 512;

    private static readonly Ladder ValueLadder = new(Bottom: 5.5, Top: 7.5, Rungs: 7, Samples: 1, Digits: 16);
    private static readonly Ladder LocationLadder = new(Bottom: 7, Top: 10, Rungs: 7, Samples: 1, Digits: 16);

    private delegate double Error(PiecewiseFunction f, Truth<Real64> truth, Spectrum<Real64> spectrum);

    public static Claim Known =>
        Claim
            .Of(
                "baseline-rates",
                "§1",
                @"Away from one jump the partial sum errs by $O(M^{-1})$, an exponential filter of order $p$ by "
                    + @"$O(M^{-p})$, and the Fourier-Padé approximant with $n$ poles by $O(M^{-2n-1})$. A refined "
                    + @"concentration kernel and the Padé poles locate several jumps to $O(M^{-2})$."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                Evidence.All(
                    Values(context, "partial sum", -1, Magnitude(0), spectrum =>
                        Filtered(spectrum, order: 1, strength: 0)
                    ),
                    Values(context, "filter, p = 2", -2, Magnitude(1), spectrum =>
                        Filtered(spectrum, order: 2, strength: 36)
                    ),
                    Values(context, "Padé values, n = 2", -5, Magnitude(0), spectrum =>
                        new FourierPade(2, 2).ValuesOnGrid(spectrum, Grid)
                    ),
                    Locations(context, "concentration", (spectrum, k, j) =>
                        ConcentrationKernel.Locate(spectrum, k, j, Smooth)
                    ),
                    Locations(context, "Padé poles", new FourierPade(2, 16).Locate)
                ) with
                {
                    Range =
                        $"d = 1; values 1 or more from one jump, {ValueLadder.Range}; two locations, {LocationLadder.Range}",
                }
            );

    private static double Smooth(double eta) => eta * Math.Pow(Math.Sin(Math.PI * eta), 4);

    private static Unit Magnitude(int derivative) =>
        new($"|a_{derivative}|", f => Math.Abs(f.Jumps[0].Magnitudes[derivative]));

    private static double[] Filtered(Spectrum<Real64> spectrum, int order, double strength) =>
        [.. ExponentialFilter.Apply(spectrum, order, strength).ValuesOnGrid(Grid).Select(value => value.Re.Value)];

    private static Evidence Values(
        Context context,
        string label,
        int slope,
        Unit scale,
        Func<Spectrum<Real64>, double[]> method
    ) =>
        Measure(context, new(label, 1, slope) { IsSharp = true }, ValueLadder, jumps: 1, scale, (_, truth, spectrum) =>
            method(spectrum)
                .Select((value, i) => (Value: value, X: Math.PI * (2.0 * i / Grid - 1)))
                .Where(point => Errors.Distance(point.X, truth.Jumps[0].Location) >= 1)
                .Max(point => Math.Abs(point.Value - truth.ValueAt(point.X).Value))
        );

    /// <summary>Both methods model a_0 alone, and a_1 moves their answer in proportion to a_1/a_0.</summary>
    private static Evidence Locations(
        Context context,
        string label,
        Func<Spectrum<Real64>, int, double, double[]> method
    ) =>
        Measure(
            context,
            new(label, 1, -2),
            LocationLadder,
            jumps: 2,
            new("max |a_1/a_0|", f => f.Jumps.Max(jump => Math.Abs(jump.Magnitudes[1] / jump.Magnitudes[0]))),
            (f, truth, spectrum) =>
                Errors
                    .Between(
                        truth.Jumps,
                        [.. method(spectrum, f.Jumps.Count, f.Bounds.J).Select(x => new Jump<Real64>(x, []))]
                    )
                    .Location
        );

    private static Evidence Measure(Context context, Law law, Ladder ladder, int jumps, Unit scale, Error error)
    {
        Measured[] Errors(PiecewiseFunction f, long bandwidth)
        {
            var truth = f.Truth<Real64>();
            return [new(error(f, truth, truth.Spectrum(bandwidth)), Floor: 1e-13)];
        }

        // Where a_1 is near zero, terms of higher order make the error, and must not be divided by it.
        var study = new Study(ladder, [law], Errors)
        {
            Unit = new($"{scale.Name}, or 0.1 if more", f => Math.Max(scale.Of(f), 0.1)),
        };
        return study.Over(
            context.Branch(law.Label),
            context.Profile.Choose(3, 10, 80),
            Functions.Of(1, jumps).With(TailFamily.None)
        );
    }
}
