using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using Table = Supa.Tables.Table;
using TableColumn = Supa.Tables.TableColumn;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace Supa.Notebooks;

/// <summary>A table as an A4 Word document, ruled as journals rule them.</summary>
internal static class WordTable
{
    private const int MostColumns = 63;
    private const int LongestLine = 36;

    // Lengths are in twentieths of a point, type sizes in halves, and rules in eighths.
    private const int ShortSide = 11_906;
    private const int LongSide = 16_838;
    private const int Margin = 1_134;
    private const int Padding = 80;
    private const int CharacterWidthBySize = 6;
    private const int TitleSize = 22;
    private const int CellSize = 20;
    private const int SmallestCellSize = 12;
    private const int NoteSize = 17;
    private const uint ThickRule = 8;
    private const uint ThinRule = 4;

    public static byte[] Write(Table table)
    {
        Guard.Require(
            table.Columns.Count <= MostColumns,
            $"The table '{table.Title}' has {table.Columns.Count} columns, and Word allows {MostColumns}. "
                + $"Save it as .xlsx or .csv."
        );

        using var file = new MemoryStream();
        using (var document = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document))
        {
            document.AddMainDocumentPart().Document = new Document(new Body(Contents(table)));
        }

        return file.ToArray();
    }

    private static IEnumerable<OpenXmlElement> Contents(Table table)
    {
        var isLandscape = Widths(table, CellSize).Sum() > ShortSide - (2 * Margin);
        var room = (isLandscape ? LongSide : ShortSide) - (2 * Margin);

        var title = Paragraph(table.Title, TitleSize, isBold: true);
        title.ParagraphProperties!.KeepNext = new();
        yield return title;

        if (table.Columns.Count > 0)
        {
            yield return Grid(table, room);
        }

        var warnings = PlainText.Warnings(table).Select(warning => Paragraph(warning, NoteSize, isBold: true));
        var notes = table.Notes.Select(note => Paragraph(note, NoteSize, isBold: false));

        // Word wants a paragraph after a table.
        foreach (var paragraph in warnings.Concat(notes).DefaultIfEmpty(new Paragraph()))
        {
            yield return paragraph;
        }

        yield return Page(isLandscape);
    }

    private static Word.Table Grid(Table table, int room)
    {
        var size = CellSize;
        while (size > SmallestCellSize && Widths(table, size).Sum() > room)
        {
            size--;
        }

        var wanted = Widths(table, size);
        var squeeze = Math.Min(1, (double)room / wanted.Sum());
        var columns = wanted.Select(width => new GridColumn { Width = Invariant($"{width * squeeze:0}") });
        var grid = new Word.Table(Rules(), new TableGrid(columns));

        var sides = table.Columns.Select(Side).ToArray();
        var headings = table.Columns.Select((column, i) => Heading(Cell(column.Name, size, sides[i], isBold: true)));
        grid.Append(new TableRow([new TableRowProperties(new TableHeader()), .. headings]));
        for (var row = 0; row < table.RowCount; row++)
        {
            var cells = table.Columns.Select(
                (column, i) => Cell(column.Cells[row].Text, size, sides[i], isBold: false)
            );
            grid.Append(new TableRow([new TableRowProperties(new CantSplit()), .. cells]));
        }

        return grid;
    }

    private static int[] Widths(Table table, int size) =>
        [.. table.Columns.Select(column => (Characters(column) * CharacterWidthBySize * size) + (2 * Padding))];

    private static int Characters(TableColumn column) =>
        Math.Min(LongestLine, Math.Max(PlainText.Longest(column), PlainText.LongestInHeading(column) + 1));

    private static JustificationValues Side(TableColumn column) =>
        column.IsNumeric ? JustificationValues.Right : JustificationValues.Left;

    private static TableProperties Rules() =>
        new()
        {
            TableBorders = new(
                new TopBorder { Val = BorderValues.Single, Size = ThickRule },
                new BottomBorder { Val = BorderValues.Single, Size = ThickRule }
            ),
            TableLayout = new() { Type = TableLayoutValues.Fixed },
            TableCellMarginDefault = new(
                new TableCellLeftMargin { Width = Padding, Type = TableWidthValues.Dxa },
                new TableCellRightMargin { Width = Padding, Type = TableWidthValues.Dxa }
            ),
        };

    private static Word.TableCell Heading(Word.TableCell cell)
    {
        cell.TableCellProperties = new()
        {
            TableCellBorders = new(new BottomBorder { Val = BorderValues.Single, Size = ThinRule }),
            TableCellVerticalAlignment = new() { Val = TableVerticalAlignmentValues.Bottom },
        };
        return cell;
    }

    private static Word.TableCell Cell(string text, int size, JustificationValues side, bool isBold)
    {
        var paragraph = Paragraph(text, size, isBold);
        paragraph.ParagraphProperties!.Justification = new() { Val = side };
        return new(paragraph);
    }

    private static Paragraph Paragraph(string text, int size, bool isBold)
    {
        var run = new Run
        {
            RunProperties = new()
            {
                Bold = isBold ? new() : null,
                FontSize = new() { Val = Invariant($"{size}") },
            },
        };
        foreach (var (index, line) in PlainText.Lines(text).Index())
        {
            if (index > 0)
            {
                run.Append(new Break());
            }

            run.Append(new Text(line) { Space = SpaceProcessingModeValues.Preserve });
        }

        var spacing = new SpacingBetweenLines { Before = "40", After = "40" };
        return new(new ParagraphProperties(spacing), run);
    }

    private static SectionProperties Page(bool isLandscape)
    {
        var paper = isLandscape
            ? new PageSize
            {
                Width = LongSide,
                Height = ShortSide,
                Orient = PageOrientationValues.Landscape,
            }
            : new PageSize { Width = ShortSide, Height = LongSide };
        var margins = new PageMargin
        {
            Top = Margin,
            Bottom = Margin,
            Left = Margin,
            Right = Margin,
            Header = 0,
            Footer = 0,
            Gutter = 0,
        };
        return new(paper, margins);
    }
}
