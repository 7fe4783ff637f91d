using Eckhoff;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>Refuses flags that cannot work, before the file is read. No flag is ever ignored in silence.</summary>
internal static class OptionRules
{
    public static void Check(ReconstructOptions options)
    {
        CheckRanges(options);
        CheckMethod(options);
        CheckConventions(options);
        CheckJacobi(options);
        OutputFiles.Check(options.File, ("--values", options.ValuesFile), ("--plot", options.PlotFile));
        if (options.ResponseFile is not null)
        {
            OutputFiles.Check(options.ResponseFile, ("--values", options.ValuesFile), ("--plot", options.PlotFile));
        }
    }

    private static void CheckRanges(ReconstructOptions options)
    {
        bool isAuto = options.Method == Method.Auto;
        CheckRange("--jumps", options.Jumps, isAuto ? 0 : 1, isAuto ? Limits.Jumps : Reconstruct.MaxAlgebraicJumps);
        CheckRange("--order", options.Order, 0, isAuto ? Limits.Order : Reconstruct.MaxAlgebraicOrder);
        CheckRange("--digits", options.Digits, 1, Precision.MaxDigits);
        CheckRange("--modes", options.Modes, 1, Limits.Values);
        CheckRange("--grid", options.Grid, 1, Limits.Values);
        CheckRange("--length", options.Length, 1, int.MaxValue);
        Require(options.Separation is null or > 1e-200, "--separation must be a positive distance.");
        options.Domain?.To<Real64>();
    }

    private static void CheckMethod(ReconstructOptions options)
    {
        Require(
            options is not { IsExact: true, ResponseFile: not null },
            "--exact says that there is no --response. Leave one of them out."
        );
        Require(options.ResponseFile is not ("" or InputRequest.StandardInput), "--response needs the name of a file.");
        if (options.Method == Method.Auto)
        {
            return;
        }

        string method = $"--method {options.Method.Word()}";
        Require(
            options.Basis == Basis.Fourier,
            $"{method} does not take --basis {options.Basis.Word()}. Leave --method out."
        );
        Require(
            options is { IsExact: false, ResponseFile: null },
            $"{method} takes neither --exact nor --response. Leave --method out."
        );
        Require(options.Jumps is not null, $"{method} needs --jumps K. Leave --method out to have it found.");

        // Prony's method has no use for d or J, and takes them so that one command line serves every method.
        Require(
            options.Method == Method.Prony || options.Order is not null,
            $"{method} needs --order D. Leave --method out to have it found."
        );
    }

    private static void CheckConventions(ReconstructOptions options)
    {
        Require(
            !options.Samples || options.Basis.TakesSamples(),
            $"--basis {options.Basis.Word()} takes coefficients, not --samples."
        );
        Require(
            options
                is { Samples: false, Basis: Basis.Fourier }
                    or { PositiveExponent: null, Normalisation: null, Phase: null },
            "--sign, --normalisation and --phase describe Fourier coefficients. Leave them out here."
        );
        Require(
            !options.Samples || options is { Indices: null, FirstIndex: null, HalvesConstant: null },
            "--indices, --first-index and --constant-term describe coefficients. Leave them out with --samples."
        );
        Require(
            options is not { Basis: Basis.Sine, HalvesConstant: not null },
            "A sine series has no --constant-term."
        );
        Require(
            options is { ChebyshevPoints: null } or { Basis: Basis.Chebyshev, Samples: true },
            "--points is for --basis chebyshev --samples."
        );
        Require(
            options.Length is null || options.Normalisation?.IsDiscrete() == true,
            "--length is the length of an FFT. Say whose, as in --normalisation numpy."
        );
        foreach (string name in options.Columns.Where(name => name != "_" && ColumnNames.RoleOf(name) == Role.Unknown))
        {
            Require(
                false,
                $"--columns does not know {Excerpt.Of(name)}. Use k, re, im, value, a, b, amplitude, modulus, "
                    + "phase, frequency, x, and _ to skip."
            );
        }
    }

    private static void CheckJacobi(ReconstructOptions options)
    {
        Require(
            options.Basis == Basis.Jacobi
                ? options is { Alpha: not null, Beta: not null }
                : options is { Alpha: null, Beta: null },
            "--basis jacobi needs both --alpha and --beta, and no other basis takes them."
        );
        Require(
            options is not { Basis: Basis.Legendre or Basis.Jacobi, HalvesConstant: not null },
            "A Legendre or Jacobi series has no --constant-term: a_0 counts whole."
        );
        JacobiProblem<Real64>.Parameter("--alpha", options.Alpha);
        JacobiProblem<Real64>.Parameter("--beta", options.Beta);
    }

    private static void CheckRange(string flag, int? value, int least, int most) =>
        Require(
            value is null || (value >= least && value <= most),
            $"{flag} must be from {least} to {most}, not {value}."
        );

    private static void Require(bool condition, string otherwise)
    {
        if (!condition)
        {
            throw new UsageException(otherwise);
        }
    }
}
