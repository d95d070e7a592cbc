namespace Supa.Data;

/// <summary>
/// The Macrohistory Database of Jordà, Schularick and Taylor: a row for each country and calendar year.
/// </summary>
internal sealed class MacrohistoryFile(DataTable table)
{
    public const string Name = "JSTdatasetR6.xlsx";

    /// <summary>The last year of release 6.</summary>
    public const int LastYear = 2020;

    private static readonly string[] Columns = ["year", "iso", "stir", "eq_dp"];

    private readonly ILookup<(string Country, int Year), DataRow> rows = table.Rows.ToLookup(row =>
        (row.Text("iso"), row.Year("year"))
    );

    public DataSource Source => table.Source;

    public static MacrohistoryFile Open(InputFile file) => new(TabularFile.ReadTable(file, Columns));

    /// <summary>Dividends over the share price, as a decimal.</summary>
    public double DividendYield(string country, int year) => Row(country, year).Number("eq_dp");

    /// <summary>As a decimal.</summary>
    public double ShortRate(string country, int year) => Row(country, year).FromPerCent("stir");

    private DataRow Row(string country, int year) =>
        rows[(country, year)].ToArray() is [var only]
            ? only
            : throw Guard.Error($"{Source.File} does not have one row for {country} in {year}. Fetch it again.");
}
