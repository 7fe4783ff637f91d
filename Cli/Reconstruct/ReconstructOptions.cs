using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>The arguments of `reconstruct`. Null is a flag that was not given.</summary>
internal sealed record ReconstructOptions(string File) : DataOptions(File)
{
    public Method Method { get; init; }

    public int? Jumps { get; init; }

    public int? Order { get; init; }

    public double? Separation { get; init; }

    public bool IsExact { get; init; }

    public string? ResponseFile { get; init; }

    /// <summary>What that file holds, once it has been read.</summary>
    public Spectrum<Real64>? Response { get; init; }

    public int? Digits { get; init; }

    public int? Modes { get; init; }

    public Basis Basis { get; init; }

    public string? Alpha { get; init; }

    public string? Beta { get; init; }

    public ChebyshevPoints? ChebyshevPoints { get; init; }

    public int? FirstIndex { get; init; }

    public PhaseForm? Phase { get; init; }

    public Domain? Domain { get; init; }

    public bool? HalvesConstant { get; init; }

    public IReadOnlyList<string> Columns { get; init; } = [];

    public bool Json { get; init; }

    public int? Grid { get; init; }

    public override InputRequest Input => base.Input with { Columns = Columns };

    public Numbering Numbering => new(Indices, FirstIndex);

    /// <summary>Only auto, and only from all the samples, can tell a ringing signal from a sharp one.</summary>
    public bool JudgesSamples => Method == Method.Auto && Modes is null;

    /// <summary>How many values are wanted, if any.</summary>
    public int? Points => Grid ?? (ValuesFile is null ? null : ValuesCsv.DefaultGrid);

    /// <summary>The finest grid that any output needs, or 0.</summary>
    public int MostPoints => Math.Max(Points ?? 0, PlotFile is null ? 0 : ResultChart.Points);

    /// <summary>The highest index to use, of a file that reaches the given one.</summary>
    public long Bandwidth(long available) =>
        Modes > available
            ? throw new UsageException($"--modes cannot be above {available}, where the coefficients end.")
            : Modes ?? available;

    /// <summary>The hints for a method that works on an interval of its own.</summary>
    /// <param name="available">The last index of the coefficients.</param>
    public Hints Hints<T>(Interval<T> own, Interval<T> domain, long available)
        where T : struct, IReal<T>
    {
        if (Response?.Bandwidth < Bandwidth(available))
        {
            throw new UsageException(
                $"--response ends at k = {Response!.Bandwidth}, and the data at {available}. Give more of it, or pass --modes {Response.Bandwidth}."
            );
        }

        int gaps = Math.Max(1, Jumps ?? 1);
        double widest = domain.Length.ToDouble() / gaps;
        return Separation > widest
            ? throw new UsageException(
                $"--separation cannot be above {widest:G6}, the interval's length for each jump."
            )
            : new(Jumps, Order, Separation / widest * (own.Length.ToDouble() / gaps) ?? 0)
            {
                IsExact = IsExact,
                Response = Response,
            };
    }
}
