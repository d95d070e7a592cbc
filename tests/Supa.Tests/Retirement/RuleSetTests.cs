using Supa.Data;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>What each rule is, and how a reform changes a set of them.</summary>
public class RuleSetTests
{
    private static readonly Rule[] Rules = Enum.GetValues<Rule>();
    private static readonly RuleSet Now = RuleSets.Year2026;

    [Fact]
    public void The_numbers_have_no_gaps_and_each_couple_s_rule_follows_the_single_person_s()
    {
        var singles = Rules.Where(rule => rule.ToString().EndsWith("Single", StringComparison.Ordinal));

        Assert.Equal(Enumerable.Range(0, Rules.Length), Rules.Select(rule => (int)rule));
        Assert.All(singles, single =>
            Assert.Equal(single.ToString()[..^"Single".Length] + "Couple", $"{single.ForCouple()}")
        );
    }

    [Fact]
    public void Each_rule_has_a_key_a_unit_and_an_indexation()
    {
        var file = string.Concat(Directory.GetFiles(Repository.PathOf("data/rules")).Select(File.ReadAllText));
        foreach (var rule in Rules)
        {
            var rules = RuleSets.Since2011.Find(rule, DateOnly.MaxValue) is null
                ? RuleSets.Year2010
                : RuleSets.Since2011;
            Assert.Contains($"\n{rule.Key()} = ", file, StringComparison.Ordinal);
            if (rule.Unit() == RuleUnit.Dollars)
            {
                var indexed = rules.WithIndexation(Indexation.Wages, rule);
                Assert.Equal(Indexation.Wages, indexed.Find(rule, DateOnly.MaxValue)!.Indexation);
            }
            else
            {
                Assert.Equal(Indexation.None, rules.Find(rule, DateOnly.MaxValue)!.Indexation);
                Expect.Refusal(
                    () => rules.WithIndexation(Indexation.Wages, rule),
                    $"{rule.Key()} is not a dollar amount"
                );
            }
        }
    }

    [Fact]
    public void A_reform_from_a_date_keeps_what_went_before_and_replaces_what_came_after()
    {
        var reform = Now.With(Rule.BasicRateSingle, new DateOnly(2026, 3, 20), 2000);

        var entries = reform.Entries.Where(entry => entry.Rule == Rule.BasicRateSingle).ToArray();

        Assert.Equal([1079.70, 2000], entries.Select(entry => entry.Values[0]));
        Assert.Equal((Indexation.Prices, "assumed"), (entries[1].Indexation, entries[1].Status));
        Assert.Equal("changed 2026-27", reform.With(Rule.AssetsTaper, 1).Name);
        Assert.Equal(Now.Sources, reform.Sources);
    }

    [Fact]
    public void A_reform_with_no_date_holds_from_the_first_day()
    {
        var entry = Assert.Single(Now.With(Rule.AssetsTaper, 1).Entries, entry => entry.Rule == Rule.AssetsTaper);
        Assert.Equal((Now.From, 1), (entry.From, entry.Values[0]));
    }

    [Fact]
    public void Tax_indexation_moves_the_dollar_amounts_of_income_tax_and_no_others()
    {
        var reform = Now.WithTaxIndexation(Indexation.Wages);

        var moved = reform.Entries.Except(Now.Entries).Select(entry => entry.Rule).Distinct();

        var ofIncomeTax = Rules.Where(rule => rule is >= Rule.TaxThresholds and <= Rule.MedicareSeniorFamilyThreshold);
        Rule[] tiedToScale = [Rule.LowIncomeContribution, Rule.LowIncomeContributionLimit];
        Assert.Equal(ofIncomeTax.Where(rule => rule.Unit() == RuleUnit.Dollars).Concat(tiedToScale), moved);
    }

    [Theory]
    [InlineData(Rule.AssetsTaper, new double[] { 1, 2 }, "has 2 values. Give it one number")]
    [InlineData(Rule.TaxRates, new double[0], "has 0 values. Give it a list")]
    [InlineData(Rule.WorkBonus, new double[] { -1 }, "work_bonus is -1")]
    [InlineData(Rule.GuaranteeRate, new double[] { 12 }, "such as 0.05 for 5%")]
    [InlineData(Rule.LifeExpectancyMale, new[] { 0.5 }, "from 1 to 100")]
    [InlineData(Rule.LowIncomeOffsetThresholds, new double[] { 5, 5 }, "does not rise")]
    [InlineData(Rule.MinimumDrawdownAges, new double[] { 0, 65 }, "differ in length")]
    [InlineData((Rule)999, new double[] { 1 }, "There is no rule 999")]
    public void A_reform_that_makes_no_sense_is_refused(Rule rule, double[] values, string phrase) =>
        Expect.Refusal(() => Now.With(rule, values), phrase);

    [Fact]
    public void Rules_cannot_grow_at_a_fixed_rate_or_be_used_outside_their_span()
    {
        Expect.Refusal(() => Now.WithTaxIndexation(Indexation.Fixed(0.03)), "fixed rate of indexation");
        Expect.Refusal(() => Now.AssessTax(Now.From.AddDays(-1), 0), "not 2025-09-19");
        Expect.Refusal(() => Now.AssessPension(Now.To.AddDays(1), new()), "not 2027-07-01");
    }
}
