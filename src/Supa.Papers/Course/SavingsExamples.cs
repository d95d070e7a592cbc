using Supa.Finance;

namespace Supa.Papers;

/// <summary>The notes' examples on accumulation and real returns.</summary>
internal static class SavingsExamples
{
    private const int Years = 40;

    public static void Add(CourseLedger rows)
    {
        Balances(rows);
        Formulae(rows);
        Pizzas(rows);
    }

    private static void Balances(CourseLedger rows)
    {
        static double Balance(double contribution, InterestRate rate) => CashFlows.Level(contribution, Years).ValueAt(Years, rate);
        const double contribution = 0.09 * 50_000, tax = 0.15 * contribution, net = contribution - tax - 50 - 150;
        var gross = InterestRate.Effective(0.08);
        var (taxed, afterFee) = (gross.After(tax: 0.15), gross.After(fee: 0.01, tax: 0.15));
        rows.Figures(
            "super",
            ("contribution", contribution),
            ("gross", Balance(contribution, gross)),
            ("contributions_tax", tax),
            ("taxed_contribution", contribution - tax),
            ("after_tax", Balance(contribution - tax, gross)),
            ("percentage_fee", 0.01 * contribution),
            ("net_contribution", net),
            ("after_costs", Balance(net, gross)),
            ("earnings_tax", gross.Value - taxed.Value),
            ("taxed_rate", taxed.Value),
            ("after_earnings_tax", Balance(net, taxed)),
            ("net_rate", afterFee.Value));
        rows.Figure("super.net", Balance(net, afterFee), Invariant($"Shown: the balance is ${Balance(net, afterFee):N2}, cut short and not rounded."));
    }

    // The notes give these without numbers, so they are tried at one set of rates.
    private static void Formulae(CourseLedger rows)
    {
        const double i = 0.08, f = 0.03, ratio = (1 + f) / (1 + i);
        var (payments, rate) = (CashFlows.Growing(1, f, Years), InterestRate.Effective(i));
        var sum = payments.ValueAt(Years, rate);
        static double FirstForm(double numerator) => Math.Pow(1 + i, Years - 1) * (numerator - 1) / (ratio - 1);
        var printed = FirstForm(Math.Pow(1 + f, Years) / (1 + i));
        rows.Finding(
            "super.growing_first",
            CourseLedger.Agree(printed, sum),
            Invariant($"Shown: in the text that we worked from, the power n is on 1 + f alone. At 8% interest and 3% growth, 40 payments from 1 then give {printed:0.0}. ")
            + Invariant($"With the power on the whole ratio they give {FirstForm(Math.Pow(ratio, Years)):0.0}, and their sum is {sum:0.0}."));
        rows.Finding("super.growing_second", CourseLedger.Agree((Math.Pow(1 + i, Years) - Math.Pow(1 + f, Years)) / (i - f), sum));
        rows.Finding("super.growing_value", CourseLedger.Agree((1 - Math.Pow(ratio, Years)) / (i - f), payments.PresentValue(rate)));
    }

    private static void Pizzas(CourseLedger rows)
    {
        const double wealth = 1_000, price = 10, pizzas = wealth / price;
        var rate = InterestRate.Effective(0.1);
        rows.Figures(
            "real",
            ("start", pizzas),
            ("nominal", wealth * rate.Accumulate(1)),
            ("price", price * 1.1),
            ("unchanged", pizzas * rate.Real(0.1).Accumulate(1)),
            ("zero", rate.Real(0.1).Value),
            ("pizzas", pizzas * rate.Real(0.05).Accumulate(1)),
            ("rate", rate.Real(0.05).Value));
    }
}
