using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>Eckhoff's joint system for all jumps at once.</summary>
internal static class Equation2_3
{
    /// <summary>Rounding leaves 1e-170 of a dependent column, and close samples about M^(−d−1) of an independent one.</summary>
    private const double Independent = 1e-100;

    public static Claim SampleCount =>
        Claim
            .Of(
                "joint-sample-count",
                "after (2.3)",
                @"Eckhoff's system takes the $(d+1)K$ highest coefficients. For a real $f$ these fix its $(d+2)K$ parameters "
                    + @"locally: the real Jacobian has full rank. §6.1 takes $(d+2)K$ because its magnitudes are complex."
            )
            .RestsOn(Proposition6.Coefficients)
            .ForAll(Functions.PiecewisePolynomialsWithEnoughSamples)
            .Holds(on => AreIndependent(Jacobian(on)));

    /// <summary>The derivatives of the samples by each ξ_j and each a_(ℓ,j), with the imaginary parts below the real ones.</summary>
    private static Complex<Wide576>[][] Jacobian(Sized on)
    {
        var f = on.Function;
        long[] indices = [.. 1.Through((f.Order + 1) * f.Jumps.Count).Select(n => on.Size + 1 - n)];
        Complex<Wide576>[] Column(Wide576 location, IEnumerable<Complex<Wide576>> magnitudes, bool isMoved = false)
        {
            var phi = new SingularPart<Wide576>([new(location, [.. magnitudes])]);
            var column = indices.Select(k =>
                isMoved ? (phi.Coefficient(k) * (Wide576)k).TimesI(-1) : phi.Coefficient(k)
            );
            return [.. column.Select(c => c.Re).Concat(column.Select(c => c.Im)).Select(x => (Complex<Wide576>)x)];
        }

        return
        [
            .. f.Truth<Wide576>()
                .Jumps.SelectMany(jump =>
                    0
                        .Through(f.Order)
                        .Select(l => Column(jump.Location, [.. new Complex<Wide576>[l], Complex<Wide576>.One]))
                        .Append(Column(jump.Location, jump.Magnitudes, isMoved: true))
                ),
        ];
    }

    private static Outcome AreIndependent(Complex<Wide576>[][] columns) =>
        Outcome.All(
            columns.Select(
                (column, n) =>
                    Outcome.That(
                        new LeastSquares<Wide576>(columns[..n]).Solve(column).Residual
                            > Vectors.Energy(column) * (Independent * Independent),
                        $"Column {n + 1} of {columns.Length} depends on those before it."
                    )
            )
        );
}
