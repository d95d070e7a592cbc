using Supa.Finance;
using Supa.Tables;

namespace Supa.Curves;

internal static class ValuationTables
{
    private const double OnePoint = 0.01;
    private const double LeastInWholeDollars = 10_000;
    private const string RateFormat = "0.000%";
    private const string FixedDuration = "Duration, inflation fixed (years)";
    private const string LinkedDuration = "Duration, inflation following (years)";

    private static readonly double[] UsualThetas = [0, 0.3, 0.5, 1];

    public static Table Of(Valuation valuation)
    {
        var amounts = AmountFormat(valuation);
        var withInflation = valuation.Inflation is { } inflation ? $", with {inflation.Name} inflation" : "";
        return Table
            .OfValues(
                $"Valuation on {valuation.Curve.Name}{withInflation}",
                ("Payments before inflation", valuation.Payments.PresentValue(InterestRate.Zero), amounts),
                ("Inflated", valuation.Inflated.PresentValue(InterestRate.Zero), amounts),
                ("Inflated and discounted", valuation.PresentValue, amounts),
                (FixedDuration, valuation.Duration, "0.00"),
                (LinkedDuration, valuation.LinkedDuration, "0.00"),
                ("Convexity (years²)", valuation.Convexity, "0.0")
            )
            .WithWarnings(valuation.Inflated.Warnings);
    }

    public static Table Working(Valuation valuation)
    {
        var amounts = AmountFormat(valuation);
        var rows = valuation.Payments.Zip(valuation.Inflated, (today, paid) => (Today: today, Paid: paid));
        return Table
            .Of("Inflated and discounted", rows)
            .Column("Term (years)", row => row.Today.Term, "0.###")
            .Column("Expected payment before inflation", row => row.Today.ExpectedAmount, amounts)
            .Column("Inflated", row => row.Paid.ExpectedAmount, amounts)
            .Column("Discount factor", row => valuation.Curve.Discount(row.Paid.Term), "0.0000")
            .Column("Present value", row => row.Paid.PresentValue(valuation.Curve), amounts)
            .WithWarnings(valuation.Inflated.Warnings);
    }

    public static Table KeyRates(Valuation valuation, IEnumerable<double> terms)
    {
        var keys = valuation.KeyRates(terms);
        var rows = keys.Select(key => new KeyRateRow(key.Term, key.Duration, key.LinkedDuration));
        var total = new KeyRateRow("All", keys.Sum(key => key.Duration), keys.Sum(key => key.LinkedDuration));

        var amounts = AmountFormat(valuation);
        double Change(double duration) => -duration * valuation.PresentValue * YieldCurve.BasisPoint;
        return Table
            .Of("Key-rate sensitivities", rows.Append(total))
            .Column("Key term (years)", row => row.Term)
            .Column(FixedDuration, row => row.Fixed, "0.000")
            .Column(LinkedDuration, row => row.Linked, "0.000")
            .Column("Change for +1 bp, inflation fixed", row => Change(row.Fixed), amounts)
            .Column("Change for +1 bp, inflation following", row => Change(row.Linked), amounts)
            .WithWarnings(valuation.Inflated.Warnings);
    }

    public static Table ThetaEffect(Valuation valuation, IReadOnlyList<double> thetas)
    {
        var shown = thetas.Count > 0 ? thetas : UsualThetas;
        var rows = shown.Select(theta => (Theta: theta, Valuation: valuation.WithTheta(theta)));
        return Table
            .Of("The effect of θ", rows)
            .Column("θ", row => row.Theta)
            .Column("Present value", row => row.Valuation.PresentValue, AmountFormat(valuation))
            .Column(LinkedDuration, row => row.Valuation.LinkedDuration, "0.00")
            .Column("Change if rates fall 1 point", row => row.Valuation.ChangeAfter(-OnePoint), Formats.Percent1)
            .Column("Change if rates rise 1 point", row => row.Valuation.ChangeAfter(OnePoint), Formats.Percent1)
            .WithWarnings(valuation.Inflated.Warnings);
    }

    public static Table Basis(InflationCurve inflation, IEnumerable<int> years)
    {
        var curve = inflation.Curve;

        // Without its comma, the heading needs no quotes in CSV.
        var index = inflation.Name.Replace(",", "", StringComparison.Ordinal);
        return Table
            .Of($"Discount and inflation basis: {curve.Name}", years)
            .Column("Term (years)", year => year)
            .Column("Forward (annual effective)", year => curve.AnnualForward(year), RateFormat)
            .Column("Spot (annual effective)", year => curve.AnnualSpot(year), RateFormat)
            .Column("Discount factor", year => curve.Discount(year), "0.000000")
            .Column($"Inflation ({index} annual effective)", year => inflation.Rate(year), RateFormat)
            .WithNotes(
                "The forward and inflation rates are for the year that ends at the term. "
                    + "The spot rate and discount factor run from 0 to the term.",
                LinkageNote(inflation)
            )
            .WithWarnings(inflation.Warnings);
    }

    private static string LinkageNote(InflationCurve inflation)
    {
        var link = Invariant(
            $"Inflation links to the forward rate with θ = {inflation.Linkage.Theta}, "
                + $"i* = {inflation.LongTermInflation:0.0#%} and f* = {inflation.LongTermRate:0.0#%} (continuous)."
        );
        var modifier = inflation.StateModifier;
        return modifier == 0 ? link : Invariant($"{link} The state modifier is {modifier:+0.0#%;−0.0#%}.");
    }

    private static string AmountFormat(Valuation valuation) =>
        Math.Abs(valuation.PresentValue) >= LeastInWholeDollars ? Formats.Dollars : Formats.General;

    private sealed record KeyRateRow(object Term, double Fixed, double Linked);
}
