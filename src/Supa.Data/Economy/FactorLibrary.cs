using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>
/// The layout of Kenneth French's monthly factor files: months written as 199007, then a second table of years.
/// </summary>
internal static partial class FactorLibrary
{
    public const string ExcessReturn = "Mkt-RF";
    public const string BillReturn = "RF";

    private const double Missing = -99.99;

    /// <summary>
    /// Such a file's months as a table by date, with each row in its place. Any other sheet as it is.
    /// </summary>
    public static Sheet ByDate(Sheet sheet)
    {
        if (sheet.FindTable(ExcessReturn, BillReturn) is not { } table || !table.Body.Take(1).Any(IsMonth))
        {
            return sheet;
        }

        var lastMonth = sheet.Rows.Last(IsMonth).Index;
        var rows = sheet
            .Rows.Take(lastMonth + 1)
            .Select(row => row.Index == table.Header.Index ? Headed(row) : Dated(row));
        return sheet.With(rows, sheet.Delimiter);
    }

    private static bool IsMonth(DataRow row) => Month().IsMatch(row.Text(0));

    private static object?[] Headed(DataRow header) => ["date", .. Figures(header)];

    private static object?[] Dated(DataRow row) =>
        [IsMonth(row) ? Month().Replace(row.Text(0), "${year}-${month}-01") : row[0], .. Figures(row)];

    private static IEnumerable<object?> Figures(DataRow row) =>
        Enumerable.Range(0, row.Width).Skip(1).Select(column => row.TryNumber(column) == Missing ? null : row[column]);

    [GeneratedRegex(@"^(?<year>(19|20)[0-9]{2})(?<month>0[1-9]|1[0-2])\z")]
    private static partial Regex Month();
}
