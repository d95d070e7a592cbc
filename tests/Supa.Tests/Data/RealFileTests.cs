using System.Text.RegularExpressions;
using Supa.Data;
using Supa.Mortality;

namespace Supa.Tests;

public class RealFileTests
{
    public static TheoryData<string> Files => [.. CatalogueEntry.All.Select(entry => entry.File)];

    [Fact]
    public void The_catalogue_lists_every_file_in_the_data_folder()
    {
        var present = Directory.GetFiles(Outside.AllData.Location!).Select(Path.GetFileName);
        var catalogued = CatalogueEntry.All.Select(entry => entry.File).ToArray();

        Assert.Empty(present.Except(["sources.tsv", .. catalogued]));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_file_of_the_catalogue_loads(string file) =>
        Assert.InRange(Count(file, Outside.DataFile(file)), 18, int.MaxValue);

    // How many ages, dates, countries or years the file's own reader finds.
    private static int Count(string file, string path) =>
        file switch
        {
            [_, _, _, '.', .. var table] when table is "Deaths_1x1.txt" or "Exposures_1x1.txt" => YearsOfMortality(
                file[..4]
            ),
            "AUS.Mx_1x1.txt" => MortalityTables.ReadRates(path, Sex.Female, Ages.From(0, 100)).Values.Years.Count,
            "AUS.fltper_1x1.txt" => LifeTables.Read(path, year: 2000).Ages.Count,
            "Australian_Life_Tables_2015-17_Males.xlsx"
            or "Australian_Life_Tables_2015-17_Females.xlsx"
            or "t1438.xml"
            or "t3242.xml" => LifeTables.Read(path).Ages.Count,
            "australian-life-tables-2020-22_0.xlsx" or "3302055001DO001_20212023.xlsx" => LifeTables
                .Read(path, Sex.Female)
                .Ages.Count,
            "improvement-factors_2.xlsx" => ImprovementScales.ReadGovernmentActuary(path, Sex.Male).ToTable().RowCount,
            "t3136.xml" => ImprovementScales.Read(path).Rates.Ages.Count,
            AofmWorkbook.File => BondQuotes.Read(path).Latest.Quotes.Count,
            "jgbcme_all.csv" or "ecb_spot_yields.csv" => YieldHistory.Read(path, YieldKind.Zero).Dates.Count,
            "f17hist.xlsx" => YieldHistory.Read(path, YieldKind.Zero).Dates.Count,
            "daily-treasury-rates.csv" => YieldHistory.Read(path, YieldKind.Par).Dates.Count,
            "a02hist.xls" => CashRateHistory.Read(path).Changes.Count,
            "eiopa_20221231_Param_no_VA.csv" => EiopaCurves.ReadParameters(path).Count,
            "eiopa_20221231_Curves_no_VA.csv" => EiopaCurves.ReadSpotRates(path, "Australia").Count,
            "IRLTLT01AUM156N.csv" or "IRLTLT01DEM156N.csv" or "IRLTLT01USM156N.csv" => TimeSeries
                .Read(path, file[..^4], Frequency.Monthly)
                .Observations.Count,
            "A84998729F.tsv" or "DEXUSAL.csv" or "ECBDFR.csv" => TimeSeries.Read(path, file[..^4]).Observations.Count,
            "AORD_daily.csv" or "AXJO_daily.csv" or "AXJO_monthly.csv" or "EWA.csv" => TimeSeries
                .Read(path, "Close")
                .Observations.Count,
            "Developed_3_Factors.csv" => TimeSeries.Read(path, "Mkt-RF", Frequency.Monthly).Observations.Count,
            EconomicHistories.MarketFile => EconomicHistories
                .Build(Outside.AllData)
                .Observations.Count(year => year.Market is not null),
            "JSTdatasetR6.xlsx" => AustralianYears(path),
            _ => FirstAndLastSeries(path).Max(id => TimeSeries.Read(path, id).Observations.Count),
        };

    private static int YearsOfMortality(string country)
    {
        var deaths = Outside.DataFile(country + "Deaths_1x1.txt");
        var exposures = Outside.DataFile(country + "Exposures_1x1.txt");
        return MortalitySurfaces.Read(deaths, exposures, Sex.Male).Years.Count;
    }

    private static int AustralianYears(string path)
    {
        var rows = TabularFile.ReadTable(InputFile.Open(path), "year", "country", "cpi").Rows;
        return rows.Count(row =>
            row.Text("country") == "Australia" && row.Year("year") > 1900 && row.Number("cpi") > 0
        );
    }

    private static string[] FirstAndLastSeries(string path)
    {
        var rows = TabularFile.Read(InputFile.Open(path)).SelectMany(sheet => sheet.Rows);
        var idRow = rows.First(row => row.Text(0) == "Series ID");
        var ids = idRow.Texts.Where(text => Regex.IsMatch(text, "^[A-Z0-9]+$")).ToArray();
        return [ids[0], ids[^1]];
    }
}
