using System.IO.Compression;
using System.Xml.Linq;
using Supa.Curves;
using Supa.Data;

namespace Supa.Tests;

public sealed class YieldFileTests : IDisposable
{
    private const string Terms = "Date,1Y,2Y,5Y,10Y\n";

    private static readonly DateOnly Day = new(2025, 3, 26);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("1 Mo", 1.0 / 12, "2025-04-26")]
    [InlineData("1.5 Month", 0.125, "2025-05-11")]
    [InlineData("18m", 1.5, "2026-09-26")]
    [InlineData("1Y6M", 1.5, "2026-09-26")]
    [InlineData("0.25Y", 0.25, "2025-06-26")]
    [InlineData("0,25 years", 0.25, "2025-06-26")]
    [InlineData("X2.5Y", 2.5, "2027-09-26")]
    [InlineData("13-week bill", 91.0 / 365, "2025-06-25")]
    [InlineData("90D", 90.0 / 365, "2025-06-24")]
    [InlineData("O/N", 1.0 / 365, "2025-03-27")]
    [InlineData("Year 3", 3, "2028-03-26")]
    [InlineData("7Y yield (%)", 7, "2032-03-26")]
    public void A_term_may_be_in_any_unit(string heading, double years, string maturity)
    {
        var history = Read($"Date,20Y,\"{heading}\"\n2025-03-26,4.5,4");
        var bond = history.Market(Day).Quotes[0];

        Assert.Equal([(years, 0.04), (20, 0.045)], history.AllOn(Day));
        Assert.Equal(DateOnly.Parse(maturity, CultureInfo.InvariantCulture), bond.Bond.Maturity);
        Assert.Equal(100 * Math.Exp(-0.04 * bond.Term), bond.DirtyPrice, 1e-9);
        Assert.Empty(history.Source.Doubts);
    }

    [Theory]
    [InlineData("1-3Y")]
    [InlineData("1/2Y")]
    [InlineData("5Y5Y")]
    [InlineData("15")]
    [InlineData("12M")]
    [InlineData("FCMYOCT24D")]
    [InlineData("10Y real")]
    [InlineData("2Y forward")]
    public void A_column_that_is_left_out_is_named(string heading)
    {
        var history = Read($"Date,{heading},1Y,2Y\n2025-03-26,3,4,4.5");

        Assert.Equal([(1, 0.04), (2, 0.045)], history.AllOn(Day));
        Assert.Contains($"left out: '{heading}'", Assert.Single(history.Market(Day).Warnings));
    }

    [Fact]
    public void The_whole_year_members_pass_over_other_terms()
    {
        var history = Read("Date,6M,1Y,1.5Y,24M\n2025-03-26,3,4,5,6");

        Assert.Equal([1, 2], history.Terms);
        Assert.Equal([0.5, 1, 1.5, 2], history.AllTerms);
        Assert.Equal([(1, 0.04), (2, 0.06)], history.On(Day));
        Assert.Equal(4, history.Market(Day).Quotes.Count);
    }

    [Fact]
    public void Fractional_terms_shape_the_curve()
    {
        // The figures are a Nelson-Siegel curve's, which is at 3.852% and 3.506% after one and two years.
        var history = Read(
            "Date,0.25Y,0.5Y,0.75Y,1.25Y,1.5Y,1.75Y,2.25Y,2.5Y,3Y,5Y\n"
                + "2025-03-26,4.707,4.334,4.056,3.707,3.607,3.543,3.490,3.490,3.521,3.791"
        );
        var curve = new SmithWilson().Fit(history.Market(Day)).Curve;

        Assert.Equal(0.03852, curve.Zero(1), 1e-4);
        Assert.Equal(0.03506, curve.Zero(2), 1e-4);
    }

    [Fact]
    public void Two_terms_that_end_on_one_day_give_one_bond()
    {
        var market = Read("Date,4W,1M,1Y\n2025-02-03,4,4.1,4.2").Market(new(2025, 2, 3));
        Assert.Equal((2, 1), (market.Quotes.Count, market.LeftOut.Count));
    }

    [Fact]
    public void The_Treasurys_short_yields_are_bills_and_its_dates_are_month_first()
    {
        var text = "Date,3 Mo,6 Mo,1 Yr,7 Yr,10 Yr\n03/26/2025,4.3,4.2,4.1,4.2,4.4\n03/04/2025,4,4,4,4,4";
        var history = Read(text, YieldKind.Par);
        var quotes = history.Market(Day).Quotes;

        Assert.Equal([new(2025, 3, 4), Day], history.Dates);
        Assert.Equal(100 / (1 + (0.043 * 92 / 365)), quotes[0].DirtyPrice, 1e-10);
        Assert.Equal(100, quotes[^1].DirtyPrice, 1e-10);
        Assert.Empty(history.Source.Doubts);
        Assert.Contains("--yields par", Assert.Single(Read(text).Source.Doubts));
    }

    [Fact]
    public void Table_F17_gives_its_yields_and_not_its_other_sheets()
    {
        static object?[][] Sheet(string quantity, double figure) =>
            [
                ["F17 ZERO-COUPON INTEREST RATES"],
                ["Title", $"{quantity} – 0 yrs", $"{quantity} – 0.25 yrs", $"{quantity} – 1 yr"],
                ["Units", "Per cent per annum", "Per cent per annum", "Per cent per annum"],
                ["Publication date", 45779.0, 45779.0, 45779.0],
                ["Series ID", "A", "B", "C"],
                [new DateTime(2025, 3, 26), figure, figure, figure],
            ];
        var path = Workbook(
            Sheet("Zero-coupon discount factor", 0.99),
            Sheet("Zero-coupon forward rate", 5),
            Sheet("Zero-coupon yield", 4)
        );
        var history = YieldHistory.Read(path, YieldKind.Zero);

        Assert.Equal([(0.25, 0.04), (1, 0.04)], history.AllOn(Day));
        Assert.Empty(history.Source.Doubts);
        Assert.Contains("term 0", history.ToTable().Notes[^1]);
        Expect.Refusal(() => YieldHistory.Read(path + "#Sheet1", YieldKind.Zero), "holds discount factors");
        Expect.Refusal(() => YieldHistory.Read(path + "#Sheet2", YieldKind.Zero), "holds forward rates");
    }

    [Fact]
    public void Of_two_sheets_the_first_is_read_with_a_warning_unless_one_is_named_or_hidden()
    {
        static object?[][] Sheet(double figure) =>
            [
                ["Date", "1Y", "2Y"],
                ["2025-03-26", figure, figure],
            ];
        var path = Workbook(Sheet(1), Sheet(4));
        var first = YieldHistory.Read(path, YieldKind.Zero);
        var named = YieldHistory.Read(path + "#Sheet2", YieldKind.Zero);

        Assert.Equal((0.01, 0.04), (first.On(Day)[0].Yield, named.On(Day)[0].Yield));
        Assert.Contains("'Sheet2' would also fit", Assert.Single(first.Market(Day).Warnings));
        Assert.Empty(named.Source.Doubts);

        HideFirstSheet(path);
        Assert.Equal(0.04, YieldHistory.Read(path, YieldKind.Zero).On(Day)[0].Yield);
    }

    [Theory]
    [InlineData(Terms + "01/02/2025,4,4,4,4\n01/03/2025,4,4,4,4", "month first")]
    [InlineData(Terms + "2025-03-26,0.038,3.9,4,4.3", "0.038 at 1 years")]
    [InlineData(Terms + "2025-03-26,0.8,0.009,1.1,1.4", "0.009 at 2 years")]
    [InlineData(Terms + "2025-03-26,3.8,3.9,4,0.043", "units seem to differ")]
    [InlineData(Terms + "2025-03-26,3.8,3.9,4,430", "units seem to differ")]
    [InlineData(Terms + "2025-03-26,380,390,400,430", "basis points")]
    [InlineData(Terms + "2025-03-26,5,9,22,45", "basis points")]
    [InlineData(Terms + "2025-03-26,0.038,0.039,0.04,0.043\n2025-03-25,3.8,3.9,4,4.3", "units seem to change")]
    [InlineData(Terms + "2025-03-26,0.963,0.925,0.819,0.651", "discount factors")]
    [InlineData(Terms + "2025-03-26,1.005,1.009,1.01,0.97", "discount factors")]
    [InlineData("Forward rates\n" + Terms + "2025-03-26,4,4,4,4", "says forward rates")]
    [InlineData("Par yields\n" + Terms + "2025-03-26,4,4,4,4", "--yields par")]
    [InlineData("Spot rates compounded annually\n" + Terms + "2025-03-26,4,4,4,4", "continuous")]
    [InlineData("In basis points\n" + Terms + "2025-03-26,4,5,6,7", "title speaks of basis points")]
    public void What_could_be_meant_is_read_with_a_warning(string text, string doubt) =>
        Assert.Contains(doubt, Assert.Single(Read(text).Source.Doubts));

    [Theory]
    [InlineData("Date,1M,3M,6M,1Y,10Y\n2008-09-17,0.07,0.01,1,1.5,3.4")]
    [InlineData("Date,3M,10Y\n2011-01-14,0.03,3.3")]
    [InlineData(Terms + "2016-05-27,-0.6,-0.5,0.003,0.3")]
    [InlineData(Terms + "2020-03-02,0.95,0.9,0.92,1.1")]
    [InlineData(Terms + "1982-01-15,19,17,16,15\n2021-01-15,0.1,0.1,0.4,1")]
    public void Extremes_pass_without_a_warning(string text) => Assert.Empty(Read(text).Source.Doubts);

    [Theory]
    [InlineData("Date,1Y (bp),2Y\n2025-03-26,400,4.5")]
    [InlineData("Title,1Y,2Y\nUnits,Basis points,Per cent\nSeries ID,A,B\n2025-03-26,400,4.5")]
    [InlineData("Series ID,FZCY0D,FZCY100D,FZCY200D\n2025-03-26,3,4,4.5")]
    [InlineData("Date,Par 1Y,Par 2Y,Zero 1Y,Zero 2Y\n2025-03-26,3,3,4,4.5")]
    [InlineData("date,tenor,yield\n2025-03-26,2Y,4.5\n2025-03-26,12M,4")]
    [InlineData("date,term_months,zero_pct\n2025-03-26,24,4.5\n2025-03-26,12,4")]
    public void Other_layouts_and_stated_units_give_the_same_yields(string text) =>
        Assert.Equal([(1, 0.04), (2, 0.045)], Read(text).On(Day));

    [Theory]
    [InlineData(Terms + "2025-03-26,380,390,400,430", "not basis points")]
    [InlineData("date,term,yield\n2025-03-26,2,4.5", "has no unit")]
    [InlineData("date,term,yield\n2025-03-26,1Y,4.5\n2025-03-26,12M,4", "appears twice")]
    [InlineData("term_years,yield\n1,4.5", "--date")]
    public void What_is_impossible_or_ambiguous_is_refused(string text, string cause) =>
        Expect.Refusal(() => Read(text).Market(Day), "yields.csv", cause);

    [Theory]
    [InlineData(YieldKind.Zero)]
    [InlineData(YieldKind.Par)]
    public void Yields_and_curves_read_back(YieldKind kind)
    {
        var history = Read("Date,1W,1M,1Y,10Y\n2025-03-26,-0.1,0.05,0.1,0.15%", kind);
        Assert.Equal(history.AllOn(Day), Copy(history.ToCsv()).AllOn(Day));

        var curve = Calibrations.AustralianCurve;
        var expected = kind == YieldKind.Par ? curve.Par(10) : curve.Zero(10);
        Assert.Equal(expected, Copy(curve.ToCsv()).AtTerm(10)[0].Yield);

        YieldHistory Copy(string text) => YieldHistory.Read(scratch.Write("copy.csv", text), kind, Day);
    }

    [Fact]
    public async Task The_basis_that_the_command_writes_can_be_fitted_again()
    {
        string[] fit = ["fit", "curve", "--model", "smith-wilson", "--horizon", "20", "--format"];
        var sample = Repository.PathOf("data/samples/bond-quotes.csv");
        var basis = scratch.Write("basis.csv", (await CommandResult.Of([.. fit, "csv", sample])).Succeeded().Output);
        var again = await CommandResult.Of([.. fit, "json", basis, "--yields", "zero", "--date", "2025-04-30"]);

        var expected = new SmithWilson().Fit(BondQuotes.Sample.Latest).Curve.Zero(10);
        Assert.Equal(expected, (double)again.Json["curve"]![9]!["zero"]!, 1e-5);
    }

    [Fact]
    public void Published_files_give_their_figures_with_no_warning()
    {
        var australia = YieldHistory.Read(Outside.DataFile("f17hist.xlsx"), YieldKind.Zero);
        var america = YieldHistory.Read(Outside.DataFile("daily-treasury-rates.csv"), YieldKind.Par);
        YieldHistory[] all =
        [
            australia,
            america,
            YieldHistory.Euro(Outside.AllData),
            YieldHistory.Japan(Outside.AllData),
        ];
        Assert.Empty(all.SelectMany(history => history.Source.Doubts));

        // The Bank's own discount factor at 10 years.
        var curve = new SmithWilson().Fit(australia.Market(new(2025, 4, 30))).Curve;
        Assert.Equal(0.6596, curve.Discount(10), 5e-4);
        Assert.Empty(curve.Warnings);
        Assert.Equal(0.037, america.Market(new(2023, 3, 10)).Quotes[^1].Yield, 1e-12);
        Assert.Empty(america.Dates.SelectMany(date => new SmithWilson().Fit(america.Market(date)).Curve.Warnings));
    }

    [Theory]
    [InlineData("Date,Nominal 1Y,Nominal 10Y,Real 1Y,Real 10Y")]
    [InlineData("Date,1Y,10Y,1Y real yield,10Y real yield")]
    [InlineData(",Nominal yields,,Real yields,\nDate,1Y,10Y,1Y,10Y")]
    public void One_of_several_series_side_by_side_is_named_or_the_choice_is_told(string header)
    {
        var path = scratch.Write("yields.csv", header + "\n2025-03-26,4,4.5,1,2");

        var usual = YieldHistory.Read(path, YieldKind.Zero);
        var real = YieldHistory.Read(path + "#Real", YieldKind.Zero);

        Assert.Equal([(1, 0.04), (10, 0.045)], usual.On(Day));
        Assert.Contains("yields.csv#real", Assert.Single(usual.Source.Doubts));
        Assert.Equal([(1, 0.01), (10, 0.02)], real.On(Day));
        Assert.Empty(real.Source.Doubts);
        Expect.Refusal(() => YieldHistory.Read(path + "#swap", YieldKind.Zero), "'swap'", "real");
    }

    [Theory]
    [InlineData("Date,Country,1Y,10Y\n2025-03-26,AU,4,4.5\n2025-03-26,NZ,3,4")]
    [InlineData("Country,date,tenor,yield\nAU,2025-03-26,1Y,4\nNZ,2025-03-26,1Y,3\nNZ,2025-03-26,10Y,4")]
    public void One_of_several_stacked_series_must_be_named(string text)
    {
        var path = scratch.Write("yields.csv", text);

        Assert.Equal([(1, 0.03), (10, 0.04)], YieldHistory.Read(path + "#nz", YieldKind.Zero).On(Day));
        Expect.Refusal(() => YieldHistory.Read(path, YieldKind.Zero), "Country of: AU, NZ", "yields.csv#AU");
    }

    [Fact]
    public void A_series_is_named_after_its_sheet_and_must_hold_yields()
    {
        object?[] header = ["Date", "Spot 1Y", "Spot 2Y", "Forward 1Y", "Forward 2Y", "Real spot 1Y", "Real spot 2Y"];
        object?[] Row(double level) => ["2025-03-26", level, level, 9.0, 9.0, level - 2, level - 2];
        var path = Workbook([header, Row(3)], [header, Row(4)]);

        Assert.Equal((1, 0.02), YieldHistory.Read(path + "#Sheet2#real", YieldKind.Zero).On(Day)[0]);
        Assert.Equal((1, 0.04), YieldHistory.Read(path + "#Sheet2#spot", YieldKind.Zero).On(Day)[0]);
        Expect.Refusal(() => YieldHistory.Read(path + "#forward", YieldKind.Zero), "holds forward rates");
    }

    private static void HideFirstSheet(string path)
    {
        using var archive = ZipFile.Open(path, ZipArchiveMode.Update);
        using var stream = archive.GetEntry("xl/workbook.xml")!.Open();
        var workbook = XDocument.Load(stream);
        workbook.Descendants().First(node => node.Name.LocalName == "sheet").SetAttributeValue("state", "hidden");
        stream.SetLength(0);
        workbook.Save(stream);
    }

    private YieldHistory Read(string text, YieldKind kind = YieldKind.Zero) =>
        YieldHistory.Read(scratch.Write("yields.csv", text), kind);

    private string Workbook(params IEnumerable<object?[]>[] sheets)
    {
        File.WriteAllBytes(scratch.PathOf("yields.xlsx"), Workbooks.Xlsx(sheets));
        return scratch.PathOf("yields.xlsx");
    }
}
