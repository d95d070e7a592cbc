using CsCheck;
using Supa.Curves;
using Supa.Data;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;

namespace Supa.Tests;

public class ContingencyTests
{
    private static readonly LifeAnnuity Due = new() { Timing = Timing.Advance };
    private static readonly InterestRate Five = InterestRate.Effective(0.05);
    private static readonly Gen<Life> Lives = Gen.Double[0, 1]
        .Array[1, 25]
        .Select(q => Life.Aged(50, LifeTable.FromDeathProbabilities("Any", 50, q)));
    private static readonly Gen<InterestRate> Rates = Gen.Int[-3, 15]
        .Select(percent => InterestRate.Effective(percent / 100.0));

    // Makeham's law with A = 0.00022, B = 2.7e-6 and c = 1.124.
    private static readonly LifeTable Standard = LifeTable.FromSurvivors(
        "Standard Ultimate",
        20,
        Ages.From(20, 130).Select(age => Math.Exp((-0.00022 * age) - (2.7e-6 * Math.Pow(1.124, age) / Math.Log(1.124))))
    );

    // Dickson, Hardy and Waters, Actuarial Mathematics for Life Contingent Risks: the Standard Ultimate table at 5%.
    [Fact]
    public void Values_are_those_of_the_Standard_Ultimate_table()
    {
        var forty = Life.Aged(40, Standard);
        var sixtyFive = Life.Aged(65, Standard);
        Assert.Equal(18.4578, Due.Value(forty, Five), 4);
        Assert.Equal(13.5498, Due.Value(sixtyFive, Five), 4);
        Assert.Equal(0.35477, LifeInsurance.WholeLife().Value(sixtyFive, Five), 5);
        Assert.Equal(
            0.15420 - (0.35477 * 0.35477),
            Math.Pow(LifeInsurance.WholeLife().StandardDeviation(sixtyFive, Five), 2),
            1e-5
        );
        Assert.Equal(0.36663, LifeInsurance.PureEndowment(1, 20).Value(forty, Five), 5);
        Assert.Equal(0.38126, LifeInsurance.Endowment(1, 20).Value(forty, Five), 5);
        Assert.Equal(11.6831, Due.Value(sixtyFive.JointWith(sixtyFive), Five), 4);
    }

    [Fact]
    public void Without_interest_insurance_is_worth_its_sum_and_an_annuity_the_expectancy()
    {
        var pairs = Gen.Select(Lives, Lives).Cases(100);
        foreach (var life in pairs.SelectMany(pair => Statuses(pair.Item1, pair.Item2)))
        {
            var almostContinuous = new LifeAnnuity { PaymentsPerYear = 100 }.Value(life, InterestRate.Zero);
            Assert.Equal(1, LifeInsurance.WholeLife().Value(life, InterestRate.Zero), 1e-12);
            Assert.Equal(life.CurtateExpectancy, new LifeAnnuity().Value(life, InterestRate.Zero), 1e-12);
            Assert.Equal(life.CompleteExpectancy, almostContinuous + 0.005, 1e-4);
        }

        static Life[] Statuses(Life x, Life y) => [x, x.JointWith(y), x.LastSurvivorWith(y)];
    }

    [Fact]
    public void The_single_life_identities_hold()
    {
        foreach (var (life, rate, n) in Gen.Select(Lives, Rates, Gen.Int[1, 30]).Cases(100))
        {
            double Value(LifePolicy policy) => policy.Value(life, rate);
            var d = rate.AnnualDiscountRate;
            var endowment = LifeInsurance.Endowment(1, n);
            var itsParts = Value(LifeInsurance.Term(1, n)) + Value(LifeInsurance.PureEndowment(1, n));
            Assert.Equal(1, (d * Value(Due)) + Value(LifeInsurance.WholeLife()), 1e-10);
            Assert.Equal(1, (d * Value(Due with { Years = n })) + Value(endowment), 1e-10);
            Assert.Equal(Value(endowment), itsParts, 1e-10);
            Assert.Equal((1 / Value(Due with { Years = n })) - d, endowment.Premium(life, rate, n), 1e-10);
            Assert.Equal(Value(Due with { Indexation = 0.03 }), Due.Value(life, rate.Real(0.03)), 1e-10);
            foreach (
                var annuity in new[]
                {
                    Due,
                    new LifeAnnuity { PaymentsPerYear = 4 },
                }
            )
            {
                var deferred = Value(annuity with { DeferredYears = n });
                var certain = CashFlows.Level(1, n, annuity.Timing, annuity.PaymentsPerYear).PresentValue(rate);
                Assert.Equal(Value(annuity), Value(annuity with { Years = n }) + deferred, 1e-10);
                Assert.Equal(certain + deferred, Value(annuity with { GuaranteedYears = n }), 1e-10);
            }
        }
    }

    [Fact]
    public void Joint_and_last_survivor_values_sum_to_the_single_ones()
    {
        LifePolicy[] policies = [Due with { PaymentsPerYear = 12 }, LifeInsurance.WholeLife()];
        foreach (var (x, y, rate) in Gen.Select(Lives, Lives, Rates).Cases(100))
        {
            foreach (var policy in policies)
            {
                var singles = policy.Value(x, rate) + policy.Value(y, rate);
                var statuses = policy.Value(x.JointWith(y), rate) + policy.Value(x.LastSurvivorWith(y), rate);
                Assert.Equal(singles, statuses, 1e-10);
            }
        }
    }

    // With deaths spread evenly, the monthly annuity is α(12) ä - β(12).
    [Fact]
    public void A_monthly_annuity_has_the_closed_form()
    {
        var i12 = 12 * (Math.Pow(1.05, 1 / 12.0) - 1);
        var d12 = 12 * (1 - Math.Pow(1.05, -1 / 12.0));
        var alpha = 0.05 * 0.05 / 1.05 / (i12 * d12);
        var beta = (0.05 - i12) / (i12 * d12);
        var monthly = Due with { PaymentsPerYear = 12 };
        foreach (var life in Lives.Cases(100))
        {
            Assert.Equal((alpha * Due.Value(life, Five)) - beta, monthly.Value(life, Five), 1e-9);
        }
    }

    [Fact]
    public void A_deferred_guarantee_needs_the_life_to_reach_it() =>
        Assert.Equal(
            Standard.Survival(60, 10)
                * Five.Discount(10)
                * (Due with { GuaranteedYears = 15 }).Value(Life.Aged(70, Standard), Five),
            (Due with { DeferredYears = 10, GuaranteedYears = 15 }).Value(Life.Aged(60, Standard), Five),
            1e-10
        );

    [Fact]
    public void Reserves_follow_the_yearly_recursion()
    {
        var life = Life.Aged(45, Standard);
        var policy = LifeInsurance.Endowment(1_000, 20);
        var premium = policy.Premium(life, Five, 20);
        var reserve = 0.0;
        for (var year = 0; year < 20; year++)
        {
            var q = Standard.DeathProbability(45 + year);
            reserve = (((reserve + premium) * 1.05) - (1_000 * q)) / (1 - q);
            Assert.Equal(reserve, policy.Reserve(life, Five, year + 1), 1e-8);
        }
    }

    [Fact]
    public void A_one_year_gross_premium_meets_its_costs() =>
        Assert.Equal(
            ((1e5 * Standard.DeathProbability(60) / 1.05) + 100 + 20) / 0.9,
            LifeInsurance
                .Term(1e5, 1)
                .Premium(
                    Life.Aged(60, Standard),
                    Five,
                    1,
                    expenses: new()
                    {
                        Initial = 100,
                        PerYear = 20,
                        ShareOfPremium = 0.1,
                    }
                ),
            1e-8
        );

    [Fact]
    public void A_gross_premium_leaves_nothing_in_the_fund_once_every_claim_and_expense_is_paid()
    {
        var expenses = new PolicyExpenses
        {
            Initial = 300,
            PerYear = 40,
            ShareOfPremium = 0.07,
        };
        var premium = LifeInsurance.Term(1e5, 20).Premium(Life.Aged(45, Standard), Five, years: 10, expenses: expenses);

        var fund = -300.0;
        for (var year = 0; year < 20; year++)
        {
            var alive = Standard.Survival(45, year);
            var netIncome = year < 10 ? alive * ((0.93 * premium) - 40) : 0;
            var claims = 1e5 * alive * Standard.DeathProbability(45 + year);
            fund = ((fund + netIncome) * 1.05) - claims;
        }

        Assert.Equal(0, fund, 1e-8);
    }

    // With no interest, half-yearly instalments of 1/2 are paid by all and then by the three quarters still alive.
    [Fact]
    public void Instalments_stop_at_death()
    {
        var life = Life.Aged(0, LifeTable.FromDeathProbabilities("Even", 0, [0.5, 1]));
        Assert.Equal(
            50 / 0.875,
            LifeInsurance.Term(100, 1).Premium(life, InterestRate.Zero, 1, paymentsPerYear: 2),
            1e-12
        );
    }

    [Fact]
    public void Both_lives_of_a_status_age_together()
    {
        var older = Life.Aged(70, Standard);
        var younger = Life.Aged(60, Standard);
        var olderDies = 1 - Standard.Survival(75, 10);
        var youngerDies = 1 - Standard.Survival(65, 10);

        Assert.Equal((1 - olderDies) * (1 - youngerDies), older.JointWith(younger).After(5).Survival(10), 1e-12);
        Assert.Equal(olderDies * youngerDies, older.LastSurvivorWith(younger).After(5).Death(10), 1e-12);
    }

    [Fact]
    public void A_forecast_gives_the_annuity_of_its_cohort()
    {
        var model = Calibrations.LeeCarter(Sex.Female);
        var second = Math.Exp(-model.Rate(65, 2030) - model.Rate(66, 2031));
        Assert.Equal(
            second / 1.1025,
            new LifeAnnuity { DeferredYears = 1, Years = 1 }.Value(Life.Aged(65, model.CohortTable(65, 2030)), Five),
            1e-12
        );
    }

    [Fact]
    public void At_the_last_age_one_payment_is_left()
    {
        var oldest = Life.Aged(2, LifeTable.FromSurvivors("Short", 0, [10, 6, 2]));
        Assert.Equal(
            (1, 0, 0, 0.5),
            (
                Due.Value(oldest, Five),
                new LifeAnnuity().Value(oldest, Five),
                oldest.CurtateExpectancy,
                oldest.CompleteExpectancy
            )
        );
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
        var life = Life.Aged(40, Calibrations.LeeCarter(Sex.Male).CohortTable(40, 2020));
        var policy = LifeInsurance.Term(100_000, 10);
        var curve = new MillerYip().Fit(BondQuotes.Sample.Latest).Curve;
        Assert.Equal(policy.Premium(life, curve, years: 10), policy.Premium(life, curve, years: null));
        Expect.Refusal(() => policy.Premium(life, curve, years: 11), "outlast");
        Assert.Contains(policy.Working(life, curve).Warnings, warning =>
            warning.Contains("synthetic", StringComparison.Ordinal)
        );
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
        Expect.Refusal(() => new LifeAnnuity { Years = 0 }.Premium(life, Five, years: null), "years of premiums");
        Expect.Refusal(() => LifeInsurance.Term(1, 10).Reserve(life, Five, 11), "in force");
    }
}
