using System.Collections.Concurrent;

namespace EckhoffSpec.Generators;

/// <summary>
/// What a check did with a function: every truth that it made of it, or of a function derived from it by `with`. So a
/// saved case can show what ran, which may be a tail aimed anew.
/// </summary>
internal sealed class Transcript
{
    private readonly ConcurrentQueue<Use> uses = [];

    public IEnumerable<Use> Uses => uses;

    public Use Open(PiecewiseFunction f, int digits)
    {
        var use = new Use(f with { Transcript = null }, digits);
        uses.Enqueue(use);
        return use;
    }

    /// <summary>One truth, which serves one thread at a time.</summary>
    /// <param name="Digits">Of its number type.</param>
    internal sealed record Use(PiecewiseFunction Function, int Digits)
    {
        /// <summary>M, if a spectrum was made.</summary>
        public long? Bandwidth { get; set; }

        /// <summary>The k ≥ 0 whose coefficients were read.</summary>
        public HashSet<long> Read { get; } = [];
    }
}
