using System.Numerics;
using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Spec.Auto;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>Functions outside the paper's class, or at its edges, that the auto method takes with no hint.</summary>
internal static class AutoSpecialCases
{
    private static readonly AnalyticFamily Ordinary = AnalyticFamily.Ordinary;

    public static Claim Kinks =>
        Special("auto-kinks", "§7, item 4", "Kinks, where only the slope jumps, are counted and located like jumps")
            .ForMost((Ordinary with { KinkShare = 0.5 }).Named("half of the breaks are kinks"))
            .HoldsIn(0.95, Target.Exact128.Judge);

    public static Claim HighKinks =>
        Claim
            .Of(
                "auto-high-kinks",
                AutoAccuracy.Place,
                "From $M = 64$ it finds the knots of a spline, where a derivative up to the fourth is the first to jump, to $10^{-8}$ in 90% of cases."
            )
            .BeyondPaper()
            .ForMost<Spline>(new("1 to 3 knots", Spline.Arbitrary))
            .HoldsIn(0.9, FindsKnots);

    public static Claim SmallJump =>
        Special("auto-small-jump", AutoAccuracy.Place, "A jump of $10^{-3}$ is found next to one of $3$")
            .ForMost((Ordinary with { MinBreaks = 2, Steps = [3, 1e-3] }).Named("steps of 3 and 0.001"))
            .HoldsIn(0.95, Target.Exact128.Judge);

    public static Claim CloseJumps =>
        Special("auto-close-jumps", AutoAccuracy.Place, "Two jumps $0.2$ apart are told apart")
            .ForMost((Ordinary with { MinBreaks = 2, FirstLength = 0.2 }).Named("one piece 0.2 long"))
            .HoldsIn(0.95, Target.Exact128.Judge);

    public static Claim ZerosInTheSpectrum =>
        Special(
                "auto-spectral-zeros",
                AutoAccuracy.Place,
                "$f(2x)$, of whose coefficients every other one is zero, is no harder than $f$"
            )
            .ForMost((Ordinary with { MaxBreaks = 3 }).Named("f(2x), with 2 to 6 jumps"))
            .HoldsIn(0.95, Doubled);

    public static Claim ComplexFunctions =>
        Claim
            .Of(
                "auto-complex",
                AutoAccuracy.Place,
                "Complex functions are reconstructed from $M = 64$ as well as real ones, in 95% of cases."
            )
            .BeyondPaper()
            .ForMost(Ordinary.Named("complex, with other pieces in each part"))
            .HoldsIn(0.95, WithImaginaryPart);

    public static Claim EndOfTheInterval =>
        Claim
            .Of(
                "auto-end-of-interval",
                AutoAccuracy.Place,
                @"With or without noise, a jump at the end of the interval is reported at $-\pi$ exactly, and the value there is the right-hand one, in 95% of cases."
            )
            .BeyondPaper()
            .ForEach([Target.Exact64, Target.Noisy], (claim, target) =>
                claim
                    .ForMost((Ordinary with { StartsAtTheEnd = true }).Named($"a jump at −π, {target}"))
                    .HoldsIn(0.95, f => AtTheEnd(f, target))
            );

    public static Claim Scales =>
        Claim
            .Of(
                "auto-scale",
                AutoAccuracy.Place,
                "Scaling $f$ by $2^n$, from $10^{-270}$ to $10^{301}$, scales the magnitudes and the values and changes nothing else, to the last bit."
            )
            .BeyondPaper()
            .Revised(3)
            .CheckedBy(context =>
                context.ForAll(
                    Arb.Zip(Families.Ordinary.Cases(context.Profile), Gen.Elements(-900, -40, 40, 1000).ToArbitrary()),
                    context.Profile.Choose(1, 8, 60),
                    $"{Target.Noisy}; n = −900, ±40, 1000",
                    IsScaleFree
                )
            );

    public static Claim NoJump =>
        Claim
            .Of(
                "auto-no-jump",
                AutoAccuracy.Place,
                "In a periodic analytic function it finds no jump, and warns of nothing but heavy noise, on each of the four kinds of input, in 95% of cases."
            )
            .BeyondPaper()
            .ForEach(Target.All, (claim, target) =>
                claim.ForMost(Smooth.Named(target)).HoldsIn(0.95, f => FindsNothing(f, target))
            );

    private static Population<SmoothFunction> Smooth =>
        new("up to three pairs of poles, 0.35 or more from the real line", SmoothFunction.Arbitrary);

    private static Claim Special(string id, string place, string statement) =>
        Claim
            .Of(id, place, $"{statement}: from $M = 128$ the usual accuracy is reached in 95% of cases.")
            .BeyondPaper();

    private static Criterion[] FindsKnots(Spline f)
    {
        AnalyticFunction places = new(f.Knots.Select(knot => new Piece(knot.Place, new(Form.Constant, 0, 0, 0, 0))));
        var answer = Answer.Of(places, Reconstruct.Auto(f.Coefficients(64))) with { HasMagnitudes = false };
        return [answer.Count, answer.Locations(1e-8), answer.Quiet];
    }

    private static Criterion[] Doubled(AnalyticFunction f)
    {
        var result = Reconstruct.Auto(f.Coefficients(64).SelectMany(c => new[] { c, Complex.Zero }).SkipLast(1));

        // Only the places of the breaks are read from this function.
        AnalyticFunction breaks = new(
            from piece in f.Pieces
            from start in new[] { piece.Start / 2, piece.Start / 2 + (piece.Start < 0 ? Math.PI : -Math.PI) }
            orderby start
            select piece with
            {
                Start = start,
            }
        );
        return Target.Exact128.Judge(
            Answer.Of(breaks, result, x => f.ValueAt<Real64>(Math.IEEERemainder(2 * x, 2 * Math.PI)))
        );
    }

    private static Criterion[] WithImaginaryPart(AnalyticFunction f)
    {
        AnalyticFunction g = new(
            f.Pieces.Zip(f.Pieces.Reverse(), (piece, other) =>
                piece with
                {
                    Shape = other.Shape with { Phase = -piece.Shape.Phase },
                }
            )
        );
        static IEnumerable<Complex> BothSides(Complex[] c) => c.Skip(1).Reverse().Select(Complex.Conjugate).Concat(c);
        var spectrum = Spectrum.OfComplex(
            BothSides(f.Coefficients(64)).Zip(BothSides(g.Coefficients(64)), (re, im) => re + Complex.ImaginaryOne * im)
        );
        return Target.Exact64.Judge(
            Answer.Of(f, Reconstruct.Auto(spectrum), x => new(f.ValueAt<Real64>(x), g.ValueAt<Real64>(x)))
        );
    }

    private static Criterion[] AtTheEnd(AnalyticFunction f, Target target)
    {
        var answer = Answer.Of(f, target.Run(f));
        return
        [
            new(
                "the location",
                Outcome.That(answer.Jumps.Any(jump => jump.Location == -Math.PI), $"No jump is at −π.")
            ),
            new(
                "the value",
                Outcome.AtMost("The error at −π", answer.ValueErrors.First().Error, AnalyticFamily.LeastMagnitude / 4)
            ),
        ];
    }

    private static Outcome IsScaleFree((AnalyticFunction F, int Power) input)
    {
        static double[] Numbers(Reconstruction<Real64> result, double scale) =>
            [
                .. result
                    .Jumps.SelectMany(jump => jump.Magnitudes.Select(a => a.Re / scale).Append(jump.Location))
                    .Concat(result.ValuesOnGrid(16).Select(value => value.Re / scale))
                    .Append(result.ValueUncertainty!.Value / scale)
                    .Append(result.Noise!.Value / scale)
                    .Select(x => x.Value),
            ];

        var coefficients = Target.Noisy.Spoil(input.F.Coefficients(128));
        double factor = Math.ScaleB(1, input.Power);
        var (plain, scaled) = (Reconstruct.Auto(coefficients), Reconstruct.Auto(coefficients.Select(c => c * factor)));
        return Outcome.That(Numbers(plain, 1).SequenceEqual(Numbers(scaled, factor)), $"The two answers differ.");
    }

    private static Criterion[] FindsNothing(SmoothFunction f, Target target)
    {
        var result = Reconstruct.Auto(target.Spoil(f.Coefficients(target.Bandwidth)));

        // Beside a small function the noise is heavy, and a warning rightly says what it may hide.
        string[] warnings = result
            .Diagnostics.Where(said => target.Noise == 0 || said.Cause != Cause.Hidden)
            .Warnings();
        return
        [
            new("no jump", Outcome.That(result.Jumps.Count == 0, $"It finds {result.Jumps.Count} jumps.")),
            new("no warning", Outcome.That(warnings.Length == 0, $"It warns: {string.Join(' ', warnings)}")),
        ];
    }
}
