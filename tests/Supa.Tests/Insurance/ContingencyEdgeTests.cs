using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;

namespace Supa.Tests;

public class ContingencyEdgeTests
{
    private static readonly InterestRate Rate = InterestRate.Effective(0.05);

    [Fact]
    public void An_increase_cannot_give_a_pure_endowment_a_death_benefit() =>
        Expect.Refusal(
            () =>
                (LifeInsurance.PureEndowment(1, 10) with { Increase = 1 }).Value(
                    Life.Aged(60, MortalityLaw.StandardUltimate),
                    Rate
                ),
            "pure endowment has none"
        );

    [Fact]
    public void Nor_can_it_be_indexed() =>
        Expect.Refusal(
            () => (LifeInsurance.PureEndowment(1, 10) with { Indexation = 0.03 }).Value(Aged(60), Rate),
            "pure endowment has none"
        );

    [Fact]
    public void An_annuity_is_paid_for_before_it_pays()
    {
        var deferred = new LifeAnnuity { DeferredYears = 10, Timing = Timing.Advance };
        var immediate = deferred with { DeferredYears = 0 };
        double Due(int? years) => (immediate with { Years = years }).Value(Aged(55), Rate);

        Assert.Equal((Due(null) - Due(10)) / Due(10), new LifeContract(deferred).Premium(Aged(55), Rate), 1e-12);
        Assert.Equal(immediate.Value(Aged(60), Rate), new LifeContract(immediate).PolicyValue(Aged(55), Rate, 5), 1e-9);
        Assert.Equal(1, immediate.Premium(Aged(55), Rate, years: null), 1e-12);
    }

    [Fact]
    public void Two_people_on_one_seed_are_warned_of()
    {
        static IReadOnlyList<string> Warnings(int otherAge, int otherSeed) =>
            Aged(55).Simulate(paths: 9).Minus(Aged(otherAge).Simulate(paths: 9, otherSeed)).Warnings;

        Assert.Contains("its own seed", Assert.Single(Warnings(60, otherSeed: 1)), StringComparison.Ordinal);
        Assert.Empty(Warnings(60, otherSeed: 2));
        Assert.Empty(Warnings(55, otherSeed: 1));
    }

    [Fact]
    public void Nothing_is_valued_beyond_a_decrement_table_that_leaves_some_members()
    {
        var table = DecrementTable.FromProbabilities("Staff", 60, ("death", [0.1, 0.2]), ("leaving", [0.1, 0.3]));
        var life = Life.Aged(60, table);
        var due = new LifeAnnuity { Timing = Timing.Advance, Years = 3 };
        var none = InterestRate.Effective(0);

        Assert.Equal(0.6, LifeInsurance.Term(1, 2).Value(life, none), 1e-12);
        Assert.Equal(1 + 0.8 + 0.4, due.Value(life, none), 1e-12);
        Assert.All<Func<object>>(
            [
                () => LifeInsurance.Term(1, 3).Value(life, none),
                () => LifeInsurance.Term(1, 2).Value(life.After(1), none),
                () => LifeInsurance.WholeLife().Value(life.JointWith(Aged(60)), none),
                () => (due with { Timing = Timing.Arrears }).Simulate(life, none),
                () => life.Exit("death", years: 1, after: 1.5),
            ],
            beyond => Expect.Refusal(beyond, "the decrement table stops")
        );
        Expect.Refusal(() => Life.Aged(62, table), "covers ages 60-61");
    }

    [Fact]
    public void A_last_survivor_s_policy_values_end_when_one_life_must_have_died()
    {
        var table = Supa.Data.Calibrations.LeeCarter(Sex.Male).CohortTable(67, 2026);
        var pair = Life.Aged(107.5, table, FractionalAges.ConstantForce)
            .LastSurvivorWith(Life.Aged(50, MortalityLaw.StandardUltimate));
        var contract = new LifeContract(LifeInsurance.WholeLife(1000));

        // Nobody passes 110, which is two and a half years on.
        Assert.Equal(3, contract.PolicyValues(pair, Rate).RowCount);
        Expect.Refusal(() => contract.PolicyValue(pair, Rate, afterYears: 6), "after 6 years");
    }

    [Fact]
    public void A_cause_s_own_rate_is_refused_where_everyone_leaves()
    {
        var table = DecrementTable.FromIndependentRates(
            "Staff",
            63,
            FractionalAges.UniformDeaths,
            ("death", [0.1, 0.02]),
            ("retirement", [0.3, 1])
        );

        Assert.Equal(0.1, table.IndependentRate(63, "death"), 0.002);
        Expect.Refusal(() => table.IndependentRate(64, "death"), "Everyone leaves at 64");
    }

    private static Life Aged(int age) => Life.Aged(age, MortalityLaw.StandardUltimate);
}
