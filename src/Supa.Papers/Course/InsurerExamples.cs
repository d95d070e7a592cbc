using Supa.Finance;
using Supa.Insurance;

namespace Supa.Papers;

/// <summary>The notes' examples on an insurer's profit and solvency.</summary>
internal static class InsurerExamples
{
    private const double SumInsured = 100_000;

    private static readonly GroupLifeInsurer Base = new() { Policies = 100, SumInsured = SumInsured, DeathProbability = 0.04, Premium = 4_500, Capital = 220_000 };

    public static void Add(CourseLedger rows)
    {
        Profit(rows);
        Solvency(rows);
        ProfitShare(rows);
        QuotaShare(rows);
        StopLoss(rows);
        rows.Figure("general.size", DiscreteDistribution.Of((100, 0.5), (200, 0.3), (300, 0.2)).Mean);
    }

    private static double Funds(GroupLifeInsurer insurer) => insurer.Capital + insurer.NetPremiums;

    private static double ClaimsAt(GroupLifeInsurer insurer, int deaths) => insurer.NetPremiums - insurer.ProfitAt(deaths);

    private static double Affordable(GroupLifeInsurer insurer) => Funds(insurer) / (SumInsured * (1 - insurer.QuotaShare));

    private static void Profit(CourseLedger rows)
    {
        var dearer = Base with { Premium = 5_000 };
        rows.Figures(
            "insurer",
            ("profit", dearer.Profit.Mean),
            ("deaths", (dearer.NetPremiums - 150_000) / SumInsured),
            ("above", dearer.Profit.Probability(profit => profit > 150_000)),
            ("best", new DemandCurve(350, 5_000 / SumInsured).MostProfitable(Base).Profit.Mean),
            ("base_profit", Base.Profit.Mean));
        rows.Finding("insurer.smaller", (Base with { Policies = 200, SumInsured = SumInsured / 2, Premium = Base.Premium / 2 }).Profit.StandardDeviation < Base.Profit.StandardDeviation);
    }

    private static void Solvency(CourseLedger rows)
    {
        var deaths = Base.Deaths;
        double AtMost(int count) => deaths.Probability(value => value <= count);
        rows.Figures("insurer", ("affordable", Affordable(Base)), ("ruin", Base.RuinProbability), ("ruin_rounded", Base.RuinProbability), ("sufficiency", 1 - Base.RuinProbability));
        rows.Column("insurer.exactly", deaths.Outcomes.Take(11).Select(outcome => outcome.Probability));
        rows.Column("insurer.at_most", Enumerable.Range(0, 11).Select(AtMost));
        rows.Figures(
            "insurer",
            ("claims_99", deaths.Quantile(0.99)),
            ("nine", AtMost(9)),
            ("funds", Base.NetClaims.Quantile(0.99)),
            ("income", Base.NetPremiums),
            ("capital", Base.CapitalFor(0.99)),
            ("income_needed", Base.Policies * Base.PremiumFor(0.99)),
            ("premium", Base.PremiumFor(0.99)));
        rows.Finding(
            "insurer.requirement",
            AtMost(9) >= 0.995,
            Invariant($"Shown: the notes give the requirement as 99.5% and then work to 99%. At 99.5% it takes {deaths.Quantile(0.995)} claims, and capital of ${Base.CapitalFor(0.995):N0}."));
    }

    private static void ProfitShare(CourseLedger rows)
    {
        var before = Base with { Capital = 360_000, Premium = 5_500 };
        var after = before with { ProfitShare = 0.25 };
        rows.Figures("share", ("income", after.NetPremiums), ("affordable", Affordable(after)), ("sufficiency", 1 - after.RuinProbability), ("ruin", after.RuinProbability), ("gross", before.Profit.Mean));
        rows.Column("share.profit", Enumerable.Range(0, 6).Select(deaths => before.ProfitAt(deaths)));
        rows.Column("share.paid", Enumerable.Range(0, 7).Select(deaths => before.ProfitAt(deaths) - after.ProfitAt(deaths)));
        rows.Column("share.probability", after.Deaths.Select(deaths => Math.Min(deaths, 6)).Outcomes.Select(outcome => outcome.Probability));
        rows.Figures("share", ("expected", before.Profit.Mean - after.Profit.Mean), ("net", after.Profit.Mean), ("return", after.ReturnOnCapital));
    }

    private static void QuotaShare(CourseLedger rows)
    {
        var insurer = Base with { QuotaShare = 0.4 };
        rows.Figures("quota", ("income", insurer.NetPremiums), ("ceded", SumInsured - ClaimsAt(insurer, 1)), ("claim", ClaimsAt(insurer, 1)), ("affordable", Affordable(insurer)));
        rows.Figures("quota", ("sufficiency", 1 - insurer.RuinProbability), ("ruin", insurer.RuinProbability), ("profit", insurer.Profit.Mean));
    }

    private static void StopLoss(CourseLedger rows)
    {
        var insurer = Base with { StopLoss = new(6 * SumInsured, 40_000) };
        var (net, gross) = (insurer.NetClaims.Mean, Base.NetClaims.Mean);
        rows.Column("stop.pays", Enumerable.Range(1, 6).Select(deaths => ClaimsAt(insurer, deaths)));
        rows.Figures("stop", ("income", insurer.NetPremiums), ("claims", net), ("claims_rounded", net), ("profit", insurer.Profit.Mean));
        rows.Figures("stop", ("gross_claims", gross), ("ceded", gross - net), ("reinsurer", insurer.ReinsurersExpectedProfit));
        rows.Figure("stop.funds", Funds(insurer), "Shown: the reinsurance premium of $40,000 was added where it should be subtracted.");
        rows.Finding("stop.uncertain", insurer.RuinProbability > 0, Invariant($"Shown: net claims cannot pass $600,000 and the funds are ${Funds(insurer):N0}, so sufficiency is 100%. 'Not' may be a slip for 'now'."));
    }
}
