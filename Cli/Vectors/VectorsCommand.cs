using System.CommandLine;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>`eckhoff vectors`: writes seeded inputs with their truth and tolerance.</summary>
internal sealed class VectorsCommand : Command
{
    private readonly Option<string> folder = RunOptions.Out("out/vectors");
    private readonly Option<ulong> seed = RunOptions.Seed();

    private readonly Option<ulong> digits = RunOptions.Whole(
        "--digits",
        "The digits that your method computes with: 16 for double. They set the tolerances.",
        fallback: 50,
        least: 15,
        most: 600
    );

    public VectorsCommand()
        : base("vectors", "Write test vectors: inputs with the true jumps and a tolerance, one JSON file each.")
    {
        folder.Description = "The folder for the vectors. Files of other names in it are left alone.";
        Option[] options = [folder, seed, digits];
        Array.ForEach(options, Add);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), CancellationToken.None));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        string destination = parsed.GetRequiredValue(folder);
        var vectors = TestVector.All(parsed.GetValue(seed), (int)parsed.GetValue(digits));
        RunOptions.PrepareFolder(folder.Name, destination, vectors.Select(vector => vector.FileName));
        ReportFolder.Replace(
            destination,
            vectors.Select(vector => (vector.FileName, $"{vector.ToJson()}\n")),
            cancellation
        );
        new Terminal(parsed.InvocationConfiguration.Output).Line(
            $"Wrote {PlainText.Count(vectors.Count, "vector")} into {destination}"
        );
        return ExitCode.Success;
    }
}
