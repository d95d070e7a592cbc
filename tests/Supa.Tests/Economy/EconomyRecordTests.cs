using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

public class EconomyRecordTests
{
    private static SupaModel Fitted => Calibrations.Supa;

    [Fact]
    public void A_record_holds_the_changed_assumptions_and_the_data_s_hashes()
    {
        var member = Member.Graduate with { StartYear = 2026, FeeRate = 0.0123 };
        var household = new Household(member) { Rules = RuleSets.Year2026.With(Rule.AssetsTaper, 1.5) };

        var record = Projection.Run(household, Fitted, Calibrations.LeeCarter(Sex.Male), 10, seed: 42).Record;

        Assert.Equal((42, "0.0123"), (record.Seed, record.Assumptions["Member.FeeRate"]));
        Assert.Contains("assets_taper = 1.5", record.Assumptions["Household.Rules"], StringComparison.Ordinal);
        var files = CatalogueEntry.InSet("economy").Concat(CatalogueEntry.InSet("mortality"));
        var recorded = record.Sources.Select(source => source.Sha256).ToHashSet();
        Assert.Superset(files.Select(file => file.Sha256).ToHashSet(), recorded);
    }

    [Fact]
    public void A_record_holds_the_settings_of_any_economy_under_a_stress()
    {
        var retiree = new Member
        {
            Age = 65,
            StartYear = 2026,
            RetirementAge = 65,
            DiesAt = 70,
            Investment = AssetMix.Of(australianShares: 1),
        };
        var model = Iaa92Model.Published with { CashMargin = -0.0123 };
        var economy = model.WithFixed((Series.PriceInflation, 0.04)).WithCrash(2, 0.35);

        var recorded = Projection.Run(retiree, economy, paths: 1).Record.Assumptions;

        Assert.Equal("-0.0123", recorded["Economy.CashMargin"]);
        Assert.Contains("shares down 35% in year 2", recorded["Economy"], StringComparison.Ordinal);
        Assert.Equal("price_inflation 0.04", recorded["Economy.Rates"]);
        Assert.Equal("a fall of 0.35 in year 2, in share_prices, australian_shares", recorded["Economy.Stress"]);
        Assert.All(recorded.Values, text => Assert.DoesNotMatch(@"Supa\.|System\.", text));
    }

    [Fact]
    public void The_least_change_to_an_economy_changes_its_record()
    {
        var walk = RandomWalkModel.Published;
        var regimes = RegimeSwitchingModel.Published;
        var buttDeng = ButtDengModel.Published;
        IEconomy[] Economies(double x) =>
            [
                Fitted with
                {
                    Parameters = Fitted.Parameters with { InflationMean = x },
                },
                Fitted with
                {
                    StartingState = Fitted.StartingState with { DividendShock = x },
                },
                buttDeng with
                {
                    Parameters = buttDeng.Parameters with { LongRateThirdLag = x },
                },
                walk.WithReturn(Series.Cash, volatility: x),
                walk with
                {
                    Returns = [.. walk.Returns.Take(2)],
                    Correlation =
                    [
                        [1, x],
                        [x, 1],
                    ],
                },
                Iaa92Model.Published with
                {
                    Shares = new(0.1, 0.1, new(0.05, x, 0.1)),
                },
                regimes with
                {
                    Calm = regimes.Calm with { GdpGrowth = new(0, 0.01, x) },
                },
                regimes with
                {
                    StartingState = regimes.StartingState with { LastQuarter = [0, 0, 0, x] },
                },
                FixedEconomy.FromYearlyRates((Series.Cash, x)),
                Fitted.WithFixed((Series.Property, x)),
                Fitted.WithCrash(1, x),
                Fitted.WithCrash(1, x).WithCrash(2, 0.3),
                Fitted.WithInflation(1, 2, x),
            ];

        IEconomy[] all = [.. Economies(0.04), .. Economies(Math.BitIncrement(0.04))];

        Assert.Distinct(all.Select(economy => economy.Simulate(1).Record.ToCsv()));
    }

    [Fact]
    public void Correlations_are_recorded_only_where_shocks_use_them()
    {
        const string key = "Economy.ResidualCorrelation";
        Assert.DoesNotContain(key, Fitted.Simulate(1).Record.Assumptions);
        Assert.DoesNotContain(key, Fitted.WithCrash(1, 0.3).Simulate(1).Record.Assumptions);
        Assert.Contains(key, (Fitted with { CorrelatedShocks = true }).Simulate(1).Record.Assumptions);
    }

    [Fact]
    public void Scenarios_and_their_fans_record_their_arguments_and_sources()
    {
        var scenarios = Fitted.Simulate(years: 3, paths: 20, seed: 7);
        var ofFan = scenarios.Fan(Series.Cash).Record!;

        foreach (var record in new[] { scenarios.Record, ofFan })
        {
            Assert.Equal((20, 7), (record.Paths, record.Seed));
            Assert.Equal(("SUPA", "3"), (record.Assumptions["Economy"], record.Assumptions["Years"]));
            Assert.Equal(Fitted.Fit.Sources, record.Sources);
        }

        Assert.Equal("cash", ofFan.Assumptions["Series"]);
    }

    [Fact]
    public void A_simulated_history_has_a_record_and_an_observed_one_has_none()
    {
        var yearly = SeriesHistory.Simulate(Fitted, years: 12, seed: 3).Record!;
        Assert.Equal((1, 3, "12"), (yearly.Paths, yearly.Seed, yearly.Assumptions["Years"]));
        Assert.Equal(Fitted.Fit.Sources, yearly.Sources);

        var model = RegimeSwitchingModel.Published with { LevelReversion = 0.125 };
        var quarterly = model.SimulateHistory(quarters: 9, seed: 4).Record!;
        Assert.Equal((4, "9"), (quarterly.Seed, quarterly.Assumptions["Quarters"]));
        Assert.Equal("0.125", quarterly.Assumptions["Economy.LevelReversion"]);

        Assert.Null(((SeriesHistory)EconomicHistories.Sample).Record);
    }
}
