using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Papers;
using Supa.Retirement;
using Supa.Review;
using Supa.Tables;

namespace Supa.Tests;

public class SupaReadingTests
{
    private const string ReferenceFile = "supa-paper-reading.csv";

    private static readonly Years Window = Years.From(1997, 2013);
    private static readonly SupaEstimator Both = new() { LateDividends = true, ShortRateAutoregression = true };
    private static readonly SupaAssumptions Few = SupaAssumptions.PaperReading with { Paths = 300 };

    private static Ledger Audit => Audits.Of("supa", withData: false);

    private static IReadOnlyList<DataRow> Reference => Outside.ReferenceRows(ReferenceFile, "key", "value");

    [Fact]
    public void The_headlines_are_the_ledgers()
    {
        double Ours(string key) => Audit[key].Computed!.Value.Value;
        var ruin = Audit["t8.ruin.new"];

        Headlines.OfPaper(
            "supa",
            Claim.Of("about 4%", -Ours("t8.65_real.change") / Ours("t8.65_real.old")),
            Claim.Of("about 3 points", 100 * Ours("t8.ruin.change")),
            Claim.Of("about 7,400 combinations", SupaSearch.Readings),
            Claim.Of("216 calibration windows", SupaSearch.Windows),
            Claim.Of("38% against the paper's 30%", Ours("t8.ruin.new"), ruin.Published),
            Claim.Of("the plain fit gives 21%", ruin.Plain!.Value.Value)
        );
    }

    [Fact]
    public void The_changed_parameters_match_SciPy_and_statsmodels()
    {
        var model = Calibrations.SupaPaperReading;
        var ours = new Dictionary<string, Estimate>(model.Fit.Parameters)
        {
            ["sd_d"] = model.Parameters.DividendVolatility,
            ["sd_s"] = model.Parameters.ShortRateVolatility,
            ["eps_d_2013"] = model.StartingState.DividendShock,
        };
        var rows = Reference.Where(row => row.Text("key").StartsWith("parameter.", StringComparison.Ordinal)).ToArray();

        Assert.Equal(8, rows.Length);
        Assert.All(rows, row =>
        {
            var estimate = ours[row.Text("key")["parameter.".Length..]];
            Assert.Equal(row.Number("value"), estimate.Value, 2e-6);
            Assert.Equal(row.OptionalNumber("se") ?? 0, estimate.StandardError, 2e-6);
        });
    }

    [Fact]
    public void Every_simulated_figure_matches_an_independent_run()
    {
        var rows = Reference
            .Where(row => !row.Text("key").StartsWith("parameter.", StringComparison.Ordinal))
            .Where(row => row.OptionalNumber("se") is not null)
            .ToArray();

        Assert.True(rows.Length > 60);
        Assert.All(rows, row => AssertNear(row, "value", Audit[row.Text("key")].Computed!.Value));
    }

    [Fact]
    public void The_rival_matches_an_independent_run()
    {
        var rival = Offline(SupaAssumptions.RivalReading with { Paths = 10_000 });
        var rows = Reference.Where(row => row.Text("key").StartsWith("t8.65_", StringComparison.Ordinal)).ToArray();

        Assert.Equal(14, rows.Length);
        Assert.All(rows, row => AssertNear(row, "table5_mix", rival.Figure(row.Text("key"))));
    }

    [Fact]
    public void Ruin_on_the_period_table_matches_an_independent_run()
    {
        // Read first, since a skip within Assert.All counts as a failure.
        var rows = Reference.ToArray();

        Assert.All(SupaRecords.RuinKeys, key =>
            AssertNear(rows.Single(row => row.Text("key") == key), "period_table", SupaRecords.PeriodTable.Value[key])
        );
    }

    // An independent implementation's real balance at 65 and fund length, on the old schedule.
    [Theory]
    [InlineData(1, 762_000, 28.8)]
    [InlineData(4, 883_000, 35.9)]
    [InlineData(5, 756_000, 28.4)]
    [InlineData(6, 953_000, 37.3)]
    public void A_change_alone_moves_the_fund_as_an_independent_run_does(int number, double balance, double length)
    {
        var reading = SupaChange.All[number - 1].Set(SupaReading.Plain, true);

        var old = Offline(new() { Reading = reading, Paths = 10_000 }).Old;

        Assert.Equal(
            balance,
            old.RealRetirementBalance.Mean.Value,
            500 + (4 * old.RealRetirementBalance.Mean.StandardError)
        );
        Assert.Equal(length, old.FundLength.Mean.Value, 0.05 + (4 * old.FundLength.Mean.StandardError));
    }

    [Fact]
    public void The_table_of_effects_has_each_change_alone_and_left_out()
    {
        var table = Offline(Few).ReadingEffects();
        double Cell(string line, string column) => (double)CellOf(table, line, column).Value!;

        Assert.Equal(16, table.RowCount);
        Assert.Equal(770_984.65, Cell("Printed", "At 65: mean"));
        Assert.Equal(Offline(Few).Old.RealRetirementBalance.Mean.Value, Cell("All six", "At 65: mean"));

        // Low starting rates weigh less over 85 years, and faster reversion steadies cash.
        Assert.True(Cell("Only 2 (85 years)", "Cash: mean") > Cell("Plain fit", "Cash: mean") + 0.002);
        Assert.Equal(Cell("Plain fit", "At 65: mean"), Cell("Only 2 (85 years)", "At 65: mean"));
        Assert.True(Cell("All but 3 (short rate)", "Cash: s.d.") > Cell("All six", "Cash: s.d.") + 0.002);
        Assert.Contains(table.Notes, note => note.Contains("about 7,400", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void Each_estimator_gives_the_same_results_with_the_data_and_without(bool late, bool shortRate)
    {
        var reading = SupaReading.Paper with { LateDividends = late, ShortRateAutoregression = shortRate };
        var assumptions = Few with { Reading = reading, CorrelatedShocks = true };

        var bundled = Offline(assumptions);
        var refitted = new SupaStudy(assumptions, Outside.AllData);

        Assert.Equal(reading.Estimator, bundled.Economy.Estimator);
        Assert.Empty(bundled.New.Warnings);
        Assert.Equal(refitted.New.RealRetirementBalance.Mean.Value, bundled.New.RealRetirementBalance.Mean.Value, 1e-3);
    }

    [Fact]
    public void Each_estimators_switch_changes_its_own_equation_alone()
    {
        var plain = SupaModel.Calibrate(EconomicHistories.Sample, Window).Fit.Equations;
        string Changed(SupaEstimator estimator) =>
            Assert.Single(estimator.Calibrate(EconomicHistories.Sample, Window).Fit.Equations.Except(plain)).Symbol;

        Assert.Equal("d", Changed(new() { LateDividends = true }));
        Assert.Equal("s", Changed(new() { ShortRateAutoregression = true }));
        Expect.Refusal(() => Both.Calibrate(EconomicHistories.Sample, Years.From(2004, 2013)), "too few years: 9");
    }

    [Fact]
    public void A_saved_fit_is_reported_on_with_the_estimator_that_made_it()
    {
        using var scratch = new Scratch();
        Both.Calibrate(EconomicHistories.Sample, Window).Save(scratch.PathOf("fit.json"));

        var loaded = Calibrations.LoadSupa(scratch.PathOf("fit.json"));

        Assert.Equal(Both, loaded.Estimator);
        Assert.NotEmpty(CalibrationReport.Of(loaded, EconomicHistories.Sample).Tables);
    }

    // Ten contributions of 10% earn nothing, on a salary that grows by 4% a year.
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void A_salary_indexed_first_sums_to_a_geometric_series(bool hasBudget, bool growsAtFixedRate)
    {
        var member = Member.Graduate with
        {
            RetirementAge = 35,
            DiesAt = 36,
            Salary = 1000,
            ContributionRate = 0.1,
            MidYearCashFlows = hasBudget,
            SalaryGrowth = growsAtFixedRate ? Indexation.Fixed(0.04) : Indexation.Wages,
            IndexesSalaryFirst = true,
        };
        var economy = FixedEconomy.FromYearlyRates(0, growsAtFixedRate ? 0 : 0.04, 0);

        var balance = Projection.Run(member, economy, paths: 1).NominalRetirementBalance.Mean.Value;

        Assert.Equal(100 * 1.04 * (Math.Pow(1.04, 10) - 1) / 0.04, balance, 1e-8);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Averaged_log_returns_are_a_weighted_geometric_mean_less_the_fee(bool byRule)
    {
        var shares = AssetMix.Of(australianShares: 1).WithFee(0.02);
        var cash = AssetMix.Of(cash: 1);
        var member = Member.Graduate with
        {
            RetirementAge = 26,
            DiesAt = 27,
            Salary = 0,
            Balance = 1,
            Investment = byRule
                ? InvestmentStrategy.Custom(shares, cash, _ => 0.25)
                : AssetMix.Blend(0.25, shares, cash),
            AveragesLogReturns = true,
        };
        var scenarios = Calibrations.Supa.Simulate(years: 1, paths: 20, seed: 1);
        var onShares = scenarios.Fan(Series.AustralianShares).At(1).Values;
        var onCash = scenarios.Fan(Series.Cash).At(1).Values;

        var balances = Projection.Run(member, Calibrations.Supa, paths: 20, seed: 1).NominalRetirementBalance.Values;

        Assert.All(Enumerable.Range(0, 20), path =>
            Assert.Equal(Math.Exp((0.25 * onShares[path]) + (0.75 * onCash[path])) - 0.005, balances[path], 1e-12)
        );
    }

    [Fact]
    public void The_solved_mix_is_Butt_and_Dengs_split_of_55_per_cent_unless_a_share_is_set()
    {
        static AssetMix Mix(SupaAssumptions assumptions) => Offline(assumptions).Member.Investment.At(25);

        Assert.Equal(0.55 * 0.5833, Mix(Few).Weight(Series.AustralianShares), 1e-12);
        Assert.Equal(0.45 * 0.5, Mix(Few).Weight(Series.Cash), 1e-12);
        Assert.Equal(0, Mix(Few).Fee);
        Assert.Equal(0.3 * 0.5, Mix(Few with { GrowthShare = 0.7 }).Weight(Series.Cash), 1e-12);
        Assert.Equal(new SupaAssumptions(), new SupaAssumptions { GrowthShare = 0.4 });
        Assert.Equal(Few.GetHashCode(), (Few with { GrowthShare = 0.55 }).GetHashCode());
        Expect.Refusal(() => Mix(Few with { GrowthShare = 55 }), "The growth share");
    }

    [Fact]
    public void Only_the_plain_fit_and_the_whole_reading_have_verdicts()
    {
        var paper = SupaAssumptions.PaperReading;

        Assert.True(new SupaAssumptions().HaveVerdicts);
        Assert.True(
            (paper with { GrowthShare = 0.55, Member = Member.Graduate with { EarningsTax = 0 } }).HaveVerdicts
        );
        Assert.False((paper with { Reading = SupaReading.Paper with { LifetimeMoments = false } }).HaveVerdicts);
        Assert.False((paper with { Sex = Sex.Female }).HaveVerdicts);
        Assert.False(SupaAssumptions.RivalReading.HaveVerdicts);
    }

    [Fact]
    public void Every_selected_row_that_agrees_says_how_much_was_tried_and_has_its_plain_value()
    {
        var selected = Audit.Rows.Where(row => row.Basis == Basis.Selected).ToArray();

        Assert.Equal(94 - 5, selected.Length);
        Assert.All(selected, row => Assert.NotNull(row.Plain));
        Assert.All(selected.Where(row => row.KnownVerdict is Verdict.Reproduced or Verdict.Close), row =>
            Assert.Contains("best of 216", row.Note, StringComparison.Ordinal)
        );
        Assert.Equal(RowKind.Identity, Audit["f3.dominates"].Kind);
        Assert.True(Audit["f2.median_left"].IsWeak);
    }

    // Two independent runs of the paper's size would be allowed about $14,000.
    [Fact]
    public void A_difference_is_judged_by_its_paired_error() =>
        Assert.InRange(Audit["t8.65_real.change"].Tolerance!.Value, 400, 800);

    [Fact]
    [Trait("Speed", "Slow")]
    public void The_plain_fits_ledger_keeps_its_figures_and_tests_the_reading_as_a_cause()
    {
        var plain = Offline(new()).Ledger;

        Assert.Equal(Audit["t8.ruin.new"].Plain, plain["t8.ruin.new"].Computed);
        Assert.Equal(CauseKind.Sufficient, plain["t8.length.old"].Cause);
        Assert.Equal(CauseKind.Unexplained, plain["t8.ruin.new"].Cause);
        Assert.Equal(Verdict.Differs, plain["t8.65_real.change"].Verdict);
    }

    // An independent implementation puts the gap between independent runs at about 0.0009.
    [Fact]
    public void The_printed_price_levels_are_nearer_than_independent_runs_would_be()
    {
        var table = Offline(Few with { Paths = 2_000 }).PriceLevels();
        double AtMid2025(string column) => (double)CellOf(table, "Mid-2025", column).Value!;

        Assert.Equal(1.322058 - 1.322070, AtMid2025("Printed gap"), 1e-6);
        Assert.Equal(0.0009, AtMid2025("Typical gap of independent runs"), 1e-4);
    }

    [Fact]
    public void Without_the_data_the_tables_show_recorded_results()
    {
        var offline = Offline(Few);
        var real = new SupaStudy(Few, Outside.AllData);
        static string[] Figures(Table table) =>
            [.. table.Columns.Skip(1).SelectMany(column => column.Cells).Select(cell => cell.Text)];

        Assert.Equal(Figures(real.Table3()), Figures(offline.Table3()));
        Assert.EndsWith("(recorded)", offline.Table3().Title, StringComparison.Ordinal);
        Assert.Equal(Figures(real.OpenChoices()), Figures(offline.OpenChoices()));
        Assert.EndsWith("(recorded)", offline.OpenChoices().Columns[0].Cells[^1].Text, StringComparison.Ordinal);
        Assert.Contains("left out", Assert.Single(Offline(new() { Paths = 300 }).OpenChoices().Warnings));
    }

    [Fact]
    public void The_estimates_are_every_parameter_that_is_simulated()
    {
        var study = Offline(Few);
        var simulated = Simulation.Setting.Properties(study.Economy.Parameters).Select(one => (double)one.Value!);

        var shown = study.Estimates().Columns.Single(column => column.Name == "Estimate").Cells;

        Assert.Equal(simulated.Order(), shown.Select(cell => (double)cell.Value!).Order());
    }

    private static SupaStudy Offline(SupaAssumptions assumptions) => new(assumptions, DataFolder.None);

    private static TableCell CellOf(Table table, string line, string column)
    {
        var place = table.Columns[0].Cells.Select(cell => cell.Text).ToList().IndexOf(line);
        return table.Columns.Single(one => one.Name == column).Cells[place];
    }

    // Half of the last digit that the reference gives, and four standard errors of the gap.
    private static void AssertNear(DataRow row, string column, Estimate ours)
    {
        var rounding = PrintedValue.Parse(row.Text(column))!.LastDigit / 2;
        var error = double.Hypot(row.Number("se"), ours.StandardError);
        Assert.Equal(row.Number(column), ours.Value, rounding + (4 * error));
    }
}
