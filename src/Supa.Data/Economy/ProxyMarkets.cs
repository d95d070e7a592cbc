using Supa.Economy;
using static Supa.Data.JuneYears;

namespace Supa.Data;

/// <summary>
/// The recipe for the share price index and four proxy returns, as docs/economies.md states it. The maturities, the
/// countries and the rule for income were chosen to match the licensed indexes over 1991-2016.
/// </summary>
internal sealed class ProxyMarkets(PublicSeries series, PublishedEconomy australia)
{
    private const int LastEarlyDollarYear = 2009;

    private const int AustralianMaturity = 6;
    private const int ForeignMaturity = 7;

    public MarketYear Observe(int year) =>
        new(
            SharePrice(year),
            Rounded(Shares(year)),
            Rounded(InternationalShares(year)),
            Rounded(BondReturn(australia.LongRate, AustralianMaturity, year)),
            Rounded(InternationalBonds(year))
        );

    // To 0.01%, as index returns are quoted.
    private static double Rounded(double value) => Math.Round(100 * value, 2) / 100;

    /// <summary>A par bond, bought at last year's yield y′ and sold a year shorter at this year's, y.</summary>
    /// <remarks>B = y′ + y′ (1 − v) / y + v − 1, where v = (1 + y)^(1 − M).</remarks>
    private static double BondReturn(TimeSeries yields, int maturity, int year)
    {
        var coupon = MidYearYield(yields, year - 1);
        var discount = 1 / (1 + MidYearYield(yields, year));

        // Summed term by term, since the closed form fails at a yield of zero.
        var annuity = Enumerable.Range(1, maturity - 1).Sum(term => Math.Pow(discount, term));
        var price = (coupon * annuity) + Math.Pow(discount, maturity - 1);
        return coupon + price - 1;
    }

    // The yields are monthly averages, so June's and July's together stand for 30 June.
    private static double MidYearYield(TimeSeries yields, int year) =>
        (yields.AtEndOf(year, June) + yields.AtEndOf(year, June + 1)) / 2 / 100;

    private double SharePrice(int year) => series.SharePrice(year, June);

    private double Shares(int year)
    {
        var priceGrowth = SharePrice(year) / SharePrice(year - 1);
        return (priceGrowth * (1 + Income(year))) - 1;
    }

    // The fund pays twice a year, and unevenly, so two years are averaged.
    private double Income(int year) =>
        year <= MacrohistoryFile.LastYear
            ? series.Macrohistory.DividendYield("AUS", year)
            : (FundYield(year - 1) + FundYield(year)) / 2;

    private double FundYield(int year)
    {
        var prices = series.FundPrice.InYearToJune(year).ToDictionary();
        var payments = series.FundDividends.InYearToJune(year).Where(day => day.Value != 0).ToArray();
        Guard.Require(
            payments.Length > 0 && payments.All(day => prices.GetValueOrDefault(day.Date) > 0),
            $"{series.FundPrice.Source.File} has no Dividends in the year to June {year}, or no Close beside one. "
                + $"Download the daily prices again, with their dividends."
        );
        return payments.Sum(day => day.Value / prices[day.Date]);
    }

    private double InternationalShares(int year)
    {
        var excess = series.WorldExcessReturn.RatesInYearToJune(year);
        var bills = series.AmericanBills.RatesInYearToJune(year);
        var months = excess.Zip(bills, (overBills, bill) => 1 + overBills + bill);
        var inUsDollars = months.Aggregate((growth, month) => growth * month);
        return (inUsDollars * Dollar(year - 1) / Dollar(year)) - 1;
    }

    private double Dollar(int year) =>
        (year <= LastEarlyDollarYear ? series.EarlyDollar : series.Dollar).AtEndOf(year, June);

    // A hedged bond earns its own market's return over cash, on top of Australian cash.
    private double InternationalBonds(int year)
    {
        var australianCash = australia.ShortRate.RatesInYearToJune(year).Average();
        var americanCash = series.AmericanBills.RatesInYearToJune(year).Sum();
        var american = BondReturn(series.AmericanYield, ForeignMaturity, year) - americanCash;
        var german = BondReturn(series.GermanYield, ForeignMaturity, year) - GermanCash(year);
        return australianCash + ((american + german) / 2);
    }

    private double GermanCash(int year) =>
        year <= MacrohistoryFile.LastYear
            ? (series.Macrohistory.ShortRate("DEU", year - 1) + series.Macrohistory.ShortRate("DEU", year)) / 2
            : series.EuroDepositRate.RatesInYearToJune(year).Average();
}
