using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>Writes report.json. It holds no time or date, so that equal runs give equal bytes.</summary>
internal static class ReportJson
{
    /// <summary>Raised only when a field changes its meaning or goes. New fields keep the number.</summary>
    public const int Schema = 1;

    public static string Render(Audit audit) =>
        JsonText.Of(
            new
            {
                Schema,
                RunResult.Version,
                audit.Run.Settings.Seed,
                Profile = audit.Run.Settings.Profile.Name,
                audit.Subject,
                Offer = audit.Run.Settings.Subject?.Abilities is { } offer
                    ? new
                    {
                        offer.MaxJumps,
                        offer.MinOrder,
                        offer.MaxOrder,
                        offer.Digits,
                        Magnitudes = offer.GivesMagnitudes,
                    }
                    : null,
                audit.Passed,
                Gate = audit.Gate is { } gate
                    ? new
                    {
                        gate.Passed,
                        gate.Regressions,
                        gate.Mended,
                        gate.Verdicts,
                        gate.Slopes,
                        gate.Gauges,
                        gate.Notes,
                    }
                    : null,
                Claims = audit.Claims.Select(result => Result(result, audit.Run.Settings)),
            }
        );

    /// <summary>The claims without any evidence, for `eckhoff claims --json`.</summary>
    public static string Render(IEnumerable<Claim> claims) =>
        JsonText.Of(
            new
            {
                Schema,
                Claims = claims.Select(claim => new
                {
                    claim.Id,
                    claim.Revision,
                    claim.Place,
                    claim.Statement,
                    Expected = claim.Expected.Word(),
                    Severity = claim.Severity?.Word(),
                    Proof = Of(claim.Proof),
                    Arithmetic = claim.Arithmetic.Word(),
                    BeyondPaper = claim.IsBeyondPaper,
                    claim.JudgesSubject,
                    claim.Premises,
                }),
            }
        );

    private static object Result(ClaimResult result, Settings settings) =>
        new
        {
            result.Claim.Id,
            result.Revision,
            Verdict = result.Evidence.Verdict.Word(),
            Expected = result.Claim.Expected.Word(),
            Severity = result.Claim.Severity?.Word(),
            Proof = Of(result.Claim.Proof),
            result.Claim.Place,
            result.Claim.Statement,
            Arithmetic = result.Claim.Arithmetic.Word(),
            BeyondPaper = result.Claim.IsBeyondPaper,
            result.Claim.Premises,
            result.Evidence.Cases,
            result.Evidence.Range,
            result.Evidence.Distribution,
            Slopes = result.Evidence.Slopes.Select(Slope),
            Figures = result.Evidence.Figures.Select(figure => new { figure.Name, figure.Value }),
            Gauges = result.Evidence.Gauges.Select(gauge => new { gauge.Name, Values = JsonText.Row(gauge.Values) }),
            result.Evidence.ClosestCall,
            result.Evidence.Notes,
            Skipped = result.Evidence.Omissions,
            Witness = result.Evidence.Witness is { } witness
                ? new
                {
                    witness.Input,
                    witness.Finding,
                    witness.Cause,
                    Request = result.RequestFile,
                    OriginalRequest = result.Requests.Skip(1).Select(file => file.Name).FirstOrDefault(),
                }
                : null,
            Saved = CaseFile.Of(result, settings).Select(file => new { File = file.Name, file.Figure }),
            result.Replay,
        };

    private static object? Of(Proof? proof) => proof is null ? null : new { proof.File, proof.Theorem };

    private static object Slope(RateFit fit) =>
        new
        {
            fit.Label,
            fit.Order,
            fit.Claimed,
            fit.Tolerance,
            fit.Fitted,
            fit.Low,
            fit.High,
            fit.Constant,
            fit.Units,
            Verdict = fit.Verdict.Word(),
        };
}
