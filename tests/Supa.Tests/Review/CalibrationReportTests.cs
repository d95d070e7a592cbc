using Supa.Curves;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Review;
using Supa.Tables;

namespace Supa.Tests;

public class CalibrationReportTests
{
    private static readonly Years Window = Years.From(1997, 2013);

    private static EconomicHistory Sample => EconomicHistories.Sample;

    private static MortalitySurface Surface =>
        MortalitySurfaces.Sample.Slice(Ages.From(60, 84), Years.From(1980, 2008));

    // adfuller(maxlag=0), jarque_bera, acorr_ljungbox and pearsonr on data/samples/economic-history.csv.
    [Fact]
    public void An_economy_s_report_agrees_with_statsmodels_and_SciPy()
    {
        var model = SupaModel.Calibrate(Sample, Window);
        var report = CalibrationReport.Of(model, Sample);
        Assert.Equal(-3.8203350138, Cell(report, "Persistence", "Statistic"), 1e-8);
        Assert.Equal(-3.0543579727, Cell(report, "Persistence", "5% point"), 1e-8);
        Assert.Equal(0.8674424822, Cell(report, "Tests of the residuals", "Jarque-Bera p"), 1e-8);
        Assert.Equal(0.29656859, Cell(report, "Tests of the residuals", "Ljung-Box p, lag 3"), 1e-8);

        var equations = model.Fit.Equations;
        var (correlation, p) = CrossCorrelation.Of(equations[0].Residuals, equations[2].Residuals);
        Assert.Equal(-0.7170811730, correlation, 1e-8);
        Assert.Equal(0.0011961491, p, 1e-8);
    }

    // The sample runs from 1991 to 2016. Lags take three years, and a window is two thirds of the other 23.
    [Fact]
    public void An_economy_s_windows_roll_over_the_whole_history()
    {
        var model = SupaModel.Calibrate(Sample, Window);
        var report = CalibrationReport.Of(model, Sample);

        double Intercept(int first) =>
            SupaModel.Calibrate(Sample, Years.From(first, first + 14)).Fit.Parameter("c_q").Value;
        double[] rolled = [.. Years.From(1994, 2002).Select(Intercept)];
        var whole = model.Fit.Parameter("c_q");
        var furthest = rolled.Max(value => Math.Abs(value - whole.Value)) / whole.StandardError;

        const string title = "Estimates over 9 windows of 15 years";
        Assert.Equal(rolled.Min(), Cell(report, title, "Least"));
        Assert.Equal(rolled.Max(), Cell(report, title, "Greatest"));
        Assert.Equal(furthest, Cell(report, title, "Furthest (standard errors)"), 1e-12);

        var inflation = Sample.Moments(Series.PriceInflation, Window);
        Assert.Equal(inflation.Mean.Value, Cell(report, "Simulated beside", "Historical mean"), 1e-15);
        Assert.Equal(inflation.StandardDeviation.Value, Cell(report, "Simulated beside", "Historical s.d."), 1e-15);
    }

    [Fact]
    public void A_saved_calibration_is_audited_only_against_its_own_data()
    {
        var residuals = CalibrationReport
            .Of(Calibrations.Supa)
            .Sections.Single(section => section.Heading == "Residuals");
        Assert.Contains("does not hold", residuals.Text, StringComparison.Ordinal);
        Expect.Refusal(() => CalibrationReport.Of(Calibrations.Supa, Sample), "was not fitted to economic-history.csv");

        var audited = CalibrationReport.Of(Calibrations.Supa, EconomicHistories.Build(Outside.AllData));
        Assert.Equal(17, Cell(audited, "Tests of the residuals", "Values"));
    }

    [Fact]
    public void Edited_estimates_and_published_parameters_are_refused()
    {
        var model = SupaModel.Calibrate(Sample, Window);
        var prices = model.Fit.Equations[0];
        var edited = prices with
        {
            Residuals = [],
            Parameters = new Dictionary<string, Estimate>(prices.Parameters) { ["phi_q"] = 0.5 },
        };
        var fit = model.Fit with { Equations = [edited, .. model.Fit.Equations.Skip(1)] };

        Expect.Refusal(() => CalibrationReport.Of(model with { Fit = fit }, Sample), "saved value of phi_q");
        Expect.Refusal(() => CalibrationReport.Of(ButtDengModel.Published), "was not fitted here");
    }

    [Fact]
    public void Every_kind_of_fit_has_a_report_with_its_sources_and_estimates()
    {
        var simulated = SeriesHistory.Simulate(Iaa92Model.Published, 40);
        var quarters = RegimeSwitchingModel.Published.SimulateHistory(300);
        MortalityModel[] mortality =
        [
            MortalityModel.M1,
            MortalityModel.M4,
            MortalityModel.M7 with
            {
                ClippedCohorts = 3,
            },
        ];
        CalibrationReport[] reports =
        [
            CalibrationReport.Of(
                RandomWalkModel.Calibrate(Sample, Window, Series.AustralianShares, Series.Cash),
                Sample
            ),
            CalibrationReport.Of(Iaa92Model.Calibrate(simulated, Years.From(3, 40)), simulated),
            CalibrationReport.Of(RegimeSwitchingModel.Calibrate(quarters)),
            .. mortality.Select(model => CalibrationReport.Of(model.Fit(Surface))),
            .. CurveModel.All.Select(model => CalibrationReport.Of(model.Fit(BondQuotes.Sample.Latest))),
        ];

        foreach (var report in reports)
        {
            var warnings = report.Sections[0].Tables[0].Warnings;
            Assert.Contains(warnings, warning => warning.Contains("synthetic", StringComparison.Ordinal));
            Assert.All(report.Sections.Take(3), section => Assert.NotEmpty(section.Tables));

            var titles = report.Sections.Skip(1).SelectMany(section => section.Tables).Select(table => table.Title);
            Assert.All(titles, title => Assert.EndsWith("(synthetic data)", title, StringComparison.Ordinal));
        }
    }

    [Fact]
    public void A_random_walk_is_reported_on_the_series_that_were_fitted()
    {
        var fitted = RandomWalkModel.Calibrate(Sample, Window, Series.AustralianShares, Series.Cash);
        var cashOnly = fitted with
        {
            Returns = [fitted.Return(Series.Cash)],
            Correlation =
            [
                [1],
            ],
        };

        var rolling = Titled(CalibrationReport.Of(cashOnly, Sample), "Estimates over");

        Assert.Equal(Titled(CalibrationReport.Of(fitted, Sample), "Estimates over").ToString(), rolling.ToString());
    }

    [Fact]
    public void A_mortality_report_gives_the_yearly_fall_and_the_index_s_drift()
    {
        var fit = MortalityModel.M1.Fit(Surface);
        var report = CalibrationReport.Of(fit);

        var fall = Math.Log(fit.Rate(66, 1980) / fit.Rate(66, 2008)) / 28;
        Assert.Equal(fall, Cell(report, "Yearly fall", "Age 66"), 1e-15);
        var windows = Titled(report, "Yearly fall").Columns[0].Cells;
        Assert.Equal(("1980-1993", "1995-2008"), (windows[1].Text, windows[^1].Text));

        var index = fit.Parameters.PeriodTerms[0].Index;
        Assert.Equal(fit.Parameters.AgeLevel[6], Cell(report, "Some estimates", "Estimate"));
        Assert.Equal((index[^1] - index[0]) / 28, Cell(report, "Some estimates", "Estimate", row: 4));

        var observed = Math.Log(Surface.Rate(66, 2008) / Surface.Rate(66, 1980)) / 28;
        Assert.Equal(observed, Cell(report, "Yearly change", "Historical mean"), 1e-12);
    }

    [Fact]
    public void A_curve_report_gives_the_furthest_moves_without_each_bond()
    {
        var market = BondQuotes.Sample.Latest;
        var fit = new MillerYip().Fit(market);
        double Move(BondQuote left) =>
            fit.Model.Fit(market.Without(quote => quote == left)).Curve.Zero(1) - fit.Curve.Zero(1);
        double[] moves = [.. market.Quotes.Select(Move)];

        var report = CalibrationReport.Of(fit);

        Assert.Equal(-1e4 * moves.Min(), Cell(report, "Zero rates with", "Greatest fall (bp)"), 1e-9);
        Assert.Equal(1e4 * moves.Max(), Cell(report, "Zero rates with", "Greatest rise (bp)"), 1e-9);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task Fit_writes_the_report_as_a_page_and_as_CSV()
    {
        using var scratch = new Scratch();
        string[] words = ["fit", "economy", "data/samples/economic-history.csv", "--out", scratch.Folder];
        (await CommandResult.OfProgram(null, words)).Succeeded();

        var page = File.ReadAllText(scratch.PathOf("calibration.html"));
        Assert.Contains("class=\"supa-chart", page, StringComparison.Ordinal);
        Assert.Contains("Dickey-Fuller", page, StringComparison.Ordinal);
        Assert.Contains("is a synthetic sample", page, StringComparison.Ordinal);
        Assert.Contains("phi_q", File.ReadAllText(scratch.PathOf("calibration-table-3.csv")), StringComparison.Ordinal);
    }

    private static Table Titled(CalibrationReport report, string title) =>
        report.Tables.Single(table => table.Title.StartsWith(title, StringComparison.Ordinal));

    private static double Cell(CalibrationReport report, string title, string column, int row = 0)
    {
        var cell = Titled(report, title).Columns.Single(one => one.Name == column).Cells[row];
        return Convert.ToDouble(cell.Value, CultureInfo.InvariantCulture);
    }
}
