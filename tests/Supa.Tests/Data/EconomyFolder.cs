using Supa.Data;

namespace Supa.Tests;

/// <summary>
/// Made-up files with the names, IDs and frequencies of the "economy" data set. They run from 1990 to 2016.
/// </summary>
internal sealed class EconomyFolder : IDisposable
{
    private readonly Scratch scratch = new();

    public EconomyFolder()
    {
        Write("g1-data.csv", "GCPIAG", Months(1990, 3, 2016, 3), Level);
        Write("IRLTLT01AUM156N.csv", "IRLTLT01AUM156N", Months(1990, 1, 2016, 1), date => 6 + (date.Year * 7 % 5));
        Write("f1.1-data.csv", "FIRMMBAB90", Months(1990, 1, 2016, 1), date => 4 + (date.Year * 3 % 4));
        Write("awe_to_may09_t2.xls", "A594106L", Months(1990, 2, 2009, 3), date => 10.2 * Level(date));
        Write("awe_to_may12_t2.xls", "A2772123T", Months(1994, 8, 2012, 3), date => 10.1 * Level(date));
        Write("6302002.xlsx", "A84998729F", Months(2012, 5, 2016, 6), date => 10 * Level(date));
    }

    public DataFolder Data => new(scratch.Folder);

    public static double Level(DateOnly date) => 100 + (3 * (date.Year - 1990)) + (date.Year % 3) + (0.25 * date.Month);

    public static IEnumerable<DateOnly> Months(int year, int month, int lastYear, int step) =>
        Enumerable
            .Range(0, 1200)
            .Select(count => new DateOnly(year, month, 15).AddMonths(count * step))
            .TakeWhile(date => date.Year <= lastYear);

    public void Write(string file, string id, IEnumerable<DateOnly> dates, Func<DateOnly, double> value)
    {
        var rows = dates.Select(date => Invariant($"{date:O},{value(date)}\n"));
        scratch.Write(file, $"Series ID,{id}\n{string.Concat(rows)}");
    }

    public void WriteMarkets(params string[] rows)
    {
        var header = $"year,{string.Join(',', HistoryTable.MarketColumns)}";
        scratch.Write(EconomicHistories.MarketFile, string.Join('\n', [header, .. rows]));
    }

    public void Dispose() => scratch.Dispose();
}
