using Eckhoff;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>
/// A series in cos(nπ(x − A)/L) or sin(nπ(x − A)/L) on [A, A + L], as that of its even or odd extension.
/// </summary>
internal sealed record HalfRangeProblem<T>(ReconstructOptions Options, Spectrum<T> Extension, Interval<T> Domain)
    : Problem<T>
    where T : struct, IReal<T>
{
    private static Interval<T> Own => new(-T.Pi, 0);

    public static HalfRangeProblem<T> Read(ReconstructOptions options, Columns columns)
    {
        var reader = new CoefficientReader<T>(columns, options.Numbering);
        bool isSine = options.Basis == Basis.Sine;
        bool isHalved = options.HalvesConstant ?? true;
        var given = isSine ? reader.OfSines() : reader.FromZero();
        var domain = options.Domain?.To<T>() ?? new(0, reader.Period?.Length / 2 ?? T.Pi);
        string series = isSine ? "sum of b_n sin" : $"{Wording.Constant(isHalved)} + sum of a_n cos";
        return new(options, HalfRange.Extension(given, isSine, isHalved), domain)
        {
            Description =
            [
                $"a half-range {options.Basis.Word()} series up to n = {given.Length - 1}",
                $"f(x) = {series}(n pi (x - A)/(B - A)) on [A, "
                    + $"B] = {Wording.Closed(domain)} (see --domain{(isSine ? "" : ", --constant-term")})",
            ],
        };
    }

    public override Result<T> Solve()
    {
        var hints = Options.Hints(Own, Domain, Extension.Bandwidth);
        var used = new Spectrum<T>(Options.Bandwidth(Extension.Bandwidth), Extension.IsReal, k => Extension[k]);
        var (found, inside) = Mirror.Solve(count => Reconstruct.Auto(used, hints with { Jumps = count }), hints.Jumps);
        var partialSum = new Reconstruction<T>(Extension, [], 0);
        return Result<T>.Of(found, Domain, Extension.IsReal, count =>
            partialSum.StreamOnGrid(2 * count).Take(count)
        ) with
        {
            Jumps = [.. inside.Select(jump => Domain.Receive(jump, Own))],
            Values = count => found.StreamOnGrid(2 * count).Take(count),
        };
    }
}
