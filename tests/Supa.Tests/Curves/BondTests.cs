using CsCheck;
using Supa.Curves;
using Supa.Data;

namespace Supa.Tests;

public class BondTests
{
    private static readonly Bond February2017 = new(0.06, new(2017, 2, 15));

    private static readonly Gen<(Bond Bond, DateOnly Date, double Yield)> Quotes =
        from coupon in Gen.Double[0, 0.15]
        from date in Gen.Int[0, 3000].Select(Markets.Today.AddDays)
        from days in Gen.Int[1, 12_000]
        from yield in Gen.Double[-0.03, 0.2]
        select (new Bond(coupon, date.AddDays(days)), date, yield);

    // Bloomberg's figures, as quoted in QuantLib's test suite. The bond goes ex-interest on 8 August.
    [Theory]
    [InlineData(7, 0.04723814867, 105.867, 2.262763296, false)]
    [InlineData(8, 0.0472354833, 102.884, 2.325360055, true)]
    [InlineData(11, 0.04719277687, 102.934, 2.317320093, true)]
    public void Prices_and_durations_match_published_ones_across_the_ex_interest_date(
        int day,
        double yield,
        double price,
        double duration,
        bool exInterest
    )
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
    public void Every_reference_price_and_duration_matches()
    {
        var rows = Outside.ReferenceRows("bond-prices.csv", "date", "dirty_price");
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            var bond = new Bond(row.Number("coupon_pct") / 100, row.Date("maturity"));
            var quote = bond.AtYield(row.Date("date"), row.Number("yield_pct") / 100);
            Assert.Equal(row.Number("dirty_price"), quote.DirtyPrice, 1e-8);
            Assert.Equal(row.Number("modified_duration"), quote.ModifiedDuration, 1e-7);
        }
    }

    [Theory]
    [InlineData("2016-08-08", 103, 191)]
    [InlineData("2016-08-15", 103, 184)]
    [InlineData("2017-02-07", 103, 8)]
    [InlineData("2017-02-08", 100, 7)]
    public void A_lone_last_payment_is_discounted_at_simple_interest(string settlement, double payment, int days)
    {
        var quote = February2017.AtYield(DateOnly.ParseExact(settlement, "O"), 0.05);
        Assert.Equal(payment / (1 + (0.05 * days / 365)), quote.DirtyPrice, 1e-12);
    }

    [Theory]
    [InlineData(0.04)]
    [InlineData(0)]
    [InlineData(-0.005)]
    public void A_bond_that_yields_its_coupon_is_at_par_on_a_coupon_date(double rate) =>
        Assert.Equal(100, new Bond(rate, new(2030, 8, 31)).AtYield(new(2021, 2, 28), rate).CleanPrice, 1e-10);

    [Fact]
    public void A_price_gives_back_its_yield()
    {
        Quotes.Seeded().Sample(Check, iter: 500, threads: 1);

        static void Check(Bond bond, DateOnly date, double yield)
        {
            var price = bond.AtYield(date, yield).CleanPrice;
            Assert.Equal(yield, bond.AtCleanPrice(date, price).Yield, 1e-9);
        }
    }

    [Fact]
    public void Duration_and_convexity_are_the_derivatives_of_the_price()
    {
        Quotes.Seeded().Sample(Check, iter: 200, threads: 1);

        static void Check(Bond bond, DateOnly date, double yield)
        {
            const double step = 1e-4;
            var quote = bond.AtYield(date, yield);
            var down = bond.AtYield(date, yield - step).DirtyPrice / quote.DirtyPrice;
            var up = bond.AtYield(date, yield + step).DirtyPrice / quote.DirtyPrice;
            Assert.Equal((down - up) / (2 * step), quote.ModifiedDuration, 1e-4);
            Assert.Equal((down + up - 2) / (step * step), quote.Convexity, 1e-5 * (1 + quote.Convexity));
        }
    }

    [Fact]
    public void A_buyer_who_settles_ex_interest_misses_the_next_coupon()
    {
        (DateOnly, double)[] payments = [(new(2016, 2, 15), 3), (new(2016, 8, 15), 3), (new(2017, 2, 15), 103)];
        Assert.Equal(payments, February2017.Payments(new(2016, 2, 7)));
        Assert.Equal(payments[1..], February2017.Payments(new(2016, 2, 8)));
        Assert.Equal([(new(2017, 2, 15), 100)], February2017.Payments(new(2017, 2, 8)));
    }

    [Fact]
    public void A_market_asks_once_of_each_bond_whether_to_leave_it_out()
    {
        var market = BondQuotes.Sample.Latest;
        var asked = 0;

        var thinned = market.Without(_ => ++asked <= 3);

        Assert.Equal(market.Quotes.Skip(3), thinned.Quotes);
        Assert.Equal(market.Quotes.Take(3).Select(quote => quote.Bond), thinned.LeftOut.Select(left => left.Bond));
        Assert.Equal(market.Sources, thinned.Sources);
        Assert.Equal(4, thinned.Without(quote => quote == thinned.Quotes[0]).LeftOut.Count);
    }

    [Fact]
    public void A_market_puts_its_quotes_in_order_of_maturity_and_then_coupon()
    {
        static BondQuote Quote(double coupon, int year) =>
            new Bond(coupon, new(year, 6, 30)).AtYield(Markets.Today, 0.03);
        BondQuote[] inOrder = [Quote(0.05, 2022), Quote(0.02, 2025), Quote(0.04, 2025)];

        var market = new BondMarket([inOrder[2], inOrder[1], inOrder[0]]);

        Assert.Equal(inOrder, market.Quotes);
        Assert.Equal(1826 / 365.0, market.LongestTerm);
        Assert.False(market.IsSynthetic);
    }

    [Fact]
    public void Impossible_quotes_are_refused()
    {
        var quote = February2017.AtYield(new(2014, 8, 7), 0.04);
        Expect.Refusal(() => February2017.AtYield(February2017.Maturity, 0.05), "matured");
        Expect.Refusal(() => February2017.AtYield(quote.Date, 4.7), "0.05 for 5%");
        Expect.Refusal(() => February2017.AtDirtyPrice(quote.Date, 1.05), "100 of face value");
        Expect.Refusal(() => new Bond(6, quote.Date), "coupon");
        Expect.Refusal(() => February2017.AtYield(new(1860, 1, 1), 0.05), "150 years");
        Expect.Refusal(() => new BondMarket([quote, null!]), "An item of 'quotes'");
        Expect.Refusal(() => new BondMarket([quote], leftOut: [null!]), "An item of 'leftOut'");
        Expect.Refusal(() => new BondMarket([quote, quote]), "twice");

        var nextDays = new Bond(0.05, new(2020, 1, 1)).AtYield(new(2014, 8, 8), 0.04);
        Expect.Refusal(() => new BondMarket([quote, nextDays]), "Keep one date");
    }

    [Theory]
    [InlineData]
    [InlineData(7)]
    [InlineData(7, 8)]
    [InlineData(0)]
    [InlineData(2, 12, 13, 23)]
    public void Outliers_are_found_even_side_by_side_and_at_the_end(params int[] spoilt)
    {
        var quotes = Markets.Sample((quote, i) => quote.Yield + (spoilt.Contains(i) ? 0.008 : 0)).Quotes;
        Assert.Equal(spoilt.Select(i => quotes[i]), YieldOutliers.Find(quotes));
    }

    // Bumping one of many level yields by b kinks it by b and each neighbour by about b/2. That is b² in all, in units
    // of the usual 3 bp, since the line's own noise takes off a third. It is left out once this passes the penalty of
    // 6.
    [Theory]
    [InlineData(7.0, 0)]
    [InlineData(7.8, 1)]
    public void A_yield_is_an_outlier_from_about_seven_basis_points(double bump, int outliers)
    {
        BondQuote Quote(int month)
        {
            var yield = month == 6 ? 0.04 + (bump / 1e4) : 0.04;
            return new Bond(0.04, Markets.Today.AddMonths(240 + month)).AtYield(Markets.Today, yield);
        }

        Assert.Equal(outliers, YieldOutliers.Find(Enumerable.Range(0, 13).Select(Quote)).Count);
    }
}
