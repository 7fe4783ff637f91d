namespace EckhoffSpec.Formats;

/// <summary>Keeps a command within the memory that the machine or its container allows.</summary>
internal static class Memory
{
    private const long Megabyte = 1 << 20;

    /// <summary>Below this, a collection costs more than it frees.</summary>
    private const long WorthReleasing = 200 * Megabyte;

    private static long Available => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Refuses work that cannot fit, before it begins.</summary>
    public static void Require(long bytes, string what, string remedy)
    {
        if (bytes > Available)
        {
            throw new UsageException(
                $"{what} needs about {bytes / Megabyte} MB of memory, and there are {Available / Megabyte} MB. {remedy}"
            );
        }
    }

    /// <summary>Turns a lack of memory that was not foreseen into a refusal.</summary>
    public static void Guard(Action work)
    {
        try
        {
            work();
        }
        catch (OutOfMemoryException)
        {
            throw new UsageException(
                $"this needs more than the {Available / Megabyte} MB of memory that there are. "
                    + "Give fewer values, or ask for fewer."
            );
        }
    }

    /// <summary>
    /// Gives back what a finished stage held. Left alone, the runtime would add the next stage to it.
    /// </summary>
    public static void Release()
    {
        if (GC.GetTotalMemory(forceFullCollection: false) > WorthReleasing)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
