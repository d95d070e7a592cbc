using Supa.Tables;

namespace Supa.Finance;

internal static class FinanceTables
{
    private const string SixPlaces = "0.000000";
    private const string RateFormat = "0.0000%";

    public static Table Of(InterestRate rate) =>
        Table.OfValues(
            $"Interest at {rate}",
            ("Effective rate a year, i", rate.AnnualEffective, RateFormat),
            ("Compounding monthly", rate.Compounded(12).Value, RateFormat),
            ("Force of interest, δ", rate.Force, RateFormat),
            ("Rate of discount, d", rate.AnnualDiscountRate, RateFormat),
            ("Value now of 1 in a year, v", rate.Discount(1), SixPlaces)
        );

    public static Table Of(CashFlows flows) => Payments("Cash flows", flows).WithWarnings(flows.Warnings);

    public static Table Working(CashFlows flows, IDiscount discount)
    {
        var amounts = AmountFormat(flows);
        return Payments("Amount × probability × discount", flows)
            .Column("Discount factor", flow => discount.Discount(flow.Term), SixPlaces)
            .Column("Present value", flow => flow.PresentValue(discount), amounts)
            .WithNotes($"The present values sum to {Formats.Apply(flows.PresentValue(discount), amounts)}.")
            .WithWarnings(flows.Warnings.Union(discount.Warnings));
    }

    public static Table Of(DiscreteDistribution quantity)
    {
        var mean = Formats.Apply(quantity.Mean, quantity.Format);
        var deviation = Formats.Apply(quantity.StandardDeviation, quantity.Format);
        return Table
            .Of(quantity.Name, OutcomeRows(quantity))
            .Column(quantity.Name, row => row.Value, quantity.Format)
            .Column("Probability", row => row.Probability, SixPlaces)
            .Column("Chance of this or less", row => row.Cumulative, SixPlaces)
            .WithNotes($"Mean {mean}; standard deviation {deviation}.")
            .WithWarnings(quantity.Warnings);
    }

    private static Table<CashFlow> Payments(string title, CashFlows flows) =>
        Table
            .Of(title, flows)
            .Column("Time (years)", flow => flow.Term, "0.###")
            .Column("Amount", flow => flow.Amount, AmountFormat(flows))
            .Column("Probability", flow => flow.Probability, SixPlaces);

    // Annuities of 1 a year need more places than dollar amounts do.
    private static string AmountFormat(CashFlows flows) =>
        flows.Any(flow => Math.Abs(flow.Amount) >= 10) ? "#,##0.00" : SixPlaces;

    private static IEnumerable<OutcomeRow> OutcomeRows(DiscreteDistribution quantity)
    {
        var cumulative = 0.0;
        foreach (var (value, probability) in quantity.Outcomes)
        {
            cumulative += probability;
            yield return new(value, probability, cumulative);
        }
    }

    private readonly record struct OutcomeRow(double Value, double Probability, double Cumulative);
}
