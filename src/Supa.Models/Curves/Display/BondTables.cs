using Supa.Tables;

namespace Supa.Curves;

internal static class BondTables
{
    private const string YieldFormat = "0.000%";
    private const string PriceFormat = "0.000";

    public static Table Of(BondQuote quote) => Quotes(Invariant($"Settlement on {quote.Date:d MMMM yyyy}"), [quote]);

    public static Table Of(BondMarket market) =>
        Quotes(Invariant($"Bonds on {market.Date:d MMMM yyyy}"), market.Quotes)
            .WithNotes(CurveTables.SourceNotes(market.Sources))
            .WithWarnings(market.Warnings);

    public static Table Errors(CurveFit fit) =>
        Table
            .Of($"Fit errors by bond: {fit.Curve.Name}", fit.Residuals)
            .Column("Bond", residual => residual.Quote.Bond.ToString())
            .Column("Term (years)", residual => residual.Quote.Term, "0.00")
            .Column("Yield", residual => residual.Quote.Yield, YieldFormat)
            .Column("Fitted yield", residual => residual.FittedYield, YieldFormat)
            .Column("Yield error (bp)", residual => residual.YieldError / YieldCurve.BasisPoint, "0.0")
            .Column("Dirty price", residual => residual.Quote.DirtyPrice, PriceFormat)
            .Column("Price error", residual => residual.PriceError, PriceFormat)
            .WithNotes("Errors are the quote less the fit. Prices are for 100 of face value.")
            .WithWarnings(fit.Curve.Warnings);

    private static Table Quotes(string title, IEnumerable<BondQuote> quotes) =>
        Table
            .Of(title, quotes)
            .Column("Bond", quote => quote.Bond.ToString())
            .Column("Yield", quote => quote.Yield, YieldFormat)
            .Column("Clean price", quote => quote.CleanPrice, PriceFormat)
            .Column("Accrued interest", quote => quote.AccruedInterest, PriceFormat)
            .Column("Dirty price", quote => quote.DirtyPrice, PriceFormat)
            .Column("Modified duration (years)", quote => quote.ModifiedDuration, "0.00")
            .Column("Convexity (years²)", quote => quote.Convexity, "0.0")
            .WithNotes("Prices are for 100 of face value.");
}
