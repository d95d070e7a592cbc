using Supa.Data;
using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>Reforms that are based on other rules, and what a result says of missing or recalled ones.</summary>
public sealed class RuleFileTests : IDisposable
{
    private const string Reform = "based_on = '2026-27'\n";
    private static readonly DateOnly December = new(2026, 12, 1);
    private static readonly RuleSet Released = RuleSets.Read(SavedFiles.PathOf("rules.toml"));

    private readonly Scratch scratch = new();

    public static TheoryData<string> LaterParts => [.. Affected.Keys];

    private static Dictionary<string, Household> Affected =>
        new()
        {
            ["Rent Assistance"] = new(Retiree) { OwnsHome = false, Rent = 20_000 },
            ["the Home Equity Access Scheme"] = new(Retiree) { HomeLoan = new(1e6) },
            ["the age limits on contributions"] = Retiree with
            {
                RetirementAge = 77,
                Salary = 40_000,
                SalarySacrifice = 0.1,
            },
            ["the brought-forward cap"] = Retiree with { Age = 66, Salary = 200_000, AfterTaxContribution = 0.7 },
            ["the carried-forward cap"] = Worker with
            {
                Salary = 100_000,
                SalarySacrifice = 0.3,
                UnusedConcessionalCap = 9000,
            },
            ["the tax on excess contributions"] = Worker with { Salary = 180_000, ContributionRate = 0.2 },
            ["downsizer contributions"] = new(Retiree) { Downsizing = new(70, 200_000) },
            ["Division 293"] = Worker with { Salary = 240_000 },
            ["the transfer balance cap"] = Retiree with { Balance = 2.6e6 },
            ["Division 296"] = Worker with { DiesAt = 50, Balance = 4e6 },
            ["a worker's access to super"] = new(Retiree with { Withdrawal = 9000 })
            {
                Partner = Retiree with { RetirementAge = 70, Balance = 1e5 },
            },
            ["the tax on death benefits"] = new(Retiree with { Balance = 1e5 }) { Heir = Heir.NonDependant },
        };

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("assets_taper = 1.5")]
    [InlineData("[[amounts]]\nassets_taper = 1.5")]
    [InlineData("[[amounts]]\nfrom = 2017-01-01\nassets_taper = 1.5")]
    [InlineData("[[amounts]]\nfrom = 2026-12-01\nassets_taper = 1.5")]
    public void A_reform_is_a_few_lines(string lines)
    {
        var reform = RuleSets.Read(scratch.Write("gentle.toml", Reform + lines));
        var claim = new PensionClaim { Assets = 500_000 };

        Assert.Equal(987.20, reform.AssessPension(December, claim).PerFortnight);
        Assert.Equal(736.70, RuleSets.Year2026.AssessPension(December, claim).PerFortnight);
        Assert.Equal("gentle", reform.Name);
        Assert.Equal(["gentle.toml", "2026-27.toml"], reform.Sources.Select(source => source.File));
    }

    [Fact]
    public void It_replaces_later_amounts_keeps_earlier_ones_and_is_indexed_as_they_were()
    {
        var reform = RuleSets.Parse(Reform + "[[amounts]]\nfrom = 2026-01-01\nassets_owner_single = 400_000");
        var entries = reform.Entries.Where(entry => entry.Rule == Rule.AssetsOwnerSingle).ToArray();

        Assert.Equal([321_500, 400_000], entries.Select(entry => entry.Values[0]));
        Assert.Equal((Indexation.Prices, "assumed"), (entries[1].Indexation, entries[1].Status));

        var frozen = RuleSets.Parse(Reform + "indexed = 'none'\nassets_owner_single = 400_000");
        Assert.Equal(Indexation.None, frozen.Find(Rule.AssetsOwnerSingle, December)!.Indexation);
    }

    [Fact]
    public void A_reform_can_be_based_on_another_but_not_on_itself()
    {
        scratch.Write("first.toml", Reform + "assets_taper = 1.5");
        var second = RuleSets.Read(
            scratch.Write("second.toml", "based_on = 'first.toml'\nassets_owner_single = 400_000")
        );
        Assert.Equal(1237.70 - 150, second.AssessPension(December, new() { Assets = 500_000 }).PerFortnight, 1e-9);

        var looped = scratch.Write("first.toml", "based_on = 'second.toml'");
        Expect.Refusal(() => RuleSets.Read(looped), "first.toml, line 1", "based on itself");
    }

    [Theory]
    [InlineData("based_on = '2026'", "no rules named '2026'")]
    [InlineData(Reform + "asset_taper = 1.5", "asset_taper is an unknown key")]
    [InlineData(Reform + "carry_forward_years = 2.5", "whole years")]
    [InlineData(Reform + "division296_rates = [0.15]", "differ in length")]
    public void A_faulty_reform_is_refused(string text, string phrase) =>
        Expect.Refusal(() => RuleSets.Parse(text), "reform.toml, line", phrase);

    [Fact]
    public void An_unlikely_reform_is_doubted() =>
        Assert.Contains(
            "line 2: deeming_lower_rate",
            RuleSets.Parse(Reform + "deeming_lower_rate = 0.0001").Warnings[0]
        );

    [Theory]
    [MemberData(nameof(LaterParts))]
    public void A_rule_that_a_released_file_lacks_is_named_where_it_would_matter(string part)
    {
        var outcome = UnderRules(Affected[part] with { Rules = Released }, FixedEconomy.FromYearlyRates(0, 0, 0.03));
        Assert.Contains(outcome.Warnings, warning => warning.Contains($"lack {part}, which was not applied"));
    }

    [Fact]
    public void It_is_not_applied_and_is_not_named_elsewhere()
    {
        Assert.Equal(130_000, YearsOf(new(Retiree with { Balance = 2.6e6 }) { Rules = Released })[0].Drawdown, 1e-6);

        var ordinary = UnderRules(new(Worker with { Salary = 80_000, Balance = 100_000 }) { Rules = Released });
        Assert.DoesNotContain(ordinary.Warnings, warning => warning.Contains("lack"));

        var renter = Released.AssessPension(December, new() { OwnsHome = false, Rent = 400 });
        Assert.Equal(0, renter.RentAssistance);
        Assert.Contains("lack Rent Assistance", Assert.Single(renter.Warnings));
    }

    [Fact]
    public void Every_later_rule_belongs_to_a_part_that_can_be_named()
    {
        var later = Enum.GetValues<Rule>().Where(rule => rule.IsLater());
        Assert.Equal([Rule.SeniorsOffsetRounding], later.Except(LaterRules.All.SelectMany(part => part.Rules)));
    }

    [Theory]
    [InlineData(20_000, true)]
    [InlineData(0, false)]
    public void A_projection_says_when_it_rests_on_a_recalled_rule(double withdrawal, bool drawsWhileWorking)
    {
        var household = new Household(Retiree with { Withdrawal = withdrawal })
        {
            Partner = Retiree with { Age = 62, Balance = 400_000 },
            SavesSurplus = false,
        };
        var warnings = UnderRules(household).Real.Bequest.Warnings;

        Assert.Equal(drawsWhileWorking ? 1 : 0, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains("recalled, not sourced: transition_drawdown.", warning));
    }

    [Fact]
    public void So_do_a_pension_and_a_tax()
    {
        var recalled = RuleSets.Parse(Reform + "status = 'recalled, not sourced'\nassets_taper = 2");
        Assert.Contains(
            "recalled, not sourced: assets_taper.",
            Assert.Single(recalled.AssessPension(December, new()).Warnings)
        );

        Assert.Contains("low_income_offset", RuleSets.Since2011.AssessTax(new(2023, 1, 1), 40_000).Warning);
        Assert.Null(RuleSets.Since2011.AssessTax(new(2023, 1, 1), 100_000).Warning);
    }

    [Fact]
    public void The_low_income_refund_is_indexed_as_a_reformed_tax_scale_is()
    {
        var reform = RuleSets.Parse(Reform + "indexed = 'wages'\ntax_thresholds = [18_200, 45_000, 135_000, 190_000]");
        var years = YearsOf(
            new(Worker with { Salary = 42_000 }) { Rules = reform },
            FixedEconomy.FromYearlyRates(0.025, 0.04, 0)
        );
        Assert.Equal(0.12 * 42_000 * Math.Pow(1.04, 10), years[10].Contributions, 1e-6);
    }
}
