namespace EckhoffSpec.Formats;

/// <summary>What the readers of binary files share: the limit on size, and the message for damage.</summary>
internal static class Container
{
    public static MemoryStream Stream(ArraySegment<byte> bytes) =>
        new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    /// <param name="expected">The length, if it is known.</param>
    /// <param name="earlier">The bytes that were already unpacked from the same file.</param>
    public static ArraySegment<byte> ReadAll(Stream stream, long expected = 0, long earlier = 0)
    {
        Limits.CheckBytes(earlier + expected);
        using var copy = new MemoryStream((int)expected);
        var block = new byte[1 << 14];
        for (int count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            Limits.CheckBytes(earlier + copy.Length + count);
            copy.Write(block, 0, count);
        }

        return new(copy.GetBuffer(), 0, (int)copy.Length);
    }

    public static UsageException Damaged(string kind, string detail = "") =>
        new($"the {kind} is damaged or cut short{detail}. Save it again.");

    /// <summary>
    /// Runs another's reader. The libraries report damage by any type of exception, the base type too.
    /// </summary>
    public static TResult Read<TResult>(string kind, Func<TResult> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not (UsageException or OutOfMemoryException))
        {
            throw Damaged(
                kind,
                $", or uses a feature that cannot be read ({Excerpt.Of(failure.GetBaseException().Message)})"
            );
        }
    }
}
