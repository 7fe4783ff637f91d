using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;

namespace EckhoffSpec.Spec;

/// <summary>With the order chosen from the data, and digits enough, no fixed power of M describes the error.</summary>
internal static class AutoConvergence
{
    public static Claim FasterThanAnyPower =>
        Claim
            .Of(
                "faster-than-any-power",
                "§7, items 2 and 3",
                @"On piecewise-analytic functions, with the order chosen as $M$ grows and with digits enough, each doubling "
                    + @"of $M$ divides the error of the values by more than the doubling before. A fixed power would divide it by the same."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.Profile.Choose(
                    () => Study<DoubleDouble>(context, [Form.Lorentzian], [12, 24, 48]),
                    () =>
                        Study<DoubleDouble>(
                            context,
                            [Form.Lorentzian, Form.ExpSine, Form.Tanh, Form.Logarithm],
                            [16, 32, 64]
                        ),
                    () =>
                        Study<Wide<Bits256>>(
                            context,
                            [Form.Lorentzian, Form.ExpSine, Form.Tanh, Form.Logarithm],
                            [16, 32, 64, 128]
                        )
                )()
            );

    /// <summary>The functions are fixed. On a random one, a lucky error at a low M can hide the trend on so short a ladder.</summary>
    private static Evidence Study<T>(Context context, Form[] forms, int[] ladder)
        where T : struct, IReal<T>
    {
        List<Series> curves = [];
        var evidence = context.ForEvery(
            forms.Select(form => new AnalyticFunction([
                new(0.6, new(form, Level: 0, Height: 1, Rate: 0.6, Phase: 0.9), Step: 1),
            ])),
            $"one jump, M = {string.Join(", ", ladder)}, {Real.Digits<T>()} digits",
            f =>
            {
                var coefficients = f.Coefficients<T>(ladder[^1]);
                double[] errors = [.. ladder.Select(bandwidth => ValueError(f, coefficients[..(bandwidth + 1)]))];
                curves.Add(
                    new(
                        $"{f.Pieces[0].Shape.Form}",
                        Stroke.LineAndPoints,
                        [.. ladder.Zip(errors, (m, error) => ((double)m, error))]
                    )
                );
                return Steepens(errors);
            }
        );
        return evidence.With(
            new Chart("auto-convergence", "The auto method on analytic pieces", "M", "largest error of a value", curves)
            {
                LogX = true,
                LogY = true,
            }
        );
    }

    private static double ValueError<T>(AnalyticFunction f, Complex<T>[] coefficients)
        where T : struct, IReal<T>
    {
        var values = Reconstruct.Auto(Spectrum.OfReal(coefficients)).ValuesOnGrid(32);
        return values.Select((value, i) => (value - f.ValueAt(T.Pi * (i - 16) / 16)).Abs.ToDouble()).Max();
    }

    /// <summary>The slope must grow by 1 at least, so that a fixed power cannot pass by its scatter.</summary>
    private static Outcome Steepens(double[] errors)
    {
        double[] slopes = [.. errors.Zip(errors[1..], (coarse, fine) => Math.Log2(coarse / fine))];
        return Outcome.All(
            slopes.Zip(slopes[1..], (before, after) =>
                Outcome.That(after >= before + 1, $"The error fell like M^-{before:F1}, and then like M^-{after:F1}.")
            )
        );
    }
}
