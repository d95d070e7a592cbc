using Supa.Data;
using Supa.Economy;
using Supa.Retirement;

namespace Supa.Tests;

public class StressedEconomyTests
{
    private static readonly FixedEconomy Calm = FixedEconomy.FromYearlyRates(prices: 0, wages: 0, returns: 0.1);

    [Fact]
    public void A_crash_hits_every_kind_of_share_in_its_year_and_nothing_else()
    {
        Series[] shares = [Series.SharePrices, Series.AustralianShares, Series.InternationalShares];
        var before = Calibrations.Supa.Simulate(years: 3, paths: 2);
        var after = Calibrations.Supa.WithCrash(year: 2, fall: 0.4).Simulate(years: 3, paths: 2);

        foreach (var series in Calibrations.Supa.Supplies)
        {
            var expected = before.Fan(series).Means().ToArray();
            if (shares.Contains(series))
            {
                expected[1] = Math.Log(0.6);
            }

            Assert.Equal(expected, after.Fan(series).Means());
        }
    }

    [Fact]
    public void High_inflation_lifts_the_series_named_for_its_years()
    {
        var scenarios = Calm.WithInflation(firstYear: 2, years: 2, margin: 0.05, Series.Cash)
            .Simulate(years: 4, paths: 1);
        double[] Effective(Series series) =>
            [.. scenarios.Fan(series).Means().Select(log => Math.Round(Math.Exp(log) - 1, 12))];

        Assert.Equal([0, 0.05, 0.05, 0], Effective(Series.PriceInflation));
        Assert.Equal([0.1, 0.155, 0.155, 0.1], Effective(Series.Cash));
        Assert.Equal([0, 0, 0, 0], Effective(Series.WageInflation));
    }

    [Fact]
    public void Stresses_change_only_their_own_years_and_series()
    {
        var halfInShares = AssetMix.Of(australianShares: 0.5, cash: 0.5);
        var member = new Member
        {
            Age = 60,
            StartYear = 2026,
            RetirementAge = 65,
            DiesAt = 70,
            Balance = 1000,
            Investment = halfInShares,
        };
        double Balance(IEconomy economy) => Projection.Run(member, economy, paths: 1).RealRetirementBalance.Mean.Value;

        Assert.Equal(1000 * Math.Pow(1.1, 4) * (0.55 + 0.3), Balance(Calm.WithCrash(5, 0.4)), 1e-9);
        Assert.Equal(Balance(Calm), Balance(Calm.WithCrash(6, 0.4)));
        Assert.Equal(Balance(Calm) / 1.21, Balance(Calm.WithInflation(4, 10, 0.1)), 1e-9);

        static IReadOnlyList<double> InYear3(IEconomy economy) =>
            economy.In(Series.PriceInflation, year: 3, paths: 9).Values;
        Assert.Equal(InYear3(Calibrations.Supa), InYear3(Calibrations.Supa.WithInflation(1, 2, 0.1)));
    }

    [Fact]
    public void A_stress_needs_its_series_and_a_rate_as_a_decimal()
    {
        var cash = FixedEconomy.FromYearlyRates((Series.Cash, 0.04));
        Expect.Refusal(() => cash.WithCrash(1, 0.3), "A crash needs australian_shares", "only these series: cash");
        Expect.Refusal(() => cash.WithInflation(1, 1, 0.05), "High inflation needs price_inflation");
        Expect.Refusal(() => Calm.WithCrash(1, 35), "fall in shares is 35");
        Expect.Refusal(() => Calm.WithCrash(0, 0.35), "year of the crash is 0");
        Expect.Refusal(() => Calm.WithInflation(1, 1, 5), "extra inflation is 5");
        Expect.Refusal(() => FixedEconomy.FromYearlyRates((Series.Cash, 0.04), (Series.Cash, 0.05)), "two rates");
    }

    [Fact]
    public void Fixed_rates_are_read_once_so_the_warning_names_the_rate_used()
    {
        var rate = 0.0;
        var rates = Enumerable.Range(0, 1).Select(_ => (Series.PriceInflation, rate += 0.04));

        var economy = Iaa92Model.Published.WithFixed(rates);

        Assert.Equal(Math.Log(1.04), economy.In(Series.PriceInflation, paths: 1).Values[0]);
        Assert.Contains("fixed at 4%", Assert.Single(economy.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Sources_and_warnings_pass_through_every_layer()
    {
        var fitted = SupaModel.Calibrate(EconomicHistories.Sample, Years.From(1997, 2013));
        var layered = fitted.WithCrash(1, 0.3).WithFixed((Series.Property, 0.07)).WithInflation(1, 1, 0.1);

        Assert.Equal(EconomicHistories.Sample.Sources, layered.Sources);
        Assert.Equal(fitted.Warnings, layered.Warnings.SkipLast(1));
    }
}
