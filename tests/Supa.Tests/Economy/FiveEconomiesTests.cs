using Supa.Data;
using Supa.Economy;
using Supa.Review;

namespace Supa.Tests;

/// <summary>
/// Every economy from the command line and a scenario file, and the regime-switching model without GDP.
/// </summary>
public sealed class FiveEconomiesTests : IDisposable
{
    private const string Retiree =
        "paths = 200\n[member]\nage = 65\nbalance = 800_000\nsalary = 0\n"
        + "mix = [{ australian_shares = 0.5, australian_bonds = 0.3, cash = 0.2 }]\n";

    private static readonly string Sample = Repository.PathOf("data/samples/economic-history.csv");
    private static readonly RegimeSwitchingModel Today = Calibrations.EconomiesToday.RegimeSwitching;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // SciPy's BFGS on a likelihood written in NumPy, from the same files, with errors from its numerical Hessian.
    [Fact]
    public void The_real_history_s_regimes_are_those_of_a_direct_search()
    {
        var fit = Today.Fit!;
        var evidence = Papers.ModelRiskRecords.Value.Regimes.Single(one => one.Years == fit.Window);
        (string Symbol, double Value)[] expected =
        [
            ("exit_1", 0.135729),
            ("exit_2", 0.151400),
            ("phi_q1", -0.810168),
            ("mu_p1", 0.028506),
            ("mu_p2", -0.006724),
            ("sigma_p1", 0.040296),
            ("sigma_p2", 0.083888),
            ("sigma_l2", 0.172967),
        ];

        Assert.Equal(754.604142, evidence.LogLikelihood, 1e-5);
        Assert.Equal(706.137105, evidence.OneRegimeLogLikelihood, 1e-5);
        Assert.Equal((2 * (754.604142 - 706.137105)) - (14 * Math.Log(128)), evidence.BicGain, 1e-4);
        Assert.All(expected, one => Assert.Equal(one.Value, fit.Parameter(one.Symbol).Value, 5e-5));
        Assert.Equal(0.068919, fit.Parameter("exit_1").StandardError, 5e-5);
        Assert.Equal(0.012645, fit.Parameter("mu_p2").StandardError, 5e-5);
        Assert.DoesNotContain(Today.Warnings, warning =>
            warning.Contains("has been changed", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Recovery_calls_the_calmer_regime_calm_and_needs_shocks()
    {
        var swapped = Today with { Calm = Today.Turbulent, Turbulent = Today.Calm };
        var published = RegimeSwitchingModel.Published;
        var still = published with { Calm = published.Calm with { GdpGrowth = QuarterlyProcess.None } };

        var exit = RegimeRecovery.Run(swapped, quarters: 400, histories: 1).Parameters[0];

        Assert.Equal(Today.Calm.ExitProbability, exit.Truth);
        Expect.Refusal(() => RegimeRecovery.Run(still, quarters: 400), "volatility of 0");
        Assert.Contains(still.Warnings, warning => warning.Contains("no process for GDP", StringComparison.Ordinal));
    }

    [Fact]
    public void A_second_regime_that_the_history_does_not_support_is_warned_of()
    {
        var calm = RegimeSwitchingModel.Published.Calm;
        var one = RegimeSwitchingModel.Published with { Turbulent = calm };

        var fit = RegimeFit.Of(one.SimulateHistory(200), starts: 4);

        Assert.Contains(fit.Model.Warnings, warning => warning.StartsWith("One regime has", StringComparison.Ordinal));
    }

    [Fact]
    public void Some_years_of_a_simulated_history_keep_its_state_and_record()
    {
        var whole = RegimeSwitchingModel.Published.SimulateHistory(600, seed: 2);

        var part = whole.InJuneYears(Years.From(2, 50));

        Assert.Equal((whole.End, whole.Record), (part.End, part.Record));
    }

    [Fact]
    public void Known_parameters_are_recovered_without_GDP()
    {
        var recovery = RegimeRecovery.Run(Today, quarters: 400, histories: 4);

        Assert.Equal((26, 0), (recovery.Parameters.Count, recovery.Refused));
        Assert.Equal(4, recovery.Parameters[0].Estimates.Values.Distinct().Count());
        Assert.InRange(recovery.Parameters.Average(parameter => parameter.Coverage), 0.75, 0.99);
        Assert.All(recovery.Parameters, parameter =>
            Assert.Equal(
                parameter.Truth,
                parameter.Estimates.Mean.Value,
                2 * Today.Fit!.Parameter(parameter.Symbol).StandardError
            )
        );
    }

    [Fact]
    public void June_years_take_their_own_quarters_and_one_lag()
    {
        var simulated = Today.SimulateHistory(40);
        var whole = new QuarterlyHistory(simulated.Changes, simulated.End, simulated.Sources[0]);
        var part = whole.InJuneYears(Years.From(3, 4));

        Assert.Equal(("2 Q2", "4 Q2", Years.From(3, 4)), (part.QuarterName(0), part.QuarterName(8), part.Years));
        Assert.Equal(whole.Changes[5..14], part.Changes);
        Assert.Equal(whole.States()[13], part.End);
        Expect.Refusal(() => whole.InJuneYears(Years.From(3, 11)), "need 2 Q2 to 11 Q2");
    }

    [Theory]
    [InlineData("random-walk", "mu_australian_shares", "")]
    [InlineData("iaa92", "phi_l", "fixed.price_inflation = 0.03")]
    [InlineData("regime-switching", "exit_2", "dividend_yield = 0.04\ncash_margin = -0.01\nlevel_reversion = 0.1")]
    public async Task An_asset_model_is_fitted_saved_recognised_and_projected(string model, string symbol, string keys)
    {
        var saved = scratch.PathOf("mine.json");
        string[] input = model == "regime-switching" ? [QuartersWithoutGdp(), "--starts", "5"] : [Sample];
        string[] command = ["fit", "economy", .. input, "--model", model, "--save", saved, "--format", "json"];

        var json = (await CommandResult.Of(command)).Json;
        var scenario = scratch.Write("plan.toml", $"{Retiree}[economy]\ncalibration = 'mine.json'\n{keys}");
        var projected = (await CommandResult.Of("project", scenario, "--format", "json")).Json;

        Assert.True((bool)json["converged"]!);
        Assert.True((double)json["parameters"]![symbol]!["standard_error"]! > 0);
        Assert.Contains($"{model}: ", (await CommandResult.Of("inspect", saved)).Succeeded().Output);
        IEconomy economy = model switch
        {
            "random-walk" => Calibrations.LoadRandomWalk(saved),
            "iaa92" => Calibrations.LoadIaa92(saved).WithFixed((Series.PriceInflation, 0.03)),
            _ => Calibrations.LoadRegimeSwitching(saved) with
            {
                DividendYield = 0.04,
                CashMargin = -0.01,
                LevelReversion = 0.1,
            },
        };
        var direct = (Scenario.Read(scenario) with { Economy = economy }).Run();
        Assert.Equal(direct.RuinProbability.Value, (double)projected["results"]!["ruin_probability"]!["value"]!);
        Assert.Equal(direct.Warnings, projected["warnings"]!.AsArray().Select(warning => (string)warning!));
        Assert.DoesNotContain(Series.GdpGrowth, economy.Supplies);
    }

    [Fact]
    public async Task A_yearly_asset_history_gives_its_own_mean()
    {
        var rows = Enumerable.Range(1, 12).Select(n => Invariant($"{2000 + n},{n},{n * n % 7}"));
        var file = scratch.Write("mine.csv", $"year,cash_pct,property_pct\n{string.Join('\n', rows)}");

        var json = (await CommandResult.Of("fit", "economy", file, "--model", "random-walk", "--format", "json")).Json;

        Assert.Equal(0.065, (double)json["parameters"]!["mu_cash"]!["value"]!, 1e-12);
    }

    [Fact]
    public void A_scenario_s_keys_reach_the_asset_models()
    {
        const string iaa92 = "model = 'iaa92'\nfixed.price_inflation = 0.06\nbond_term = 5\nstart = 'long-run'";
        const string regimes = "model = 'regime-switching'\ndividend_yield = 0.04\ncash_margin = 0\nbond_term = 3";
        var started = Iaa92Model.Published with { BondTerm = 5, StartingState = Iaa92Model.Published.LongRunState };

        Assert.Equal(started, ((ILayeredEconomy)Read(iaa92).Economy).Inner);
        Assert.Equal(
            RegimeSwitchingModel.Published with
            {
                DividendYield = 0.04,
                CashMargin = 0,
                BondTerm = 3,
            },
            Read(regimes).Economy
        );
    }

    [Theory]
    [InlineData("model = 'iaa92'", "needs price_inflation, which the IAA92", "[economy.fixed]")]
    [InlineData("model = 'regime-switching'", "australian_shares, cash", "dividend_yield and cash_margin")]
    [InlineData("fixed.cash = 0.03", "line 8", "already supplies cash")]
    [InlineData("model = 'random-walk'\nfixed.price_inflation = 0.03\nbond_term = 5", "bond_term", "unknown key")]
    [InlineData("calibration = 'lives.json'", "economy.calibration", "not an economy")]
    public void A_scenario_is_told_what_its_economy_lacks(string keys, string fault, string remedy)
    {
        Households.Males.Save(scratch.PathOf("lives.json"));
        Expect.Refusal(() => Read(keys), fault, remedy);
    }

    [Theory]
    [InlineData("FILE --model regime-switching", "is quarterly")]
    [InlineData("FILE --starts 9", "only by --model regime-switching")]
    [InlineData("FILE --public", "either a FILE")]
    [InlineData("--model iaa92", "either a FILE")]
    [InlineData("--public", "The public history needs files")]
    public async Task A_fit_that_cannot_be_made_is_refused(string arguments, string cause)
    {
        var words = arguments.Split(' ').Select(word => word == "FILE" ? Sample : word);
        (await CommandResult.Of(["fit", "economy", .. words])).AssertRefused(cause);
    }

    [Fact]
    public void Five_economies_are_scored_as_each_is_alone()
    {
        var history = EconomicHistories.Sample;
        var window = Years.From(1994, 2012);
        var quarters = AssetHistories.ReadQuarterly(QuartersWithoutGdp());

        var scores = EconomyScores.Of(history, quarters, window, horizon: 3, paths: 300);

        // The second window takes in the three years scored, and leaves one more.
        var second = Years.From(1994, 2015);
        ScoredForecast[] Alone(Years fitted) =>
            [
                .. EconomyBacktest
                    .Of(RandomWalkModel.Calibrate(history, fitted), history, fitted.Last, paths: 300)
                    .Forecasts.Where(one => one.Series == Series.Cash)
                    .Take(3),
            ];
        ScoredForecast[] alone = [.. Alone(window), .. Alone(second)];
        var cash = scores.Scores.Where(score => score.Series == Series.Cash).ToArray();
        var walk = cash.Single(score => score.Economy == "random walk");
        Assert.Equal([window, second], scores.Windows);
        Assert.Equal((5, 4, alone.Count(year => year.Covered)), (cash.Length, walk.Years, walk.Covered));
        Assert.Equal(alone.Average(year => year.Score), walk.Score, 1e-12);
        Assert.Equal(walk.Score - cash.Min(score => score.Score), walk.BehindBest.Value, 1e-12);
    }

    private Scenario Read(string keys) => Scenario.Read(scratch.Write("plan.toml", $"{Retiree}[economy]\n{keys}"));

    /// <summary>Levels from 1980, of one simulated history, with the gdp column blank.</summary>
    private string QuartersWithoutGdp()
    {
        var (inflation, cpi, prices, yield) = (0.01, 100.0, 1000.0, 6.0);
        List<string> lines = ["date,gdp,cpi,share_price_index,long_rate_pct"];
        foreach (var (quarter, change) in Today.SimulateHistory(150).Changes.Index())
        {
            inflation += change[RegimeVariable.Inflation];
            cpi *= Math.Exp(inflation);
            prices *= Math.Exp(change[RegimeVariable.SharePrices]);
            yield *= Math.Exp(change[RegimeVariable.BondYield]);
            lines.Add(Invariant($"{new DateOnly(1980, 3, 1).AddMonths(3 * quarter):O},,{cpi},{prices},{yield}"));
        }

        // A history without GDP keeps that mark when it is saved and read back.
        var history = AssetHistories.ReadQuarterly(scratch.Write("levels.csv", string.Join('\n', lines)));
        history.SaveCsv(scratch.PathOf("quarters.csv"));
        return scratch.PathOf("quarters.csv");
    }
}
