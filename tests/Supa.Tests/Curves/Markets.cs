using Supa.Curves;
using Supa.Data;

namespace Supa.Tests;

internal static class Markets
{
    public static readonly DateOnly Today = new(2020, 6, 30);

    private static readonly int[] Months = [4, 10, 17, 24, 35, 47, 60, 73, 88, 104, 121, 150, 185, 240, 300, 355];

    public static TheoryData<string> Models => [.. CurveModel.All.Select(model => model.Key)];

    public static BondQuotes Reference(string file) => BondQuotes.Read(Outside.ReferenceFile(file));

    /// <summary>Bonds priced exactly on a discount function.</summary>
    public static BondMarket PricedOn(Func<double, double> discount)
    {
        var bonds = Months.Select(months => new Bond(0.01 + (0.005 * (months % 7)), Today.AddMonths(months)));
        return new(bonds.Select(bond => bond.AtDirtyPrice(Today, Price(bond, Today, discount))));
    }

    public static double Price(Bond bond, DateOnly date, Func<double, double> discount) =>
        bond.Payments(date)
            .Sum(payment => payment.Amount * discount((payment.Date.DayNumber - date.DayNumber) / 365.0));

    /// <summary>The synthetic sample with each yield changed.</summary>
    public static BondMarket Sample(Func<BondQuote, int, double> yield) =>
        new(BondQuotes.Sample.Latest.Quotes.Select((quote, i) => quote.Bond.AtYield(quote.Date, yield(quote, i))));
}
