using Eckhoff;
using EckhoffSpec.Cli.Reconstructing;

namespace EckhoffSpec.Cli.Certifying;

/// <summary>The arguments of `certify`. Null is a flag that was not given.</summary>
/// <param name="Reading">The file, and how to read it.</param>
internal sealed record CertifyOptions(ReconstructOptions Reading)
{
    public int? Jumps { get; init; }

    public int? Order { get; init; }

    public double? Separation { get; init; }

    public IReadOnlyList<double>? MaxMagnitudes { get; init; }

    public double? MinJump { get; init; }

    public double? Tail { get; init; }

    public int TailFrom { get; init; } = 1;

    public double Noise { get; init; }

    public double Budget { get; init; } = Certify.DefaultBudget;

    public bool Json { get; init; }

    /// <summary>The assumptions in the user's units. None has a default, since the guarantee rests on them.</summary>
    /// <exception cref="UsageException">Some are missing.</exception>
    public Assumptions Stated()
    {
        (string Flag, object? Value)[] needed =
        [
            ("--jumps K", Jumps),
            ("--order D", Order),
            ("--separation J", Jumps == 1 ? 0 : Separation),
            ("--max-magnitude A", MaxMagnitudes),
            ("--min-jump B", MinJump),
            ("--tail R", Tail),
        ];
        string missing = string.Join(", ", needed.Where(flag => flag.Value is null).Select(flag => flag.Flag));
        return missing == ""
            ? new(Jumps!.Value, Order!.Value, Separation ?? 0, MaxMagnitudes!, MinJump!.Value, Tail!.Value)
            {
                TailFrom = TailFrom,
                Noise = Noise,
            }
            : throw new UsageException(
                $"A guarantee needs every assumption, and the data cannot supply them. Give {missing}. "
                    + "See 'eckhoff certify --help', or use reconstruct for an estimate."
            );
    }
}
