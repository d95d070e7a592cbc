using CsCheck;
using Supa.Finance;
using Supa.Insurance;

namespace Supa.Tests;

public class DecrementTests
{
    private static readonly string[] Causes = ["death", "illness", "leaving"];
    private static readonly InterestRate Five = InterestRate.Effective(0.05);

    private static readonly Gen<(string, double[])[]> Rates = Gen.Int[0, 600]
        .Select(thousandths => thousandths / 1000.0)
        .Array[5]
        .Array[3]
        .Select(rates => Causes.Zip(rates).ToArray());

    private static readonly DecrementTable Staff = DecrementTable.FromCounts(
        "Staff",
        63,
        starters: 1000,
        ("death", [10, 12, 0]),
        ("retirement", [190, 188, 600])
    );

    [Fact]
    public void Counts_give_their_probabilities_and_values()
    {
        var onDeath = LifeInsurance.WholeLife(1000) with { Cause = "death" };

        Assert.Equal(12.0 / 800, Staff.Probability(64, "death"), 1e-15);
        Assert.Equal((10 / 1.05) + (12 / 1.05 / 1.05), onDeath.Value(Life.Aged(63, Staff), Five), 1e-11);
        Assert.Equal((5 + 6) / 900.0, Life.Aged(63.5, Staff).Exit("death"), 1e-15);
        Assert.Empty(Staff.ToTable().Warnings);
    }

    [Fact]
    public void Either_assumption_keeps_the_chance_of_escaping_every_cause() => Assert.All(Rates.Cases(20), rates =>
        {
            var level = DecrementTable.FromIndependentRates("Any", 50, FractionalAges.ConstantForce, rates);
            var uniform = DecrementTable.FromIndependentRates("Any", 50, FractionalAges.UniformDeaths, rates);
            var (a, b, c) = (rates[0].Item2[2], rates[1].Item2[2], rates[2].Item2[2]);

            Assert.Equal(1 - ((1 - a) * (1 - b) * (1 - c)), Causes.Sum(cause => level.Probability(52, cause)), 1e-14);
            Assert.Equal(level.AllCauses.DeathProbability(52), uniform.AllCauses.DeathProbability(52), 1e-14);
            Assert.Equal(a * (1 - ((b + c) / 2) + (b * c / 3)), uniform.Probability(52, "death"), 1e-14);
            Assert.Equal(b, level.IndependentRate(52, "illness"), 1e-13);
        });

    [Fact]
    public void The_causes_sum_to_the_whole_in_chances_and_in_values() =>
        Assert.All(Gen.Select(Rates, Gen.Enum<FractionalAges>(), Gen.Bool).Cases(20), given =>
        {
            var (rates, reading, atDeath) = given;
            var table = DecrementTable.FromIndependentRates("Any", 50, FractionalAges.ConstantForce, rates);
            var life = Life.Aged(50.3, table, reading);
            var cover = LifeInsurance.Term(1, 4) with { PaidAtDeath = atDeath };

            Assert.Equal(life.Death(2.6, 0.9), Causes.Sum(cause => life.Exit(cause, 2.6, 0.9)), 1e-14);
            Assert.Equal(
                cover.Value(life, Five),
                Causes.Sum(cause => (cover with { Cause = cause }).Value(life, Five)),
                1e-13
            );
            Assert.Contains("by none of its causes", Assert.Single(life.Warnings));
        });

    [Fact]
    public void A_cause_s_benefit_is_simulated_and_reserved_for()
    {
        var life = Life.Aged(63, Staff);
        var cover = LifeInsurance.Term(1000, 2) with { Cause = "death" };
        var paidUp = new LifeContract(cover) { PremiumYears = 1 };

        Expect.WithinError(cover.Value(life, Five), cover.Simulate(life, Five).Mean);
        Assert.Equal(1000 * 12.0 / 800 / 1.05, paidUp.PolicyValue(life, Five, 1), 1e-11);
    }

    [Fact]
    public void A_faulty_table_is_refused()
    {
        const FractionalAges level = FractionalAges.ConstantForce;
        Expect.Refusal(() => DecrementTable.FromProbabilities("T", 50), "at least one cause");
        Expect.Refusal(() => DecrementTable.FromProbabilities("T", 50, ("a", [0.1]), ("a", [0.1])), "named once");
        Expect.Refusal(() => DecrementTable.FromProbabilities("T", 50, ("a", [0.1]), ("b", [0.1, 0])), "same ages");
        Expect.Refusal(() => DecrementTable.FromProbabilities("T", 50, ("a", [0.6]), ("b", [0.6])), "sum to 1.2");
        Expect.Refusal(() => DecrementTable.FromProbabilities("T", 50, ("a", [0, double.NaN])), "a at age 51");
        Expect.Refusal(() => DecrementTable.FromCounts("T", 50, 10, ("a", [6, 6])), "6 leave at age 51, of 4");
        Expect.Refusal(() => DecrementTable.FromIndependentRates("T", 50, level, ("a", [1]), ("b", [1])), "infinite");
        Expect.Refusal(() => Life.Aged(63, Staff).Exit("lapse"), "death, retirement");
    }
}
