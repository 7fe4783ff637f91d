using System.CommandLine;
using Eckhoff;
using EckhoffSpec.Cli.Reconstructing;
using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Cli.Certifying;

/// <summary>The flags of `eckhoff certify`.</summary>
internal sealed class CertifyCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "The Fourier coefficients of a real function, in any form that reconstruct reads.",
    };
    private readonly Flags<CertifyOptions> own;
    private readonly Flags<ReconstructOptions> reading;

    public CertifyCommand()
        : base("certify", "Give intervals that are guaranteed to hold the jumps, under bounds that you state.")
    {
        (own, reading) = (new(this), new(this));
        Add(file);
        AddAssumptions();
        own.Number<double>(
            "--budget",
            "N",
            $"The work allowed, in billions of operations of about a second each. Default: {Certify.DefaultBudget}.",
            (o, x) => o with { Budget = x }
        );
        own.Flag<bool>("--json", null, "Print JSON.", (o, x) => o with { Json = x });
        reading.Number<int>("--modes", "M", "Use only k <= M.", (o, x) => o with { Modes = x });
        DataOptions.AddFlags(reading);
        SeriesFlags.Add(reading);
        Options.Single(option => option.Name == "--samples").Hidden = true;
        SetAction(parsed =>
            CertifyRun.Run(
                own.Apply(parsed, new(reading.Apply(parsed, new(parsed.GetRequiredValue(file))))),
                parsed.InvocationConfiguration.Output,
                parsed.InvocationConfiguration.Error
            )
        );
    }

    /// <summary>A number, or an expression such as pi/2.</summary>
    private static double Number(string flag, string text) =>
        Domain.Number<Big>(text)?.ToDouble()
        ?? throw new UsageException($"{flag} takes a number such as 0.5 or pi/2, not {Excerpt.Of(text)}.");

    private void Bound(string flag, string argument, string help, Func<CertifyOptions, double, CertifyOptions> set) =>
        own.Flag<string>(flag, argument, help, (o, text) => set(o, Number(flag, text)));

    private void AddAssumptions()
    {
        own.Number<int>("--jumps", "K", "Assume exactly K jumps in a period.", (o, x) => o with { Jumps = x });
        own.Number<int>("--order", "D", "Enclose the jumps of f and of its first D derivatives.", (o, x) =>
            o with
            {
                Order = x,
            }
        );
        Bound("--separation", "J", "Assume that jumps are at least J apart. Not needed for one.", (o, x) =>
            o with
            {
                Separation = x,
            }
        );
        own.Flag<string>(
            "--max-magnitude",
            "A",
            "Assume that f and those derivatives jump by at most A; or give A0,A1,... for each.",
            (o, x) => o with { MaxMagnitudes = [.. x.Split(',').Select(item => Number("--max-magnitude", item))] }
        );
        Bound("--min-jump", "B", "Assume that f jumps by at least B at each.", (o, x) => o with { MinJump = x });
        Bound("--tail", "R", "Assume that the rest of f has |c_k| <= R/k^(D+2).", (o, x) => o with { Tail = x });
        own.Number<int>("--tail-from", "K0", "Assume that only for k >= K0. Default: 1.", (o, x) =>
            o with
            {
                TailFrom = x,
            }
        );
        Bound(
            "--noise",
            "E",
            "Assume that each c_k is within E of the truth, besides its rounding. Default: 0.",
            (o, x) => o with { Noise = x }
        );
    }
}
