using Supa.Data;
using Supa.Economy;

namespace Supa.Tests;

public class StoredPathTests
{
    [Fact]
    public void Replayed_history_starts_a_path_in_each_year_and_wraps_round()
    {
        var window = Years.From(1997, 2013);
        double Observed(int year) => EconomicHistories.Sample.Value(Series.AustralianShares, year);

        var fan = ScenarioSet.Replay(EconomicHistories.Sample, window).Simulate(3, 17).Fan(Series.AustralianShares);

        Assert.Equal(window.Select(Observed), fan.At(1).Values);
        Assert.Equal(Observed(1998), fan.At(3).Values[16]);
    }

    [Fact]
    public async Task Exported_scenarios_drive_the_same_projection()
    {
        using var scratch = new Scratch();
        Calibrations.Supa.Simulate(85, 150, seed: 2014).Export(scratch.PathOf("paths.csv"));
        var scenario = scratch.Write("mine.toml", "[economy]\nmodel = \"scenarios\"\nfile = \"paths.csv\"");

        Assert.Equal(await Balance(), await Balance(scenario), 0.01);
        (await CommandResult.Of("project", scenario, "--paths", "151")).AssertRefused("only 150 paths");

        static async Task<double> Balance(params string[] file)
        {
            var result = await CommandResult.Of(["project", .. file, "--paths", "150", "--format", "json"]);
            return (double)result.Json["results"]!["real_retirement_balance"]!["value"]!;
        }
    }

    [Theory]
    [InlineData("path,year,cash\n1,1,0.05\n1,3,0.05", "path 1 has no year 2")]
    [InlineData("path,year,cash\n1,1,0.05\n1,1,0.05", "row 3: path 1 has year 1 twice")]
    [InlineData("path,year,price_inflation\n1,1,2.5", "such as 0.07 for 7%")]
    [InlineData("path,year,gold\n1,1,0.05", "has no series")]
    public void A_bad_scenario_set_is_refused(string text, string phrase)
    {
        using var scratch = new Scratch();
        Expect.Refusal(() => ScenarioSets.Read(scratch.Write("paths.csv", text)), "paths.csv", phrase);
    }
}
