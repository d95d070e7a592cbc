using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Review;
using Supa.Tables;

namespace Supa.Tests;

public class TypedOverFitTests
{
    private const string Lead = "Assumed, not estimated: ";

    private static readonly Years Window = Years.From(1997, 2013);

    private static SupaModel Fitted => Calibrations.Supa;

    [Fact]
    public void A_typed_parameter_is_marked_in_every_result()
    {
        var typed = Fitted with { Parameters = Fitted.Parameters with { InflationMean = 0.06 } };
        var report = CalibrationReport.Of(typed).Sections;
        ITabular[] results =
        [
            typed,
            typed.CorrelationTable(),
            typed.Simulate(1, 10),
            typed.WithCrash(1, 0.3).WithFixed((Series.Property, 0.07)).Simulate(1, 10),
            SeriesHistory.Simulate(typed, 3),
            Projection.Run(Member.Graduate, typed, Calibrations.LeeCarter(Sex.Male), paths: 10),
            EconomyBacktest.Of(typed, EconomicHistories.Sample, 2013, paths: 10),
            SupaBootstrap.Run(typed, draws: 4),
            report[0].Tables[0],
            report[1].Tables[0],
            report[^1].Tables[0],
        ];

        const string warning =
            $"The SUPA economy has been changed since it was fitted to 1997-2013. {Lead}InflationMean.";
        Assert.All(results, result => Assert.Contains(warning, result.ToTable().Warnings));
    }

    [Fact]
    public void Bundled_saved_and_published_models_are_not_marked()
    {
        IEconomy[] economies =
        [
            Fitted,
            Fitted with
            {
                CorrelatedShocks = true,
                StartingState = Fitted.LongRunState,
            },
            Fitted with
            {
                Parameters = Fitted.Parameters with { InflationMean = Fitted.Parameters.InflationMean },
            },
            Calibrations.SupaLongHistory,
            Calibrations.LoadSupa(SavedFiles.PathOf("supa.json")),
            Calibrations.LoadButtDeng(SavedFiles.PathOf("butt-deng.json")),
            Calibrations.LoadRandomWalk(SavedFiles.PathOf("random-walk.json")),
            Calibrations.LoadIaa92(SavedFiles.PathOf("iaa92.json")),
            Calibrations.LoadRegimeSwitching(SavedFiles.PathOf("regime-switching.json")),
            ButtDengModel.Treasury,
            Iaa92Model.September1987,
            RandomWalkModel.Published.WithReturn(Series.Cash, mean: 0.03),
        ];
        Assert.All(economies, economy => Assert.Null(Marked(economy)));
    }

    [Fact]
    public void SUPA_names_a_typed_start_or_correlation()
    {
        foreach (var model in new[] { Fitted, SupaModel.Calibrate(EconomicHistories.Sample, Window) })
        {
            var correlation = Calibrations.SupaLongHistory.ResidualCorrelation;
            Assert.Null(Marked(model));
            Assert.Equal("StartingState.", Marked(model with { StartingState = new(0.1, 0.1, 0.1, 0.04) }));
            Assert.Equal("ResidualCorrelation.", Marked(model with { ResidualCorrelation = correlation }));
        }
    }

    [Fact]
    public void A_long_list_is_cut_short_and_another_model_s_fit_is_no_error()
    {
        Assert.EndsWith(
            " and 25 more.",
            Marked(Fitted with { Parameters = Calibrations.SupaLongHistory.Parameters }),
            StringComparison.Ordinal
        );
        Assert.NotNull(Marked(ButtDengModel.Published with { Fit = Fitted.Fit }));
    }

    [Fact]
    public void A_typed_parameter_is_still_marked_once_saved_and_loaded()
    {
        using var scratch = new Scratch();
        (Fitted with { Parameters = Fitted.Parameters with { BondVolatility = 0 } }).Save(scratch.PathOf("mine.json"));
        Assert.Equal("BondVolatility.", Marked(Calibrations.LoadSupa(scratch.PathOf("mine.json"))));
    }

    [Fact]
    public void Butt_Deng_names_what_was_typed()
    {
        var model = ButtDengModel.Calibrate(EconomicHistories.Sample, Window);
        var typed = model with { Parameters = model.Parameters with { LogSpreadMean = 0 } };

        Assert.Null(Marked(model));
        Assert.Equal("LogSpreadMean.", Marked(typed));
        Assert.Equal("Butt-Deng estimates, 1997-2013", model.ToTable().Title);
        Assert.Equal("Butt-Deng parameters", typed.ToTable().Title);
    }

    [Fact]
    public void A_random_walk_names_what_was_typed_whatever_the_order_of_its_series()
    {
        var model = RandomWalkModel.Calibrate(EconomicHistories.Sample, Window, Series.Cash, Series.AustralianShares);
        var added = model with
        {
            Returns = [new(Series.Property, 0.07, 0.1)],
            Correlation =
            [
                [1],
            ],
        };

        Assert.Null(Marked(model));
        Assert.Null(Marked(model with { Returns = [.. model.Returns.Reverse()] }));
        Assert.Equal("Cash.Volatility.", Marked(model.WithReturn(Series.Cash, volatility: 0)));
        Assert.Equal(
            "Correlation.",
            Marked(
                model with
                {
                    Correlation =
                    [
                        [1, 0],
                        [0, 1],
                    ],
                }
            )
        );
        Assert.Equal("Property.Mean, Property.Volatility.", Marked(added));
    }

    [Fact]
    public void IAA92_names_what_was_typed()
    {
        var fresh = Iaa92Model.Calibrate(SeriesHistory.Simulate(Iaa92Model.Published, 40), Years.From(2, 40));
        foreach (var model in new[] { fresh, Calibrations.LoadIaa92(SavedFiles.PathOf("iaa92.json")) })
        {
            var shares = model.Shares with { Yield = model.Shares.Yield with { Median = 0.02 } };
            Assert.Null(Marked(model with { BondTerm = 5 }));
            Assert.Null(Marked(model with { StartingState = null }));
            Assert.Null(Marked(model with { StartingState = model.LongRunState }));
            Assert.Equal("Shares.Yield.Median.", Marked(model with { Shares = shares }));
            Assert.Equal(
                "Property.IncomeGrowth.",
                Marked(model with { Property = model.Property with { IncomeGrowth = 0 } })
            );
            Assert.Equal(
                "BondYield.Volatility.",
                Marked(model with { BondYield = model.BondYield with { Volatility = 0 } })
            );
            Assert.Equal("CashMargin, CashVolatility.", Marked(model with { CashMargin = 0.01, CashVolatility = 0 }));
            Assert.Equal("StartingState.", Marked(model with { StartingState = new(0.02, 0.05, 0.05, 0.05) }));
        }
    }

    [Fact]
    public void Regime_switching_names_what_was_typed()
    {
        var history = RegimeSwitchingModel.Published.SimulateHistory(300);
        var fresh = RegimeSwitchingModel.Calibrate(history);
        using var scratch = new Scratch();
        fresh.Save(scratch.PathOf("mine.json"));
        foreach (var model in new[] { fresh, Calibrations.LoadRegimeSwitching(scratch.PathOf("mine.json")) })
        {
            var calm = model.Calm with
            {
                ExitProbability = 0.3,
                GdpGrowth = model.Calm.GdpGrowth with { Persistence = 0.9 },
            };
            var turbulent = model.Turbulent with { Correlation = model.Calm.Correlation };
            var typed = model with { Calm = calm };

            Assert.Null(Marked(model with { LevelReversion = 0.1, DividendYield = 0.04 }));
            Assert.Equal("Calm.ExitProbability, Calm.GdpGrowth.Persistence.", Marked(typed));
            Assert.Equal("Turbulent.Correlation.", Marked(model with { Turbulent = turbulent }));
            Assert.Equal("StartingState.", Marked(model with { StartingState = new(0.02, 0.04) }));
            Assert.Equal(Marked(typed), Marked(typed.Filter(history).ToTable().Warnings));
            Assert.Equal(Marked(typed), Marked(typed.SimulateHistory(5).ToTable().Warnings));
        }
    }

    private static string? Marked(IEconomy economy) => Marked(economy.Warnings);

    /// <summary>The names that the warning lists, or null if there is no such warning.</summary>
    private static string? Marked(IEnumerable<string> warnings) =>
        warnings.SingleOrDefault(warning => warning.Contains(Lead, StringComparison.Ordinal))?.Split(Lead)[1];
}
