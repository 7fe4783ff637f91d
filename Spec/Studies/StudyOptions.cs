namespace EckhoffSpec.Spec;

/// <summary>The library's methods, as `eckhoff reconstruct --method` names them.</summary>
public enum StudyMethod
{
    /// <summary>The amended Algorithm 3.</summary>
    Full,

    /// <summary>Algorithm 1, at half the order.</summary>
    Half,

    /// <summary>Eckhoff's method, on consecutive coefficients.</summary>
    Eckhoff,

    /// <summary>Prony's method, of order 0.</summary>
    Prony,

    /// <summary>The method with the least worst-case error.</summary>
    Optimal,

    /// <summary>The default method of `reconstruct`, in double, told K, d and J.</summary>
    Auto,
}

/// <summary>How a <see cref="ConvergenceStudy"/> is run.</summary>
public sealed class StudyOptions
{
    /// <summary>The lowest M. It doubles from there.</summary>
    public long From { get; init; } = 256;

    /// <summary>The highest M.</summary>
    public long To { get; init; } = 16384;

    /// <summary>How many random functions of a class join those at its corners.</summary>
    public int Draws { get; init; } = 10;

    /// <summary>Decides those functions.</summary>
    public ulong Seed { get; init; } = 1;

    /// <summary>Hears of the share of the measurements that is done, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>From, twice that, and so on, ending on To. A slope with an interval needs three.</summary>
    internal long[] Ladder()
    {
        List<long> rungs = [];
        for (long m = From; m == From || m * Math.Sqrt(2) < To; m *= 2)
        {
            rungs.Add(m);
        }

        long[] middle = rungs.Count == 1 ? [(long)Math.Sqrt((double)From * To)] : [];
        return [.. rungs.Concat(middle).Append(To).Distinct()];
    }
}
