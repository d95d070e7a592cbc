namespace Supa.Data;

/// <summary>
/// One row of a sheet. A cell that cannot be read gives an error that names the file, row and column.
/// </summary>
internal readonly struct DataRow(Sheet sheet, int index, object?[] cells, DataTable? table)
{
    // Between this and InputFile.NumberLimit, no product or ratio of two figures overflows.
    private const double SmallestSize = 1e-200;

    public int Index => index;

    public int Width => cells.Length;

    public bool IsBlank => Array.TrueForAll(cells, cell => cell is null);

    public IEnumerable<string> Texts => cells.Select(AsText);

    public int Filled => cells.Count(cell => cell is not null);

    /// <summary>The raw cell: a string, double, DateTime, <see cref="Percentage"/> or null.</summary>
    public object? this[int column] => column < cells.Length ? cells[column] : null;

    /// <summary>A copy of the raw cells.</summary>
    public object?[] Cells() => [.. cells];

    /// <summary>Whether a cell is a label, and not a figure, a date or the mark of a missing one.</summary>
    public bool IsLabel(int column) =>
        !CellText.IsMissing(this[column]) && TryNumber(column) is null && TryDate(column) is null;

    public DataRow In(DataTable owner) => new(sheet, index, cells, owner);

    public string Text(int column) => AsText(this[column]);

    public string Text(string column) => Text(Position(column));

    /// <summary>
    /// The number, or null for anything else. For finding one's way round a sheet, not for reading its figures.
    /// </summary>
    public double? TryNumber(int column) => CellText.Number(this[column], sheet.DecimalComma);

    /// <summary>The number as written (5% gives 5), or null where the cell is blank or marked missing.</summary>
    public double? OptionalNumber(int column) => CellText.IsMissing(this[column]) ? null : Number(column);

    public double? OptionalNumber(string column) =>
        table!.Find(column) is { } position ? OptionalNumber(position) : null;

    public double Number(int column)
    {
        if (sheet.Numbers.IsAmbiguous(this[column]))
        {
            throw Error(
                $"{Quote(column)}, and the file does not show whether that mark separates thousands or decimals. "
                    + $"Remove any thousands separators, or save it as a workbook of numbers or as comma-separated CSV."
            );
        }

        var number = TryNumber(column) ?? throw NotANumber(column);
        var isWithinLimits = Math.Abs(number) is 0 or (>= SmallestSize and <= InputFile.NumberLimit);
        return isWithinLimits ? number : throw Unreadable(column, "0 or a number whose size is from 1e-200 to 1e100");
    }

    public double Number(string column) => Number(Position(column));

    /// <summary>A figure in per cent, as a decimal.</summary>
    public double FromPerCent(string column) => Number(column) / 100;

    /// <summary>A rate or probability that is written as a decimal or with a % sign.</summary>
    public double Fraction(int column) => Number(column) / (Text(column).Contains('%') ? 100 : 1);

    public int Year(string column)
    {
        var position = Position(column);
        return CellText.Year(AsDayFirst(position)) ?? throw Unreadable(position, "a year, such as 2014 or 2013-14");
    }

    /// <summary>A whole age. The open age group "110+" counts as 110.</summary>
    public int Age(string column)
    {
        var number = CellText.Number(Text(column).TrimEnd('+'), sheet.DecimalComma);
        return CellText.Whole(number, 0, Ages.Limit)
            ?? throw Unreadable(Position(column), "a single year of age, not a group such as 60-64");
    }

    public DateOnly Date(int column)
    {
        var dates = sheet.Dates(column);
        if (dates.Fault is { } fault)
        {
            throw Error($"{Quote(column)}, but {fault}. Dates written as 2014-06-30 are always read.");
        }

        if (dates.Doubt is { } doubt)
        {
            sheet.Doubt($"{doubt}");
        }

        var example = sheet.File.DateOrder.IsMonthFirst ? "06/30/2014 (month first)" : "30/06/2014 (day first)";
        return TryDate(column) ?? throw Unreadable(column, $"a date, such as 2014-06-30 or {example}");
    }

    /// <summary>The date, or null for anything else. For finding one's way round a sheet.</summary>
    public DateOnly? TryDate(int column) => CellText.Date(AsDayFirst(column));

    public DateOnly Date(string column) => Date(Position(column));

    /// <inheritdoc cref="Sheet.Doubt"/>
    public void Doubt(InvariantText doubt) =>
        sheet.File.Doubt(Invariant($"{sheet.Place}, row {index + 1}: {Invariant(doubt)}"));

    public InputException Error(InvariantText cause) =>
        Guard.Error($"{sheet.Place}, row {index + 1}: {Invariant(cause)}");

    private static string AsText(object? cell) =>
        cell is DateTime date
            ? date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    // Only such a date needs the order, which takes a search of the whole file.
    private object? AsDayFirst(int column) =>
        NumericDate.Parse(this[column]) is null ? this[column] : sheet.File.DateOrder.AsDayFirst(this[column]);

    private int Position(string column) => table!.Column(column);

    private InputException NotANumber(int column)
    {
        var hasOtherMark = CellText.Number(this[column], !sheet.DecimalComma) is not null;
        var mark = sheet.DecimalComma ? "comma" : "point";
        return Unreadable(column, hasOtherMark ? $"it a decimal {mark}, as the rest of the file has" : "a number");
    }

    private InputException Unreadable(int column, string wanted) => Error($"{Quote(column)}. Give {wanted}.");

    private string Quote(int column)
    {
        var heading = table?.Header.Text(column);
        var name = string.IsNullOrEmpty(heading) ? Invariant($"column {column + 1}") : heading;
        return $"{name} is {CellText.Quoted(Text(column))}";
    }
}
