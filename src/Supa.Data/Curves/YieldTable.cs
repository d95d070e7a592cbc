using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>A table with a row for each date and a column of yields, in per cent, for each term.</summary>
internal sealed partial class YieldTable
{
    private const double LooksLikeDecimals = 0.002;

    private readonly DataTable table;
    private readonly TermColumn[] columns;

    private YieldTable(DataTable table)
    {
        this.table = table;
        columns = [.. TermColumns(table.Header).OrderBy(column => column.Term)];
        Guard.Require(
            Terms.Distinct().Count() == columns.Length,
            $"{table.Sheet.Place} has two columns for one term. Keep one."
        );
    }

    public DataSource Source => table.Source;

    public IEnumerable<int> Terms => columns.Select(column => column.Term);

    /// <summary>The table under the first row that names at least two terms.</summary>
    public static YieldTable Find(InputFile file)
    {
        foreach (var sheet in TabularFile.Read(file))
        {
            foreach (var row in sheet.TopRows)
            {
                if (TermColumns(row).Count() > 1)
                {
                    return new(sheet.TableUnder(row.Index));
                }
            }
        }

        throw Guard.Error(
            $"{file.Name} has no header row of terms. "
                + $"Put dates in the first column, and head the others 1Y, 2Y, 10Y and so on."
        );
    }

    /// <summary>Each date's yields as decimals, shortest first. A date that has none is left out.</summary>
    public SortedList<DateOnly, (int Term, double Yield)[]> Days()
    {
        var days = new SortedList<DateOnly, (int Term, double Yield)[]>();
        foreach (var row in table.Rows)
        {
            var yields = Yields(row).ToArray();
            if (yields.Length == 0)
            {
                continue;
            }

            var date = row.Date(table.DateColumn);
            if (!days.TryAdd(date, yields))
            {
                throw row.Error($"{date:O} appears twice. Keep one row for each date.");
            }
        }

        Guard.Require(days.Count > 0, $"{table.Sheet.Place} has no yields under its header. Add some.");
        RefuseDecimals(days.Values.SelectMany(yields => yields).Select(at => at.Yield));
        return days;
    }

    private static IEnumerable<TermColumn> TermColumns(DataRow row)
    {
        foreach (var (position, heading) in row.Texts.Index())
        {
            if (TermHeading().Match(heading) is { Success: true } match)
            {
                yield return new(position, CellText.Digits(match, "years"));
            }
        }
    }

    [GeneratedRegex(
        @"^(?<years>[1-9][0-9]{0,2})[ -]?(?:y|yrs?|years?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TermHeading();

    private IEnumerable<(int Term, double Yield)> Yields(DataRow row)
    {
        foreach (var column in columns)
        {
            if (row.OptionalNumber(column.Position) is { } perCent)
            {
                yield return (column.Term, perCent / 100);
            }
        }
    }

    private void RefuseDecimals(IEnumerable<double> yields)
    {
        var looksLikePerCent = yields.Any(yield => Math.Abs(yield) >= LooksLikeDecimals);
        var hasPerCentSign = table.Rows[0].Texts.Any(text => text.EndsWith('%'));
        Guard.Require(
            looksLikePerCent || hasPerCentSign,
            $"{table.Sheet.Place}: no yield is above 0.2, so they look like decimals. "
                + $"Write per cent, such as 4.25 for 4.25%. If they really are this low, add % signs."
        );
    }

    private sealed record TermColumn(int Position, int Term);
}
