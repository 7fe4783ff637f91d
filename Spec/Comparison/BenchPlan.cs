using FsCheck;

namespace EckhoffSpec.Spec.Bench;

/// <summary>The size of a benchmark. It decides every result but the times.</summary>
internal sealed record BenchPlan(ulong Seed)
{
    /// <summary>The most jumps of a function in any suite.</summary>
    public const int UsualMostJumps = 6;

    /// <summary>Other people's programs, to rank beside the built-in methods.</summary>
    public IReadOnlyList<Entrant> Subjects { get; init; } = [];

    public IReadOnlyList<Contender> Contenders => [.. Contender.All, .. Subjects.Select(subject => subject.Contender)];

    /// <summary>All methods meet the same functions, so none has more jumps than every subject can find.</summary>
    public int MostJumps => Subjects.Select(subject => subject.Abilities.MaxJumps).Append(UsualMostJumps).Min();

    /// <summary>How many functions of each generated suite are measured.</summary>
    public int Functions { get; init; } = 24;

    public int TuningFunctions => (Functions + 1) / 2;

    public IReadOnlyList<int> Bandwidths { get; init; } = [32, 64, 128, 256, 512, 1024];

    public IReadOnlyList<double> Noises { get; init; } = [1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 1e-3];

    /// <summary>The M at which the noise varies, and the auto method meets the limit. It is one of the bandwidths.</summary>
    public int NoisyBandwidth { get; init; } = 128;

    /// <summary>The M at which methods are held against the limit. Every d+2 up to 10 divides it, so N is exact.</summary>
    public int LimitBandwidth { get; init; } = 2520;

    public int HighestOrder { get; init; } = 7;

    public IEnumerable<Condition> Conditions =>
        Bandwidths
            .Select(m => new Condition(m, 0))
            .Concat(Noises.Select(noise => new Condition(NoisyBandwidth, noise)));

    /// <summary>Draws that depend on the seed and the name of the stream only.</summary>
    public List<T> Sample<T>(string stream, Arbitrary<T> inputs, int count)
    {
        List<T> drawn = [];
        new Context(new(Seed, Profile.Quick), $"bench/{stream}", default).ForAll(inputs, count, "", input =>
        {
            drawn.Add(input);
            return Outcome.Pass;
        });
        return drawn;
    }
}
