namespace Supa.Data;

/// <summary>One row of a sheet. A cell that cannot be read gives an error that names the file, row and column.</summary>
internal readonly struct DataRow(Sheet sheet, int index, object?[] cells, DataTable? table)
{
    public int Index => index;

    public int Width => cells.Length;

    public bool IsBlank => Array.TrueForAll(cells, cell => cell is null);

    /// <summary>Whether it reads as a footnote: lone text, a label such as "Source:", or a sentence that does not fill the table's width.</summary>
    public bool IsProse => Array.Find(cells, cell => cell is not null) is string first
        && CellText.Year(first) is null && TryNumber(Array.IndexOf(cells, first)) is null && first.Any(char.IsLetter)
        && (Filled == 1 || first.Contains(": ", StringComparison.Ordinal) || first[0] is '(' or '*' or '©' || first[^1] == ':'
            || (first.Count(char.IsWhiteSpace) >= 2 && Filled < table!.Header.Filled));

    public IEnumerable<string> Texts => cells.Select(AsText);

    private int Filled => cells.Count(cell => cell is not null);

    /// <summary>The raw cell: a string, double, DateTime, <see cref="Percentage"/> or null.</summary>
    public object? this[int column] => column < cells.Length ? cells[column] : null;

    public DataRow In(DataTable owner) => new(sheet, index, cells, owner);

    public string Text(int column) => AsText(this[column]);

    public string Text(string column) => Text(Position(column));

    /// <summary>The number, or null for anything else. For finding one's way round a sheet, not for reading its figures.</summary>
    public double? TryNumber(int column) => CellText.Number(this[column], sheet.DecimalComma);

    /// <summary>The number as written (5% gives 5), or null where the cell is blank or marked missing.</summary>
    public double? OptionalNumber(int column) => CellText.IsMissing(this[column]) ? null : Number(column);

    public double? OptionalNumber(string column) => table!.Find(column) is { } position ? OptionalNumber(position) : null;

    public double Number(int column) => TryNumber(column) ?? throw Unreadable(column, "a number");

    public double Number(string column) => Number(Position(column));

    /// <summary>A rate or probability that is written as a decimal or with a % sign.</summary>
    public double Fraction(int column) => Number(column) / (Text(column).EndsWith('%') ? 100 : 1);

    public int Year(string column) => CellText.Year(this[Position(column)]) ?? throw Unreadable(Position(column), "a year, such as 2014 or 2013-14");

    /// <summary>A whole age. The open age group "110+" counts as 110.</summary>
    public int Age(string column) =>
        CellText.Number(Text(column).TrimEnd('+'), sheet.DecimalComma) is >= 0 and <= Ages.Limit and var age && double.IsInteger(age)
            ? (int)age
            : throw Unreadable(Position(column), "a single year of age, not a group such as 60-64");

    public DateOnly Date(int column) => CellText.Date(this[column]) ?? throw Unreadable(column, "a date, such as 2014-06-30 or 30/06/2014 (day first)");

    public DateOnly Date(string column) => Date(Position(column));

    public InputException Error(FormattableString cause) => Guard.Error($"{sheet.Place}, row {index + 1}: {Invariant(cause)}");

    private static string AsText(object? cell) =>
        cell is DateTime date ? date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    private int Position(string column) => table!.Column(column);

    private InputException Unreadable(int column, string wanted)
    {
        var name = table?.Header.Text(column) is { Length: > 0 } heading ? heading : Invariant($"column {column + 1}");
        var text = Text(column);
        return Error($"{name} is {(text.Length == 0 ? "blank" : $"'{(text.Length > 40 ? text[..40] + "…" : text)}'")}. Give {wanted}.");
    }
}
