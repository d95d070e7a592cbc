using System.Collections;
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
    public void Yields_and_prices_give_the_same_quote(string text) =>
        AssertApril2027(BondQuotes.Read(scratch.Write("quotes.csv", text), new(2011, 10, 27)));

    [Fact]
    public void A_workbook_with_quotes_on_two_sheets_is_refused()
    {
        object?[][] sheet =
        [
            [.. Header.Trim().Split(',')],
            [40843.0, 4.75, 46498.0, 4.88],
        ];
        File.WriteAllBytes(scratch.PathOf("quotes.xlsx"), Workbooks.Xlsx(sheet, sheet));
        Expect.Refusal(() => BondQuotes.Read(scratch.PathOf("quotes.xlsx")), "quotes.xlsx", "'Sheet1' and 'Sheet2'");
    }

    [Fact]
    public void A_workbook_gives_it_too()
    {
        File.WriteAllBytes(
            scratch.PathOf("quotes.xlsx"),
            Workbooks.Xlsx([
                [.. Header.Trim().Split(',')],
                [40843.0, 4.75, 46498.0, 4.88],
            ])
        );
        AssertApril2027(BondQuotes.Read(scratch.PathOf("quotes.xlsx")));
    }

    [Theory]
    [InlineData(Header + "2020-06-30,4,2025-04-21,1.5\n2020-06-30,4,2020-04-15,1.2", "row 3", "has matured")]
    [InlineData(Header + "2020-06-30,4,2025-04-21,1.5\n2020-06-30,4,2025-04-21,1.6", "row 3", "duplicate of row 2")]
    [InlineData(
        Header + "2020-06-30,4,2025-04-21,0.035\n2020-06-30,4,2030-04-21,0.041",
        "yield_pct",
        "look like decimals"
    )]
    [InlineData(
        Header + "2020-06-30,4,2025-04-21,-0.003\n2020-06-30,4,2030-04-21,0.002",
        "yield_pct",
        "look like decimals"
    )]
    [InlineData(Header + "2020-06-30,0.04,2025-04-21,3.5", "coupon_pct", "look like decimals")]
    [InlineData(Header + "2020-06-30,4,2025-04-21,98.7", "row 2", "clean_price")]
    [InlineData(Header + "2020-06-30,4,2025-04-21,", "row 2", "no yield or price")]
    [InlineData(Header + "2020-06-30,4,soon,3", "row 2", "'soon'")]
    [InlineData(Header + "2020-06-30,51,2025-04-21,3", "row 2", "from 0 to 50")]
    [InlineData(Header + "2020-06-30,-1,2025-04-21,3", "row 2", "from 0 to 50")]
    [InlineData(Header + "2020-06-30,4,2025-04-21,0\n2020-06-30,4,2030-04-21,0.1", "yield_pct", "decimals")]
    [InlineData("date,coupon_pct,maturity\n2020-06-30,4,2025-04-21", "yield_pct", "clean_price")]
    [InlineData("coupon_pct,maturity,yield_pct\n4,2025-04-21,3", "no date column", "--date")]
    public void Bad_quotes_are_refused_with_their_place(string text, string place, string cause) =>
        Expect.Refusal(() => BondQuotes.Read(scratch.Write("quotes.csv", text)).Latest, "quotes.csv", place, cause);

    [Theory]
    [InlineData("0.05%", "0.1%", 0.001)]
    [InlineData("-0.15", "0.1", 0.001)]
    [InlineData("0.1", "0.2", 0.002)]
    [InlineData("-0.01", "0.05", 0.0005)]
    [InlineData("0", "0", 0)]
    public void Yields_that_really_are_tiny_are_accepted(string first, string second, double expected)
    {
        var path = scratch.Write(
            "quotes.csv",
            $"{Header}2020-06-30,1,2022-04-21,{first}\n2020-06-30,1,2030-04-21,{second}"
        );
        Assert.Equal(expected, BondQuotes.Read(path).Latest.Quotes[1].Yield, 1e-15);
    }

    [Fact]
    public void The_AOFM_workbook_agrees_with_the_RBAs_yields_once_outliers_are_left_out()
    {
        var aofm = BondQuotes.Read(Outside.DataFile("aofm_tb_position_dealt.xlsx"));
        var rba = Markets.Reference("bond-quotes.csv");
        var march2014 = aofm.On(new(2014, 3, 31));
        Assert.Equal(new Bond(0.0425, new(2017, 7, 21)), Assert.Single(march2014.LeftOut).Bond);
        Assert.Contains("outlier", Assert.Single(new MillerYip().Fit(march2014).ToTable().Warnings));
        Assert.All(Markets.Reference("bond-prices.csv").Latest.Quotes.Zip(aofm.Latest.Quotes), pair =>
            Assert.Equal(pair.First.Yield, pair.Second.Yield, 0.51e-5)
        );

        // The first bond has a neighbour on one side only, so a bad price there can pass.
        var gaps =
            from date in aofm.Dates.Intersect(rba.Dates)
            from ours in aofm.On(date).Quotes.Skip(1)
            from theirs in rba.On(date).Quotes
            where theirs.Bond == ours.Bond
            select Math.Abs(ours.Yield - theirs.Yield);
        Assert.True(gaps.Count() > 700);
        Assert.InRange(gaps.Max(), 0, 0.002);
    }

    [Fact]
    public void The_ECB_Japanese_and_RBA_files_give_their_figures_for_May_2016()
    {
        var euro = YieldHistory.Euro(Outside.AllData);
        var japan = YieldHistory.Japan(Outside.AllData);
        var cash = CashRateHistory.Australia(Outside.AllData);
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
        var history = YieldHistory.Read(
            scratch.Write("yields.csv", "Rates,,\nDate,10Y,5 yr,2Y\n2017/3/1,0.4,-,-0.5\n"),
            kind
        );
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
    public void A_damaged_curve_is_refused()
    {
        var saved = Bundled.Open(CurveCalibrations.AustralianFile).Text();
        var path = scratch.Write("curve.json", saved.Replace("\"t2\"", "\"t9\"", StringComparison.Ordinal));
        Expect.Refusal(() => Calibrations.LoadCurve(path), "curve.json", "t2");
    }

    [Theory]
    [InlineData("Date,10Y\n2017-03-01,4", "no header row of terms")]
    [InlineData("Date,1Y,1 year\n2017-03-01,4,4", "two columns for one term")]
    [InlineData("Date,1Y,2Y\n2017-03-01,4,4\n2017-03-01,5,5", "row 3: 2017-03-01 appears twice")]
    [InlineData("Date,1Y,2Y\n2017-03-01,-,-", "no yields")]
    [InlineData("Date,1Y,2Y\n2017-03-01,0.04,-0.19", "look like decimals")]
    public void Bad_yields_by_term_are_refused(string text, string cause) =>
        Expect.Refusal(() => YieldHistory.Read(scratch.Write("yields.csv", text), YieldKind.Zero), "yields.csv", cause);

    [Theory]
    [InlineData("-0.2", -0.002)]
    [InlineData("0.1%", 0.001)]
    public void Yields_by_term_that_really_are_tiny_are_accepted(string cell, double yield)
    {
        var path = scratch.Write("yields.csv", $"Date,1Y,2Y\n2017-03-01,0.04,{cell}\n2017-03-02,0.05,");
        var history = YieldHistory.Read(path, YieldKind.Zero);

        Assert.Equal([(new(2017, 3, 1), yield)], history.AtTerm(2));
        Expect.Refusal(() => history.AtTerm(3), "Use one of: 1, 2");
    }

    [Fact]
    public void A_cash_rate_holds_from_its_date_and_a_range_is_its_middle()
    {
        var text = "Series ID,ARBAMPCNCRT\n1990-01-23,17.00 to 17.50\n1990-03-01,\n1990-08-02,14";
        var cash = CashRateHistory.Read(scratch.Write("a2.csv", text));

        Assert.Equal([(new(1990, 1, 23), 0.1725), (new(1990, 8, 2), 0.14)], cash.Changes);
        Assert.Equal((0.1725, 0.1725), (cash.On(new(1990, 1, 23)), cash.On(new(1990, 8, 1))));
        Assert.Equal(0.14, cash.On(new(1990, 8, 2)));
        Assert.StartsWith("1 targets were announced as ranges", cash.ToTable().Notes[^1], StringComparison.Ordinal);
        Expect.Refusal(() => cash.On(new(1990, 1, 22)), "from 1990-01-23 to 1990-08-02");
    }

    [Fact]
    public void EIOPA_parameters_give_a_model_for_each_country_in_a_map_that_cannot_be_edited()
    {
        var text = """
            Country,Euro_Maturities,Euro_Values
            LLP,20,20
            Convergence,40,40
            UFR,3.45,3.45
            alpha,0.12,0.12
            1,1,0
            2,,
            """;
        var countries = EiopaCurves.ReadParameters(scratch.Write("eiopa.csv", text));
        var (curve, model) = countries["Euro"];

        // With a calibration vector of zeros, the curve is flat at the ultimate forward rate.
        Assert.Equal(Math.Pow(1.0345, -10), curve.Discount(10), 1e-14);
        Assert.Equal(60, model.ReversionTerm);
        Assert.Throws<NotSupportedException>(((IDictionary)countries).Clear);
    }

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
