namespace Supa.Data;

/// <summary>What <see cref="LongHistory.Macrohistory(DataFolder)"/> reads.</summary>
internal sealed class MacrohistoryKind : IFileKind
{
    public string Name => "Macrohistory Database";

    public int Order => 15;

    public bool Recognises(InputFile file, IReadOnlyList<Sheet> sheets) =>
        sheets.Any(sheet => sheet.FindTable(LongHistory.Columns) is not null);

    public Inspection Inspect(InputFile file, string path)
    {
        var table = TabularFile.ReadTable(file, LongHistory.Columns);
        var history = LongHistory.Macrohistory(table);
        var rows = table.Rows.Where(row => row.Text("iso") == "AUS" && history.Years.Contains(row.Year("year")));
        InspectedColumn Column(string name, string unit) =>
            InspectedColumn.Of(name, unit, rows.Select(row => row.Number(name)));

        return new(
            history.Sources[0],
            table.Sheet.Name,
            [
                Column("cpi", "index"),
                Column("wage", "index"),
                Column("stir", "per cent"),
                Column("ltrate", "per cent"),
                Column("eq_tr", "decimal"),
                Column("eq_capgain", "decimal"),
                Column("bond_tr", "decimal"),
                Column("xrusd", "price of a US dollar"),
            ],
            $"Australia and the United States in the calendar years {history.Years}",
            "LongHistory.Macrohistory(DataFolder.Default)"
        );
    }
}
