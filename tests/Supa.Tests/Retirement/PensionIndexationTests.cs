using Supa.Data;
using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>
/// rate = max(last rate × max(1, price growth), 41.76% of male earnings), from the Social Security Guide.
/// </summary>
public class PensionIndexationTests
{
    [Theory]
    [InlineData(0.025, 0.037, 5, 36_361.85)]
    [InlineData(0.025, 0.037, 10, 41_266.48)]
    [InlineData(0.025, 0.037, 25, 70_090.40)]
    [InlineData(0.04, 0.02, 10, 47_459.92)]
    public void The_basic_rate_follows_prices_until_the_wage_floor_reaches_it(
        double prices,
        double wages,
        int year,
        double pension
    )
    {
        // The expected single rate is 66.33% of two couple rates, which the published one is but for rounding.
        var paid = YearsOf(Retiree, FixedEconomy.FromYearlyRates(prices, wages, 0))[year].Pension;
        Assert.Equal(1, paid / pension, 4e-5);
    }

    [Fact]
    public void The_floor_first_binds_in_the_tenth_year()
    {
        var economy = FixedEconomy.FromYearlyRates(0.025, 0.037, 0);
        var noFloor = YearsOf(new(Retiree) { Rules = RuleSets.Year2026.With(Rule.WageBenchmark, 0) }, economy);
        var lifted = YearsOf(Retiree, economy).Zip(noFloor, (law, other) => law.Pension > other.Pension + 0.01);
        Assert.Equal(10, lifted.ToList().IndexOf(true));
    }

    [Fact]
    public void On_any_path_the_next_rise_starts_from_the_lifted_rate_and_a_fall_leaves_it_unchanged()
    {
        var onlyBasic = RuleSets
            .Year2026.With(Rule.PensionSupplementCouple, 0)
            .With(Rule.EnergySupplementCouple, 0)
            .With(Rule.MinimumSupplementCouple, 0);
        var worker = Retiree with { RetirementAge = 94, Salary = 1, ContributionRate = 0 };
        var stormy = Calibrations.Supa with
        {
            Parameters = Calibrations.Supa.Parameters with { InflationMean = 0.01, InflationVolatility = 0.03 },
        };
        var outcome = Projection.Run(new(worker) { Partner = Retiree, Rules = onlyBasic }, stormy, paths: 8);

        var falls = 0;
        var lifts = 0;
        foreach (var years in Enumerable.Range(0, 8).Select(path => outcome.Statement(path).Years))
        {
            var rate = 855.90;
            for (var year = 1; year < 27; year++)
            {
                var growth = years[year].Prices / years[year - 1].Prices;
                var floor = 0.4176 * 1832.80 * years[year].Salary;
                falls += growth < 1 ? 1 : 0;
                lifts += floor > rate * Math.Max(1, growth) ? 1 : 0;
                rate = Math.Max(rate * Math.Max(1, growth), floor);
                Assert.Equal(2 * 26 * rate, years[year].Pension, 1e-6);
            }
        }

        Assert.True(falls > 10 && lifts > 10);
    }

    [Fact]
    public void A_start_in_2025_has_the_actual_amounts_of_2026_and_indexes_from_then()
    {
        var years = YearsOf(Retiree with { StartYear = 2025 }, FixedEconomy.FromYearlyRates(0.02, 0.05, 0));
        Assert.Equal(FullSingle, years[1].Pension, 1e-6);
        Assert.Equal(26 * (((1135.40 + 88.20) * 1.0404) + 14.10), years[3].Pension, 1e-6);
    }

    [Fact]
    public void The_rules_of_2010_are_indexed_by_the_same_law()
    {
        var years = YearsOf(Retiree with { StartYear = 2010 }, FixedEconomy.FromYearlyRates(0.04, 0.02, 0));
        Assert.Equal(26 * (670.90 + 58.40) * Math.Pow(1.04, 2), years[2].Pension, 1e-6);
    }

    [Theory]
    [InlineData(2010, 0.004)]
    [InlineData(2026, 0.118)]
    public void Each_September_s_rate_is_above_its_floor_by_the_known_margin(int year, double margin)
    {
        var date = new DateOnly(year, 9, 20);
        double Value(Rule rule) => RuleSets.On(date).Find(rule, date)!.Values[0];

        var floor = Value(Rule.WageBenchmark) * Value(Rule.MaleAverageEarnings);
        Assert.Equal(1 + margin, Value(Rule.BasicRateCouple) / floor, 0.0005);
    }

    [Fact]
    public void A_stated_indexation_is_kept()
    {
        var byWages = RuleSets.Year2026.WithIndexation(Indexation.Wages, Rule.BasicRateSingle);
        var fromOldFile = RuleSets.Read(SavedFiles.PathOf("rules.toml"));
        foreach (var rules in new[] { byWages, fromOldFile })
        {
            var years = YearsOf(new(Retiree) { Rules = rules }, FixedEconomy.FromYearlyRates(0.02, 0.05, 0));
            Assert.Equal(26 * ((1135.40 * 1.1025) + (88.20 * 1.0404) + 14.10), years[2].Pension, 1e-6);
        }
    }

    [Fact]
    public void A_rate_that_is_cut_below_the_floor_is_not_lifted_back_and_says_so()
    {
        var cut = RuleSets.Year2026.With(Rule.BasicRateSingle, 800).With(Rule.BasicRateCouple, 600);
        var outcome = UnderRules(new(Retiree) { Rules = cut }, FixedEconomy.FromYearlyRates(0, 0.05, 0));

        Assert.Equal(26 * ((800 * 1.05) + 88.20 + 14.10), outcome.Statement(0).Years[1].Pension, 1e-6);
        Assert.Contains("below its wage floor of 765.38", Assert.Single(outcome.Warnings));
    }

    [Fact]
    public void A_higher_benchmark_lifts_the_rate_when_it_is_next_indexed()
    {
        var outcome = UnderRules(
            new(Retiree) { Partner = Retiree, Rules = RuleSets.Year2026.With(Rule.WageBenchmark, 0.5) }
        );
        Assert.Equal(52 * (916.40 + 66.50 + 10.60), outcome.Statement(0).Years[1].Pension, 1e-6);
        Assert.Empty(outcome.Warnings);
    }
}
