using CsCheck;
using Supa.Data;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;

namespace Supa.Tests;

/// <summary>Identities that hold on any table, at any age, under any reading between birthdays.</summary>
public class ContingencyIdentityTests
{
    private const int Cases = 25;

    private static readonly LifeAnnuity Due = new() { Timing = Timing.Advance };
    private static readonly LifeAnnuity Flow = new() { PaidContinuously = true };
    private static readonly InterestRate Five = InterestRate.Effective(0.05);
    private static readonly LifeTable Standard = MortalityLaw.StandardUltimate.ToLifeTable();

    // Each table closes with q = 1, where a constant force is infinite.
    private static readonly Gen<LifeTable> Tables = Gen.Int[0, 999]
        .Array[6, 12]
        .Select(q => LifeTable.FromDeathProbabilities("Any", 50, q.Select(one => one / 1000.0)));
    private static readonly Gen<Life> Singles = Gen.Select(
        Tables,
        Gen.Int[0, 19],
        Gen.Enum<FractionalAges>(),
        (table, tenths, reading) => Life.Aged(50 + (tenths / 10.0), table, reading)
    );
    private static readonly Gen<Life> Lives = Gen.OneOf(
        Singles,
        Gen.Select(Singles, Singles, (one, other) => one.JointWith(other)),
        Gen.Select(Singles, Singles, (one, other) => one.LastSurvivorWith(other))
    );
    private static readonly Gen<InterestRate> Rates = Gen.Int[-3, 15]
        .Select(percent => InterestRate.Effective(percent / 100.0));

    private static readonly LifePolicy[] Policies =
    [
        Due with
        {
            PaymentsPerYear = 4,
            DeferredYears = 1,
            GuaranteedYears = 2,
            Increase = 0.5,
        },
        new LifeAnnuity { Years = 4, Indexation = 0.1 },
        Flow with
        {
            DeferredYears = 1,
            GuaranteedYears = 1,
            Increase = 1,
            ChangesContinuously = true,
        },
        LifeInsurance.Endowment(5, 3) with
        {
            PeriodsPerYear = 4,
            Increase = -1,
            DeferredYears = 1,
        },
        LifeInsurance.WholeLife() with
        {
            PaidAtDeath = true,
            Indexation = 0.2,
        },
    ];

    private static IDiscount Curve => Calibrations.AustralianCurve;

    [Fact]
    public void Insurance_is_one_less_the_discount_on_an_annuity_yearly_monthly_and_continuously() =>
        Assert.All(Gen.Select(Lives, Rates).Cases(Cases), given =>
        {
            var (life, rate) = given;
            var wholeLife = LifeInsurance.WholeLife();
            var monthlyDiscount = 12 * (1 - rate.Discount(1.0 / 12));
            double Value(LifePolicy policy) => policy.Value(life, rate);

            Assert.Equal(1 - (rate.AnnualDiscountRate * Value(Due)), Value(wholeLife), 1e-12);
            Assert.Equal(
                1 - (monthlyDiscount * Value(Due with { PaymentsPerYear = 12 })),
                Value(wholeLife with { PeriodsPerYear = 12 }),
                1e-12
            );
            Assert.Equal(1 - (rate.Force * Value(Flow)), Value(wholeLife with { PaidAtDeath = true }), 1e-8);
        });

    [Fact]
    public void Joint_and_last_survivor_values_sum_to_the_single_ones_on_a_curve() =>
        Assert.All(Gen.Select(Singles, Singles).Cases(Cases), pair =>
        {
            var (one, other) = pair;
            var policy = Policies[^1];
            var apart = policy.Value(one, Curve) + policy.Value(other, Curve);
            var together = policy.Value(one.JointWith(other), Curve) + policy.Value(one.LastSurvivorWith(other), Curve);
            Assert.Equal(apart, together, 1e-7);
        });

    [Fact]
    public void A_constant_force_gives_the_textbook_s_closed_forms()
    {
        var life = Life.Aged(30.25, MortalityLaw.FromForce("Level", _ => 0.2));
        var rate = InterestRate.Continuous(0.05);
        var atDeath = LifeInsurance.WholeLife() with { PaidAtDeath = true };

        Assert.Equal(5, life.CompleteExpectancy, 1e-10);
        Assert.Equal(1 / 0.25, Flow.Value(life, rate), 1e-10);
        Assert.Equal(Math.Sqrt((0.2 / 0.3) - 0.64), atDeath.StandardDeviation(life, rate), 1e-10);
        Assert.Equal(0.2, new LifeContract(atDeath) { ContinuousPremiums = true }.Premium(life, rate), 1e-10);
        Assert.Empty(life.Warnings);
        Assert.Contains("taken to die then", Assert.Single(Life.Aged(30, MortalityLaw.Gompertz(0.001, 1)).Warnings));
    }

    [Fact]
    public void Balducci_s_chance_of_dying_before_the_next_birthday_is_in_proportion_to_the_time_left()
    {
        var life = Life.Aged(90.25, Standard, FractionalAges.Hyperbolic);
        Assert.Equal(0.75 * Standard.DeathProbability(90), life.Death(0.75), 1e-14);
        Assert.Equal(life.Death(1e-6) / 1e-6, life.Force(), 1e-6);
    }

    [Fact]
    public void Policy_values_follow_their_recursion_at_a_flat_rate_and_on_a_curve() =>
        Assert.All(
            Gen.Select(Singles, Gen.OneOf(Rates.Select(rate => (IDiscount)rate), Gen.Const(Curve))).Cases(Cases),
            given =>
            {
                var (life, discount) = given;
                var contract = new LifeContract(LifeInsurance.Endowment(1000, 4) with { Increase = 100 })
                {
                    Expenses = new()
                    {
                        Initial = 30,
                        PerYear = 5,
                        ShareOfPremium = 0.04,
                        ShareOfFirstPremium = 0.4,
                        PerClaim = 7,
                    },
                };
                var premium = contract.Premium(life, discount);
                double Value(int year) => contract.PolicyValue(life, discount, year);

                Assert.Equal(0, Value(0), 1e-8);
                Assert.Equal(1007, Value(4), 1e-8);
                foreach (var year in Enumerable.Range(0, 4))
                {
                    var kept = year == 0 ? (0.6 * premium) - 35 : (0.96 * premium) - 5;
                    var grown = (Value(year) + kept) * discount.Discount(year) / discount.Discount(year + 1);
                    var q = life.After(year).Death();
                    Assert.Equal((q * (1007 + (100 * year))) + ((1 - q) * Value(year + 1)), grown, 1e-7);
                }
            }
        );

    [Fact]
    public void Continuous_policy_values_solve_Thiele_s_equation()
    {
        const double time = 12.3;
        const double step = 1e-3;
        var life = Life.Aged(50.5, MortalityLaw.StandardUltimate);
        var contract = new LifeContract(LifeInsurance.Endowment(1000, 20) with { PaidAtDeath = true })
        {
            ContinuousPremiums = true,
        };
        double Value(double years) => contract.PolicyValue(life, Five, years);

        var slope = (Value(time + step) - Value(time - step)) / (2 * step);
        var costOfCover = MortalityLaw.StandardUltimate.Force(50.5 + time) * (1000 - Value(time));
        Assert.Equal((Five.Force * Value(time)) + contract.Premium(life, Five) - costOfCover, slope, 1e-6);
    }

    [Fact]
    public void A_net_policy_value_is_the_reserve_and_takes_both_of_a_couple_to_be_alive()
    {
        var couple = Life.Aged(60, Standard).LastSurvivorWith(Life.Aged(55, Standard));
        var level = LifeInsurance.WholeLife(1000);
        var contract = new LifeContract(level);

        Assert.Equal(level.Reserve(couple, Five, 20), contract.PolicyValue(couple, Five, 20), 1e-9);
        Assert.Equal(
            level.Reserve(couple, Five, 50),
            (double)contract.PolicyValues(couple, Five).Columns[2].Cells[50].Value!,
            1e-9
        );

        // Under uniform deaths, paying at death multiplies the premium and so the reserve by i / δ.
        var life = Life.Aged(60, Standard);
        var atDeath = level with { PaidAtDeath = true };
        Assert.Equal(level.Reserve(life, Five, 20) * 0.05 / Five.Force, atDeath.Reserve(life, Five, 20), 1e-9);
    }

    [Fact]
    public void A_charged_premium_is_kept_on_another_basis()
    {
        var life = Life.Aged(40, Standard);
        var three = InterestRate.Effective(0.03);
        var contract = new LifeContract(LifeInsurance.WholeLife(1000)) { ChargedPremium = 6, PremiumYears = 25 };

        var expected =
            LifeInsurance.WholeLife(1000).Value(life.After(10), three)
            - (6 * (Due with { Years = 15 }).Value(life.After(10), three));
        Assert.Equal(expected, contract.PolicyValue(life, three, 10), 1e-9);
    }

    [Fact]
    public void Commutation_ratios_are_the_yearly_values() =>
        Assert.All(
            Gen.Select(Tables, Gen.OneOf(Rates.Select(rate => (IDiscount)rate), Gen.Const(Curve))).Cases(Cases),
            given =>
            {
                var (table, discount) = given;
                var columns = CommutationTable.Of(table, discount, firstAge: 51);
                var now = columns[51];
                double Value(LifePolicy policy) => policy.Value(Life.Aged(51, table), discount);

                Assert.Equal(Value(Due), now.N / now.D, 1e-11);
                Assert.Equal(Value(Due with { Increase = 1 }), now.S / now.D, 1e-11);
                Assert.Equal(Value(LifeInsurance.Term(1, 3)), (now.M - columns[54].M) / now.D, 1e-11);
                Assert.Equal(Value(LifeInsurance.WholeLife() with { Increase = 1 }), now.R / now.D, 1e-11);
            }
        );

    // Dickson, Hardy and Waters print l(65) = 94,579.73 from 100,000 at 20.
    [Fact]
    public void A_flat_rate_s_columns_are_discounted_from_birth() =>
        Assert.Equal(94_579.73 / Math.Pow(1.05, 65), CommutationTable.Of(Standard, Five, firstAge: 20)[65].D, 1e-3);

    [Fact]
    public void A_simulated_present_value_has_the_formula_s_mean() => Assert.All(Lives.Cases(4).Index(), given =>
        {
            var (seed, life) = given;
            Expect.WithinError(life.CompleteExpectancy, life.Simulate(2_000, seed).Mean);
            foreach (var policy in Policies.Where(policy => policy.Value(life, Curve) > 0.02))
            {
                Expect.WithinError(policy.Value(life, Curve), policy.Simulate(life, Curve, 2_000, seed).Mean);
            }
        });

    [Fact]
    public void Simulated_policies_share_their_lifetimes_and_say_how_to_repeat_them()
    {
        var life = Life.Aged(80.5, Standard, FractionalAges.ConstantForce);
        var insurance = LifeInsurance.WholeLife() with { PaidAtDeath = true };
        var paid = insurance.Simulate(life, Five, 2_000, seed: 3);
        var flow = Flow.Simulate(life, Five, 2_000, seed: 3);

        Assert.All(paid.Values.Zip(flow.Values), path =>
            Assert.Equal(1 - (Five.Force * path.Second), path.First, 1e-9)
        );
        Expect.WithinError(insurance.StandardDeviation(life, Five), paid.StandardDeviation);
        Assert.Equal(paid.Values.Take(300), insurance.Simulate(life, Five, 300, seed: 3).Values);
        Assert.NotEqual(paid.Values.Take(300), insurance.Simulate(life, Five, 300, seed: 4).Values);
        Assert.Equal("true", paid.Record!.Assumptions["Policy.PaidAtDeath"]);
        Assert.Contains("80.5 on Standard Ultimate with a constant force", paid.Record.Assumptions["Life.Name"]);
    }

    [Fact]
    public void A_simulated_loss_has_the_policy_value_as_its_mean()
    {
        var life = Life.Aged(85, Standard);
        var contract = new LifeContract(LifeInsurance.Endowment(1000, 10))
        {
            PremiumsPerYear = 4,
            Expenses = new()
            {
                Initial = 60,
                PerYear = 20,
                ShareOfPremium = 0.2,
                ShareOfFirstPremium = 0.9,
                PerClaim = 90,
            },
        };
        var cheap = contract with { ChargedPremium = 100 };

        Expect.WithinError(0, contract.SimulateLoss(life, Five).Mean);
        Expect.WithinError(cheap.PolicyValue(life, Five, 0), cheap.SimulateLoss(life, Five).Mean);
    }

    [Fact]
    public void What_has_no_value_is_refused()
    {
        var life = Life.Aged(60, Standard);
        var term = LifeInsurance.Term(10, 20);
        var single = new LifeContract(term) { PremiumYears = 1 };
        var lastYear = Life.Aged(130, Standard, FractionalAges.ConstantForce);

        Expect.Refusal(() => Life.Aged(double.NaN, Standard), "The age");
        Expect.Refusal(() => Life.Aged(60, Standard, (FractionalAges)7), "UniformDeaths");
        Expect.Refusal(() => lastYear.After(0.5), "Nobody");
        Expect.Refusal(() => lastYear.Force(), "infinite");
        Expect.Refusal(() => Life.Aged(130.5, Standard, FractionalAges.ConstantForce), "q is 1 at 130");
        Expect.Refusal(() => (term with { Increase = -1 }).Value(life, Five), "below 0 in year 12");
        Expect.Refusal(() => (term with { PaidAtDeath = true, PeriodsPerYear = 12 }).Value(life, Five), "Choose one");
        Expect.Refusal(() => (Flow with { PaymentsPerYear = 12 }).Simulate(life, Five), "Choose one");
        Expect.Refusal(() => (term with { Cause = "lapse" }).Value(life, Five), "DecrementTable");
        Expect.Refusal(() => single.PolicyValue(life, Five, 20.5), "years in force");
        Expect.Refusal(
            () => (single with { Expenses = new() { ShareOfFirstPremium = 1 } }).Premium(life, Five),
            "all of"
        );
        Expect.Refusal(() => Flow.Premium(life, Five, 1, expenses: new() { PerClaim = 1 }), "PerClaim");
    }
}
