using Supa.Data;
using Supa.Economy;
using Supa.Papers;
using Supa.Retirement;
using Supa.Review;
using Supa.Tables;

namespace Supa.Tests;

public sealed class PublicHistoryTests : IDisposable
{
    private readonly PublicFolder folder = new(lastYear: 2026);
    private readonly Scratch scratch = new();

    public void Dispose()
    {
        folder.Dispose();
        scratch.Dispose();
    }

    // A par bond whose yield never moves earns its yield, so each return follows from the made-up rates.
    [Fact]
    public void Steady_markets_give_the_closed_forms_across_every_join()
    {
        const double rounding = 0.00005;
        using var steady = new PublicFolder(lastYear: 2024, noise: 0);

        var history = EconomicHistories.BuildPublic(steady.Data);

        Assert.Equal(Years.From(1991, 2024), history.Years);
        foreach (var year in history.Observations)
        {
            var income = year.Year <= 2020 ? 0.04 : 0.03;
            var germanCash = year.Year <= 2020 ? 0.02 : 0.01;
            var market = year.Market!;
            Assert.Equal((1.05 * (1 + income)) - 1, market.AustralianShares, rounding);
            Assert.Equal(Math.Pow(1.01, 11) - 1, market.InternationalShares, rounding);
            Assert.Equal(0.06, market.AustralianBonds, rounding);
            Assert.Equal(0.04 + ((0.05 - 0.03 + 0.03 - germanCash) / 2), market.InternationalBonds, rounding);
        }
    }

    [Fact]
    public void A_bond_whose_yield_falls_to_zero_earns_all_its_coupons()
    {
        var months = folder.Every(1);
        folder.WriteSeries("IRLTLT01AUM156N.csv", "IRLTLT01AUM156N", months, date => date.Year < 2026 ? 2 : 0);

        Assert.Equal(6 * 0.02, Build().Observations[^1].Market!.AustralianBonds, 1e-12);
    }

    [Fact]
    public void A_price_index_that_is_wholly_on_a_new_base_gives_the_same_inflation()
    {
        var before = Build();
        folder.WriteSeries("g1-data.csv", "GCPIAG", folder.Every(3, from: 3), date => 0.7 * folder.Prices(date));

        var after = Build();

        Assert.All(before.Years.Skip(1), year => Assert.Equal(Inflation(before, year), Inflation(after, year), 1e-12));

        static double Inflation(EconomicHistory history, int year) => history.Value(Series.PriceInflation, year);
    }

    [Fact]
    public void A_year_on_a_new_base_added_to_an_old_price_index_is_refused()
    {
        double Mixed(DateOnly date) => (date.Year < 2026 ? 1 : 0.7) * folder.Prices(date);
        folder.WriteSeries("g1-data.csv", "GCPIAG", folder.Every(3, from: 3), Mixed);

        Expect.Refusal(Build, "g1-data.csv", "March 2026", "its base or units seem to change");
    }

    [Theory]
    [InlineData("A84998729F.tsv", "6302002.xlsx")]
    [InlineData("AORD_daily.csv", "AXJO_daily.csv")]
    [InlineData("AXJO_monthly.csv", "AXJO_daily.csv")]
    [InlineData("f11-data.csv", "DEXUSAL.csv")]
    public void Files_on_different_bases_are_not_joined(string rescaled, string other)
    {
        folder.Edit(rescaled, line =>
            line.Split(',') is [var date, var value] && date != "date" ? Scaled(date, value) : line
        );

        Expect.Refusal(Build, rescaled, other, "different bases");

        static string Scaled(string date, string value) =>
            Invariant($"{date},{1.1 * double.Parse(value, CultureInfo.InvariantCulture)}");
    }

    [Theory]
    [InlineData("AORD_daily.csv", "1995-06", "no value for June 1995")]
    [InlineData("IRLTLT01DEM156N.csv", "2003-07", "no value for July 2003")]
    [InlineData("f1.1-data.csv", "2003-11", "no value for November 2003")]
    [InlineData("Developed_3_Factors.csv", "200402", "no value for February 2004")]
    [InlineData("ECBDFR.csv", "2023-01", "no value for January 2023")]
    [InlineData("EWA.csv", "2022-12", "no value for December 2022")]
    [InlineData(MacrohistoryFile.Name, "2001,DEU", "one row for DEU in 2001")]
    public void A_gap_is_refused_with_its_place(string file, string dropped, string phrase)
    {
        folder.Edit(file, line => line.StartsWith(dropped, StringComparison.Ordinal) ? null : line);

        Expect.Refusal(Build, file, phrase);
    }

    [Fact]
    public void A_daily_price_from_early_in_June_does_not_stand_for_its_end()
    {
        folder.Edit("AXJO_daily.csv", line => line.Replace("2005-06-28", "2005-06-20", StringComparison.Ordinal));

        Expect.Refusal(Build, "AXJO_daily.csv", "nothing for the end of June 2005");
    }

    [Fact]
    public void The_factor_library_s_mark_for_a_missing_month_is_not_a_return()
    {
        folder.Edit("Developed_3_Factors.csv", line =>
            line.StartsWith("200402", StringComparison.Ordinal) ? "200402,-99.99,0.25" : line
        );

        Expect.Refusal(Build, "Mkt-RF has no value for February 2004");
    }

    [Fact]
    public void A_fund_without_its_dividends_is_refused()
    {
        folder.Edit("EWA.csv", line => char.IsDigit(line[0]) ? line[..line.LastIndexOf(',')] + ",0" : line);

        Expect.Refusal(Build, "EWA.csv has no Dividends in the year to June 2020");
    }

    [Theory]
    [InlineData("EWA.csv", "2026-06-28")]
    [InlineData("AXJO_monthly.csv", "2026-06-28")]
    [InlineData("IRLTLT01USM156N.csv", "2026-07")]
    [InlineData("A84998729F.tsv", "2026-05")]
    [InlineData("Developed_3_Factors.csv", "202606")]
    public void A_year_that_one_file_does_not_complete_is_left_out(string file, string cutFrom)
    {
        folder.Edit(file, line => line is ['2', ..] && string.CompareOrdinal(line, cutFrom) >= 0 ? null : line);

        Assert.Equal(Years.From(1991, 2025), Build().Years);
    }

    [Fact]
    public void Every_missing_file_is_named_at_once_with_how_to_get_it() =>
        Expect.Refusal(
            () => EconomicHistories.BuildPublic(DataFolder.None),
            "f11-data.csv",
            "EWA.csv",
            "data fetch economy-today",
            "data fetch macrohistory",
            "yours to supply",
            "Calibrations.SupaToday"
        );

    [Fact]
    public void All_that_is_made_from_it_says_that_its_returns_are_proxies()
    {
        var history = Build();
        var window = Years.From(1994, 2026);
        var model = SupaModel.Calibrate(history, window);
        model.Save(scratch.PathOf("saved.json"));
        history.SaveCsv(scratch.PathOf("saved.csv"));
        var loaded = Calibrations.LoadSupa(scratch.PathOf("saved.json"));

        ITabular[] results =
        [
            history,
            EconomicHistories.Read(scratch.PathOf("saved.csv")),
            AssetHistories.ReadYearly(scratch.PathOf("saved.csv")),
            model,
            ButtDengModel.Calibrate(history, window),
            loaded.Simulate(years: 2, paths: 100),
            SupaBootstrap.Run(Calibrations.SupaToday, draws: 5),
            Projection.Run(Member.Graduate, Calibrations.SupaToday, Households.Males, paths: 100),
        ];

        Assert.True(history.HasProxyReturns);
        Assert.False(EconomicHistories.Sample.HasProxyReturns);
        Assert.All(results, result => Assert.Single(result.ToTable().Warnings, ProxyReturns.Warning));
    }

    [Fact]
    public void A_replication_takes_no_returns_from_the_public_files()
    {
        var study = new SupaStudy(new() { Paths = 100 }, folder.Data);

        Assert.False(study.History.HasMarketReturns);
        Assert.DoesNotContain(ProxyReturns.Warning, study.Economy.Warnings);
    }

    [Fact]
    public void A_replication_refuses_a_saved_public_history_in_place_of_the_licensed_returns()
    {
        var markets = Path.Combine(folder.Data.Location!, EconomicHistories.MarketFile);
        Build().SaveCsv(markets);
        Expect.Refusal(() => new SupaStudy(new(), folder.Data), EconomicHistories.MarketFile);

        File.WriteAllText(
            markets,
            $"year,{string.Join(',', HistoryTable.MarketColumns)},Proxy returns\n2000,1,5,5,5,5,1"
        );
        Expect.Refusal(() => new SupaStudy(new(), folder.Data), "'Proxy returns'", "the licensed indexes");
    }

    [Theory]
    [InlineData("Developed_3_Factors.csv", "published series", "2 series from 1989-01-01 to 2026-12-01")]
    [InlineData("EWA.csv", "published series", "2 series from 1989-01-15 to 2026-12-28")]
    public void Inspect_knows_each_layout(string file, string kind, string range)
    {
        var inspected = Inspector.Inspect(folder.Data.PathOf(file));

        Assert.Equal(kind, inspected.Kind);
        Assert.Contains(range, inspected.Contents.Range, StringComparison.Ordinal);
    }

    [Fact]
    public void Rebuilding_without_a_Yahoo_file_leaves_today_s_economy_alone_and_says_so()
    {
        Assert.Single(new SupaTodayCalibration().Build(folder.Data));
        Assert.Empty(SupaTodayCalibration.Omission(folder.Data));

        File.Delete(folder.Data.PathOf("EWA.csv"));

        Assert.Empty(new SupaTodayCalibration().Build(folder.Data));
        Assert.Matches("not refitted.*EWA.csv", Assert.Single(SupaTodayCalibration.Omission(folder.Data)));
    }

    [Fact]
    public async Task The_Yahoo_files_have_no_address_and_every_file_has_a_licence()
    {
        var listed = await CommandResult.Of("data", "list", "--format", "json");
        var files = listed.Json["files"]!.AsArray().ToDictionary(file => (string)file!["file"]!, file => file!);

        string[] yahoo = ["AORD_daily.csv", "AXJO_daily.csv", "AXJO_monthly.csv", "EWA.csv"];
        Assert.All(yahoo, name =>
            Assert.Equal((null, "yours to supply"), (files[name]["url"], (string?)files[name]["status"]))
        );
        Assert.All(files.Values, file => Assert.NotEmpty((string)file["licence"]!));
        Assert.Contains("non-commercial", (string)files[MacrohistoryFile.Name]["licence"]!, StringComparison.Ordinal);
    }

    private EconomicHistory Build() => EconomicHistories.BuildPublic(folder.Data);
}
