using System.Text.RegularExpressions;
using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>Scenario keys, rules and pension options that could be meant, but probably are not.</summary>
public sealed class TomlDoubtTests : IDisposable
{
    private const string Retiree = "paths = 8\n[member]\nage = 65\nsalary = 0\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("member.fee_rate = 0.15", "member.fee_rate is 0.15, which was used as 15%")]
    [InlineData("member.withdrawal = 0.04", "member.withdrawal is 0.04")]
    [InlineData("member.withdrawal = 3500", "not a month or fortnight")]
    [InlineData("member.salary = 85", "member.salary")]
    [InlineData("member.salary = 3200", "member.salary")]
    [InlineData("member.fixed_fee = 0.005", "member.fixed_fee")]
    [InlineData("member.salary_growth = 0.5", "member.salary_growth")]
    [InlineData("member.salary_growth = 0.0003", "next to nothing")]
    [InlineData("member.salary_sacrifice = 0.5", "member.salary_sacrifice")]
    [InlineData("member.earnings_tax = 0.85", "member.earnings_tax")]
    [InlineData("member.contribution_rate = [0.1, 0.0012, 0.0012]", "member.contribution_rate is 0.0012")]
    [InlineData("member.mix = { cash = 1, fee = 0.1 }", "member.mix.fee")]
    [InlineData("member.mix = [{ cash = 1 }, { from_age = 2040, cash = 1 }]", "member.mix.from_age")]
    [InlineData("member.annuity = { share = 0.5, payout_rate = 0.05, years = 85 }", "member.annuity.years")]
    [InlineData("member.career_breaks = [{ from_age = 30, years = 35 }]", "member.career_breaks.years")]
    [InlineData("member.late_life_costs = [{ from_age = 85, amount = 15 }]", "member.late_life_costs.amount")]
    [InlineData("member = { age = 60, balance = 600 }", "not in thousands")]
    [InlineData("Partner.Fee_Rate = 0.1", "partner.fee_rate")]
    [InlineData("household.savings = 40", "household.savings")]
    [InlineData("drawdown = { rule = 'target', amount = 5000, survivor_amount = 0 }", "drawdown.amount")]
    [InlineData("drawdown = { rule = 'target', amount = 50000, survivor_amount = 70000 }", "exchanged")]
    [InlineData("economy = { model = 'fixed', prices = 0.5, wages = 0.03, returns = 0.06 }", "economy.prices")]
    [InlineData("economy.start = { short_rate = 0.25 }", "economy.start.short_rate")]
    [InlineData("questions.ruin_target = 0.9", "questions.ruin_target")]
    [InlineData("questions.balance_target = { amount = 500, age = 60 }", "balance_target.amount")]
    public void An_unlikely_key_has_one_warning_with_its_line(string line, string phrase)
    {
        var warning = Assert.Single(Read($"seed = 1\n{line}").Warnings);

        Assert.StartsWith("s.toml, line 2: ", warning);
        Assert.Contains(phrase, warning);
    }

    [Theory]
    [InlineData("member = { age = 19, balance = 600, salary = 18_000, fee_rate = 0.02, withdrawal = 0 }")]
    [InlineData("member = { age = 80, balance = 60_000, salary = 0, withdrawal = 4_200 }")]
    [InlineData("economy.start = { price_inflation = -0.01, long_rate = -0.005, short_rate = 0.001 }")]
    public void Modest_means_and_low_rates_pass(string line) => Assert.Empty(Read(line).Warnings);

    [Fact]
    public void The_samples_and_the_bundled_rules_pass()
    {
        Assert.Empty(Read(FileKinds.Sample("scenario.toml")).Warnings);
        Assert.Empty(Read(FileKinds.Sample("couple.toml")).Warnings);
        Assert.All(new[] { RuleSets.Year2010, RuleSets.Since2011, RuleSets.Year2026 }, rules =>
            Assert.Empty(rules.Warnings)
        );
        Assert.All(Enum.GetValues<Rule>(), rule => Assert.NotEmpty(RuleRanges.Of(rule).Unit));
    }

    [Fact]
    public void Every_number_that_the_readers_ask_for_has_a_range()
    {
        var readers = Directory.GetFiles(Repository.PathOf("src/Supa.Data/Retirement"), "*Reader.cs");
        var asked = Regex.Matches(
            string.Concat(readers.Select(File.ReadAllText)),
            @"(?:Number|Integer|Rate|ReadIndexation|ReadSchedule)\((?:section, )?""(\w+)"""
        );
        var keys = asked.Select(match => match.Groups[1].Value).Distinct().ToArray();

        Assert.InRange(keys.Length, 40, 100);
        Assert.Empty(keys.Except(ScenarioRanges.Keys.Select(key => key.Split('.')[^1])));
    }

    [Theory]
    [InlineData]
    [InlineData("--statement", "0")]
    public async Task The_project_command_repeats_the_warning(params string[] flags)
    {
        var path = scratch.Write("s.toml", Retiree + "balance = 600_000\nfee_rate = 0.15");
        var result = await CommandResult.Of(["project", path, .. flags]);

        Assert.Contains("warning: s.toml, line 6: member.fee_rate", result.Succeeded().Messages);
    }

    [Theory]
    [InlineData(Sex.Female, "member.sex = 'male'\nmortality.calibration = 'm.json'", "member's sex is male")]
    [InlineData(Sex.Male, "member.sex = 'female'\nmortality.calibration = 'm.json'", "member's sex is female")]
    [InlineData(Sex.Male, "partner.mortality = 'm.json'", "partner's sex is female")]
    [InlineData(Sex.Female, "partner.mortality = 'm.json'", null)]
    [InlineData(Sex.Total, "mortality.calibration = 'm.json'", null)]
    public void Mortality_of_the_other_sex_is_doubted(Sex fitted, string text, string? phrase)
    {
        Calibrations.LeeCarter(fitted).Save(scratch.PathOf("m.json"));
        var warnings = Read(text).Warnings;

        Assert.Equal(phrase is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains(phrase!, warning));
    }

    [Theory]
    [InlineData("deeming_lower_rate = 0.75", "amounts.deeming_lower_rate is 0.75, which was used as 75%")]
    [InlineData("deeming_lower_rate = 0.05", "deeming_lower_rate is 0.05, above the 0.0375 of deeming_upper_rate")]
    [InlineData("basic_rate_single = 29_520", "dollars a fortnight")]
    [InlineData("basic_rate_couple = 1_711.80", "for each of them")]
    [InlineData("assets_owner_couple = 249_500", "for the two combined")]
    [InlineData("assets_owner_single = 333", "in thousands")]
    [InlineData("assets_taper = 0.078", "for each $1,000")]
    [InlineData("maximum_contribution_base = 62_500", "dollars a year")]
    [InlineData("tax_rates = [0.45, 0.37, 0.30, 0.15]", "falls along its list")]
    [InlineData("account_pension_deemed = 0.5", "1 for yes")]
    [InlineData("life_expectancy_male = [26, 25]\nlife_expectancy_female = [23, 22]", "life_expectancy_male is 26")]
    public async Task An_unlikely_rule_reaches_pensions_and_projections(string lines, string phrase)
    {
        var bundled = Bundled.Open("rules/2026-27.toml").Text();
        var path = scratch.Write("r.toml", $"{bundled}\n[[amounts]]\nfrom = 2026-10-01\n{lines}\n");
        var pension = await CommandResult.Of("pension", "--on", "2026-12-01", "--rules", path);
        var outcome = Read(Retiree + "[household]\nrules = 'r.toml'").Run();

        Assert.Contains(phrase, pension.Succeeded().Messages);
        Assert.Contains(outcome.Warnings, warning => warning.Contains(phrase));
    }

    [Theory]
    [InlineData("--assets", "350", 1)]
    [InlineData("--financial-assets", "0.4", 1)]
    [InlineData("--income", "26000", 1)]
    [InlineData("--wages", "52000", 1)]
    [InlineData("--partner-wages", "52000", 1)]
    [InlineData("--income", "3500", 0)]
    [InlineData("--assets", "2000000", 0)]
    public async Task An_unlikely_pension_option_is_named(string option, string value, int count)
    {
        var result = await CommandResult.Of(
            "pension",
            "--on",
            "2026-12-01",
            "--couple",
            option,
            value,
            "--format",
            "json"
        );
        var warnings = result.Json["warnings"]!.AsArray();

        Assert.Equal(count, warnings.Count);
        Assert.All(warnings, warning => Assert.StartsWith($"{option} is {value}", (string?)warning));
    }

    private Scenario Read(string text) => Scenario.Read(scratch.Write("s.toml", text));
}
