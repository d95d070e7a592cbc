using CsCheck;
using Supa.Curves;

namespace Supa.Tests;

public class BondTests
{
    private static readonly Bond February2017 = new(0.06, new(2017, 2, 15));

    private static readonly Gen<(Bond Bond, DateOnly Date, double Yield)> Quotes =
        Gen.Select(Gen.Double[0, 0.15], Gen.Int[0, 3000], Gen.Int[1, 12_000], Gen.Double[-0.03, 0.2], (coupon, start, days, yield) =>
            (new Bond(coupon, Markets.Today.AddDays(start + days)), Markets.Today.AddDays(start), yield));

    // Bloomberg's figures, as quoted in QuantLib's test suite. The bond goes ex-interest on 8 August.
    [Theory]
    [InlineData(7, 0.04723814867, 105.867, 2.262763296, false)]
    [InlineData(8, 0.0472354833, 102.884, 2.325360055, true)]
    [InlineData(11, 0.04719277687, 102.934, 2.317320093, true)]
    public void Prices_and_durations_match_published_ones_across_the_ex_interest_date(int day, double yield, double price, double duration, bool exInterest)
    {
        var quote = February2017.AtYield(new(2014, 8, day), yield);
        Assert.Equal(price, quote.DirtyPrice, 5e-4);
        Assert.Equal(duration, quote.ModifiedDuration, 1e-6);
        Assert.Equal(exInterest, February2017.IsExInterest(quote.Date));
        Assert.Equal(3.0 * (exInterest ? day - 15 : 181 + day - 15) / 181, quote.AccruedInterest, 1e-12);
    }

    [Fact]
    public void The_price_matches_the_AOFM_notice_for_the_April_2027_bond() =>
        Assert.Equal(98.676, new Bond(0.0475, new(2027, 4, 21)).AtYield(new(2011, 10, 27), 0.0488).DirtyPrice, 5e-4);

    [Fact]
    public void Every_reference_price_and_duration_matches() => Assert.All(Outside.ReferenceRows("bond-prices.csv", "date", "dirty_price"), row =>
    {
        var quote = new Bond(row.Number("coupon_pct") / 100, row.Date("maturity")).AtYield(row.Date("date"), row.Number("yield_pct") / 100);
        Assert.Equal(row.Number("dirty_price"), quote.DirtyPrice, 1e-8);
        Assert.Equal(row.Number("modified_duration"), quote.ModifiedDuration, 1e-7);
    });

    [Theory]
    [InlineData("2016-08-08", 103, 191)]
    [InlineData("2016-08-15", 103, 184)]
    [InlineData("2017-02-07", 103, 8)]
    [InlineData("2017-02-08", 100, 7)]
    public void A_lone_last_payment_is_discounted_at_simple_interest(string settlement, double payment, int days) =>
        Assert.Equal(payment / (1 + (0.05 * days / 365)), February2017.AtYield(DateOnly.ParseExact(settlement, "O"), 0.05).DirtyPrice, 1e-12);

    [Theory]
    [InlineData(0.04)]
    [InlineData(0)]
    [InlineData(-0.005)]
    public void A_bond_that_yields_its_coupon_is_at_par_on_a_coupon_date(double rate) =>
        Assert.Equal(100, new Bond(rate, new(2030, 8, 31)).AtYield(new(2021, 2, 28), rate).CleanPrice, 1e-10);

    [Fact]
    public void A_price_gives_back_its_yield() => Quotes.Seeded().Sample(
        at => Assert.Equal(at.Yield, at.Bond.AtCleanPrice(at.Date, at.Bond.AtYield(at.Date, at.Yield).CleanPrice).Yield, 1e-9), iter: 500, threads: 1);

    [Fact]
    public void Duration_and_convexity_are_the_derivatives_of_the_price() => Quotes.Seeded().Sample(
        at =>
        {
            const double step = 1e-4;
            var quote = at.Bond.AtYield(at.Date, at.Yield);
            var (down, up) = (at.Bond.AtYield(at.Date, at.Yield - step).DirtyPrice / quote.DirtyPrice, at.Bond.AtYield(at.Date, at.Yield + step).DirtyPrice / quote.DirtyPrice);
            Assert.Equal((down - up) / (2 * step), quote.ModifiedDuration, 1e-4);
            Assert.Equal((down + up - 2) / (step * step), quote.Convexity, 1e-5 * (1 + quote.Convexity));
        },
        iter: 200,
        threads: 1);

    [Fact]
    public void Impossible_quotes_are_refused()
    {
        var quote = February2017.AtYield(new(2014, 8, 7), 0.04);
        Expect.Refusal(() => February2017.AtYield(February2017.Maturity, 0.05), "matured");
        Expect.Refusal(() => February2017.AtYield(quote.Date, 4.7), "0.05 for 5%");
        Expect.Refusal(() => February2017.AtDirtyPrice(quote.Date, 1.05), "100 of face value");
        Expect.Refusal(() => new Bond(6, quote.Date), "coupon");
        Expect.Refusal(() => new BondMarket([quote, quote]), "twice");
        Expect.Refusal(() => new BondMarket([quote, new Bond(0.05, new(2020, 1, 1)).AtYield(new(2014, 8, 8), 0.04)]), "Keep one date");
    }

    [Theory]
    [InlineData]
    [InlineData(7)]
    [InlineData(7, 8)]
    [InlineData(2, 12, 13, 23)]
    public void Outliers_are_found_even_side_by_side_and_at_the_end(params int[] spoilt)
    {
        var quotes = Markets.Sample((quote, i) => quote.Yield + (spoilt.Contains(i) ? 0.008 : 0)).Quotes;
        Assert.Equal(spoilt.Select(i => quotes[i]), YieldOutliers.Find(quotes));
    }
}
