using CsCheck;
using Supa.Data;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;

namespace Supa.Tests;

public class ContingencyTests
{
    private static readonly LifeAnnuity Due = new() { Timing = Timing.Advance };
    private static readonly InterestRate Five = InterestRate.Effective(0.05);
    private static readonly Gen<Life> Lives = Gen.Double[0, 1].Array[1, 25].Select(q => Life.Aged(50, LifeTable.FromDeathProbabilities("Any", 50, q)));
    private static readonly Gen<InterestRate> Rates = Gen.Int[-3, 15].Select(percent => InterestRate.Effective(percent / 100.0));

    // Makeham's law with A = 0.00022, B = 2.7e-6 and c = 1.124.
    private static readonly LifeTable Standard = LifeTable.FromSurvivors(
        "Standard Ultimate", 20, Ages.From(20, 130).Select(age => Math.Exp((-0.00022 * age) - (2.7e-6 * Math.Pow(1.124, age) / Math.Log(1.124)))));

    // Dickson, Hardy and Waters, Actuarial Mathematics for Life Contingent Risks: the Standard Ultimate table at 5%.
    [Fact]
    public void Values_are_those_of_the_Standard_Ultimate_table()
    {
        var (forty, sixtyFive) = (Life.Aged(40, Standard), Life.Aged(65, Standard));
        Assert.Equal(18.4578, Due.Value(forty, Five), 4);
        Assert.Equal(13.5498, Due.Value(sixtyFive, Five), 4);
        Assert.Equal(0.35477, LifeInsurance.WholeLife().Value(sixtyFive, Five), 5);
        Assert.Equal(0.15420 - (0.35477 * 0.35477), Math.Pow(LifeInsurance.WholeLife().StandardDeviation(sixtyFive, Five), 2), 1e-5);
        Assert.Equal(0.36663, LifeInsurance.PureEndowment(1, 20).Value(forty, Five), 5);
        Assert.Equal(0.38126, LifeInsurance.Endowment(1, 20).Value(forty, Five), 5);
        Assert.Equal(11.6831, Due.Value(sixtyFive.JointWith(sixtyFive), Five), 4);
    }

    [Fact]
    public void Without_interest_insurance_is_worth_its_sum_and_an_annuity_the_expectancy() => Gen.Select(Lives, Lives).Seeded().Sample(
        (x, y) => Assert.All([x, x.JointWith(y), x.LastSurvivorWith(y)], life =>
        {
            Assert.Equal(1, LifeInsurance.WholeLife().Value(life, InterestRate.Zero), 1e-12);
            Assert.Equal(life.CurtateExpectancy, new LifeAnnuity().Value(life, InterestRate.Zero), 1e-12);
            Assert.Equal(life.CompleteExpectancy, new LifeAnnuity { PaymentsPerYear = 100 }.Value(life, InterestRate.Zero) + 0.005, 1e-4);
        }));

    [Fact]
    public void The_single_life_identities_hold() => Gen.Select(Lives, Rates, Gen.Int[1, 30]).Seeded().Sample(
        (life, rate, n) =>
        {
            double Value(LifePolicy policy) => policy.Value(life, rate);
            var d = rate.AnnualDiscountRate;
            Assert.Equal(1, (d * Value(Due)) + Value(LifeInsurance.WholeLife()), 1e-10);
            Assert.Equal(1, (d * Value(Due with { Years = n })) + Value(LifeInsurance.Endowment(1, n)), 1e-10);
            Assert.Equal(Value(LifeInsurance.Endowment(1, n)), Value(LifeInsurance.Term(1, n)) + Value(LifeInsurance.PureEndowment(1, n)), 1e-10);
            Assert.Equal((1 / Value(Due with { Years = n })) - d, LifeInsurance.Endowment(1, n).Premium(life, rate, n), 1e-10);
            Assert.Equal(Value(new LifeAnnuity { Timing = Timing.Advance, Indexation = 0.03 }), Due.Value(life, rate.Real(0.03)), 1e-10);
            Assert.All([Due, new LifeAnnuity { PaymentsPerYear = 4 }], annuity =>
            {
                var (deferred, certain) = (Value(annuity with { DeferredYears = n }), CashFlows.Level(1, n, annuity.Timing, annuity.PaymentsPerYear).PresentValue(rate));
                Assert.Equal(Value(annuity), Value(annuity with { Years = n }) + deferred, 1e-10);
                Assert.Equal(certain + deferred, Value(annuity with { GuaranteedYears = n }), 1e-10);
            });
        });

    [Fact]
    public void Joint_and_last_survivor_values_sum_to_the_single_ones() => Gen.Select(Lives, Lives, Rates).Seeded().Sample(
        (x, y, rate) => Assert.All(new LifePolicy[] { Due with { PaymentsPerYear = 12 }, LifeInsurance.WholeLife() }, policy =>
            Assert.Equal(policy.Value(x, rate) + policy.Value(y, rate), policy.Value(x.JointWith(y), rate) + policy.Value(x.LastSurvivorWith(y), rate), 1e-10)));

    // With deaths spread evenly, the monthly annuity is α(12) ä - β(12).
    [Fact]
    public void A_monthly_annuity_has_the_closed_form() => Lives.Seeded().Sample(
        life =>
        {
            var (i12, d12) = (12 * (Math.Pow(1.05, 1 / 12.0) - 1), 12 * (1 - Math.Pow(1.05, -1 / 12.0)));
            Assert.Equal(((0.05 * 0.05 / 1.05 * Due.Value(life, Five)) - (0.05 - i12)) / (i12 * d12), (Due with { PaymentsPerYear = 12 }).Value(life, Five), 1e-9);
        });

    [Fact]
    public void A_deferred_guarantee_needs_the_life_to_reach_it() => Assert.Equal(
        Standard.Survival(60, 10) * Five.Discount(10) * (Due with { GuaranteedYears = 15 }).Value(Life.Aged(70, Standard), Five),
        (Due with { DeferredYears = 10, GuaranteedYears = 15 }).Value(Life.Aged(60, Standard), Five),
        1e-10);

    [Fact]
    public void Reserves_follow_the_yearly_recursion()
    {
        var (life, policy) = (Life.Aged(45, Standard), LifeInsurance.Endowment(1_000, 20));
        var (premium, reserve) = (policy.Premium(life, Five, 20), 0.0);
        for (var year = 0; year < 20; year++)
        {
            var q = Standard.DeathProbability(45 + year);
            reserve = (((reserve + premium) * 1.05) - (1_000 * q)) / (1 - q);
            Assert.Equal(reserve, policy.Reserve(life, Five, year + 1), 1e-8);
        }
    }

    [Fact]
    public void A_one_year_gross_premium_meets_its_costs() => Assert.Equal(
        ((1e5 * Standard.DeathProbability(60) / 1.05) + 100 + 20) / 0.9,
        LifeInsurance.Term(1e5, 1).Premium(Life.Aged(60, Standard), Five, 1, expenses: new() { Initial = 100, PerYear = 20, ShareOfPremium = 0.1 }),
        1e-8);

    [Fact]
    public void A_forecast_gives_the_annuity_of_its_cohort()
    {
        var model = Calibrations.LeeCarter(Sex.Female);
        var second = Math.Exp(-model.Rate(65, 2030) - model.Rate(66, 2031));
        Assert.Equal(second / 1.1025, new LifeAnnuity { DeferredYears = 1, Years = 1 }.Value(Life.Aged(65, model.CohortTable(65, 2030)), Five), 1e-12);
    }

    [Fact]
    public void At_the_last_age_one_payment_is_left()
    {
        var oldest = Life.Aged(2, LifeTable.FromSurvivors("Short", 0, [10, 6, 2]));
        Assert.Equal((1, 0, 0, 0.5), (Due.Value(oldest, Five), new LifeAnnuity().Value(oldest, Five), oldest.CurtateExpectancy, oldest.CompleteExpectancy));
        Assert.Equal(1 / 1.05, LifeInsurance.Endowment(1, 10).Value(oldest, Five), 1e-12);
        Assert.Equal(0, (Due with { DeferredYears = 5, GuaranteedYears = 5 }).Value(oldest, Five));
    }

    [Fact]
    public void The_working_carries_the_tables_warnings()
    {
        var working = Due.Working(Life.Aged(0, LifeTable.FromDeathProbabilities("Open", 0, [0.5])), InterestRate.Zero);
        Assert.Equal([1.0, 0.5], working.Columns[^1].Cells.Select(cell => cell.Value));
        Assert.Contains("stops at age 0", Assert.Single(working.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Premiums_end_with_the_cover_and_a_curve_s_warnings_are_shown()
    {
        var (life, policy) = (Life.Aged(40, Data.Calibrations.LeeCarter(Mortality.Sex.Male).CohortTable(40, 2020)), LifeInsurance.Term(100_000, 10));
        var curve = new Curves.MillerYip().Fit(Data.BondQuotes.Sample.Latest).Curve;
        Assert.Equal(policy.Premium(life, curve, years: 10), policy.Premium(life, curve, years: null));
        Expect.Refusal(() => policy.Premium(life, curve, years: 11), "outlast");
        Assert.Contains(policy.Working(life, curve).Warnings, warning => warning.Contains("synthetic", StringComparison.Ordinal));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        var life = Life.Aged(65, Standard);
        Expect.Refusal(() => LifeTable.FromSurvivors("Mine", 60, [100, 90, 95]), "rise from 90 at age 61 to 95");
        Expect.Refusal(() => Life.Aged(19, Standard), "not 19");
        Expect.Refusal(() => life.After(200), "number of years");
        Expect.Refusal(() => new LifeAnnuity { Years = 5, GuaranteedYears = 10 }.Value(life, Five), "guarantee of 10");
        Expect.Refusal(() => new LifeAnnuity { Indexation = 2.5 }, "0.05 for 5%");
        Expect.Refusal(() => LifeInsurance.Term(1, 0), "term");
        Expect.Refusal(() => LifeInsurance.Term(1, 10).Premium(life, Five, 0), "years of premiums");
        Expect.Refusal(() => LifeInsurance.Term(1, 10).Reserve(life, Five, 11), "in force");
    }
}
