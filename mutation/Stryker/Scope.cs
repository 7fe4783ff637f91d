namespace EckhoffSpec.Mutation;

/// <summary>A part of the library, with the tests that are to kill its mutants. Every source file is in one scope.</summary>
/// <param name="Name">As --scope spells it.</param>
/// <param name="Key">Its member in score.json.</param>
/// <param name="Killers">The value of ECKHOFF_KILLERS that selects the tests.</param>
/// <param name="Threshold">The least score that passes, in percent.</param>
internal sealed record Scope(string Name, string Key, string Title, string Killers, double Threshold)
{
    public static Scope Paper { get; } =
        new("paper", "claimsOnly", "The paper's algorithms, by the claims alone", "paper-claims", 90);

    /// <summary>The mutants of <see cref="Paper"/> again, with a second chance for those that the claims missed.</summary>
    public static Scope UnitTests { get; } =
        new("unit", "withUnitTests", "The paper's algorithms, with the unit tests", "unit-tests", 90);

    public static Scope Numbers { get; } =
        new("numbers", "numberTypes", "The number types, by their properties", "number-properties", 90);

    /// <summary>Apart from the methods that call them, which instrumented inner loops would slow to a crawl.</summary>
    public static Scope Kernels { get; } =
        new("kernels", "vectorKernels", "The vector kernels, by their properties", "kernel-properties", 90);

    public static Scope Added { get; } =
        new("added", "addedMethods", "The added methods, by their claims and properties", "added-methods", 85);

    public static IReadOnlyList<Scope> All { get; } = [Paper, Numbers, Kernels, Added];

    /// <summary>Whether every covering test runs after the first kill, as the kill matrix needs.</summary>
    public bool RunsAllTests => this == Paper;

    /// <summary>Recording which test reaches which mutant makes arithmetic fifty times slower, and spares no test of it.</summary>
    public bool RecordsCoverage => this != Numbers;

    public static Scope Of(string file) =>
        file.Split('/')[1] switch
        {
            "Model" or "Algebra" or "Methods" => Paper,
            "Numbers" => Numbers,
            "Kernels" => Kernels,
            _ => Added,
        };
}
