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
        long lines = 0;
        for (int count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            Limits.CheckBytes(earlier + copy.Length + count);
            copy.Write(block, 0, count);

            // Text has no zero bytes.
            lines += block.AsSpan(..count).Contains((byte)0) ? 0 : block.AsSpan(..count).Count((byte)'\n');
            Limits.CheckParts(lines, "lines");
        }

        return new(copy.GetBuffer(), 0, (int)copy.Length);
    }

    public static UsageException Damaged(string kind, string detail = "") =>
        new($"the {kind} is damaged or cut short{detail}. Save it again.") { IsDamage = detail == "" };

    /// <summary>Runs another's reader.</summary>
    public static TResult Read<TResult>(string kind, Func<TResult> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (Explain(kind, failure) is { } refusal)
        {
            throw refusal;
        }
    }

    /// <summary>The libraries report damage by any type of exception, the base type too. Null if the file is not the cause.</summary>
    public static UsageException? Explain(string kind, Exception failure) =>
        failure.GetBaseException() switch
        {
            OutOfMemoryException => null,
            UsageException ours => ours,
            var other when Hdf5Library.Gap(other.Message) is { } gap => new($"the {kind} {gap}"),
            var other => Damaged(kind, $", or uses a feature that cannot be read ({Excerpt.Of(other.Message)})"),
        };
}
