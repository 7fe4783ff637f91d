using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Measured;
using EckhoffSpec.Spec.Auto;
using static EckhoffSpec.Generators.Measured.MeasuredFamily;

namespace EckhoffSpec.Spec;

/// <summary>Windows and phases, whether the auto method has to find them or is told.</summary>
internal static class AutoInstruments
{
    public static Claim Windows =>
        Claim
            .Of(
                "auto-windows",
                AutoAccuracy.Place,
                "Under any one of fourteen windows and filters, the jumps are counted and have their sizes from before it to 2%, in 95% of cases."
            )
            .BeyondPaper()
            .ForMost(new MeasuredFamily(Tapered).Named("M = 48 to 128, and a taper"))
            .HoldsIn(0.95, data => HasSizes(data, MeasuredAnswer.Run(data)));

    public static Claim UnlistedWindows =>
        Claim
            .Of(
                "auto-unlisted-windows",
                AutoAccuracy.Place,
                "Under any one of nine windows for which it has no family, the jumps are counted and have their sizes to 2%, and the "
                    + "uncertainties cover the errors of the locations and the values, in 85% of cases."
            )
            .BeyondPaper()
            .ForMost(new MeasuredFamily(Unlisted).Named("M = 48 to 128, and an unlisted window"))
            .HoldsIn(0.85, data =>
                new MeasuredAnswer(data) is var answer
                    ?
                    [
                        .. HasSizes(data, answer.Result),
                        IsCovered(data, answer.Result),
                        new("the values", AutoMeasured.IsCovered(answer)),
                    ]
                    : []
            );

    public static Claim Phases =>
        Claim
            .Of(
                "auto-phases",
                AutoAccuracy.Place,
                "A phase error of 0.1 to 10 degrees is found, and the jumps are within their uncertainties. Under a causal filter, whose "
                    + "delay no data can show, they are within them or a warning doubts the model. Each holds in 95% of cases."
            )
            .BeyondPaper()
            .ForMost(new MeasuredFamily(Dephased).Named("a phase error"))
            .HoldsIn(0.95, FindsPhase)
            .ForMost(new MeasuredFamily(Causal).Named("a causal filter of 1 to 4 poles"))
            .HoldsIn(0.95, data => AutoMeasured.IsHonest(new(data), 1));

    public static Claim StatedResponse =>
        Claim
            .Of(
                "auto-response",
                AutoAccuracy.Place,
                "Told the response of a causal filter and a phase error, it finds the jumps within their uncertainties and their sizes to 2%, "
                    + "in 95% of cases."
            )
            .BeyondPaper()
            .ForMost(new MeasuredFamily(Causal, Dephased, Rounded).Named("a causal filter, a phase error and rounding"))
            .HoldsIn(0.95, UndoesResponse);

    public static Claim StatedExact =>
        Claim
            .Of(
                "auto-exact",
                AutoAccuracy.Place,
                "Told that the data are exact, it reports no measurement and drops nothing, even if they are tapered and noisy: the result, less "
                    + "its jumps, has the coefficients of the data less theirs."
            )
            .BeyondPaper()
            .CheckedBy(context => KeepsData(context, new(Noisy), "white noise"))
            .And(context => KeepsData(context, new(Tapered, Noisy), "a taper and white noise"));

    private static Evidence KeepsData(Context context, MeasuredFamily family, string range) =>
        context.Branch(range).ForAll(family.In(context.Profile).Arbitrary, context.Profile.Cases(6), range, KeepsData);

    private static Criterion[] HasSizes(MeasuredFunction data, Reconstruction<Real64> result)
    {
        var (f, answer) = (data.Function, Answer.Of(data.Function, result));
        double error = f
            .Pieces.Select(
                (piece, j) =>
                    Math.Abs((answer.Nearest(piece).Jump?.Magnitudes[0].Re.Value ?? 0) / f.Magnitude(j, 0) - 1)
            )
            .Max();
        return
        [
            answer.Count,
            new("the sizes", Outcome.AtMost("The relative error of a size", error, 0.02).Gauged("size ÷ 2%", 1e-9)),
        ];
    }

    private static Criterion IsCovered(MeasuredFunction data, Reconstruction<Real64> result) =>
        new(
            "the locations",
            Outcome.AtMost(
                "The error of a location, in uncertainties",
                new Honesty(data.Function, result, data.Measurement.Cell).Error,
                1
            )
        );

    private static Criterion[] FindsPhase(MeasuredFunction data)
    {
        var result = MeasuredAnswer.Run(data);
        double phase = data.Measurement.PhaseError ?? 0;
        double found = result.Diagnostics.Where(said => said.Cause == Cause.PhaseError).Sum(said => said.Value);
        return
        [
            new("the phase", Outcome.AtMost("The error of the phase", Math.Abs(found - phase), 0.01 * Math.Abs(phase))),
            IsCovered(data, result),
        ];
    }

    private static Criterion[] UndoesResponse(MeasuredFunction data)
    {
        var response = Spectrum.OfReal(
            Enumerable.Range(0, data.Measurement.Bandwidth + 1).Select(data.Measurement.Response)
        );
        var result = Reconstruct.Auto(
            MeasuredAnswer.SpectrumOf(data),
            new Hints(null, null, 0) { Response = response }
        );
        return [.. HasSizes(data, result), IsCovered(data, result)];
    }

    /// <summary>The values are the plain sum, or that of (2.5) with the reported jumps.</summary>
    private static Outcome KeepsData(MeasuredFunction data)
    {
        var spectrum = MeasuredAnswer.SpectrumOf(data);
        var result = Reconstruct.Auto(spectrum, new Hints(null, null, 0) { IsExact = true });
        bool isPlain = result.Diagnostics.Any(said => said.Cause == Cause.PlainSum);
        var whole = new Reconstruction<Real64>(spectrum, isPlain ? [] : result.Jumps, result.Order);
        double difference = result.ValuesOnGrid(61).Zip(whole.ValuesOnGrid(61), (a, b) => (a - b).Abs.Value).Max();
        double size = result.Jumps.SelectMany(jump => jump.Magnitudes).Sum(a => a.Abs.Value) + 1;
        return Outcome.All(
            Answer.NoFinding(result).Outcome,
            Outcome.AtMost("The change of a value", difference, 1e-12 * size)
        );
    }
}
