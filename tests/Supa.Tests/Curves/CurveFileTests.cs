using Supa.Curves;
using Supa.Data;

namespace Supa.Tests;

public sealed class CurveFileTests : IDisposable
{
    private const string Header = "date,coupon_pct,maturity,yield_pct\n";

    private static readonly DateOnly May2016 = new(2016, 5, 27);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // The AOFM's published price of 98.676, less six days' interest in a half-year of 183.
    [Theory]
    [InlineData(Header + "2011-10-27,4.75,2027-04-21,4.88")]
    [InlineData("Treasury Bonds\n\nMaturity;Coupon (%);Settlement date;Yield (%)\n21/04/2027;4,75;27/10/2011;4,88%")]
    [InlineData("date,coupon,maturity,clean_price\n2011-10-27,4.75,2027-04-21,98.598")]
    [InlineData("coupon,maturity,dirty_price\n4.75,21 Apr 2027,98.676")]
    public void Yields_and_prices_give_the_same_quote(string text) => AssertApril2027(BondQuotes.Read(scratch.Write("quotes.csv", text), new(2011, 10, 27)));

    [Fact]
    public void A_workbook_with_quotes_on_two_sheets_is_refused()
    {
        object?[][] sheet = [[.. Header.Trim().Split(',')], [40843.0, 4.75, 46498.0, 4.88]];
        File.WriteAllBytes(scratch.PathOf("quotes.xlsx"), Workbooks.Xlsx(sheet, sheet));
        Expect.Refusal(() => BondQuotes.Read(scratch.PathOf("quotes.xlsx")), "quotes.xlsx", "'Sheet1' and 'Sheet2'");
    }

    [Fact]
    public void A_workbook_gives_it_too()
    {
        File.WriteAllBytes(scratch.PathOf("quotes.xlsx"), Workbooks.Xlsx([[.. Header.Trim().Split(',')], [40843.0, 4.75, 46498.0, 4.88]]));
        AssertApril2027(BondQuotes.Read(scratch.PathOf("quotes.xlsx")));
    }

    [Theory]
    [InlineData(Header + "2020-06-30,4,2025-04-21,1.5\n2020-06-30,4,2020-04-15,1.2", "row 3", "has matured")]
    [InlineData(Header + "2020-06-30,4,2025-04-21,1.5\n2020-06-30,4,2025-04-21,1.6", "row 3", "duplicate of row 2")]
    [InlineData(Header + "2020-06-30,4,2025-04-21,0.035\n2020-06-30,4,2030-04-21,0.041", "yield_pct", "look like decimals")]
    [InlineData(Header + "2020-06-30,4,2025-04-21,-0.003\n2020-06-30,4,2030-04-21,0.002", "yield_pct", "look like decimals")]
    [InlineData(Header + "2020-06-30,0.04,2025-04-21,3.5", "coupon_pct", "look like decimals")]
    [InlineData(Header + "2020-06-30,4,2025-04-21,98.7", "row 2", "clean_price")]
    [InlineData(Header + "2020-06-30,4,2025-04-21,", "row 2", "no yield or price")]
    [InlineData(Header + "2020-06-30,4,soon,3", "row 2", "'soon'")]
    [InlineData("date,coupon_pct,maturity\n2020-06-30,4,2025-04-21", "yield_pct", "clean_price")]
    [InlineData("coupon_pct,maturity,yield_pct\n4,2025-04-21,3", "no date column", "--date")]
    public void Bad_quotes_are_refused_with_their_place(string text, string place, string cause) =>
        Expect.Refusal(() => BondQuotes.Read(scratch.Write("quotes.csv", text)).Latest, "quotes.csv", place, cause);

    [Theory]
    [InlineData("0.05%", "0.1%", 0.001)]
    [InlineData("-0.15", "0.1", 0.001)]
    public void Yields_that_really_are_tiny_are_accepted(string first, string second, double expected) => Assert.Equal(
        expected, BondQuotes.Read(scratch.Write("quotes.csv", $"{Header}2020-06-30,1,2022-04-21,{first}\n2020-06-30,1,2030-04-21,{second}")).Latest.Quotes[1].Yield, 1e-15);

    [Fact]
    public void The_AOFM_workbook_agrees_with_the_RBAs_yields_once_outliers_are_left_out()
    {
        var (aofm, rba) = (BondQuotes.Read(Outside.DataFile("aofm_tb_position_dealt.xlsx")), Markets.Reference("bond-quotes.csv"));
        var march2014 = aofm.On(new(2014, 3, 31));
        Assert.Equal(new Bond(0.0425, new(2017, 7, 21)), Assert.Single(march2014.LeftOut).Bond);
        Assert.Contains("outlier", Assert.Single(new MillerYip().Fit(march2014).ToTable().Warnings));
        Assert.All(Markets.Reference("bond-prices.csv").Latest.Quotes.Zip(aofm.Latest.Quotes), pair => Assert.Equal(pair.First.Yield, pair.Second.Yield, 0.51e-5));

        // The first bond has a neighbour on one side only, so a bad price there can pass.
        var gaps = aofm.Dates.Intersect(rba.Dates)
            .SelectMany(date => aofm.On(date).Quotes.Skip(1).Join(rba.On(date).Quotes, ours => ours.Bond, theirs => theirs.Bond, (ours, theirs) => Math.Abs(ours.Yield - theirs.Yield))).ToArray();
        Assert.True(gaps.Length > 700);
        Assert.InRange(gaps.Max(), 0, 0.002);
    }

    [Fact]
    public void The_ECB_Japanese_and_RBA_files_give_their_figures_for_May_2016()
    {
        var (euro, japan, cash) = (YieldHistory.Euro(Outside.AllData), YieldHistory.Japan(Outside.AllData), CashRateHistory.Australia(Outside.AllData));
        Assert.Equal(9, euro.On(May2016).First(at => at.Yield > 0).Term);
        Assert.Equal(15, japan.On(May2016).First(at => at.Yield > 0).Term);
        Assert.Equal(9, japan.On(japan.Dates[0]).Count);
        Assert.Equal((0.02, 0.0175), (cash.On(new(2016, 5, 3)), cash.On(new(2016, 5, 4))));
        Assert.Equal(0.1725, cash.Changes[0].Target, 1e-15);
        Expect.Refusal(() => euro.On(new(2016, 5, 28)), "nearest date is 2016-05-27");
        Expect.Refusal(() => cash.On(new(2030, 1, 1)), "newer file");

        // The ECB publishes a Svensson curve, so that model must match it almost exactly.
        Assert.InRange(new Svensson().Fit(euro.Market(May2016)).YieldRmse, 0, 1e-5);
    }

    [Theory]
    [InlineData(YieldKind.Par, 100)]
    [InlineData(YieldKind.Zero, 101.0050167)]
    public void Yields_by_term_become_bonds(YieldKind kind, double price)
    {
        var history = YieldHistory.Read(scratch.Write("yields.csv", "Rates,,\nDate,10Y,5 yr,2Y\n2017/3/1,0.4,-,-0.5\n"), kind);
        Assert.Equal([(2, -0.005), (10, 0.004)], history.On(new(2017, 3, 1)));
        Assert.Equal(price, history.Market(new(2017, 3, 1)).Quotes[0].DirtyPrice, 1e-7);
    }

    [Theory]
    [MemberData(nameof(Markets.Models), MemberType = typeof(Markets))]
    public void A_saved_curve_loads_as_it_was(string model)
    {
        var curve = CurveModel.Named(model).Fit(BondQuotes.Sample.Latest).Curve;
        curve.Save(scratch.PathOf("curve.json"));
        var loaded = Calibrations.LoadCurve(scratch.PathOf("curve.json"));
        Assert.Equal(curve.Discount(33.3), loaded.Discount(33.3));
        Assert.Equal(curve.Calibration.Parameters, loaded.Calibration.Parameters);
        Assert.Equal(curve.Warnings, loaded.Warnings);
    }

    [Fact]
    public void A_damaged_curve_is_refused() => Expect.Refusal(
        () => Calibrations.LoadCurve(scratch.Write("curve.json", Bundled.Open(CurveCalibrations.AustralianFile).Text().Replace("\"t2\"", "\"t9\"", StringComparison.Ordinal))), "curve.json", "t2");

    [Fact]
    public void The_bundled_history_ends_on_the_bundled_curve() =>
        Assert.Equal(Calibrations.AustralianCurve.Zero(30), Calibrations.AustralianCurveHistory[^1].Zero(30), 1e-7);

    private static void AssertApril2027(BondQuotes quotes)
    {
        var quote = Assert.Single(quotes.On(new(2011, 10, 27)).Quotes);
        Assert.Equal(new Bond(0.0475, new(2027, 4, 21)), quote.Bond);
        Assert.Equal(0.0488, quote.Yield, 1e-6);
    }
}
