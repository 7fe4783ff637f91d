using Eckhoff;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>a_0..a_M of Σ a_n P_n^(α,β), with the interval mapped to [−1, 1].</summary>
internal sealed record JacobiProblem<T>(ReconstructOptions Options, Complex<T>[] Coefficients, Interval<T> Domain)
    : Problem<T>
    where T : struct, IReal<T>
{
    public static JacobiProblem<T> Read(ReconstructOptions options, Columns columns)
    {
        var a = new CoefficientReader<T>(columns, options.Numbering).FromZero();
        Limits.CheckTerms(a.Length, options.MostPoints);
        var domain = options.Domain?.To<T>() ?? Interval<T>.Chebyshev;
        var (name, scale) =
            options.Basis == Basis.Legendre
                ? ("Legendre", "P_n(1) = 1")
                : (
                    "Jacobi",
                    $"weight (1-x)^({options.Alpha}) (1+x)^({options.Beta}) and P_n(1) = binomial(n + alpha, n)"
                );
        return new(options, a, domain)
        {
            Description =
            [
                $"{name} coefficients for n = 0..{a.Length - 1}",
                $"f = sum of a_n P_n on {Wording.Closed(domain)}, with {scale} (see --domain)",
            ],
        };
    }

    /// <summary>The argument of --alpha or --beta. It stays text until the number type is known, to keep its digits.</summary>
    /// <exception cref="UsageException">It is no number, or out of range.</exception>
    public static T Parameter(string flag, string? text) =>
        text is null ? 0
        : Reconstructing.Domain.Number<T>(text) is { } value && value > -1 && value <= Reconstruct.MaxJacobiParameter
            ? value
        : throw new UsageException(
            $"{flag} takes a number above -1 and up to {Reconstruct.MaxJacobiParameter}, such as 0.5 or -1/2, not {Excerpt.Of(text)}."
        );

    public override Result<T> Solve()
    {
        var own = Interval<T>.Chebyshev;
        var used = Coefficients.Take((int)Options.Bandwidth(Coefficients.Length - 1) + 1);
        var found = new JacobiReconstruction<T>(
            [.. used],
            Parameter("--alpha", Options.Alpha),
            Parameter("--beta", Options.Beta),
            Options.Hints(own, Domain, Coefficients.Length - 1)
        );
        IEnumerable<Complex<T>> OnGrid(int count, Func<T, Complex<T>> f) =>
            Enumerable.Range(0, count).Select(i => f(own.GridPoint(i, count)));
        return new(
            Domain,
            Coefficients.All(a => a.Im == 0),
            found.Order,
            [.. found.Jumps.Select(jump => Domain.Receive(jump, own))],
            found.Diagnostics.Advised(),
            count => OnGrid(count, found.ValueAt),
            count => OnGrid(count, found.PartialSumAt)
        )
        {
            ValueUncertainty = found.ValueUncertainty,
            Findings = found.Findings,
        };
    }
}
