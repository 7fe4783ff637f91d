using Eckhoff;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>a_0..a_M of Σ a_n T_n, with the interval mapped to [−1, 1].</summary>
internal sealed record ChebyshevProblem<T>(ReconstructOptions Options, Complex<T>[] Coefficients, Interval<T> Domain)
    : Problem<T>
    where T : struct, IReal<T>
{
    public static ChebyshevProblem<T> Read(ReconstructOptions options, Columns columns)
    {
        var a = new CoefficientReader<T>(columns, options.Numbering).FromZero();
        Limits.CheckTerms(a.Length, options.MostPoints);
        bool isHalved = options.HalvesConstant ?? false;
        a[0] = isHalved ? a[0].ScaleB(-1) : a[0];
        var domain = options.Domain?.To<T>() ?? Interval<T>.Chebyshev;
        return new(options, a, domain)
        {
            Description =
            [
                $"Chebyshev coefficients for n = 0..{a.Length - 1}",
                $"f = {Wording.Constant(isHalved)} + sum of a_n T_n on {Wording.Closed(domain)} (see "
                    + "--constant-term, --domain)",
            ],
        };
    }

    public override Result<T> Solve()
    {
        var own = Interval<T>.Chebyshev;
        var used = Coefficients.Take((int)Options.Bandwidth(Coefficients.Length - 1) + 1);
        var found = Reconstruct.FromChebyshev(used, Options.Hints(own, Domain, Coefficients.Length - 1));
        return new(
            Domain,
            Coefficients.All(a => a.Im == 0),
            found.Order,
            [.. found.Jumps.Select(jump => Domain.Receive(jump, own))],
            found.Diagnostics.Advised(),
            count => OnGrid(count, found.ValueAt),
            count => OnGrid(count, x => Clenshaw.Evaluate(Coefficients, x))
        )
        {
            ValueUncertainty = found.ValueUncertainty,
            Findings = found.Findings,
        };
    }

    private static IEnumerable<Complex<T>> OnGrid(int count, Func<T, Complex<T>> f) =>
        Enumerable.Range(0, count).Select(i => f(Interval<T>.Chebyshev.GridPoint(i, count)));
}
