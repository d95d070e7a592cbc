using Supa.Economy;
using Supa.Papers;
using Supa.Retirement;

namespace Supa.Tests;

public class TreasuryStudyTests
{
    // The fees are 3.6% on growth assets and 1.4% on defensive ones, so 2.5% on half of each.
    [Theory]
    [InlineData("Inflation", 0.02)]
    [InlineData("Wages", 0.03)]
    [InlineData("Defensive", 0.08 - 0.014)]
    [InlineData("Growth", 0.08 - 0.036)]
    [InlineData("Portfolio", 0.08 - 0.025)]
    public void A_fixed_economys_averages_are_its_rates_after_fees(string series, double nominal)
    {
        var study = new TreasuryStudy(new() { Paths = 3, GrowthShare = 0.5 });
        var economy = FixedEconomy.FromYearlyRates(prices: 0.02, wages: 0.03, returns: 0.08);

        var averages = study.AveragesIn(economy)[Enum.Parse<TreasurySeries>(series)];

        Assert.Equal(nominal, averages.Nominal.Mean.Value, 1e-12);
        Assert.Equal(((1 + nominal) / 1.02) - 1, averages.Real.Mean.Value, 1e-12);
        Assert.Equal(((1 + nominal) / 1.02 * 1.025) - 1, averages.AtTargetInflation.Value, 1e-12);
        Assert.Equal(0, averages.Deviation.Mean.Value, 1e-7);
    }

    [Fact]
    public void The_vintiles_add_up_to_spending_before_tax()
    {
        var study = new TreasuryStudy(new() { Paths = 400 });
        var totals = study.Twelve.WageDeflated;

        var vintiles = study.SpendingByVintile();

        Assert.Equal(Enumerable.Range(1, 20).Select(vintile => 5 * vintile), vintiles.Select(band => band.Percentile));
        Assert.Equal(totals.PensionReceived.Mean.Value, vintiles.Average(band => band.Pension), 1e-6);
        var beforeTax = totals.TotalSpending.Mean.Value + totals.TaxPaid.Mean.Value;
        Assert.Equal(beforeTax, vintiles.Average(band => band.Pension + band.Private), 1e-6);
    }

    [Fact]
    public void Every_assumption_reaches_the_cameo_or_the_retiree()
    {
        var usual = new TreasuryAssumptions { Paths = 200 };
        static double Cameo(TreasuryAssumptions assumptions) => Spending(new TreasuryStudy(assumptions).Twelve);
        static double Retiree(TreasuryAssumptions assumptions) => Spending(new TreasuryStudy(assumptions).Retiree(0.6));
        var cameo = Cameo(usual);
        var retiree = Retiree(usual);

        Assert.True(Cameo(usual with { Salary = 60_000 }) > cameo);
        Assert.True(Cameo(usual with { RetirementAge = 70 }) > cameo);
        Assert.True(Cameo(usual with { GrowthShare = 0.2 }) < cameo);
        Assert.NotEqual(cameo, Cameo(usual with { TaxFollowsWages = true }));
        Assert.NotEqual(cameo, Cameo(usual with { MidYearCashFlows = false }));
        Assert.NotEqual(cameo, Cameo(usual with { Seed = 1 }));
        Assert.True(Retiree(usual with { RetireeBalance = 100_000 }) < retiree);
        Assert.True(Retiree(usual with { SpendingTarget = 30_000 }) < retiree);
    }

    [Fact]
    public void A_retiree_is_projected_once_for_each_share_and_target()
    {
        var study = new TreasuryStudy(new() { Paths = 200 });

        Assert.Same(study.Retiree(0.6), study.Retiree(0.6, 40_000));
        Assert.NotSame(study.Retiree(0.6), study.Retiree(0.6, 30_000));
    }

    private static double Spending(Outcome outcome) => outcome.Real.AverageSpending.Mean.Value;
}
