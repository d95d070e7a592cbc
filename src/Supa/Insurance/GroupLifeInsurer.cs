using Supa.Finance;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// One year of an insurer whose policies are all alike and whose only risk is the number of deaths. There is no
/// investment income. The quota share applies first, then the stop loss, then the profit share. Amounts are in dollars,
/// and every figure is exact.
/// </summary>
/// <example><code>
/// new GroupLifeInsurer { Policies = 100, SumInsured = 100_000, DeathProbability = 0.04, Premium = 4_500 }
///     .CapitalFor(0.995)
/// </code></example>
public sealed record GroupLifeInsurer : ITabular
{
    // Capital that exactly meets the claims must not be failed by binary rounding.
    private const double HalfCent = 0.005;

    /// <summary>The number of lives insured.</summary>
    /// <exception cref="InputException">It is not from 0 to 10 million.</exception>
    public required int Policies
    {
        get;
        init => field = Guard.InRange(value, 0, 10_000_000, "The number of policies");
    }

    /// <summary>What each death costs.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public required double SumInsured
    {
        get;
        init => field = Guard.NotNegative(value, "The sum insured");
    }

    /// <summary>
    /// Each life's chance of dying in the year. A distribution makes it uncertain but common to all, as in an epidemic.
    /// </summary>
    /// <exception cref="InputException">One of its values is not from 0 to 1.</exception>
    public required DiscreteDistribution DeathProbability
    {
        get;
        init => field = Guard.NotNull(value).Select(q => Guard.Fraction(q, "The death probability"));
    }

    /// <summary>What each policy pays, net of expenses.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public required double Premium
    {
        get;
        init => field = Guard.NotNegative(value, "The premium");
    }

    /// <summary>The shareholders' money at the start of the year.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double Capital
    {
        get;
        init => field = Guard.NotNegative(value, "The capital");
    }

    /// <summary>The share of any profit that goes back to policyholders.</summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double ProfitShare
    {
        get;
        init => field = Guard.Fraction(value, "The profit share");
    }

    /// <summary>The share of every premium and claim that passes to a reinsurer.</summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double QuotaShare
    {
        get;
        init => field = Guard.Fraction(value, "The quota share");
    }

    /// <summary>Reinsurance of the year's claims above a total, if there is any.</summary>
    public StopLoss? StopLoss { get; init; }

    /// <summary>The number of deaths: binomial, given the death probability.</summary>
    public DiscreteDistribution Deaths =>
        DeathProbability.Then(q => DiscreteDistribution.Binomial(Policies, q)).WithName("Deaths");

    /// <summary>The premiums kept after paying for reinsurance.</summary>
    public double NetPremiums => (Policies * Premium * (1 - QuotaShare)) - StopLossPremium;

    /// <summary>The claims left after reinsurers have paid.</summary>
    public DiscreteDistribution NetClaims => Deaths.Select(NetClaimsAt).WithName("Net claims", Formats.Dollars);

    /// <summary>The shareholders' profit.</summary>
    public DiscreteDistribution Profit => Deaths.Select(ProfitAt).WithName("Profit", Formats.Dollars);

    /// <summary>The expected profit for each dollar of capital, or NaN with no capital.</summary>
    public double ReturnOnCapital => Capital > 0 ? Profit.Mean / Capital : double.NaN;

    /// <summary>The chance that capital and premiums do not meet the claims.</summary>
    public double RuinProbability => Profit.Probability(profit => Capital + profit < -HalfCent);

    /// <summary>The premiums that reinsurers take, less the claims that they expect to pay.</summary>
    public double ReinsurersExpectedProfit
    {
        get
        {
            var cededPremiums = (Policies * Premium) - NetPremiums;
            var cededClaims = (Deaths.Mean * SumInsured) - NetClaims.Mean;
            return cededPremiums - cededClaims;
        }
    }

    private double StopLossPremium => StopLoss?.Premium ?? 0;

    /// <summary>Several plans side by side.</summary>
    public static Table Compare(params (string Name, GroupLifeInsurer Insurer)[] plans) =>
        PricingTables.Compare(Frozen.Named(plans));

    /// <summary>The shareholders' profit if exactly this many die.</summary>
    /// <exception cref="InputException">The deaths are not from 0 to the number of policies.</exception>
    public double ProfitAt(double deaths)
    {
        Guard.InRange(deaths, 0, Policies, "The number of deaths");
        var surplus = NetPremiums - NetClaimsAt(deaths);
        var returnedToPolicyholders = ProfitShare * Math.Max(0, surplus);
        return surplus - returnedToPolicyholders;
    }

    /// <summary>The least capital that meets the claims with at least this probability.</summary>
    /// <exception cref="InputException">The probability is not from 0 to 1.</exception>
    public double CapitalFor(double sufficiency) => Math.Max(0, ClaimsToCover(sufficiency) - NetPremiums);

    /// <summary>
    /// The least premium that, with the present capital and policies, meets the claims with at least this probability.
    /// </summary>
    /// <exception cref="InputException">
    /// The probability is not from 0 to 1, or the insurer keeps no premiums.
    /// </exception>
    public double PremiumFor(double sufficiency)
    {
        var policiesKept = Policies * (1 - QuotaShare);
        Guard.Require(
            policiesKept > 0,
            $"The insurer keeps no premiums, so no premium changes its solvency. "
                + $"Give it policies, and a quota share below 1."
        );

        var needed = ClaimsToCover(sufficiency) + StopLossPremium - Capital;
        return Math.Max(0, needed) / policiesKept;
    }

    /// <inheritdoc/>
    public Table ToTable() => PricingTables.Of(this);

    private double NetClaimsAt(double deaths)
    {
        var afterQuotaShare = deaths * SumInsured * (1 - QuotaShare);
        return Math.Min(afterQuotaShare, StopLoss?.Retention ?? double.PositiveInfinity);
    }

    private double ClaimsToCover(double sufficiency)
    {
        Guard.Fraction(sufficiency, "The probability of sufficiency");

        // Certainty needs the true worst case, which lies beyond the tail that the distribution keeps.
        var needsWorstCase = sufficiency == 1 && DeathProbability.Mean > 0;
        return needsWorstCase ? NetClaimsAt(Policies) : NetClaims.Quantile(sufficiency);
    }
}
