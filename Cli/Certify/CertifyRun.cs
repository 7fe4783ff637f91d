using Eckhoff;
using EckhoffSpec.Cli.Reconstructing;
using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Cli.Certifying;

/// <summary>One run of `certify`: read, move the assumptions to [−π, π), search, and write.</summary>
internal static class CertifyRun
{
    /// <summary>Loosens a bound by more than was lost in reading it as a double and in scaling it.</summary>
    private const double Looser = 1 + 1e-15;

    public static int Run(CertifyOptions options, TextWriter output, TextWriter error)
    {
        var stated = options.Stated();
        if (options.Reading.Samples)
        {
            throw new UsageException(
                "A certificate needs Fourier coefficients. Samples fix a jump only to within their spacing."
            );
        }

        OptionRules.Check(options.Reading);
        Require(stated, double.PositiveInfinity);
        int code = ExitCode.Failure;
        Memory.Guard(() =>
        {
            using var progress = new Progress(error);
            progress.Stage("reading");
            var input = options.Reading.Input.Blame(() => CertifyInput.Read(options.Reading, stated.Noise));
            Require(stated, input.Domain.Length.ToDouble());
            progress.Stage(null);
            Array.ForEach(input.Account, (options.Json ? error : output).WriteLine);
            progress.Stage("searching");
            var result = new CertifyResult(stated, input, Search(input, stated, options.Budget));
            progress.Stage(null);
            output.Write(options.Json ? CertifyJson.Of(result) : CertifyTable.Of(result));
            code = result.Certificate.Verdict == CertificateVerdict.Enclosed ? ExitCode.Success : ExitCode.Failure;
        });
        return code;
    }

    private static void Require(Assumptions assumptions, double period)
    {
        if (assumptions.Fault(period) is { } fault)
        {
            throw new UsageException(fault);
        }
    }

    private static Certificate<Big> Search(CertifyInput input, Assumptions stated, double budget)
    {
        // With x = stretch·t, a derivative of order ℓ in t is stretch^ℓ times that in x.
        Big stretch = input.Domain.Length / (2 * Big.Pi);
        double InT(int l) =>
            Enumerable.Repeat(stretch, l).Aggregate((Big)stated.MaxMagnitude(l), (a, s) => a * s).ToDouble();
        var assumed = stated with
        {
            Separation = (stated.Separation / stretch).ToDouble() / Looser,
            MaxMagnitudes = [.. Enumerable.Range(0, stated.Order + 1).Select(l => InT(l) * Looser + double.Epsilon)],
            MinJump = stated.MinJump / Looser,
            Tail = stated.Tail * Looser,
            Noise = stated.Noise * Looser,
        };
        if (stated.TailFrom > input.Spectrum.Bandwidth)
        {
            throw new UsageException(
                $"The coefficients end at k = {input.Spectrum.Bandwidth}, and the bound on the tail starts at {stated.TailFrom}."
            );
        }

        try
        {
            return Certify.Jumps(input.Spectrum, assumed, budget, k => input.Rounding[k]);
        }
        catch (ArgumentException refusal)
        {
            throw new UsageException(refusal.Message);
        }
    }
}
