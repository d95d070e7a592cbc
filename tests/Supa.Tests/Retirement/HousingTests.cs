using Supa.Data;
using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>
/// Rent Assistance, downsizing and the Home Equity Access Scheme. Expected values are worked by hand.
/// </summary>
public class HousingTests
{
    private static readonly DateOnly September2025 = new(2025, 9, 20);
    private static readonly PensionClaim Renter = new() { OwnsHome = false, Rent = 400 };

    [Theory]
    [InlineData(400, 0, 186, 1364.70)]
    [InlineData(400, 1218, 186, 864.70)]
    [InlineData(152, 0, 0, 1178.70)]
    [InlineData(900, 0, 215.40, 1394.10)]
    public void Rent_Assistance_joins_the_maximum_rate_before_the_tests(
        double rent,
        double income,
        double assistance,
        double paid
    )
    {
        var pension = RuleSets.Year2026.AssessPension(September2025, Renter with { Rent = rent, Income = income });
        Assert.Equal((assistance, paid), (pension.RentAssistance, pension.PerFortnight));
        Assert.Empty(pension.Warnings);
    }

    [Theory]
    [InlineData(false, 101.50)]
    [InlineData(true, 203)]
    public void Two_pensioners_share_it_and_one_gets_it_all(bool partnerIsYounger, double assistance)
    {
        var claim = Renter with { Couple = true, PartnerIsYounger = partnerIsYounger, Rent = 900 };
        var pension = RuleSets.Year2026.AssessPension(September2025, claim);

        Assert.Equal(888.50 + assistance, pension.PerFortnight, 1e-9);
        Assert.Equal(partnerIsYounger, pension.Warnings.Any(warning => warning.Contains("recalled")));
    }

    [Theory]
    [InlineData("2010-09-20", 115.20, false)]
    [InlineData("2017-09-20", 133, false)]
    [InlineData("2022-01-01", 133, true)]
    [InlineData("2025-03-20", 212, false)]
    [InlineData("2026-12-01", 215.40, true)]
    public void Where_its_amounts_are_missing_the_last_known_are_used_with_a_warning(
        string day,
        double most,
        bool warns
    )
    {
        var date = DateOnly.Parse(day, CultureInfo.InvariantCulture);
        var pension = RuleSets.On(date).AssessPension(date, Renter with { Rent = 900 });

        Assert.Equal(most, pension.RentAssistance);
        Assert.Equal(warns, pension.Warnings.Any(warning => warning.Contains("not found")));
    }

    [Fact]
    public void In_a_projection_it_follows_prices_is_untaxed_and_warns_of_its_amounts()
    {
        var economy = FixedEconomy.FromYearlyRates(0.1, 0, 0);
        var worker = Retiree with { RetirementAge = 70, Salary = 25_000, ContributionRate = 0 };
        var unstated = UnderRules(new(worker) { OwnsHome = false }, economy);
        var stated = UnderRules(new(worker) { OwnsHome = false, Rent = 26 * 400 }, economy);
        var before = unstated.Statement(0).Years;
        var after = stated.Statement(0).Years;

        Assert.Equal(26 * 186 * 1.1, after[1].Pension - before[1].Pension, 1e-6);
        Assert.True(before[0].Tax > 0);
        Assert.Equal(before[0].Tax, after[0].Tax, 1e-6);
        Assert.Empty(unstated.Warnings);
        Assert.Contains(stated.Warnings, warning => warning.Contains("from 2026-03-20 were not found"));
    }

    [Theory]
    [InlineData(67, null, 300_000)]
    [InlineData(67, 67, 400_000)]
    [InlineData(67, 54, 300_000)]
    [InlineData(54, null, 0)]
    public void A_sale_for_400_000_is_contributed_up_to_each_cap_and_the_rest_is_saved(
        int age,
        int? partnersAge,
        double contributed
    )
    {
        Member Aged(int years) => Retiree with { Age = years, RetirementAge = 80, Balance = 2.5e6 };
        var household = new Household(Aged(age))
        {
            Partner = partnersAge is { } other ? Aged(other) : null,
            Downsizing = new(age, 400_000),
        };
        var outcome = UnderRules(household);
        var year = outcome.Statement(0).Years[0];

        Assert.Equal((400_000, contributed, 400_000 - contributed), (year.FromHome, year.Contributions, year.Saved));
        Assert.Equal(
            contributed == 0,
            outcome.Warnings.Any(warning => warning.Contains("Nobody may make a downsizer"))
        );
    }

    [Fact]
    public void The_money_freed_grows_with_prices_until_then_and_is_means_tested()
    {
        var years = YearsOf(new(Retiree) { Downsizing = new(68, 800_000) }, FixedEconomy.FromYearlyRates(0.1, 0, 0));
        Assert.Equal(880_000, years[1].FromHome, 1e-6);
        Assert.Equal((FullSingle, 0), (Math.Round(years[0].Pension, 2), years[1].Pension));
    }

    [Fact]
    public void A_full_pensioner_borrows_half_the_pension_again_at_fortnightly_interest()
    {
        var year = YearsOf(new(Retiree) { HomeLoan = new(1e6) })[0];
        Assert.Equal(26 * 618.85, year.FromHome, 1e-6);
        Assert.Equal(16_399.40, year.HomeLoanDebt, 0.005);
        Assert.Equal(1.5 * FullSingle, year.Spending, 1e-6);
    }

    [Theory]
    [InlineData(null, 77_000)]
    [InlineData(75, 2 * 12 * 3080)]
    public void Payments_stop_at_the_limit_for_the_younger_age(int? partnersAge, double limit)
    {
        // Published: a single person of 70 with security of 256,000 may owe 77,000.
        var member = Retiree with { Age = 70, RetirementAge = 70, Balance = 2e6 };
        var household = new Household(partnersAge is { } age ? member with { Age = age, RetirementAge = age } : member)
        {
            Partner = partnersAge is null ? null : member,
            HomeLoan = new(256_000),
            Rules = RuleSets.Year2026.With(Rule.HomeLoanTopUp, 3),
        };
        Assert.Equal(limit, YearsOf(household)[0].HomeLoanDebt, 1e-6);
    }

    [Fact]
    public void Under_a_target_only_the_shortfall_is_borrowed_and_ruin_begins_at_the_limit()
    {
        var household = new Household(Retiree with { Balance = 15_000 })
        {
            Drawdown = Drawdown.SpendingTarget(FullSingle + 10_000),
            HomeLoan = new(100_000),
        };
        var outcome = UnderRules(household);

        // The limit is 30,800 at 70 and 32,000 at 71, by when 26,000 is owed.
        Assert.Equal(
            [0, 5000, 10_000, 10_000],
            outcome.Statement(0).Years.Take(4).Select(year => Math.Round(year.FromHome, 2))
        );
        Assert.Equal(71, outcome.RuinAge.Mean.Value);
    }

    [Fact]
    public void Nothing_is_lent_before_pension_age_or_the_age_asked_for()
    {
        var early = Retiree with { Age = 65, RetirementAge = 65 };
        int FirstYear(HomeLoan loan) =>
            YearsOf(new(early) { HomeLoan = loan }).TakeWhile(year => year.FromHome == 0).Count();
        Assert.Equal((2, 5), (FirstYear(new(1e6)), FirstYear(new(1e6) { FromAge = 70 })));
    }

    [Theory]
    [InlineData(0, 16_399.40)]
    [InlineData(-0.5, 100_000 * 0.125)]
    public void The_estate_repays_no_more_than_the_home_s_value(double growth, double repaid)
    {
        var member = Retiree with { DiesAt = growth == 0 ? 68 : 70 };
        var left = UnderRules(new(member) { HomeLoan = new(100_000) { Indexation = Indexation.Fixed(growth) } }).Real;

        Assert.Equal(repaid, left.HomeLoanRepaid.Mean.Value, 0.005);
        Assert.Equal(-repaid, left.Bequest.Mean.Value, 0.005);
    }

    [Fact]
    public void A_sale_lowers_the_security()
    {
        var household = new Household(Retiree) { HomeLoan = new(450_000), Downsizing = new(67, 400_000) };
        Assert.Equal(5 * 2740, YearsOf(household)[0].HomeLoanDebt, 1e-6);
    }

    [Fact]
    public void Housing_that_makes_no_sense_is_refused_or_doubted()
    {
        var owner = new Household(Retiree);
        Expect.Refusal(() => UnderRules(owner with { Rent = 20_000 }), "Rent is given for home owners");
        Expect.Refusal(
            () => UnderRules(owner with { OwnsHome = false, HomeLoan = new(1e6) }),
            "no home to sell or borrow against"
        );
        Expect.Refusal(
            () => UnderRules(owner with { Downsizing = new(60, 1e5) }),
            "The age at which the home is sold is 60"
        );
        Expect.Refusal(() => Projection.Run(owner with { HomeLoan = new(1e6) }, Still), "come from a rule set");
        Expect.Refusal(() => RuleSets.Year2026.AssessPension(September2025, new() { Rent = 400 }), "home owner");

        var in2010 = UnderRules(new(Retiree with { StartYear = 2010 }) { HomeLoan = new(1e6) });
        Assert.Contains(in2010.Warnings, warning => warning.Contains("nothing was borrowed"));
    }

    [Fact]
    public void A_sale_first_repays_the_loan_and_cannot_free_more_than_the_home_is_worth()
    {
        var household = new Household(Retiree) { HomeLoan = new(410_000), Downsizing = new(68, 405_000) };
        var year = YearsOf(household)[1];

        Assert.Equal(405_000 - 16_399.40, year.FromHome, 0.005);
        Assert.Equal(0, year.HomeLoanDebt);
        Expect.Refusal(() => UnderRules(household with { HomeLoan = new(300_000) }), "from a home worth 300000");
    }
}
