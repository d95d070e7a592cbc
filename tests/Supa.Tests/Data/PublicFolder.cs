using Supa.Data;

namespace Supa.Tests;

/// <summary>
/// Made-up files with the names and layouts of those behind the public history, from 1989 to a December.
/// </summary>
internal sealed class PublicFolder : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly int lastYear;

    /// <param name="lastYear">The last calendar year.</param>
    /// <param name="noise">
    /// The size of the yearly departures from steady growth. With none, returns have closed forms.
    /// </param>
    public PublicFolder(int lastYear, double noise = 1)
    {
        this.lastYear = lastYear;
        double Wave(DateOnly date, int series) => noise * Math.Sin(Math.Pow(date.Year - 1980 + series, 2));
        double Wages(DateOnly date) => 500 * Grown(date, 0.04) * (1 + (0.01 * Wave(date, 1)));
        double Shares(DateOnly date) => 100_000 * Grown(date, 0.05) * (1 + (0.08 * Wave(date, 2)));
        Prices = date => 60 * Grown(date, 0.025) * (1 + (0.01 * Wave(date, 3)));

        WriteSeries("g1-data.csv", "GCPIAG", Every(3, from: 3), Prices);
        WriteSeries("f1.1-data.csv", "FIRMMBAB90", Every(1), date => 4 + Wave(date, 4));
        WriteSeries("IRLTLT01AUM156N.csv", "IRLTLT01AUM156N", Every(1), date => 6 + Wave(date, 5));
        WriteSeries("IRLTLT01USM156N.csv", "IRLTLT01USM156N", Every(1), date => 5 + Wave(date, 6));
        WriteSeries("IRLTLT01DEM156N.csv", "IRLTLT01DEM156N", Every(1), date => 3 + Wave(date, 7));
        WriteSeries("awe_to_may09_t2.xls", "A594106L", Within(Every(3, from: 2), 1989, 2009), Wages);
        WriteSeries("awe_to_may12_t2.xls", "A2772123T", Within(Every(3, from: 2), 1994, 2012), Wages);
        WriteSeries("6302002.xlsx", "A84998729F", Within(Every(6, from: 5), 2012, 2023), Wages);
        WriteSeries("A84998729F.tsv", "value", Within(Every(6, from: 5), 2012, lastYear), Wages);
        WriteSeries("AORD_daily.csv", "Close", Within(Days, 1989, 2019), Shares);
        WriteSeries("AXJO_daily.csv", "Close", Within(Days, 1993, 2019), Shares);
        WriteSeries("AXJO_monthly.csv", "Close", Within(Every(1), 2015, lastYear), Shares);
        WriteSeries("DEXUSAL.csv", "DEXUSAL", Within(Days, 1989, 2015), date => 0.5 * Grown(date, 0.01));
        WriteSeries("f11-data.csv", "FXRUSD", Within(Every(1), 2010, lastYear), date => 0.5 * Grown(date, 0.01));
        WriteSeries("ECBDFR.csv", "ECBDFR", Within(Days, 1999, lastYear), _ => 1);

        double Paid(DateOnly date) => date is { Month: 6 or 12, Day: 15 } ? 0.3 + (0.05 * Wave(date, 8)) : 0;
        Write("EWA.csv", "Date,Close,Dividends", Days.Select(date => Invariant($"{date:O},20,{Paid(date)}")));

        var months = Every(1).Select(date => Invariant($"{date:yyyyMM}  ,{0.75 + Wave(date, 9)}  ,0.25"));
        Write(
            "Developed_3_Factors.csv",
            "A title\n\n,Mkt-RF,RF",
            [.. months, "\n Annual Factors", ",Mkt-RF,RF", "1991,9,3"]
        );

        var countries =
            from date in Within(Every(12), 1989, 2020)
            from country in (string[])["AUS", "DEU"]
            select Invariant($"{date.Year},{country},2,{0.04 + (0.005 * Wave(date, 10))}");
        Write(MacrohistoryFile.Name, "year,iso,stir,eq_dp", countries);
    }

    public DataFolder Data => new(scratch.Folder);

    public Func<DateOnly, double> Prices { get; }

    private IEnumerable<DateOnly> Days => Every(1).SelectMany(date => (DateOnly[])[date, date.AddDays(13)]);

    public IEnumerable<DateOnly> Every(int months, int from = 1) => EconomyFolder.Months(1989, from, lastYear, months);

    public void WriteSeries(string file, string id, IEnumerable<DateOnly> dates, Func<DateOnly, double> value) =>
        Write(file, $"date,{id}", dates.Select(date => Invariant($"{date:O},{value(date)}")));

    /// <summary>Rewrites each line of a file, and drops those that become null.</summary>
    public void Edit(string file, Func<string, string?> change) =>
        File.WriteAllLines(
            Data.PathOf(file),
            [.. File.ReadAllLines(Data.PathOf(file)).Select(change).OfType<string>()]
        );

    public void Dispose() => scratch.Dispose();

    private static double Grown(DateOnly date, double rate) => Math.Pow(1 + rate, date.Year - 1989);

    private static IEnumerable<DateOnly> Within(IEnumerable<DateOnly> dates, int first, int last) =>
        dates.Where(date => date.Year >= first && date.Year <= last);

    private void Write(string file, string header, IEnumerable<string> rows) =>
        scratch.Write(file, string.Join('\n', [header, .. rows]) + "\n");
}
