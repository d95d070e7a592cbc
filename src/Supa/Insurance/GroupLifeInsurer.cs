using Supa.Finance;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// One year of an insurer whose policies are all alike and whose only risk is the number of deaths. There is no investment
/// income. The quota share applies first, then the stop loss, then the profit share. Every figure is exact.
/// </summary>
/// <example><code>new GroupLifeInsurer { Policies = 100, SumInsured = 100_000, DeathProbability = 0.04, Premium = 4_500, Capital = 220_000 }.RuinProbability</code></example>
public sealed record GroupLifeInsurer : ITabular
{
    // Capital that exactly meets the claims must not be failed by binary rounding.
    private const double HalfCent = 0.005;

    /// <summary>The number of lives insured.</summary>
    public required int Policies { get; init => field = Guard.InRange(value, 0, 10_000_000, "The number of policies"); }

    /// <summary>What each death costs.</summary>
    public required double SumInsured { get; init => field = Guard.NotNegative(value, "The sum insured"); }

    /// <summary>Each life's chance of dying in the year. A distribution makes it uncertain but common to all, as in an epidemic.</summary>
    public required DiscreteDistribution DeathProbability { get; init => field = value.Select(q => Guard.Fraction(q, "The death probability")); }

    /// <summary>What each policy pays, net of expenses.</summary>
    public required double Premium { get; init => field = Guard.NotNegative(value, "The premium"); }

    /// <summary>The shareholders' money at the start of the year.</summary>
    public double Capital { get; init => field = Guard.NotNegative(value, "The capital"); }

    /// <summary>The share of any profit that goes back to policyholders.</summary>
    public double ProfitShare { get; init => field = Guard.Fraction(value, "The profit share"); }

    /// <summary>The share of every premium and claim that passes to a reinsurer.</summary>
    public double QuotaShare { get; init => field = Guard.Fraction(value, "The quota share"); }

    /// <summary>Reinsurance of the year's claims above a total, if there is any.</summary>
    public StopLoss? StopLoss { get; init; }

    /// <summary>The number of deaths: binomial, given the death probability.</summary>
    public DiscreteDistribution Deaths => DeathProbability.Then(q => DiscreteDistribution.Binomial(Policies, q)).WithName("Deaths");

    /// <summary>The premiums kept after paying for reinsurance.</summary>
    public double NetPremiums => (Policies * Premium * (1 - QuotaShare)) - (StopLoss?.Premium ?? 0);

    /// <summary>The claims left after reinsurers have paid.</summary>
    public DiscreteDistribution NetClaims => Deaths.Select(NetClaimsAt).WithName("Net claims", Formats.Dollars);

    /// <summary>The shareholders' profit.</summary>
    public DiscreteDistribution Profit => Deaths.Select(ProfitAt).WithName("Profit", Formats.Dollars);

    /// <summary>The expected profit for each dollar of capital, or NaN with no capital.</summary>
    public double ReturnOnCapital => Capital > 0 ? Profit.Mean / Capital : double.NaN;

    /// <summary>The chance that capital and premiums do not meet the claims.</summary>
    public double RuinProbability => Profit.Probability(profit => Capital + profit < -HalfCent);

    /// <summary>The premiums that reinsurers take, less the claims that they expect to pay.</summary>
    public double ReinsurersExpectedProfit => (Policies * Premium) - NetPremiums - ((Deaths.Mean * SumInsured) - NetClaims.Mean);

    /// <summary>Several plans side by side.</summary>
    public static Table Compare(params (string Name, GroupLifeInsurer Insurer)[] plans) => Table.Of("Profit and solvency", plans)
        .Column("Plan", plan => plan.Name)
        .Column("Premium", plan => plan.Insurer.Premium, Formats.Dollars)
        .Column("Capital", plan => plan.Insurer.Capital, Formats.Dollars)
        .Column("Expected profit", plan => plan.Insurer.Profit.Mean, Formats.Dollars)
        .Column("Standard deviation", plan => plan.Insurer.Profit.StandardDeviation, Formats.Dollars)
        .Column("Return on capital", plan => plan.Insurer.ReturnOnCapital, Formats.Percent1)
        .Column("Chance of ruin", plan => plan.Insurer.RuinProbability, "0.000%");

    /// <summary>The shareholders' profit if exactly this many die.</summary>
    public double ProfitAt(double deaths)
    {
        var surplus = NetPremiums - NetClaimsAt(Guard.InRange(deaths, 0, Policies, "The number of deaths"));
        return surplus - (ProfitShare * Math.Max(0, surplus));
    }

    /// <summary>The least capital that meets the claims with at least this probability.</summary>
    public double CapitalFor(double sufficiency) => Math.Max(0, ClaimsToCover(sufficiency) - NetPremiums);

    /// <summary>The least premium that, with the present capital and policies, meets the claims with at least this probability.</summary>
    public double PremiumFor(double sufficiency)
    {
        Guard.Require(Policies > 0 && QuotaShare < 1, $"The insurer keeps no premiums, so no premium changes its solvency. Give it policies, and a quota share below 1.");
        return Math.Max(0, ClaimsToCover(sufficiency) + (StopLoss?.Premium ?? 0) - Capital) / (Policies * (1 - QuotaShare));
    }

    /// <inheritdoc/>
    public Table ToTable() => Table.OfValues(
        "The insurer's year",
        ("Premiums, net of reinsurance", NetPremiums, Formats.Dollars),
        ("Expected claims, net of reinsurance", NetClaims.Mean, Formats.Dollars),
        ("Expected profit", Profit.Mean, Formats.Dollars),
        ("Standard deviation of profit", Profit.StandardDeviation, Formats.Dollars),
        ("Expected return on capital", ReturnOnCapital, Formats.Percent1),
        ("Chance of ruin", RuinProbability, "0.000%"));

    private double NetClaimsAt(double deaths) => Math.Min(deaths * SumInsured * (1 - QuotaShare), StopLoss?.Retention ?? double.PositiveInfinity);

    // Certainty needs the true worst case, which lies beyond the tail that the distribution keeps.
    private double ClaimsToCover(double sufficiency) =>
        Guard.Fraction(sufficiency, "The probability of sufficiency") == 1 && DeathProbability.Mean > 0 ? NetClaimsAt(Policies) : NetClaims.Quantile(sufficiency);
}
