using System.Text.Json.Nodes;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

public class ProjectCommandTests
{
    [Fact]
    public async Task The_paths_and_seed_flags_override_the_file_s()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("mine.toml", "paths = 50\nseed = 3");

        var withPaths = await Project(file, "--paths", "30");
        var withSeed = await Project(file, "--seed", "5");

        Assert.Equal(MeanBalance(paths: 30, seed: 3), Result(withPaths, "real_retirement_balance"));
        Assert.Equal(MeanBalance(paths: 50, seed: 5), Result(withSeed, "real_retirement_balance"));
        Assert.Equal((30, 5), ((int)withPaths["paths"]!, (int)withSeed["seed"]!));
    }

    [Fact]
    public async Task The_threads_flag_reaches_the_run_and_changes_no_result()
    {
        var onOne = await Project("--paths", "600", "--threads", "1");
        var onThree = await Project("--paths", "600", "--threads", "3");

        Assert.Equal(onOne.ToJsonString(), onThree.ToJsonString());
        (await CommandResult.Of("project", "--threads", "0")).AssertRefused("The number of threads is 0");
    }

    [Fact]
    public async Task The_statement_flag_prints_that_path()
    {
        var printed = await Project("--paths", "30", "--statement", "7");

        var expected = OnSupa(Member.Graduate, paths: 30, seed: 2014).NominalBalance.At(26 + 9).Values[7];
        Assert.Equal((7, 2014), ((int)printed["path"]!, (int)printed["seed"]!));
        Assert.Equal(expected, (double)printed["years"]![9]!["closing"]!, 1e-6);
    }

    [Fact]
    public async Task Each_key_holds_its_own_statistic()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("mine.toml", "household.savings = 1000\nquestions.return_objective = 0.04");
        var outcome = OnSupa(new(Member.Graduate) { Savings = 1000 }, paths: 300, seed: 2014);
        Dictionary<string, Estimate> expected = new()
        {
            ["real_retirement_balance"] = outcome.RealRetirementBalance.Mean,
            ["real_retirement_balance_p10"] = outcome.RealRetirementBalance.Quantile(0.1),
            ["real_retirement_balance_p50"] = outcome.RealRetirementBalance.Median,
            ["real_retirement_balance_p90"] = outcome.RealRetirementBalance.Quantile(0.9),
            ["nominal_retirement_balance"] = outcome.NominalRetirementBalance.Mean,
            ["fund_length"] = outcome.FundLength.Mean,
            ["ruin_probability"] = outcome.RuinProbability,
            ["years_in_ruin_if_ruined"] = outcome.YearsInRuinIfRuined,
            ["age_at_death"] = outcome.AgeAtDeath.Mean,
            ["average_spending"] = outcome.Real.AverageSpending.Mean,
            ["replacement_rate"] = outcome.Real.ReplacementRate.Mean,
            ["total_age_pension"] = outcome.Real.PensionReceived.Mean,
            ["bequest"] = outcome.Real.Bequest.Mean,
            ["negative_year_probability"] = outcome.Returns.NegativeYearProbability,
            ["return_objective_probability"] = outcome.Returns.ObjectiveProbability(0.04),
        };

        var printed = await Project(file, "--paths", "300");

        Assert.Equal(expected.Keys, printed["results"]!.AsObject().Select(result => result.Key));
        Assert.All(expected, pair => Assert.Equal(pair.Value.Value, Result(printed, pair.Key)));
    }

    [Theory]
    [InlineData("table", "Retirement projection\n")]
    [InlineData("csv", "Statistic,")]
    public async Task The_format_flag_chooses_the_layout(string format, string start)
    {
        var printed = await CommandResult.Of("project", "--paths", "10", "--format", format);
        Assert.StartsWith(start, printed.Succeeded().Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_couple_s_example_file_runs()
    {
        var printed = await Project(Repository.PathOf("data/samples/couple.toml"), "--paths", "300");

        Assert.InRange(Result(printed, "average_spending"), 64_000, 110_000);
        Assert.True(Result(printed, "total_age_pension_wage_deflated") < Result(printed, "total_age_pension"));
    }

    private static async Task<JsonNode> Project(params string[] words) =>
        (await CommandResult.Of(["project", .. words, "--format", "json"])).Json;

    private static double Result(JsonNode printed, string key) => (double)printed["results"]![key]!["value"]!;

    private static double MeanBalance(int paths, int seed) =>
        OnSupa(Member.Graduate, paths, seed).RealRetirementBalance.Mean.Value;
}
