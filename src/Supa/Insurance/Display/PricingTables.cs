using Supa.Finance;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>Tables of the exact models: policies, claims, premiums and the group life insurer.</summary>
internal static class PricingTables
{
    private const string SmallChance = "0.000%";
    private const string PointsOfAnIntegral = "The benefit is continuous, so each row stands for the time around it.";

    public static Table Working(LifePolicy policy, Life life, IDiscount discount) =>
        policy
            .Benefits(life)
            .Working(discount)
            .WithNotes($"Probabilities are for {life}.")
            .WithNotes(policy.IsContinuous ? [PointsOfAnIntegral] : []);

    public static Table Of(CompoundPoisson claims) =>
        Table.OfValues(
            "A year's claims",
            ("Expected number of claims", claims.Frequency, Formats.General),
            ("Chance of no claim", Math.Exp(-claims.Frequency), Formats.Percent2),
            ("Mean size of a claim", claims.Size.Mean, Formats.Cents),
            ("Expected total (the risk premium)", claims.Mean, Formats.Cents),
            ("Standard deviation of the total", claims.StandardDeviation, Formats.Cents)
        );

    public static Table Of(GrossPremium premium)
    {
        var whole = premium.Amount;
        (string Name, double Dollars)[] parts =
        [
            ("Expected claims", premium.ExpectedClaims),
            ("Claims handling", premium.ExpectedClaims * premium.ClaimsHandling),
            ("Reinsurance", premium.Reinsurance),
            ("Overheads", premium.Overheads),
            ("Commission", whole * premium.Commission),
            ("Profit and safety", whole * premium.ProfitMargin),
            ("Gross premium", whole),
        ];
        return Table
            .Of("The gross premium", parts)
            .Column("Part", part => part.Name)
            .Column("Amount", part => part.Dollars, Formats.Cents)
            .Column("Share of the premium", part => part.Dollars / whole, Formats.Percent1);
    }

    public static Table Of(GroupLifeInsurer insurer) =>
        Table.OfValues(
            "The insurer's year",
            ("Premiums, net of reinsurance", insurer.NetPremiums, Formats.Dollars),
            ("Expected claims, net of reinsurance", insurer.NetClaims.Mean, Formats.Dollars),
            ("Expected profit", insurer.Profit.Mean, Formats.Dollars),
            ("Standard deviation of profit", insurer.Profit.StandardDeviation, Formats.Dollars),
            ("Expected return on capital", insurer.ReturnOnCapital, Formats.Percent1),
            ("Chance of ruin", insurer.RuinProbability, SmallChance)
        );

    public static Table Compare(IReadOnlyList<(string Name, GroupLifeInsurer Insurer)> plans) =>
        Table
            .Of("Profit and solvency", plans)
            .Column("Plan", plan => plan.Name)
            .Column("Premium", plan => plan.Insurer.Premium, Formats.Dollars)
            .Column("Capital", plan => plan.Insurer.Capital, Formats.Dollars)
            .Column("Expected profit", plan => plan.Insurer.Profit.Mean, Formats.Dollars)
            .Column("Standard deviation", plan => plan.Insurer.Profit.StandardDeviation, Formats.Dollars)
            .Column("Return on capital", plan => plan.Insurer.ReturnOnCapital, Formats.Percent1)
            .Column("Chance of ruin", plan => plan.Insurer.RuinProbability, SmallChance);
}
