using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

public sealed class OptimiseCommandTests : IDisposable
{
    private const string Annuity =
        "[annuity]\nshare = 0.25\npayout_rate = 0.058\nassessed_share = 0.6\nlate_assessed_share = 0.3\nlate_age = 85\n";

    private const string OfTheKitsParts = """
        format_version = 1
        retiree = { age = 95, last_age = 99, balance = 700_000, start_year = 2025 }
        preferences = { risk_aversion = 3, discount_factor = 1 }
        mortality = { model = "today", sex = "female", partner_sex = "male" }
        economy = { model = "fixed", prices = 0, wages = 0, returns = 0.02 }
        returns = { max_growth_share = 0.5 }
        rules = { name = "2026-27", couple = true, owns_home = false, rent = 20_000, other_assets = 5_000 }
        """;

    private static readonly string Sample = FileKinds.Sample("problem.toml");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // The figures are the reference solver's, for problem E with a fixed share.
    [Fact]
    public async Task It_prints_the_start_and_each_reported_point()
    {
        var json = (await Optimise(Sample + Annuity, "--format", "json", "--threads", "1")).Json;

        Assert.Equal(56_843.1, (double)json["certainty_equivalent"]!, 2.0);
        Assert.Equal(63_761, (double)json["spending"]!, 20.0);
        Assert.Equal(0.966, (double)json["growth_share"]!, 0.005);
        Assert.Equal(0.25, (double)json["annuity_share"]!);
        Assert.True((bool)json["accuracy"]!["converged"]!);

        var row = json["policy"]![14]!;
        Assert.Equal((75, 500_000), ((int)row["age"]!, (double)row["balance"]!));
        Assert.Equal(74_108, (double)row["spending"]!, 20.0);
        Assert.Equal(0.967, (double)row["growth_share"]!, 0.005);
        Assert.Equal(64_488.7, (double)row["certainty_equivalent"]!, 2.0);
    }

    [Fact]
    public async Task Its_flags_reach_the_solver()
    {
        var text = await Optimise(Sample, "--tolerance", "0.001");
        var csv = await Optimise(Sample, "--largest-balance", "2,000,000", "--format", "csv");

        Assert.Contains("Solved on 256 balances", text.Succeeded().Output, StringComparison.Ordinal);
        Assert.StartsWith("Age,Balance,Spending", csv.Succeeded().Output, StringComparison.Ordinal);
        Assert.Contains("warning: An edge of the grid binds", csv.Messages, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[pension]", "[pensoin]", "pensoin is an unknown key")]
    [InlineData("[retiree]", "[retire]", "retire is an unknown key")]
    [InlineData("risk_aversion =", "risk_aversoin =", "line 13: preferences.risk_aversoin is an unknown key")]
    [InlineData("discount_factor =", "# ", "preferences.discount_factor is missing")]
    [InlineData("format_version =", "# ", "format_version is missing")]
    [InlineData("format_version = 1", "format_version = 2", "format_version is 2")]
    [InlineData("age = 67", "age = 67.5", "retiree.age must be a whole number")]
    [InlineData("last_age = 109", "last_age = 60", "retiree.last_age is 60")]
    [InlineData("balance = 500_000", "balance = 0", "retiree.balance is 0")]
    [InlineData("risk_aversion = 5", "risk_aversion = 21", "preferences.risk_aversion is 21")]
    [InlineData("phi = 0.83", "phi = 1", "bequest.phi is 1")]
    [InlineData("dispersion = 9.5", "dispersion = 0", "mortality.gompertz_dispersion is 0")]
    [InlineData("sd = 0.17", "sd = 17", "line 31: returns.growth_log_sd is 17")]
    [InlineData("[0, 65, 75,", "[0, 75, 75,", "minimum_drawdown.from_ages has 75 after 75")]
    [InlineData("[0.04, 0.05,", "[0.05,", "minimum_drawdown.rates has 6 for 7 ages")]
    [InlineData("0.11, 0.14]", "0.11, 14]", "minimum_drawdown.rates is 14")]
    [InlineData("assets_taper = 0.078", "assets_taper = 3", "means_test.assets_taper is 3")]
    [InlineData("[67, 75, 85,", "[60, 75, 85,", "report.ages is 60")]
    [InlineData("[67, 75, 85,", "[67.5, 75, 85,", "report.ages has 67.5")]
    [InlineData("[50_000,", "[-1,", "report.balances is -1")]
    [InlineData("# [rules]", "[rules]", "pension is given, but so is [rules]")]
    [InlineData("# [economy]", "[economy]", "returns.safe_rate is given, but so is [economy]")]
    [InlineData("# model = \"today\"", "model = \"today\"", "mortality.gompertz_mode is given")]
    [InlineData("[pension]                       # optional\nmaximum", "#", "means_test has no pension")]
    public void A_fault_is_refused_by_its_key(string from, string to, string phrase) =>
        Expect.Refusal(() => Read(Sample.Replace(from, to, StringComparison.Ordinal)), "problem.toml, line", phrase);

    [Fact]
    public async Task A_refusal_has_exit_code_2() =>
        (await Optimise(Sample.Replace("[50_000,", "[1e-20,", StringComparison.Ordinal))).AssertRefused("too large");

    [Fact]
    public void A_balance_in_thousands_is_doubted()
    {
        var problem = Read(Sample.Replace("balance = 500_000", "balance = 500", StringComparison.Ordinal));

        var warnings = (problem with { Age = 109, ReportAges = [] }).Solve().Warnings;

        Assert.Contains("retiree.balance is 500", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void An_economy_s_figures_are_checked_as_a_scenario_s_are()
    {
        string With(string returns) => OfTheKitsParts.Replace("returns = 0.02", returns, StringComparison.Ordinal);
        var doubted = OfTheKitsParts.Replace("wages = 0,", "wages = 0.18,", StringComparison.Ordinal);

        Assert.Contains("line 5: economy.wages is 0.18", Assert.Single(Read(doubted).Doubts), StringComparison.Ordinal);
        Expect.Refusal(() => Read(With("returns = 0.3")), "line 5: economy implies returns");
    }

    // Under the sample's law, exp(e^(−21/9.5) − e^(−3/9.5)) of those aged 67 reach 85.
    [Fact]
    public void A_last_age_that_many_outlive_is_warned_of()
    {
        var problem = Read(Sample) with { LastAge = 85, ReportAges = [] };

        Assert.Contains("last age, 85, is 54%", Assert.Single(problem.Solve().Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_can_name_the_kits_own_parts()
    {
        var rules = new ActualRules(RuleSets.Year2026)
        {
            Couple = true,
            OwnsHome = false,
            Rent = 20_000,
            OtherAssets = 5_000,
        };

        var problem = Read(OfTheKitsParts);

        Assert.Equal((rules, 2025, 0.5), (problem.Rules, problem.StartYear, problem.MaxGrowthShare));
        Assert.Equal(Calibrations.MortalityToday(Sex.Female).Name, problem.Mortality.Name);
        Assert.Equal(Calibrations.MortalityToday(Sex.Male).Name, problem.PartnerMortality!.Name);
        Assert.Equal(0.02, problem.Returns.SafeRate, 1e-12);
    }

    [Fact]
    public async Task Inspect_knows_a_problem_file()
    {
        var json = (await CommandResult.Of("inspect", scratch.Write("problem.toml", Sample), "--format", "json")).Json;

        Assert.Equal("problem file", (string?)json["kind"]);
        Assert.Empty(json["other_kinds"]!.AsArray());
        Assert.StartsWith("supa-research optimise", (string?)json["use"], StringComparison.Ordinal);
    }

    private RetirementProblem Read(string text) => RetirementProblems.Read(scratch.Write("problem.toml", text));

    private Task<CommandResult> Optimise(string text, params string[] flags) =>
        CommandResult.Of(["optimise", scratch.Write("problem.toml", text), .. flags]);
}
