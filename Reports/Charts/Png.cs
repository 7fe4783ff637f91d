using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using OxyPlot;

namespace EckhoffSpec.Reports;

/// <summary>A PNG with a palette. OxyPlot's own encoder does not compress, and is ten times as large.</summary>
internal static class Png
{
    /// <param name="rows">From the top down. A pixel is a place in the palette.</param>
    public static byte[] Encode(byte[][] rows, IList<OxyColor> palette)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.SmallestSize, leaveOpen: true))
        {
            Array.ForEach(rows, row => zlib.Write([0, .. row]));
        }

        return
        [
            0x89,
            .. "PNG\r\n\x1a\n"u8,
            .. Chunk("IHDR", [.. Word((uint)rows[0].Length), .. Word((uint)rows.Length), 8, 3, 0, 0, 0]),
            .. Chunk("PLTE", [.. palette.SelectMany(colour => new[] { colour.R, colour.G, colour.B })]),
            .. Chunk("IDAT", packed.ToArray()),
            .. Chunk("IEND", []),
        ];
    }

    private static byte[] Chunk(string kind, byte[] content)
    {
        byte[] body = [.. Encoding.ASCII.GetBytes(kind), .. content];
        uint crc = uint.MaxValue;
        foreach (byte next in body)
        {
            crc ^= next;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ (crc % 2 * 0xEDB88320);
            }
        }

        return [.. Word((uint)content.Length), .. body, .. Word(~crc)];
    }

    private static byte[] Word(uint value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
