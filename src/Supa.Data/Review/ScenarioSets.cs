using System.Text;
using Supa.Economy;
using Supa.Simulation;

namespace Supa.Data;

/// <summary>
/// Scenario sets as CSV: the columns path and year, then one for each series. Values are effective yearly rates as decimals,
/// so 0.07 is a return of 7%. Years count from 1, and an optional year 0 holds the starting yields.
/// </summary>
public static class ScenarioSets
{
    private const int RowLimit = 1_000_000;

    /// <summary>Writes every path of every series.</summary>
    public static void Export(this Scenarios scenarios, string path)
    {
        var (economy, options) = (scenarios.Economy, scenarios.Options);
        Guard.Require((long)options.Paths * (scenarios.Horizon + 1) <= RowLimit, $"{options.Paths:N0} paths of {scenarios.Horizon} years are more than {RowLimit:N0} rows. Export fewer.");
        var rows = Enumerable.Range(0, options.Paths).Select(_ => new StringBuilder()).ToArray();
        BlockRunner.Run(options, block =>
        {
            var paths = economy.Start(block);
            for (var year = 0; year <= scenarios.Horizon; year++)
            {
                if (year > 0)
                {
                    paths.Advance();
                }

                for (var lane = 0; lane < block.Count; lane++)
                {
                    var values = economy.Supplies.Select(series => series.IsYield() ? Text(paths[series][lane]) : year > 0 ? Text(Math.Exp(paths[series][lane]) - 1) : "");
                    rows[block.First + lane].Append(CultureInfo.InvariantCulture, $"{block.First + lane + 1},{year},").AppendJoin(',', values).Append('\n');
                }
            }
        });
        var title = $"# The {economy.Name.ReplaceLineEndings(" ")} economy from supa-research {KitVersion.Number}: {options}. Effective yearly rates as decimals.".Replace(",", "", StringComparison.Ordinal);
        var synthetic = economy.Sources.Any(source => source.IsSynthetic) ? " Fitted to synthetic data." : "";
        AtomicFile.Write(path, $"{title}{synthetic}\npath,year,{string.Join(',', economy.Supplies.Select(series => series.Key()))}\n{string.Concat<StringBuilder>(rows)}");
    }

    /// <summary>Reads a set, whose paths can then drive any projection.</summary>
    public static ScenarioSet Read(string path)
    {
        var table = TabularFile.ReadTable(InputFile.Open(path), "path", "year");
        Series[] supplies = [.. Enum.GetValues<Series>().Where(series => table.Has(series.Key()))];
        var known = string.Join(", ", Enum.GetValues<Series>().Select(series => series.Key()));
        Guard.Require(supplies.Length > 0, $"{table.Source.File} has no series. Name its columns from: {known}.");

        var paths = new OrderedDictionary<string, Dictionary<int, double[]>>();
        foreach (var row in table.Rows)
        {
            var year = row.Number("year") is >= 0 and <= RunOptions.YearLimit and var whole && double.IsInteger(whole) ? (int)whole : throw row.Error($"year is {row.Text("year")}. Count the years from 1.");
            paths.TryAdd(row.Text("path"), []);
            if (!paths[row.Text("path")].TryAdd(year, Array.ConvertAll(supplies, series => year == 0 && !series.IsYield() ? 0 : Value(row, table.Column(series.Key()), series))))
            {
                throw row.Error($"path {row.Text("path")} has year {year} twice. Keep one row for it.");
            }
        }

        var horizon = paths.Values.Max(years => years.Keys.Max());
        foreach (var (name, years) in paths)
        {
            var missing = Enumerable.Range(1, Math.Max(1, horizon)).FirstOrDefault(year => !years.ContainsKey(year));
            Guard.Require(missing == 0, $"{table.Source.File}: path {name} has no year {missing}. Give every path the years 1 to {Math.Max(1, horizon)}.");
        }

        var unused = table.Header.Texts.Where((heading, column) => heading.Length > 0 && !supplies.Select(series => series.Key()).Append("path").Append("year").Any(key => table.Find(key) == column)).ToArray();
        string?[] warnings =
        [
            unused.Length > 0 ? $"{table.Source.File}: these columns are not series, and are ignored: {string.Join(", ", unused)}." : null,
            supplies.Any(series => series.IsYield()) && paths.Values.Any(years => !years.ContainsKey(0)) ? $"{table.Source.File} has no year 0, so yields start at their values for year 1." : null,
        ];
        double[][][] stored = [.. paths.Values.Select(years => Enumerable.Range(0, horizon + 1).Select(year => years.GetValueOrDefault(year) ?? years[1]).ToArray())];
        return new(table.Source.File, supplies, stored.Length, horizon, (series, one, year) => stored[one][year][Array.IndexOf(supplies, series)], [table.Source], warnings.OfType<string>());
    }

    private static string Text(double value) => value.ToString("G12", CultureInfo.InvariantCulture);

    private static double Value(DataRow row, int column, Series series)
    {
        var (rate, most) = (row.Fraction(column), series.IsYield() || series is Series.PriceInflation or Series.WageInflation ? 1 : 20);
        return rate > -1 && rate <= most
            ? series.IsYield() ? rate : Math.Log(1 + rate)
            : throw row.Error($"{series.Key()} is {row.Text(column)}. Give a decimal above -1 and up to {most}, such as 0.07 for 7%.");
    }
}
