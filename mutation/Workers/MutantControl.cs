using System.Runtime.CompilerServices;

namespace EckhoffSpec.Mutation.Probes;

/// <summary>
/// The switch that Stryker.NET puts before every mutant. Unlike its own, it costs one load while a mutant is off, can have
/// several on, and can end a test that has run out of time. It is public for the mutated library to call.
/// </summary>
public static class MutantControl
{
    internal const int Capacity = 1 << 14;

    private static readonly State[] States = new State[Capacity];
    private static readonly bool[] Seen = new bool[Capacity];
    private static int hits;

    private enum State : byte
    {
        Off,
        Watched,
        On,
        Stopped,
    }

    /// <summary>The mutants whose code has run since the last <see cref="Start"/>, of those that were on or watched.</summary>
    internal static int[] Reached => [.. Enumerable.Range(0, Capacity).Where(id => Seen[id])];

    /// <summary>Whether the mutant runs in place of the original code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsActive(int id) => States[id] != State.Off && Hit(id);

    /// <summary>Turns these mutants on. With none, all are watched.</summary>
    internal static void Start(int[] mutants)
    {
        Array.Clear(Seen);
        Array.Fill(States, mutants.Length == 0 ? State.Watched : State.Off);
        Array.ForEach(mutants, id => States[id] = State.On);
    }

    /// <summary>Makes every switch throw.</summary>
    internal static void Stop() => Array.Fill(States, State.Stopped);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Hit(int id)
    {
        Seen[id] = true;
        switch (States[id])
        {
            case State.On:
                // Endless recursion then fails the test, and spares the process.
                if (++hits % 16 == 0)
                {
                    RuntimeHelpers.EnsureSufficientExecutionStack();
                }

                return true;
            case State.Stopped:
                throw new TimeoutException();
            default:
                States[id] = State.Off;
                return false;
        }
    }
}
