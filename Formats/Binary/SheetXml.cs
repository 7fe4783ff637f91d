using System.Text;
using System.Text.RegularExpressions;

namespace EckhoffSpec.Formats;

/// <summary>Rewrites the XML of a workbook where ExcelDataReader would misread it.</summary>
internal static partial class SheetXml
{
    /// <summary>Stands in a cell whose formula has no result.</summary>
    public const string Uncomputed = "#FORMULA!";

    public const string Advice =
        "It has formulas that were never computed. Open it in a spreadsheet program and save it, or write values.";

    public static List<(string Name, string Xml)> Mend(List<(string Name, ArraySegment<byte> Bytes)> parts)
    {
        // Latin-1 keeps every byte as it is.
        bool awaitsComputing = parts.Exists(part => part.Bytes.AsSpan().IndexOf("fullCalcOnLoad=\"1\""u8) >= 0);
        return
        [
            .. parts.Select(part =>
                (part.Name, Mend(part.Name, Encoding.Latin1.GetString(part.Bytes), awaitsComputing))
            ),
        ];
    }

    private static string Mend(string name, string xml, bool awaitsComputing)
    {
        // Strict Open XML has the same elements under other names.
        xml = xml.Replace(
                "purl.oclc.org/ooxml/spreadsheetml/",
                "schemas.openxmlformats.org/spreadsheetml/2006/",
                StringComparison.Ordinal
            )
            .Replace(
                "purl.oclc.org/ooxml/officeDocument/",
                "schemas.openxmlformats.org/officeDocument/2006/",
                StringComparison.Ordinal
            );
        if (
            !name.Contains("sheet", StringComparison.OrdinalIgnoreCase)
            || !name.EndsWith(".xml", StringComparison.Ordinal)
        )
        {
            return xml;
        }

        // XlsxWriter stores 0 as the result of every formula, and asks for them to be computed.
        bool areZerosFalse =
            awaitsComputing && Formula().Matches(xml).All(cell => cell.Groups["result"].Value is "" or "0");
        xml = Formula()
            .Replace(xml, cell =>
                cell.Groups["result"].Value is var result
                && (
                    (result == "" && !cell.Value.Contains("t=\"str\"", StringComparison.Ordinal))
                    || (areZerosFalse && result == "0")
                )
                    ? cell.Result($"<${{p}}c${{place}} t=\"str\"><${{p}}v>{Uncomputed}</${{p}}v></${{p}}c>")
                    : cell.Value
            );

        // An error would pass for an empty cell, and a colour on an empty cell would stretch the table to it.
        xml = xml.Replace(" t=\"e\"", " t=\"str\"", StringComparison.Ordinal);
        return Empty().Replace(Empty().Replace(xml, ""), "");
    }

    [GeneratedRegex(
        @"<(?<p>(\w+:)?)c(?>(?<place> r=""\w+"")| \w+=""[^""]*"")*>\s*<\k<p>f\b(?>[^>]*)(>[^<]*</\k<p>f)?>\s*(<\k<p>v\s*/>|<\k<p>v>(?<result>[^<]*)</\k<p>v>)?\s*</\k<p>c>",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Formula();

    /// <summary>Only one that gives its place can go, since the others are counted.</summary>
    [GeneratedRegex(@"<(?<tag>(\w+:)?(c|row)) r=""(?>[^>/]*)(/>|>\s*</\k<tag>>)", RegexOptions.ExplicitCapture)]
    private static partial Regex Empty();
}
