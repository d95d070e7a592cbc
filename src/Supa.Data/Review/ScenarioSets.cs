using System.Text;
using Supa.Economy;
using Supa.Simulation;

namespace Supa.Data;

/// <summary>
/// Scenario sets as CSV: the columns path and year, then one for each series. Values are effective yearly rates as
/// decimals, so 0.07 is a return of 7%. Years count from 1, and an optional year 0 holds the starting yields.
/// </summary>
public static class ScenarioSets
{
    private const int RowLimit = 1_000_000;

    /// <summary>Writes every path of every series, to 12 significant digits.</summary>
    /// <exception cref="InputException">
    /// There would be over a million rows, or the path cannot be written or leads through a link to an input.
    /// </exception>
    public static void Export(this Scenarios scenarios, string path)
    {
        Guard.NotNull(scenarios);
        Guard.NotNull(path);
        var options = scenarios.Options;
        var rowCount = (long)options.Paths * (scenarios.Horizon + 1);
        Guard.Require(
            rowCount <= RowLimit,
            $"{options.Paths:N0} paths of {scenarios.Horizon} years are more than {RowLimit:N0} rows. Export fewer."
        );

        // The economy goes year by year and the file path by path, so each path gathers its own rows.
        var rowsOfPaths = Enumerable.Range(0, options.Paths).Select(_ => new StringBuilder()).ToArray();
        var supplies = scenarios.Economy.Supplies.ToArray();
        scenarios.Observe(block => (paths, year) => WriteYear(block, paths, year));
        AtomicFile.Write(path, Heading(scenarios) + string.Concat(rowsOfPaths.AsEnumerable()));

        void WriteYear(PathBlock block, EconomyPaths paths, int year)
        {
            for (var lane = 0; lane < block.Count; lane++)
            {
                var rows = rowsOfPaths[block.First + lane];
                rows.Append(CultureInfo.InvariantCulture, $"{block.First + lane + 1},{year}");
                foreach (var series in supplies)
                {
                    rows.Append(',').Append(Cell(series, year, paths[series][lane]));
                }

                rows.Append('\n');
            }
        }
    }

    /// <summary>Reads a set, whose paths can then drive any projection.</summary>
    /// <exception cref="InputException">
    /// The file cannot be read or has no series, a path misses or repeats a year, or a rate is not a plausible decimal.
    /// </exception>
    public static ScenarioSet Read(string path) => ScenarioSetTable.Read(InputFile.Open(path));

    private static string Heading(Scenarios scenarios)
    {
        var economy = scenarios.Economy;
        var name = economy.Name.ReplaceLineEndings(" ");
        var run = $"The {name} economy from supa-research {KitVersion.Number}: {scenarios.Options}.";

        // A comma would split the title into cells.
        var title = run.Replace(",", "", StringComparison.Ordinal);
        var synthetic = economy.Sources.Any(source => source.IsSynthetic) ? " Fitted to synthetic data." : "";
        var proxies = ProxyReturns.AreIn(economy.Sources) ? " Fitted to proxy returns." : "";
        var columns = string.Join(',', economy.Supplies.Select(series => series.Key()));
        return $"# {title} Effective yearly rates as decimals.{synthetic}{proxies}\npath,year,{columns}\n";
    }

    // The economy gives growth rates and returns as logarithms, and has none for year 0.
    private static string Cell(Series series, int year, double value) =>
        series.IsYield() ? Text(value)
        : year > 0 ? Text(Math.Exp(value) - 1)
        : "";

    private static string Text(double value) => value.ToString("G12", CultureInfo.InvariantCulture);
}
