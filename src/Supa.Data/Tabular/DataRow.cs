namespace Supa.Data;

/// <summary>One row of a sheet. A cell that cannot be read gives an error that names the file, row and column.</summary>
internal readonly struct DataRow(Sheet sheet, int index, object?[] cells, DataTable? table)
{
    public int Index => index;

    public int Width => cells.Length;

    public bool IsBlank => Array.TrueForAll(cells, cell => cell is null);

    public IEnumerable<string> Texts => cells.Select(AsText);

    public int Filled => cells.Count(cell => cell is not null);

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

    public double Number(int column) => sheet.Numbers.IsAmbiguous(this[column])
        ? throw Ambiguous(column, "and the file does not show whether that mark separates thousands or decimals. Remove any thousands separators, or save it as a workbook of numbers or as comma-separated CSV.")
        : TryNumber(column) is { } number ? WithinLimits(column, number)
        : throw Unreadable(column, CellText.Number(this[column], !sheet.DecimalComma) is null ? "a number" : $"it a decimal {(sheet.DecimalComma ? "comma" : "point")}, as the rest of the file has");

    public double Number(string column) => Number(Position(column));

    /// <summary>A rate or probability that is written as a decimal or with a % sign.</summary>
    public double Fraction(int column) => Number(column) / (Text(column).Contains('%') ? 100 : 1);

    public int Year(string column) => CellText.Year(this[Position(column)]) ?? throw Unreadable(Position(column), "a year, such as 2014 or 2013-14");

    /// <summary>A whole age. The open age group "110+" counts as 110.</summary>
    public int Age(string column) =>
        CellText.Number(Text(column).TrimEnd('+'), sheet.DecimalComma) is >= 0 and <= Ages.Limit and var age && double.IsInteger(age)
            ? (int)age
            : throw Unreadable(Position(column), "a single year of age, not a group such as 60-64");

    public DateOnly Date(int column) => sheet.DateDoubt(column) is { } doubt
        ? throw Ambiguous(column, $"but {doubt}. Write the dates as 2014-06-30.")
        : CellText.Date(this[column]) ?? throw Unreadable(column, "a date, such as 2014-06-30 or 30/06/2014 (day first)");

    public DateOnly Date(string column) => Date(Position(column));

    public InputException Error(InvariantText cause) => Guard.Error($"{sheet.Place}, row {index + 1}: {Invariant(cause)}");

    private static string AsText(object? cell) =>
        cell is DateTime date ? date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    private int Position(string column) => table!.Column(column);

    // Within these limits, no product or ratio of two figures overflows.
    private double WithinLimits(int column, double number) =>
        Math.Abs(number) is 0 or (>= 1e-200 and <= InputFile.NumberLimit) ? number : throw Unreadable(column, "0 or a number whose size is from 1e-200 to 1e100");

    private InputException Unreadable(int column, string wanted) => Error($"{Quote(column)}. Give {wanted}.");

    private InputException Ambiguous(int column, string cause) => Error($"{Quote(column)}, {cause}");

    private string Quote(int column)
    {
        var name = table?.Header.Text(column) is { Length: > 0 } heading ? heading : Invariant($"column {column + 1}");
        var text = Text(column);
        return $"{name} is {(text.Length == 0 ? "blank" : $"'{(text.Length > 40 ? text[..40] + "…" : text)}'")}";
    }
}
