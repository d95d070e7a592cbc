using Supa.Data;
using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>The rules of 2011 to 2025.</summary>
public class PastRulesTests
{
    [Fact]
    public void Services_Australia_s_example_of_2013()
    {
        var pension = On(
            new(2013, 4, 1),
            new()
            {
                Couple = true,
                OwnsHome = false,
                Assets = 425_500,
            }
        );
        Assert.Equal((609.40, 599.65), (pension.Maximum, pension.PerFortnight));
    }

    [Fact]
    public void The_Age_s_example_of_2021()
    {
        var pension = On(
            new(2021, 7, 15),
            new()
            {
                Couple = true,
                Income = 800,
                Assets = 740_000,
            }
        );
        Assert.Equal((598.10, 215.60), (pension.IncomeTested, pension.PerFortnight));
    }

    [Fact]
    public void The_Social_Security_Guide_s_deeming_example_of_2017() =>
        Assert.Equal(
            1674 / 26.0,
            On(new(2017, 7, 1), new() { Couple = true, FinancialAssets = 90_000 }).DeemedIncome,
            0.005
        );

    [Theory]
    [InlineData(2016, 12, 31, 877.10 - (1.5 * 191))]
    [InlineData(2017, 1, 1, 877.10 - (3 * 150))]
    [InlineData(2025, 9, 19, 1149 - (3 * 78.5))]
    public void The_assets_test_changes_on_its_day(int year, int month, int day, double paid) =>
        Assert.Equal(paid, On(new(year, month, day), new() { Assets = 400_000 }).PerFortnight, 0.005);

    [Fact]
    public void Every_month_has_a_rate_that_never_falls_and_keeps_the_single_person_s_share()
    {
        var last = 0.0;
        for (var date = new DateOnly(2010, 7, 1); date <= RuleSets.Year2026.To; date = date.AddMonths(1))
        {
            var rules = RuleSets.On(date);
            var most = rules.AssessPension(date, new()).PerFortnight;
            var share =
                rules.Find(Rule.BasicRateSingle, date)!.Values[0]
                / (2 * rules.Find(Rule.BasicRateCouple, date)!.Values[0]);

            Assert.InRange(most, last, last == 0 ? 702 : 1.05 * last);
            Assert.Equal(0.6633, share, 1e-4);
            last = most;
        }
    }

    [Fact]
    public void The_history_ends_in_today_s_rules()
    {
        var date = RuleSets.Year2026.From;
        foreach (var entry in RuleSets.Year2026.Entries.Where(entry => entry.From <= date))
        {
            Assert.Equal(
                RuleSets.Year2026.Find(entry.Rule, date)!.Values,
                RuleSets.Since2011.Find(entry.Rule, date)!.Values
            );
        }
    }

    [Theory]
    [InlineData(2012, 120_000, 32_350 + 450)]
    [InlineData(2013, 80_000, 17_547)]
    [InlineData(2016, 200_000, 54_547 + 9000 + 400)]
    [InlineData(2018, 87_000, 19_822)]
    [InlineData(2019, 90_000, 20_797 - 1080)]
    [InlineData(2020, 42_000, 5197 - 370 - 630)]
    [InlineData(2022, 120_000, 29_467 - 600)]
    [InlineData(2022, 126_000, 29_467 + 2220)]
    [InlineData(2023, 120_000, 29_467)]
    [InlineData(2025, 135_000, 31_288)]
    public void Tax_after_offsets_in_the_year_to_June(int year, double income, double tax) =>
        Assert.Equal(tax, RuleSets.Since2011.AssessTax(new(year, 1, 1), income).AfterOffsets, 1e-6);

    [Theory]
    [InlineData(39_000, null, 1720)]
    [InlineData(32_590, 20_000.0, 1403)]
    [InlineData(34_927, null, 2229)]
    public void The_seniors_offset_rounds_up_as_in_the_Taxation_Office_s_examples(
        double income,
        double? partners,
        double offset
    ) =>
        Assert.Equal(
            offset,
            RuleSets.Year2026.AssessTax(new(2026, 1, 1), income, senior: true, partners).SeniorsOffset
        );

    [Theory]
    [InlineData(true, 907)]
    [InlineData(false, 933)]
    public void A_partner_below_pension_age_has_no_Work_Bonus(bool isYounger, double paid) =>
        Assert.Equal(
            paid,
            On(
                new(2026, 12, 1),
                new()
                {
                    Couple = true,
                    PartnerIsYounger = isYounger,
                    PartnerWages = 500,
                }
            ).PerFortnight
        );

    [Theory]
    [InlineData(2013, 59, 25_000)]
    [InlineData(2013, 60, 35_000)]
    [InlineData(2014, 50, 35_000)]
    [InlineData(2017, 60, 25_000)]
    public void The_cap_for_older_members_changes_with_the_year(int year, int age, double cap)
    {
        var member = Worker with
        {
            StartYear = year,
            Age = age,
            Salary = 1e5,
            ContributionRate = 0,
            SalarySacrifice = 0.5,
        };
        Assert.Equal(cap, YearsOf(new(member) { Rules = RuleSets.Since2011 })[0].OwnContributions, 1e-6);
    }

    [Fact]
    public void A_projection_from_the_past_meets_each_year_s_actual_amounts()
    {
        var household = new Household(Retiree with { StartYear = 2015 }) { Rules = RuleSets.Since2011 };
        var years = YearsOf(household, FixedEconomy.FromYearlyRates(0.1, 0.1, 0));

        Assert.Equal(26 * (788.40 + 64.50 + 14.10), years[0].Pension, 1e-6);
        Assert.Equal(FullSingle, years[11].Pension, 1e-6);
    }

    [Fact]
    public void An_income_stream_from_before_2015_keeps_its_test_only_for_a_pensioner_of_that_time()
    {
        double Pension(int startYear, int age, int year)
        {
            var member = Retiree with { StartYear = startYear, Age = age, RetirementAge = age, Balance = 200_000 };
            return YearsOf(new(member) { Rules = RuleSets.Since2011 })[year].Pension;
        }

        // The minimum of 10,000 is within the deduction amount, so a pensioner of 2014 gets the full rate.
        Assert.Equal(26 * (776.70 + 63.50 + 14.10), Pension(2014, age: 65, year: 0), 1e-6);

        // Someone who is 64 then is deemed on 192,000 a year later.
        var deemed = (0.0175 * 48_600) + (0.0325 * (192_000 - 48_600));
        Assert.Equal(
            (26 * (788.40 + 64.50 + 14.10)) - ((deemed - (26 * 162)) / 2),
            Pension(2014, age: 64, year: 1),
            1e-6
        );
    }

    private static PensionAssessment On(DateOnly date, PensionClaim claim) =>
        RuleSets.On(date).AssessPension(date, claim);
}
