using System.Text;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using ExcelDataReader;
using Supa.Notebooks;
using Supa.Tables;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace Supa.Tests;

/// <summary>Microsoft's validator judges the files, and another library reads the workbooks back.</summary>
public sealed class OfficeExportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_file_is_valid_Office_Open_XML()
    {
        var validator = new OpenXmlValidator(FileFormatVersions.Office2016);
        foreach (var table in TableSamples.Odd.Append(TableSamples.Text).Append(TableSamples.Figures))
        {
            using var workbook = SpreadsheetDocument.Open(Saved(table, "table.xlsx"), isEditable: false);
            using var document = WordprocessingDocument.Open(Saved(table, "table.docx"), isEditable: false);
            var cancellation = TestContext.Current.CancellationToken;
            var faults = validator.Validate(workbook, cancellation).Concat(validator.Validate(document, cancellation));

            Assert.Empty(faults.Select(fault => $"{table.Title}: {fault.Path?.XPath}: {fault.Description}"));
        }
    }

    [Fact]
    public void Text_in_a_workbook_is_the_same_text()
    {
        string?[] expected =
        [
            TableSamples.Text.Title,
            $"Warning: {TableSamples.Warning}",
            null,
            "R&D_%|",
            .. TableSamples.Awkward,
            null,
            TableSamples.Note,
        ];

        Assert.Equal(expected, Sheet(TableSamples.Text).Select(row => (string?)row[0].Value));
    }

    [Fact]
    public void Numbers_in_a_workbook_are_unrounded_and_shown_as_the_table_shows_them()
    {
        var rows = Sheet(TableSamples.Figures)[2..];
        (object?, string?)[] expected =
        [
            (1_234_567.891, "\"$\"#,##0"),
            (0.38125, "0.00%"),
            (-0.051234, "0.0%"),
            (2014.0, "0"),
            (1.5e-9, "General"),
            (null, "General"),
            ("Infinity", "General"),
            (new DateTime(2014, 7, 1), "yyyy-mm-dd"),
            (true, "General"),
        ];

        Assert.Equal(["Quantity", "Value", "Value (standard error)"], rows[0].Select(cell => cell.Value));
        Assert.Equal(expected, rows[1..10].Select(row => row[1]));
        Assert.Equal([(2_345.6, "\"$\"#,##0"), (0.0015, "0.00%"), (null, "General")], rows[1..4].Select(row => row[2]));
    }

    [Fact]
    public void Columns_past_Z_keep_their_places() =>
        Assert.Equal(
            Enumerable.Range(1, 30).Select(n => (object)(1000.5 * n)),
            Sheet(TableSamples.Odd[3])[3].Select(cell => cell.Value)
        );

    [Fact]
    public void A_Word_document_has_the_tables_text_in_a_real_table()
    {
        using var document = WordprocessingDocument.Open(Saved(TableSamples.Text, "text.docx"), isEditable: false);
        var body = document.MainDocumentPart!.Document!.Body!;

        Assert.Equal(
            [TableSamples.Text.Title, $"Warning: {TableSamples.Warning}", TableSamples.Note],
            body.Elements<Word.Paragraph>().Select(paragraph => paragraph.InnerText)
        );
        Assert.Equal(
            ["R&D_%|", .. TableSamples.Awkward],
            body.Descendants<Word.TableRow>().Select(row => row.GetFirstChild<Word.TableCell>()!.InnerText)
        );
    }

    [Fact]
    public void A_Word_page_turns_sideways_only_for_a_wide_table()
    {
        Assert.Equal([false, true], new[] { TableSamples.Figures, TableSamples.Odd[3] }.Select(IsSideways));

        bool IsSideways(Table table)
        {
            using var document = WordprocessingDocument.Open(Saved(table, "page.docx"), isEditable: false);
            var page = document.MainDocumentPart!.Document!.Descendants<Word.PageSize>().Single();
            return page.Width!.Value > page.Height!.Value;
        }
    }

    private string Saved(Table table, string name)
    {
        table.SaveAs(scratch.PathOf(name));
        return scratch.PathOf(name);
    }

    private List<(object? Value, string? Format)[]> Sheet(Table table)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(Saved(table, "sheet.xlsx")));
        List<(object?, string?)[]> rows = [];
        while (reader.Read())
        {
            var columns = Enumerable.Range(0, reader.FieldCount);
            rows.Add([.. columns.Select(column => (reader.GetValue(column), reader.GetNumberFormatString(column)))]);
        }

        return rows;
    }
}
