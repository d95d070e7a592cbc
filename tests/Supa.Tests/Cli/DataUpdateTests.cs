using Supa.Cli;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;

namespace Supa.Tests;

public sealed class DataUpdateTests : IDisposable
{
    private readonly PublicFolder held = new(lastYear: 2025);
    private readonly PublicFolder published = new(lastYear: 2026);
    private readonly Scratch newer = new();
    private readonly Scratch output = new();

    private static string[] YearlyFiles =>
        [
            "g1-data.csv",
            "f1.1-data.csv",
            "f11-data.csv",
            "A84998729F.tsv",
            "IRLTLT01AUM156N.csv",
            "IRLTLT01USM156N.csv",
            "IRLTLT01DEM156N.csv",
            "ECBDFR.csv",
            "Developed_3_Factors.csv",
            "AXJO_monthly.csv",
            "EWA.csv",
        ];

    public void Dispose() => Array.ForEach<IDisposable>([held, published, newer, output], folder => folder.Dispose());

    [Fact]
    public async Task Newer_files_add_a_year_and_a_scenario_runs_on_the_result()
    {
        Supply(YearlyFiles);

        var result = (await Update()).Succeeded();

        var path = output.Write("plan.toml", "[member]\nstart_year = 2036\n[economy]\ncalibration = 'supa-today.json'");
        var model = Assert.IsType<SupaModel>(Scenario.Read(path).Economy);
        var hashes = model.Fit.Sources.ToDictionary(source => source.File, source => source.Sha256);
        Assert.Equal((Years.From(1994, 2026), true), (model.Fit.Window, model.CorrelatedShocks));
        Assert.Equal(published.Data.Open("EWA.csv").Sha256, hashes["EWA.csv"]);
        Assert.Equal(held.Data.Open("DEXUSAL.csv").Sha256, hashes["DEXUSAL.csv"]);
        Assert.Equal(
            SupaTodayCalibration.Fit(EconomicHistories.BuildPublic(published.Data)).Parameters,
            model.Parameters
        );
        Assert.Contains(ProxyReturns.Warning, result.Messages, StringComparison.Ordinal);
        Assert.DoesNotContain("newer copies", result.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public async Task It_names_the_file_that_holds_the_history_back_and_one_that_it_did_not_use()
    {
        Supply(YearlyFiles.Except(["AXJO_monthly.csv"]));
        newer.Write("^AXJO.csv", "Date,Close");

        var result = await Update("--format", "json");

        Assert.Equal("1994-2025", (string?)result.Json["calibrations"]![0]!["years"]);
        Assert.Contains(
            "June 2025. To add a year, give newer copies of AXJO_monthly.csv.",
            result.Messages,
            StringComparison.Ordinal
        );
        Assert.Contains("^AXJO.csv was not used", result.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Mortality_stops_before_the_pandemic_unless_later_years_are_asked_for()
    {
        SupplyMortality();

        var usual = (await Update()).Succeeded();
        Assert.Equal(Years.From(1970, 2019), Saved().Parameters.Years);
        Assert.Contains("reach 2023, but the fit ends in 2019", usual.Messages, StringComparison.Ordinal);

        (await Update("--mortality-years", "2014-2023")).Succeeded();
        Assert.Equal((Years.From(2014, 2023), true), (Saved().Parameters.Years, Saved().DriftUncertainty));
        Assert.Equal(Rate(70, 2040), Saved().Rate(70, 2040), 1e-5);
        Assert.False(File.Exists(output.PathOf("supa-today.json")));

        MortalityForecast Saved() =>
            (MortalityForecast)Calibrations.LoadMortality(output.PathOf("mortality-today-female.json"));
    }

    [Fact]
    public async Task A_fault_in_the_mortality_leaves_the_economy_unwritten()
    {
        Supply(YearlyFiles);
        newer.Write("AUS.Deaths_1x1.txt", "Year Age Female");

        (await Update()).AssertRefused("AUS.Exposures_1x1.txt is not in", "data fetch mortality");

        Assert.Empty(Directory.GetFiles(output.Folder));
    }

    [Fact]
    public async Task A_folder_with_nothing_to_use_is_refused()
    {
        (await Update()).AssertRefused("has none of the files");
        (await CommandResult.Of("data", "update", newer.PathOf("absent"))).AssertRefused("is not a folder");
    }

    private static double Rate(int age, int year) => 0.0005 * Math.Exp((0.06 * age) - (0.02 * (year - 1970)));

    private void Supply(IEnumerable<string> files)
    {
        foreach (var file in files)
        {
            File.Copy(published.Data.PathOf(file), newer.PathOf(file));
        }
    }

    private void SupplyMortality()
    {
        const double lives = 100_000;
        Write("AUS.Exposures_1x1.txt", (_, _) => lives);
        Write("AUS.Deaths_1x1.txt", (age, year) => lives * Rate(age, year));

        void Write(string file, Func<int, int, double> cell)
        {
            var rows =
                from year in Years.From(1970, 2023)
                from age in Ages.From(0, 100)
                let count = cell(age, year)
                select Invariant($"{year} {age} {count:0.00} {count:0.00} {2 * count:0.00}");
            newer.Write(file, string.Join('\n', ["Year Age Female Male Total", .. rows]));
        }
    }

    private async Task<CommandResult> Update(params string[] options)
    {
        using var printed = new StringWriter();
        using var messages = new StringWriter();
        string[] arguments = ["data", "update", newer.Folder, "--out", output.Folder, .. options];
        var exitCode = await CommandLine.RunAsync(arguments, new(printed, messages, held.Data));
        return new(exitCode, printed.ToString(), messages.ToString());
    }
}
