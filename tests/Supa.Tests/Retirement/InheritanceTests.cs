using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>Expected values are worked by hand from the rule files' amounts.</summary>
public class InheritanceTests
{
    private static readonly Member YoungSurvivor = Retiree with { Age = 50, RetirementAge = 50, DiesAt = 60 };
    private static readonly Member DiesAt56 = Retiree with
    {
        Age = 55,
        RetirementAge = 55,
        DiesAt = 56,
        Balance = 500_000,
    };

    [Fact]
    public void An_inherited_pension_earns_free_of_tax_at_any_age()
    {
        var household = new Household(DiesAt56) { Partner = YoungSurvivor, Drawdown = Drawdown.Minimum };
        Assert.Equal(
            0.06 * 0.96 * 525_500,
            YearsOf(household, FixedEconomy.FromYearlyRates(0, 0, 0.06))[1].Earnings,
            1e-6
        );
    }

    [Theory]
    [InlineData(56, 0, 1000)]
    [InlineData(56, 0.4, 0.1 * (30_000 - 28_011))]
    [InlineData(60, 0, 0)]
    public void Its_taxable_part_is_income_with_an_offset_while_both_were_under_60(
        int diesAt,
        double taxFreeShare,
        double tax
    )
    {
        // The offsets cancel 5,520 of tax on 50,000, which leaves the levy.
        var member = DiesAt56 with
        {
            Age = diesAt - 1,
            RetirementAge = diesAt - 1,
            DiesAt = diesAt,
            TaxFreeShare = taxFreeShare,
        };
        var household = new Household(member) { Partner = YoungSurvivor with { Withdrawal = 50_000 } };
        Assert.Equal(tax, YearsOf(household)[1].Tax, 1e-6);
    }

    [Theory]
    [InlineData(false, 0.9 * 0.99)]
    [InlineData(true, 0.92 * 0.99)]
    public void It_still_pays_the_fund_s_fee_and_any_effective_tax(bool taxesLosses, double growth)
    {
        var member = DiesAt56 with { FeeRate = 0.01, RetirementEarningsTax = 0.2, TaxesLosses = taxesLosses };
        var year = YearsOf(new(member) { Partner = YoungSurvivor }, FixedEconomy.FromYearlyRates(0, 0, -0.1))[1];
        Assert.Equal(0.96 * year.Opening * growth, year.Closing, 1e-6);
    }

    [Fact]
    public void An_inheritance_counts_against_the_survivor_s_cap()
    {
        // 1.5 million is used and 1 million inherited, so 400,000 leaves the retirement phase.
        var partner = Retiree with { RetirementAge = 68, DiesAt = 68, Balance = 1e6 };
        var years = YearsOf(new(Retiree with { Balance = 1.5e6 }) { Partner = partner, Drawdown = Drawdown.Minimum });
        Assert.Equal(0.05 * (1_425_000 + 1e6 - 400_000), years[1].Drawdown, 1e-6);
    }

    [Fact]
    public void What_cannot_fit_under_it_is_paid_out_and_saved()
    {
        var household = new Household(DiesAt56 with { Balance = 2.6e6 })
        {
            Partner = YoungSurvivor,
            Drawdown = Drawdown.Minimum,
        };
        var year = YearsOf(household)[1];

        Assert.Equal(500_000, year.Saved, 1e-6);
        Assert.Equal(500_000 + (0.04 * 2.1e6), year.Drawdown, 1e-6);
    }

    [Theory]
    [InlineData(Heir.Dependant, 0)]
    [InlineData(Heir.NonDependant, 76_500)]
    [InlineData(Heir.NonDependantThroughEstate, 67_500)]
    public void A_non_dependant_pays_tax_on_the_taxable_component(Heir heir, double tax)
    {
        var member = Worker with { DiesAt = 41, Balance = 600_000, TaxFreeShare = 0.25 };
        var left = UnderRules(new(member) { Heir = heir, Savings = 10_000 }).Real;

        Assert.Equal(tax, left.DeathBenefitTax.Mean.Value, 1e-6);
        Assert.Equal(610_000 - tax, left.Bequest.Mean.Value, 1e-6);
    }

    [Fact]
    public void Earnings_dilute_the_tax_free_component_until_an_income_stream_fixes_its_share()
    {
        // 100,000 grows to 108,500, and 20,000 is added after tax. The next year pays 5% and earns 10%.
        var member = Retiree with
        {
            Age = 66,
            DiesAt = 68,
            Balance = 100_000,
            Salary = 100_000,
            ContributionRate = 0,
            AfterTaxContribution = 0.2,
        };
        var outcome = UnderRules(
            new(member) { Heir = Heir.NonDependantThroughEstate },
            FixedEconomy.FromYearlyRates(0, 0, 0.1)
        );
        Assert.Equal(0.15 * 108_500 * 0.95 * 1.1, outcome.Real.DeathBenefitTax.Mean.Value, 1e-6);
    }

    [Fact]
    public void Downsizer_money_and_a_partner_s_tax_free_component_stay_tax_free()
    {
        var partner = Retiree with { DiesAt = 68, Balance = 200_000, TaxFreeShare = 0.5 };
        var household = new Household(Retiree with { DiesAt = 69, Balance = 100_000 })
        {
            Partner = partner,
            Downsizing = new(67, 400_000),
            Heir = Heir.NonDependantThroughEstate,
        };
        Assert.Equal(0.15 * 200_000 * 0.95 * 0.95, UnderRules(household).Real.DeathBenefitTax.Mean.Value, 1e-6);
    }

    [Fact]
    public void A_set_death_may_come_before_retirement()
    {
        var member = Retiree with { Age = 60, DiesAt = 63, Salary = 80_000, Balance = 100_000 };
        var economy = FixedEconomy.FromYearlyRates(0, 0, 0.05);
        var couple = Projection
            .Run(new(member) { Partner = Retiree with { Age = 60 } }, economy, paths: 1)
            .Statement(0)
            .Years;
        var alone = Projection.Run(member with { Withdrawal = 1e6 }, economy, paths: 1);

        Assert.Equal((146_026.5, 0), (Math.Round(couple[3].Opening, 2), couple[3].Salary));
        Assert.Equal(146_026.5, alone.Real.Bequest.Mean.Value, 1e-6);
        Assert.Equal((3, 0), (alone.Statement(0).Years.Count, alone.RuinProbability.Value));
    }

    [Fact]
    public void An_inherited_pension_is_part_of_a_working_survivor_s_total_balance()
    {
        var worker = Worker with
        {
            Balance = 1.95e6,
            Salary = 100_000,
            ContributionRate = 0,
            AfterTaxContribution = 0.1,
            EarningsTax = 0,
        };
        var household = new Household(worker)
        {
            Partner = Retiree with { RetirementAge = 68, DiesAt = 68, Balance = 1.5e6, EarningsTax = 0 },
        };
        var years = YearsOf(household, FixedEconomy.FromYearlyRates(0, 0, 0.05));
        Assert.Equal((10_000, 0), (years[0].OwnContributions, years[1].OwnContributions));

        // The two accounts close at 2,160,375 and 1,587,600, and 19.96% of their sum is above 3 million.
        var earnings = 0.05 * (2_057_500 + (0.96 * 1_575_000));
        Assert.Equal(0.15 * 0.1996 * earnings, years[1].Drawdown - (0.04 * 1_575_000), 1e-6);
    }

    [Fact]
    public void A_working_survivor_can_save_the_inherited_minimum()
    {
        var household = new Household(Worker)
        {
            Partner = Retiree with { RetirementAge = 68, DiesAt = 68, Balance = 1e6 },
            Drawdown = Drawdown.SpendingTarget(50_000),
        };

        Assert.Equal(40_000, YearsOf(household with { SavesSurplus = true })[1].Saved, 1e-6);
        Assert.Contains(UnderRules(household).Warnings, warning => warning.Contains("minimum drawdown"));
    }
}
