using System.Collections.Concurrent;
using System.Diagnostics;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>Remembers the sizes of request on which a subject was so slow that twice the M might time out.</summary>
/// <param name="timeout">The time that it has for an answer.</param>
internal sealed class Pace(TimeSpan timeout)
{
    /// <summary>A method of cubic cost takes eight times as long at twice the M. The rest is a margin.</summary>
    private const int Growth = 12;

    private readonly ConcurrentDictionary<(int Order, int Jumps, long Bandwidth), bool> slow = [];

    public static TimeSpan UsualTimeout { get; } = TimeSpan.FromSeconds(60);

    /// <summary>The first answer of a size decides, so that all claims of a run stop at the same M.</summary>
    public TResult Time<T, TResult>(Request<T> request, Func<TResult> answer)
        where T : struct, IReal<T>
    {
        long start = Stopwatch.GetTimestamp();
        var result = answer();
        slow.TryAdd(
            (request.Order, request.Jumps, request.Spectrum.Bandwidth),
            Stopwatch.GetElapsedTime(start) > timeout / Growth
        );
        return result;
    }

    public bool WasSlow(int order, int jumps, long bandwidth) => slow.GetValueOrDefault((order, jumps, bandwidth));
}
