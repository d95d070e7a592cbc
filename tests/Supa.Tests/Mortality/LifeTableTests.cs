using CsCheck;
using Supa.Mortality;

namespace Supa.Tests;

public class LifeTableTests
{
    // De Moivre's law: deaths spread evenly to age 100, so e at x is (99 − x) / 2.
    private static readonly LifeTable DeMoivre = LifeTable.FromSurvivors(
        "De Moivre",
        60,
        Enumerable.Range(60, 40).Select(age => 100.0 - age)
    );

    [Fact]
    public void De_Moivres_law_has_its_closed_forms()
    {
        Assert.Equal(Ages.From(60, 99), DeMoivre.Ages);
        Assert.Equal(1 / 30.0, DeMoivre.DeathProbability(70), 1e-15);
        Assert.Equal(0.75, DeMoivre.Survival(60, 10), 1e-14);
        Assert.Equal(0, DeMoivre.Survival(60, 80));
        Assert.Equal(14.5, DeMoivre.CurtateExpectancy(70), 1e-12);
        Assert.Equal(15, DeMoivre.CompleteExpectancy(70), 1e-12);
        Assert.Empty(DeMoivre.Warnings);
    }

    [Fact]
    public void Expectancy_is_the_sum_of_the_chances_of_survival()
    {
        foreach (var q in Gen.Double[0, 1].Array[1, 40].Cases(100))
        {
            var table = LifeTable.FromDeathProbabilities("Any", 50, q);
            var sum = Enumerable.Range(1, 41).Sum(years => table.Survival(50, years));
            Assert.Equal(sum, table.CurtateExpectancy(50), 1e-12);
        }
    }

    [Fact]
    public void An_open_table_is_closed_with_a_warning_and_bad_tables_are_refused()
    {
        var open = LifeTable.FromDeathProbabilities("Short", 60, [0.1, 0.2]);
        Assert.Equal(1, open.DeathProbability(62));
        Assert.Contains("stops at age 61", Assert.Single(open.Warnings), StringComparison.Ordinal);
        Expect.Refusal(() => LifeTable.FromDeathProbabilities("Per cent", 60, [0.5, 1.2]), "age 61", "1.2");
        Expect.Refusal(() => LifeTable.FromSurvivors("Rising", 60, [100, 101]), "rise", "age 61");
        Expect.Refusal(() => LifeTable.FromDeathProbabilities("Empty", 60, []), "no ages");
        Expect.Refusal(() => LifeTable.FromDeathProbabilities("Long", 130, [0.5]), "beyond age 130");
        Assert.Equal(130, LifeTable.FromDeathProbabilities("Longest", 129, [0.5]).Ages.Last);
        Expect.Refusal(() => open.DeathProbability(59), "60-62");
    }

    [Fact]
    public void Simulated_lifetimes_follow_the_table()
    {
        var ages = DeMoivre.SimulateLifetimes(70, 2020, paths: 50_000);
        Expect.WithinError(84.5, ages.Mean);
        Expect.WithinError(1 / 30.0, ages.Probability(age => age == 99));
        Assert.Equal((70, 99), (ages.Values.Min(), ages.Values.Max()));
        Assert.Equal(ages.Values.Take(300), DeMoivre.SimulateLifetimes(70, 2020, paths: 300).Values);
        Expect.Refusal(() => DeMoivre.SimulateLifetimes(40, 2020), "60-99");
    }

    [Fact]
    public void Lighter_mortality_never_shortens_a_simulated_life()
    {
        var gain = DeMoivre.ApraStress().SimulateLifetimes(60, 2020).Minus(DeMoivre.SimulateLifetimes(60, 2020));
        Assert.Equal(0, gain.Values.Min());
        Expect.WithinError(DeMoivre.ApraStress().CurtateExpectancy(60, 2020) - 19.5, gain.Mean);
    }
}
