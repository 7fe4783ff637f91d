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

    /// <summary>A request that was sent whole to someone's method, which may have answered it before.</summary>
    public void Sent(PiecewiseFunction f, AimedTail? aimed, long bandwidth, int digits) =>
        uses.Enqueue(
            new(f with { Transcript = null }, digits)
            {
                Aimed = aimed,
                Bandwidth = bandwidth,
                IsWhole = true,
            }
        );

    /// <summary>One truth, which serves one thread at a time.</summary>
    /// <param name="Digits">Of its number type.</param>
    internal sealed record Use(PiecewiseFunction Function, int Digits)
    {
        /// <summary>M, if a spectrum was made.</summary>
        public long? Bandwidth { get; set; }

        /// <summary>A tail on top of the function's own.</summary>
        public AimedTail? Aimed { get; init; }

        /// <summary>Every coefficient up to M counts as read.</summary>
        public bool IsWhole { get; init; }

        /// <summary>The k ≥ 0 whose coefficients were read.</summary>
        public HashSet<long> Read { get; } = [];
    }
}
