namespace EckhoffSpec.Spec;

/// <summary>The claims on the auto method.</summary>
internal static class AutoClaims
{
    public static IEnumerable<Claim> All =>
        [
            AutoAccuracy.Exact128,
            AutoAccuracy.Exact64,
            AutoAccuracy.Noisy,
            AutoAccuracy.Rounded,
            AutoAccuracy.Coverage,
            AutoAccuracy.Tightness,
            AutoAccuracy.NoiseLevel,
            AutoAccuracy.PlainData,
            AutoEfficiency.CramerRao,
            AutoSpecialCases.Kinks,
            AutoSpecialCases.HighKinks,
            AutoSpecialCases.SmallJump,
            AutoSpecialCases.CloseJumps,
            AutoSpecialCases.ZerosInTheSpectrum,
            AutoSpecialCases.ComplexFunctions,
            AutoSpecialCases.EndOfTheInterval,
            AutoSpecialCases.Scales,
            AutoSpecialCases.NoJump,
            AutoCrowds.ManyJumps,
            AutoCrowds.Runs,
            AutoCrowds.GivenCount,
            AutoCrowds.Singularities,
            AutoRefusals.PureNoise,
            AutoRefusals.TooFew,
            AutoRefusals.Unresolved,
            AutoRefusals.SteepFronts,
            AutoOtherData.RingingSamples,
            AutoOtherData.PointSamples,
            AutoOtherData.Chebyshev,
            AutoMeasured.NoSilentError,
            AutoMeasured.NoHarm,
            AutoMeasured.ValueUncertainty,
            AutoInstruments.Windows,
            AutoInstruments.UnlistedWindows,
            AutoFindings.OfEachWindow,
            AutoFindings.OfEachStep,
            AutoInstruments.Phases,
            AutoInstruments.StatedResponse,
            AutoInstruments.StatedExact,
            AutoConvergence.FasterThanAnyPower,
        ];
}
