using MathNet.Numerics.Distributions;
using Supa.Curves;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Review;

namespace Supa.Tests;

public class ReviewTests
{
    private static readonly Years Window = Years.From(1997, 2013);

    [Fact]
    public void An_economy_s_report_agrees_with_statsmodels_and_SciPy()
    {
        // adfuller(maxlag=0), jarque_bera, acorr_ljungbox and pearsonr on data/samples/economic-history.csv.
        var report = CalibrationReport.Of(SupaModel.Calibrate(EconomicHistories.Sample, Window), EconomicHistories.Sample);
        Assert.Equal(-3.8203350138, Cell(report, "Persistence", "Statistic"), 1e-8);
        Assert.Equal(-3.0543579727, Cell(report, "Persistence", "5% point"), 1e-8);
        Assert.Equal(0.8674424822, Cell(report, "Tests of the residuals", "Jarque-Bera p"), 1e-8);
        Assert.Equal(0.29656859, Cell(report, "Tests of the residuals", "Ljung-Box p, lag 3"), 1e-8);

        var equations = SupaModel.Calibrate(EconomicHistories.Sample, Window).Fit.Equations;
        var (correlation, p) = EconomyReport.CrossCorrelation(equations[0].Residuals, equations[2].Residuals);
        Assert.Equal(-0.7170811730, correlation, 1e-8);
        Assert.Equal(0.0011961491, p, 1e-8);
    }

    [Fact]
    public void A_saved_calibration_is_audited_only_against_its_own_data()
    {
        Assert.Contains("does not hold", CalibrationReport.Of(Calibrations.Supa).Sections.Single(section => section.Heading == "Residuals").Text, StringComparison.Ordinal);
        Expect.Refusal(() => CalibrationReport.Of(Calibrations.Supa, EconomicHistories.Sample), "was not fitted to economic-history.csv");
        Assert.Equal(17, Cell(CalibrationReport.Of(Calibrations.Supa, EconomicHistories.Build(Outside.AllData)), "Tests of the residuals", "Values"));
    }

    [Fact]
    public void Every_kind_of_fit_has_a_report_with_its_sources_and_estimates()
    {
        var (sample, surface) = (EconomicHistories.Sample, MortalitySurfaces.Sample.Slice(Ages.From(60, 84), Years.From(1980, 2008)));
        var simulated = SeriesHistory.Simulate(Iaa92Model.Published, 40);
        CalibrationReport[] reports =
        [
            CalibrationReport.Of(RandomWalkModel.Calibrate(sample, Window, Series.AustralianShares, Series.Cash), sample),
            CalibrationReport.Of(Iaa92Model.Calibrate(simulated, Years.From(3, 40)), simulated),
            CalibrationReport.Of(RegimeSwitchingModel.Calibrate(RegimeSwitchingModel.Published.SimulateHistory(300))),
            .. new MortalityModel[] { MortalityModel.M1, MortalityModel.M4, MortalityModel.M7 with { ClippedCohorts = 3 } }.Select(model => CalibrationReport.Of(model.Fit(surface))),
            .. CurveModel.All.Select(model => CalibrationReport.Of(model.Fit(BondQuotes.Sample.Latest))),
        ];
        Assert.All(reports, report =>
        {
            Assert.Contains(report.Sections[0].Tables[0].Warnings, warning => warning.Contains("synthetic", StringComparison.Ordinal));
            Assert.All(report.Sections.Take(3), section => Assert.NotEmpty(section.Tables));
        });
    }

    [Fact]
    public void The_score_of_a_normal_forecast_has_its_closed_form()
    {
        // Gneiting and Raftery (2007): z (2 Phi(z) - 1) + 2 phi(z) - 1 / sqrt(pi).
        double[] draws = [.. Enumerable.Range(0, 20_000).Select(i => Normal.InvCDF(0, 1, (i + 0.5) / 20_000))];
        var expected = (0.7 * ((2 * Normal.CDF(0, 1, 0.7)) - 1)) + (2 * Normal.PDF(0, 1, 0.7)) - (1 / Math.Sqrt(Math.PI));
        Assert.Equal(expected, EconomyBacktest.ContinuousRankedProbabilityScore(draws, 0.7), 1e-6);
    }

    [Fact]
    public void A_true_model_s_intervals_hold_their_share_of_outcomes()
    {
        var history = SeriesHistory.Simulate(RandomWalkModel.Published, 401, seed: 9);
        var covered = EconomyBacktest.Of(RandomWalkModel.Published, history, 1, level: 0.8, paths: 1000).Forecasts.Where(forecast => forecast.Series == Series.AustralianShares).ToArray();
        Assert.Equal(0.8, covered.Average(forecast => forecast.Covered ? 1.0 : 0), 4 * Math.Sqrt(0.16 / 400));
    }

    [Fact]
    public void The_back_test_reaches_2025_on_the_real_data()
    {
        var forecasts = EconomyBacktest.Of(Calibrations.Supa, LongHistory.InflationAndRates(Outside.AllData), 2013).Forecasts;
        Assert.Equal(3 * 12, forecasts.Count);

        // The ABS's headline figure for the year to June 2022.
        Assert.Equal(0.061, Math.Exp(forecasts.Single(forecast => forecast is { Series: Series.PriceInflation, Year: 2022 }).Observed) - 1, 0.0005);
    }

    [Fact]
    public void The_bootstrap_s_spread_is_the_standard_error_of_a_mean()
    {
        // With no response to inflation, wage growth is a normal sample of 17, whose mean has the error sigma / sqrt(17).
        var model = Calibrations.Supa with { Parameters = Calibrations.Supa.Parameters with { WageOnInflation = 0 } };
        var bootstrap = SupaBootstrap.Run(model, 300);
        var growth = bootstrap.Of("Mean wage growth", draw => draw.Parameters.WageIntercept + (draw.Parameters.WageOnInflation * draw.Parameters.InflationMean));
        Expect.WithinError(model.Parameters.WageIntercept, growth.Mean);
        Expect.WithinError(model.Parameters.WageVolatility / Math.Sqrt(17), growth.StandardDeviation);
    }

    [Fact]
    public void Non_stationary_draws_are_rejected_and_counted()
    {
        var bootstrap = SupaBootstrap.Run(Calibrations.Supa with { Parameters = Calibrations.Supa.Parameters with { ShortRateReversion = 0.02 } }, 100);
        Assert.InRange(bootstrap.NonStationary, 5, 95);
        Assert.Equal(100, bootstrap.Draws.Count + bootstrap.NonStationary + bootstrap.Failed);
        Assert.All(bootstrap.Draws, draw => Assert.InRange(draw.Parameters.ShortRateReversion, 0, 2));
    }

    [Fact]
    public void Sweeps_tornadoes_and_goal_seek_give_a_function_s_own_values()
    {
        Assert.Equal(6, Sensitivity.Grid("x", [1, 2], "y", [3, 4], "xy", (x, y) => x * y).At(2, 3).Value);
        Assert.Equal("large", Sensitivity.Tornado("x", 0.0, x => x, ("small", -1, 1), ("large", 0, 5)).Bars[0].Name);

        var root = Sensitivity.GoalSeek(x => new(x * x, 0.1), target: 2, from: 0, to: 3);
        Assert.Equal(Math.Sqrt(2), root.Value, 1e-5);
        Assert.Equal(0.1 / (2 * Math.Sqrt(2)), root.StandardError, 1e-5);
        Assert.Equal(3, Sensitivity.GoalSeek(x => -Math.Floor(x), target: -2.5, from: 0, to: 10).Value, 1e-4);
        Expect.Refusal(() => Sensitivity.GoalSeek(x => x, 9, 0, 1), "does not cross 9");
    }

    [Fact]
    public void Stresses_change_only_their_own_years_and_series()
    {
        var member = new Member { Age = 60, StartYear = 2026, RetirementAge = 65, DiesAt = 70, Balance = 1000, Investment = AssetMix.Of(australianShares: 0.5, cash: 0.5) };
        double Balance(IEconomy economy) => Projection.Run(member, economy, paths: 1).RealRetirementBalance.Mean.Value;
        var calm = FixedEconomy.FromYearlyRates(0, 0, 0.1);
        Assert.Equal(1000 * Math.Pow(1.1, 4) * (0.55 + 0.3), Balance(calm.WithCrash(5, 0.4)), 1e-9);
        Assert.Equal(Balance(calm), Balance(calm.WithCrash(6, 0.4)));
        Assert.Equal(Balance(calm) / 1.21, Balance(calm.WithInflation(4, 10, 0.1)), 1e-9);
        Assert.Equal(
            Calibrations.Supa.Simulate(3, 9).Fan(Series.PriceInflation).At(3).Values, Calibrations.Supa.WithInflation(1, 2, 0.1).Simulate(3, 9).Fan(Series.PriceInflation).At(3).Values);
    }

    [Fact]
    public void Replayed_history_starts_a_path_in_each_year_and_wraps_round()
    {
        var (history, fan) = (EconomicHistories.Sample, ScenarioSet.Replay(EconomicHistories.Sample, Window).Simulate(3, 17).Fan(Series.AustralianShares));
        Assert.Equal(Window.Select(year => history.Value(Series.AustralianShares, year)), fan.At(1).Values);
        Assert.Equal(history.Value(Series.AustralianShares, 1998), fan.At(3).Values[16]);
    }

    [Fact]
    public async Task Exported_scenarios_drive_the_same_projection()
    {
        using var scratch = new Scratch();
        Calibrations.Supa.Simulate(85, 150, seed: 2014).Export(scratch.PathOf("paths.csv"));
        var scenario = scratch.Write("mine.toml", "[economy]\nmodel = \"scenarios\"\nfile = \"paths.csv\"");
        async Task<double> Balance(params string[] file) => (double)(await CommandResult.Of(["project", .. file, "--paths", "150", "--format", "json"])).Json["results"]!["real_retirement_balance"]!["value"]!;
        Assert.Equal(await Balance(), await Balance(scenario), 0.01);
        (await CommandResult.Of("project", scenario, "--paths", "151")).AssertRefused("only 150 paths");
    }

    [Theory]
    [InlineData("path,year,cash\n1,1,0.05\n1,3,0.05", "path 1 has no year 2")]
    [InlineData("path,year,cash\n1,1,0.05\n1,1,0.05", "row 3: path 1 has year 1 twice")]
    [InlineData("path,year,price_inflation\n1,1,2.5", "such as 0.07 for 7%")]
    [InlineData("path,year,gold\n1,1,0.05", "has no series")]
    public void A_bad_scenario_set_is_refused(string text, string phrase)
    {
        using var scratch = new Scratch();
        Expect.Refusal(() => ScenarioSets.Read(scratch.Write("paths.csv", text)), "paths.csv", phrase);
    }

    [Fact]
    public void A_record_holds_the_changed_assumptions_and_the_data_s_hashes()
    {
        var household = new Household(Member.Graduate with { StartYear = 2026, FeeRate = 0.0123 }) { Rules = RuleSets.Year2026.With(Rule.AssetsTaper, 1.5) };
        var record = Projection.Run(household, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), 10, seed: 42).Record;
        Assert.Equal((42, "0.0123"), (record.Seed, record.Assumptions["Member.FeeRate"]));
        Assert.Contains("assets_taper = 1.5", record.Assumptions["Household.Rules"], StringComparison.Ordinal);
        Assert.Superset(CatalogueEntry.InSet("economy").Concat(CatalogueEntry.InSet("mortality")).Select(entry => entry.Sha256).ToHashSet(), record.Sources.Select(source => source.Sha256).ToHashSet());
    }

    [Fact]
    public void A_record_holds_the_settings_of_any_economy_under_a_stress()
    {
        var retiree = new Member { Age = 65, StartYear = 2026, RetirementAge = 65, DiesAt = 70, Investment = AssetMix.Of(australianShares: 1) };
        var economy = (Iaa92Model.Published with { CashMargin = -0.0123 }).WithFixed((Series.PriceInflation, 0.04)).WithCrash(2, 0.35);
        var recorded = Projection.Run(retiree, economy, paths: 1).Record.Assumptions;
        Assert.Equal("-0.0123", recorded["Economy.CashMargin"]);
        Assert.Contains("shares down 35% in year 2", recorded["Economy"], StringComparison.Ordinal);
        Assert.Contains("4", recorded["Economy.Rates"], StringComparison.Ordinal);
        Assert.DoesNotContain(recorded.Values, text => text.Contains("Supa.", StringComparison.Ordinal) || text.Contains("System.", StringComparison.Ordinal));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task Fit_writes_the_report_as_a_page_and_as_CSV()
    {
        using var scratch = new Scratch();
        (await CommandResult.OfProgram(null, "fit", "economy", "data/samples/economic-history.csv", "--out", scratch.Folder)).Succeeded();
        Assert.All(["Plotly.newPlot", "Dickey-Fuller", "is a synthetic sample"], phrase => Assert.Contains(phrase, File.ReadAllText(scratch.PathOf("calibration.html")), StringComparison.Ordinal));
        Assert.Contains("phi_q", File.ReadAllText(scratch.PathOf("calibration-table-3.csv")), StringComparison.Ordinal);
    }

    private static double Cell(CalibrationReport report, string title, string column) => Convert.ToDouble(
        report.Tables.Single(table => table.Title.StartsWith(title, StringComparison.Ordinal)).Columns.Single(one => one.Name == column).Cells[0].Value, CultureInfo.InvariantCulture);
}
