using Supa.Curves;
using Supa.Data;
using Supa.Finance;
using Supa.Tables;

namespace Supa.Tests;

/// <summary>Curves and their tables, on shapes simple enough to have closed forms.</summary>
public class YieldCurveTests
{
    private static readonly YieldCurve Flat = YieldCurve.Flat(InterestRate.Continuous(0.04));

    [Fact]
    public void A_sloping_shift_moves_the_forward_twice_as_far_as_the_zero()
    {
        var curve = Flat.Shifted(term => 0.001 * term);
        Assert.Equal(0.05, curve.Zero(10), 1e-12);
        Assert.Equal(0.06, curve.Forward(10), 1e-9);
        Assert.Equal(0.04, curve.Zero(0), 1e-12);
    }

    [Fact]
    public void A_shifted_curve_keeps_its_sources_warnings_and_long_term_rate()
    {
        var fitted = new MillerYip().Fit(BondQuotes.Sample.Latest).Curve;

        var shifted = fitted.Shifted(-0.0025);

        Assert.Equal($"{fitted.Name} −25 bp", shifted.Name);
        Assert.Equal(0.06, shifted.LongTermRate);
        Assert.Equal(fitted.Warnings, shifted.ToTable().Warnings);
        Assert.Equal([$"Source: {fitted.Calibration.Sources[0]}."], shifted.ToTable().Notes);
    }

    [Fact]
    public void A_par_bonds_broken_period_comes_first()
    {
        var annuity = (0.25 * Math.Exp(-0.01)) + Math.Exp(-0.05);
        Assert.Equal((1 - Math.Exp(-0.05)) / annuity, Flat.Par(1.25, couponsPerYear: 1), 1e-14);
    }

    [Fact]
    public void A_calibration_copies_its_lists_and_compares_by_their_content()
    {
        var original = Calibrations.AustralianCurve.Calibration;
        var parameters = original.Parameters.ToList();

        var copy = original with { Parameters = parameters };
        parameters.Clear();

        Assert.Equal(original, copy);
        Expect.Refusal(() => original with { Warnings = [null!] }, "An item of 'Warnings'");
        Expect.Refusal(() => original.Parameter("t9"), "no parameter 't9'", "t1, t2, t3");
    }

    [Fact]
    public void Each_models_key_is_the_one_in_saved_files()
    {
        string[] keys = ["miller-yip", "nelson-siegel", "svensson", "exponential-splines", "smith-wilson"];
        Assert.Equal(keys, CurveModel.All.Select(model => model.Key));
        Assert.IsType<Svensson>(CurveModel.Named("SVENSSON"));
    }

    [Theory]
    [InlineData(0, 2, 3)]
    [InlineData(1, 1, 3)]
    [InlineData(1, 2, 2)]
    [InlineData(1, 2, 50)]
    public void Knots_out_of_order_are_refused(double t1, double t2, double t3) =>
        Expect.Refusal(() => new MillerYipCurve([0.04, 0, 0, t1, t2, t3, 0.06, 50]), "out of order");

    // The forward rate is 4% + slope × exp(−t/0.02), which is back at 4% long before the first bond matures.
    [Theory]
    [InlineData(0.045, null)]
    [InlineData(-0.045, null)]
    [InlineData(0.055, "forward rate of 9.5% at 0 years")]
    [InlineData(-0.055, "forward rate of -1.5% at 0 years")]
    public void A_forward_is_wild_from_five_points_outside_the_quoted_yields(double slope, string? warning)
    {
        var curve = new SvenssonCurve([0.04, slope, 0, 0.02]);
        var market = Markets.PricedOn(Flat.Discount);
        var exact = market.Quotes.Select(quote => new BondResidual(quote, quote.DirtyPrice, quote.Yield));

        var warnings = FitDiagnosis.Warnings("Mine", market, Converged, curve, [.. exact]);

        Assert.Equal(warning is null ? 0 : 1, warnings.Count());
        Assert.All(warnings, text => Assert.Contains(warning!, text));
    }

    [Theory]
    [InlineData(0.0024, 0)]
    [InlineData(0.0026, 1)]
    [InlineData(-0.0026, 1)]
    public void A_yield_is_badly_missed_from_25_basis_points(double miss, int warnings)
    {
        var market = Markets.PricedOn(Flat.Discount);
        var quote = market.Quotes[3];
        BondResidual[] residuals = [new(quote, 100, quote.Yield + 0.001), new(quote, 100, quote.Yield + miss)];
        Assert.Equal(warnings, FitDiagnosis.Warnings("Mine", market, Converged, Flat, residuals).Count());
    }

    [Fact]
    public void A_curves_table_gives_each_rate_under_its_own_heading()
    {
        var table = Flat.ToTable([0, 10]);
        AssertRow(table, 1, [10, 0.04, 0.04, Math.Exp(0.04) - 1, 2 * (Math.Exp(0.02) - 1), Math.Exp(-0.4)]);
        Assert.Equal("–", table.Columns[4].Cells[0].Text);
    }

    // One payment in a year grows by 3%, and by θ = 0.5 of any shift more.
    [Fact]
    public void A_valuations_tables_have_one_payments_closed_forms()
    {
        var wages = new InflationLinkage().Project(Flat, InflationIndex.Awe);
        var valuation = Valuation.Of(CashFlows.Of(new CashFlow(1, 200, 0.5)), wages);
        var discount = Math.Exp(-0.04);
        var value = 103 * discount;
        var linked = 1 - (0.5 / 1.03);
        var afterFall = (1.025 / 1.03 * Math.Exp(0.01)) - 1;
        var afterRise = (1.035 / 1.03 * Math.Exp(-0.01)) - 1;

        AssertRow(wages.ToTable([1]), 0, [1, Math.Exp(0.04) - 1, Math.Exp(0.04) - 1, discount, 0.03]);
        AssertRow(valuation.Working(), 0, [1, 100, 103, discount, value]);
        AssertRow(valuation.KeyRateTable(), 0, [1, 1, linked, -value / 1e4, -linked * value / 1e4]);
        AssertRow(valuation.ThetaEffect(), 2, [0.5, value, linked, afterFall, afterRise]);
        AssertCells([100, 103, value, 1, linked, 1], valuation.ToTable().Columns[1].Cells);
    }

    private static CurveSolution Converged => new([], "given", Converged: true, Iterations: 1, []);

    private static void AssertRow(Table table, int row, double[] expected) =>
        AssertCells(expected, table.Columns.Select(column => column.Cells[row]));

    private static void AssertCells(double[] expected, IEnumerable<TableCell> cells)
    {
        var values = cells.Select(cell => Convert.ToDouble(cell.Value, CultureInfo.InvariantCulture));
        Assert.Equal(expected, values, (first, second) => Math.Abs(first - second) < 1e-8);
    }
}
