using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;

namespace EckhoffSpec.Spec.Auto;

/// <summary>
/// How far the reported jumps are from the true ones, in uncertainties, and which of those errors a warning excuses.
/// It excuses only what it is about. One that names a measurement excuses nothing, since that has been allowed for.
/// </summary>
/// <param name="Cell">π/M.</param>
/// <param name="Slack">What is added to every uncertainty, for what the data cannot show.</param>
internal sealed record Honesty(AnalyticFunction Truth, Reconstruction<Real64> Result, double Cell, double Slack = 0)
{
    /// <summary>The largest distance from a true jump to a reported one, or the reverse.</summary>
    public double Error => Errors.Select(error => error.Ratio).DefaultIfEmpty().Max();

    /// <summary>The same, of those that no warning is about.</summary>
    public double SilentError =>
        Errors.Where(error => !error.IsExcused).Select(error => error.Ratio).DefaultIfEmpty().Max();

    /// <summary>Whether any warning doubts the jumps, rightly or not.</summary>
    public bool HasDoubts =>
        DoubtsModel
        || Says(Cause.Hidden, Cause.Vague, Cause.Crowded, Cause.SmoothFronts, Cause.Singularity, Cause.Polynomial);

    private bool DoubtsModel => Says(Cause.FineDetail, Cause.TooFew, Cause.NoDecay, Cause.Unfinished);

    private IEnumerable<(double Ratio, bool IsExcused)> Errors =>
        Truth
            .Pieces.Select(
                (piece, j) =>
                    (Result.Jumps.Select(jump => Ratio(jump, piece)).Append(double.MaxValue).Min(), MayMiss(j))
            )
            .Concat(Result.Jumps.Select(jump => (Truth.Pieces.Min(piece => Ratio(jump, piece)), MayBeFalse(jump))));

    private bool Says(params Cause[] causes) => Result.Diagnostics.Any(diagnostic => causes.Contains(diagnostic.Cause));

    private double Ratio(Jump<Real64> jump, Piece piece) =>
        Answer.Distance(jump.Location.Value, piece.Start) / (jump.Uncertainty!.Value.Value + Slack);

    /// <summary>The size that may be hidden is stated as "about", which is taken to be within a factor of 2.</summary>
    private bool MayMiss(int j) =>
        DoubtsModel
        || (Result.Jumps.Count == 0 && Says(Cause.SmoothFronts, Cause.Singularity, Cause.Polynomial))
        || Result.Diagnostics.Any(said =>
            said.Cause == Cause.Hidden && Math.Abs(Truth.Magnitude(j, 0)) < 2 * Math.ScaleB(said.Value, said.Exponent)
        );

    private bool MayBeFalse(Jump<Real64> jump) =>
        DoubtsModel
        || (Says(Cause.Vague) && jump.Uncertainty > Cell / 4)
        || (
            Says(Cause.Crowded)
            && Result.Jumps.Count(other => Answer.Distance(other.Location.Value, jump.Location.Value) < 2 * Cell) > 1
        );
}
