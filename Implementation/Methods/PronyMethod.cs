using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Methods;

/// <summary>
/// All K jumps to first order, from 2πik·c_k = Σ_j a_(0,j) ω_j^k + O(1/k) at the highest indices.
/// Batenkov, Algorithm 1, step 1. Every method of the paper starts here, so this is where data without K jumps fail.
/// </summary>
internal static class PronyMethod
{
    private const int SamplesPerJump = 16;

    /// <summary>From k = M/2 to M the amplitude of a jump stays, and that of a kink falls to a half.</summary>
    private const double LeastPersistence = 0.65;

    /// <summary>Shares of the samples' energy that K jumps may leave unexplained: with a warning, and at all.</summary>
    private const double Suspect = 0.01;
    private const double Unacceptable = 0.25;

    public static Reconstruction<T> Run<T>(Spectrum<T> spectrum, int jumps)
        where T : struct, IReal<T>
    {
        spectrum.Require(4 * jumps);
        var upper = new Band<T>(spectrum, spectrum.Bandwidth, SamplesPerJump * jumps);
        var lower = new Band<T>(spectrum, spectrum.Bandwidth / 2, SamplesPerJump * jumps);
        var polynomial = MatrixPencil.Polynomial(upper.Samples, jumps);
        RequireJumps(polynomial.All(coefficient => coefficient.IsFinite), jumps);
        T[] locations = [.. PolynomialRoots.All(polynomial).Select(node => Circle.Wrap(-node.Arg))];

        // Two nodes within 1/M are one jump, whose amplitude varies with k.
        RequireJumps(Circle.LeastGap(locations) * spectrum.Bandwidth > 1, jumps);
        var (magnitudes, misfit) = upper.Fit(locations);
        double unexplained = Math.Pow((misfit / upper.Size).ToDouble(), 2);
        string complaint = FormattableString.Invariant(
            $"{jumps} jump(s) leave {unexplained:P0} of the highest coefficients unexplained: there are more, or noise."
        );
        if (unexplained > Unacceptable)
        {
            RequireJumps(upper.Size > lower.Size * LeastPersistence, jumps);
            throw new ReconstructionException(Failure.ModelMismatch, complaint);
        }

        // A node that fits only the tail or rounding errors is small, and does not stand out from what is left of them.
        var (earlier, earlierMisfit) = lower.Fit(locations);
        double leftOver = ((4 * misfit + earlierMisfit) / upper.Size).ToDouble();
        T noise = upper.Size * (Math.Min(leftOver, 0.1) + T.Sqrt(Real.Epsilon<T>()));
        foreach (var (late, early) in magnitudes.Zip(earlier))
        {
            RequireJumps(late.Abs > Real.Max(noise, early.Abs * LeastPersistence), jumps);
        }

        return new(spectrum, locations.Select((location, j) => new Jump<T>(location, [magnitudes[j]])), order: 0)
        {
            Warnings = unexplained > Suspect ? [complaint] : [],
        };
    }

    private static void RequireJumps(bool found, int jumps)
    {
        if (!found)
        {
            throw new ReconstructionException(
                Failure.NoJump,
                $"The coefficients do not show {jumps} jump(s), each of which would make them decay like 1/k."
            );
        }
    }
}
