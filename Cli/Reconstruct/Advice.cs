using Eckhoff.Auto;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>Words the doubts of the auto method for the command line: each cause, and then the flag that helps.</summary>
internal static class Advice
{
    public static string[] Advised(this IEnumerable<Diagnostic> diagnostics) =>
        [
            .. from said in diagnostics
            where said.Warning is not null
            select $"{said.Warning} {Remedy(said.Cause)}".TrimEnd(),
        ];

    private static string Remedy(Cause cause) =>
        cause switch
        {
            Cause.Aliased => "Only finer samples help.",
            Cause.PhaseError => "If the function itself has logarithmic peaks, --exact keeps them.",
            Cause.Blurred => "If the function itself has steep fronts, --jumps 0 keeps them smooth.",
            Cause.SmoothFronts =>
                "If a filter blurred sharp jumps, give their number with --jumps, or the filter with --response.",
            Cause.Singularity => "--jumps N looks for jumps all the same.",
            Cause.NoDecay => "If the numbers are values on a grid, pass --samples.",
            Cause.TooFew => "Give more, or the number of jumps with --jumps.",
            Cause.FineDetail => "--jumps N keeps the N strongest, and --response states a filter.",
            Cause.Unfinished => "--exact or --response shortens the search, and so do fewer --modes.",
            Cause.TooClose => "Lower --separation, or leave it out.",
            Cause.Hidden => "If you know the number of jumps, --jumps admits weaker ones.",
            Cause.Crowded => "--separation rules out close pairs.",
            Cause.NearEnd => "Give more coefficients.",
            Cause.PlainSum => "--jumps N removes the N strongest all the same.",
            Cause.Overflow => "Scale them down, or raise --digits.",
            _ => "",
        };
}
