namespace Supa.Data;

/// <summary>Gives a table as R writes it the headings that any other would have.</summary>
internal static class MatrixSheets
{
    private const int SerialDays = 10_000;

    /// <summary>
    /// Takes off the quotes that write.table puts round text, and heads the row names that it leaves unheaded.
    /// </summary>
    public static Sheet Unquoted(Sheet sheet)
    {
        if (sheet is not { Delimiter: ' ', RowCount: > 1 } || !sheet[0].Texts.Any() || !sheet[0].Texts.All(IsQuoted))
        {
            return sheet;
        }

        object?[][] rows =
        [
            .. sheet.Rows.Select(row => row.Texts.Select(text => TabularFile.Cell(text.Trim('"'))).ToArray()),
        ];
        rows[0] = rows[1].Length == rows[0].Length + 1 ? [null, .. rows[0]] : rows[0];
        return sheet.With(rows, ' ');

        static bool IsQuoted(string text) => text is ['"', .., '"'];
    }

    /// <summary>
    /// A matrix whose corner is blank, absent or otherwise worded, with Age or Year put there. The labels show which.
    /// Null if the sheet has no such matrix.
    /// </summary>
    public static DataTable? Find(Sheet sheet)
    {
        DataRow[] rows = [.. sheet.TopRows.Where(row => !row.IsBlank)];
        foreach (var (header, next) in rows.Zip(rows.Skip(1)))
        {
            var corner = next.Texts.TakeWhile(text => text.Length == 0).Count();
            var lacksCorner = corner == 0 && next.Width == header.Width + 1 && IsLabel(header.Text(0));
            object?[] headings = lacksCorner ? [null, .. header.Cells()] : header.Cells();
            string[] across = [.. header.Texts.Skip(lacksCorner ? 0 : corner + 1).Where(text => text.Length > 0)];
            var hasFigureInCorner = !lacksCorner && header.TryNumber(corner) is not null;
            if (across.Length > 1 && !hasFigureInCorner && Down(next.Text(corner), across) is { } name)
            {
                headings[corner] = name;
                var labelled = sheet.Rows.Select(row => row.Index == header.Index ? headings : row.Cells());
                return sheet.With(labelled, sheet.Delimiter).TableUnder(header.Index);
            }
        }

        return null;
    }

    /// <summary>A year as a heading, which R may write as X1990, and the kit as "Death probability in 1990".</summary>
    public static int? YearIn(string heading) =>
        CellText.Year(heading.Replace("Death probability in ", "", StringComparison.Ordinal).TrimStart('X'));

    private static string? Down(string firstLabel, string[] across) =>
        IsAge(firstLabel) && across.All(IsYear) ? "Age"
        : IsYear(firstLabel) && across.All(IsAge) ? "Year"
        : null;

    private static bool IsLabel(string text) => IsAge(text) || IsYear(text);

    private static bool IsAge(string text) => WrittenAge.Parse(text) is not null;

    // With no heading to say otherwise, a larger number is a count and not a spreadsheet's date.
    private static bool IsYear(string text) =>
        YearIn(text) is not null && CellText.Number(text, decimalComma: false) is not >= SerialDays;
}
