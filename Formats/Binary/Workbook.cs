using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace EckhoffSpec.Formats;

/// <summary>
/// The sheets of an Excel workbook. Each is turned into text with tabs, and read as any such text is.
/// </summary>
internal static class Workbook
{
    public static bool IsLegacy(ReadOnlySpan<byte> bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IReadOnlyList<Variable> Read(ArraySegment<byte> bytes, InputRequest request, Account account) =>
        Container.Read("workbook", () =>
        {
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateReader(Container.Stream(bytes));
            List<Variable> sheets = [];
            long written = 0;
            do
            {
                var (text, numbers) = Sheet(reader, written);
                written += text.Length;

                // A sheet of one column may hold whole lines of CSV.
                var passage = new Passage(TextDecoding.Plain(text))
                {
                    Unit = "row",
                    Format = "Excel workbook",
                    Delimiters = text.Contains('\t', StringComparison.Ordinal) ? "\t" : Dialect.Delimiters,
                };
                if (!string.IsNullOrWhiteSpace(text))
                {
                    sheets.Add(new(reader.Name ?? "sheet", numbers, () => Open(passage, request, account)));
                }
            } while (reader.NextResult());
            return sheets;
        });

    private static TextTable Open(Passage sheet, InputRequest request, Account account)
    {
        if (sheet.Text.Contains(SheetXml.Uncomputed, StringComparison.Ordinal))
        {
            account.Guess("The sheet is read without some of its cells.", SheetXml.Advice);
        }

        return DelimitedText.Parse(sheet, request, account);
    }

    private static (string Text, long Numbers) Sheet(IExcelDataReader reader, long earlier)
    {
        var text = new StringBuilder();
        long numbers = 0;
        for (long cells = 0; reader.Read(); cells += reader.FieldCount)
        {
            Limits.CheckBytes(earlier + text.Length);
            Limits.CheckParts(cells, "cells between A1 and its furthest entry");
            int column = 0;
            for (int i = 0; i < reader.FieldCount; i++)
            {
                if (Cell(reader, i) is { Length: > 0 } cell)
                {
                    text.Append('\t', i - column).Append(cell);
                    column = i;
                    numbers += cell.TrimStart('(', '-', '+', '\u2212', ' ') is [>= '0' and <= '9' or '#', ..] ? 1 : 0;
                }
            }

            text.Append('\n');
        }

        return (text.ToString(), numbers);
    }

    private static string? Cell(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            string text => text.ReplaceLineEndings(" ").Replace('\t', ' '),
            DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
            var number => Convert.ToString(number, CultureInfo.InvariantCulture),
        };
}
