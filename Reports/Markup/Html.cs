using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace EckhoffSpec.Reports;

/// <summary>
/// A piece of markup. In <c>Html.Of($"&lt;p&gt;{x}&lt;/p&gt;")</c> every hole is escaped unless it is itself
/// <see cref="Html"/>, so text cannot become markup by oversight.
/// </summary>
internal sealed class Html
{
    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    public static Html Empty { get; } = new("");

    public static Html Of(Builder markup) => new(markup.ToString());

    /// <summary>For markup that this program made, such as a chart.</summary>
    public static Html Trusted(string markup) => new(markup);

    public static Html Text(string text) =>
        new(
            PlainText
                .Clean(text)
                .Replace("&", "&amp;", StringComparison.Ordinal)
                .Replace("<", "&lt;", StringComparison.Ordinal)
                .Replace(">", "&gt;", StringComparison.Ordinal)
                .Replace("\"", "&quot;", StringComparison.Ordinal)
                .Replace("'", "&#39;", StringComparison.Ordinal)
        );

    public static Html Join(string separator, IEnumerable<Html> parts) =>
        new(string.Join(Text(separator).markup, parts));

    public override string ToString() => markup;

    [InterpolatedStringHandler]
    internal readonly struct Builder(int literalLength, int formattedCount)
    {
        private readonly StringBuilder built = new(literalLength + 16 * formattedCount);

        public void AppendLiteral(string markup) => built.Append(markup);

        public void AppendFormatted<T>(T value, string? format = null) =>
            built.Append(
                value switch
                {
                    Html html => html,
                    IEnumerable<Html> parts => Join("", parts),
                    IFormattable number => Text(number.ToString(format, CultureInfo.InvariantCulture)),
                    _ => Text($"{value}"),
                }
            );

        public override string ToString() => built.ToString();
    }
}
