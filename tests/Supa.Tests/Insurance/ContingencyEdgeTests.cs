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
}
