using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>Tells remarks from data. A row in doubt counts as data, so that it is read or refused but never lost.</summary>
internal static partial class Footnotes
{
    /// <summary>A row that begins with #, unless that is a spreadsheet's error value beside other cells.</summary>
    public static bool IsComment(DataRow row) => row[0] is string first && first[0] == '#' && !(row.Filled > 1 && SpreadsheetError().IsMatch(first));

    /// <summary>Whether a row at the foot of a table is prose.</summary>
    public static bool IsFootnote(DataRow row, DataRow header, DataRow firstRow)
    {
        var (column, opening) = row.Texts.Index().First(cell => cell.Item.Length > 0);
        var outOfPlace = row.Filled == 1 || IsFigure(firstRow.Text(column)) || (row.Filled < header.Filled && opening.Contains(' '));
        if (IsFigure(opening) || !outOfPlace)
        {
            return false;
        }

        // An unquoted comma splits "Source: ABS, 2016" into cells, one of which is a figure.
        var figures = row.Texts.Count(IsFigure);
        if (Label().IsMatch(opening))
        {
            return figures <= 1 || figures < firstRow.Texts.Count(IsFigure) - 1;
        }

        // A row typed with the wrong delimiter has all its figures in one cell.
        var words = row.Texts.SelectMany(text => text.Split([' ', '\t', ';', ','], StringSplitOptions.RemoveEmptyEntries)).ToArray();
        return figures == 0 && words.Count(IsFigure) <= Math.Max(1, words.Length / 2);
    }

    private static bool IsFigure(string text) => (CellText.Number(text, decimalComma: false) ?? CellText.Number(text, decimalComma: true) ?? CellText.Year(text)) is not null;

    [GeneratedRegex(@"^(?:©|(?:data )?sources?\b|notes?\b|copyright\b|(?:last )?(?:updated|modified)\b|(?:accessed|retrieved|downloaded)\b)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Label();

    [GeneratedRegex(@"^#(?:#{2,}|N/A|[A-Z/0]+[!?])\z")]
    private static partial Regex SpreadsheetError();
}
