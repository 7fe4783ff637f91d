using System.Text;
using EckhoffSpec.Reports;

namespace EckhoffSpec.Cli;

/// <summary>Standard output or error when it goes to a file or a pipe: in UTF-8, and ready for a write to fail.</summary>
/// <param name="isErrors">A failure here has nowhere to be reported, so it is only remembered.</param>
internal sealed class StandardStream(Stream stream, bool isErrors) : TextWriter
{
    private readonly Encoder encoder = Encoding.UTF8.GetEncoder();

    public override Encoding Encoding { get; } = new UTF8Encoding(false);

    public bool HasFailed { get; private set; }

    public override void Write(char value) => Write([value], 0, 1);

    public override void Write(string? value) => Write(value?.ToCharArray());

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(char[] buffer, int index, int count)
    {
        var bytes = new byte[Encoding.GetMaxByteCount(count)];
        int length = encoder.GetBytes(buffer, index, count, bytes, 0, flush: false);
        try
        {
            Draft.Explained("standard output", () => stream.Write(bytes, 0, length));
        }
        catch (IOException) when (isErrors)
        {
            HasFailed = true;
        }
    }
}
