using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>Fourier coefficients, already moved to [−π, π).</summary>
internal sealed record FourierProblem<T>(
    ReconstructOptions Options,
    FourierConvention<T> Convention,
    Spectrum<T> Spectrum
) : Problem<T>
    where T : struct, IReal<T>
{
    public override Result<T> Solve()
    {
        var domain = Convention.Domain;
        var used = new Spectrum<T>(Options.Bandwidth(Spectrum.Bandwidth), Spectrum.IsReal, k => Spectrum[k]);
        var found = Options.Method.Run(
            Options.Modes is null ? Spectrum : used,
            Options.Hints(Interval<T>.Fourier, domain, Spectrum.Bandwidth)
        );
        var result = Result<T>.Of(found, domain, Spectrum.IsReal, new Reconstruction<T>(Spectrum, [], 0).StreamOnGrid);
        bool isAllowedFor =
            Options.IsExact
            || found.Diagnostics.Any(diagnostic => diagnostic.Cause is Cause.Aliased or Cause.MaybeAliased);
        return Convention.Normalisation.IsDiscrete() && !isAllowedFor && result.Jumps.Count > 0
            ? WithinCell(result)
            : result;
    }

    /// <summary>The samples may have been of a sharp function, even if noise hides its aliasing.</summary>
    private Result<T> WithinCell(Result<T> result)
    {
        T cell = result.Domain.Length / Convention.Samples;
        return result with
        {
            Jumps = [.. result.Jumps.Select(jump => jump with { Uncertainty = jump.Uncertainty + cell })],
            Warnings = [.. result.Warnings, Wording.WithinCell(Real.Format(cell, 3))],
        };
    }
}
