using System.Text;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>
/// Passes text on in blocks. The console flushes at every call, and a million values would take seconds.
/// </summary>
internal sealed class BlockWriter(TextWriter target) : StringWriter(new StringBuilder(), target.FormatProvider)
{
    private const int Block = 1 << 15;

    public override void Write(string? value)
    {
        base.Write(value);
        if (GetStringBuilder().Length >= Block)
        {
            Flush();
        }
    }

    public override void Flush()
    {
        target.Write(ToString());
        GetStringBuilder().Clear();
    }

    protected override void Dispose(bool disposing)
    {
        Flush();
        base.Dispose(disposing);
    }
}
