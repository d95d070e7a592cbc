using Supa.Data;

namespace Supa.Tests;

/// <summary>Slips that users make on the command line and in scenario files.</summary>
public sealed class MistakeTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Saving_over_the_input_is_refused_but_saving_again_is_not()
    {
        var sample = FileKinds.Sample("economic-history.csv");
        var history = scratch.Write("history.csv", sample);
        var saved = scratch.PathOf("fit.json");
        (await CommandResult.Of("fit", "economy", history, "--save", history)).AssertRefused(
            "is not a saved calibration"
        );
        Assert.Equal(sample, File.ReadAllText(history));

        (await CommandResult.Of("fit", "economy", history, "--save", saved)).Succeeded();
        (await CommandResult.Of("fit", "economy", history, "--model", "butt-deng", "--save", saved)).Succeeded();
        Assert.IsType<Economy.ButtDengModel>(
            Scenario.Read(scratch.Write("mine.toml", "[economy]\ncalibration = \"fit.json\"\n")).Economy
        );
    }

    [Theory]
    [InlineData("pension --on 2026-09-20 --income 250,50", "--income is '250,50'")]
    [InlineData("pension --on 2026-09-20 --assets 500k", "Give a number")]
    [InlineData("project --paths 1.5", "Give a whole number")]
    [InlineData("audit --fromat json", "no option --fromat")]
    public async Task An_option_that_cannot_be_read_is_named(string line, string phrase) =>
        (await CommandResult.Of(line.Split(' '))).AssertRefused(phrase);

    [Fact]
    public async Task A_number_may_have_thousands_separators() =>
        Assert.Equal(
            1000,
            (int)(await CommandResult.Of("project", "--paths", "1,000", "--format", "json")).Json["paths"]!
        );

    [Theory]
    [InlineData("[member]\nage = 30\nfee_rate = 0.8", "line 3", "The fee rate is 0.8")]
    [InlineData("[questions]\nreturn_objective = 0.03\nruin_target = 10", "line 3", "The ruin target is 10")]
    [InlineData("[questions]\nbalance_target = { amount = 5, age = 20 }", "line 2", "age is 20")]
    [InlineData("[household]\nrules = \"2025-26\"", "line 2", "2026-27")]
    [InlineData("[economy]\nshocks = \"correlated\"\ncalibration = \"none.json\"", "line 3", "does not exist")]
    [InlineData("[member]\nstart_year = 1990", "line 1", "begin in 2014")]
    public void A_scenario_s_fault_is_given_its_line(string text, string line, string cause) =>
        Expect.Refusal(() => Scenario.Read(scratch.Write("mine.toml", text)), $"mine.toml, {line}", cause);

    [Fact]
    public void A_history_whose_prices_are_rebased_is_refused() =>
        Expect.Refusal(
            () =>
                EconomicHistories.Read(
                    scratch.Write(
                        "mine.csv",
                        "year,cpi,wages,long_rate_pct,short_rate_pct\n2011,178,100,5,4\n2012,100.4,104,5,4\n"
                    )
                ),
            "mine.csv, 2012: cpi goes from 178 to 100.4"
        );
}
