using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Supa.Retirement;

internal enum RuleUnit
{
    /// <summary>An amount of money: the only kind of rule that can be indexed.</summary>
    Dollars,

    /// <summary>A rate or a share, from 0 to 1.</summary>
    Share,

    /// <summary>Dollars for each so many dollars, which can be above 1.</summary>
    Ratio,

    Age,

    /// <summary>A number of whole years.</summary>
    Years,

    /// <summary>A table of divisors by age, which a rule set may leave out if it has no use for it.</summary>
    Divisor,
}

/// <summary>Two lists that must be as long as each other.</summary>
internal sealed record RulePair(Rule First, Rule Second);

/// <summary>What sort of value each rule takes.</summary>
internal static class RuleKinds
{
    public static readonly Rule[] All = Enum.GetValues<Rule>();

    public static readonly RulePair[] Pairs =
    [
        new(Rule.TaxThresholds, Rule.TaxRates),
        new(Rule.LowIncomeOffsetThresholds, Rule.LowIncomeOffsetTapers),
        new(Rule.MiddleIncomeOffsetIncomes, Rule.MiddleIncomeOffsetAmounts),
        new(Rule.Division296Thresholds, Rule.Division296Rates),
        new(Rule.Division296Steps, Rule.Division296Rates),
        new(Rule.MinimumDrawdownAges, Rule.MinimumDrawdownRates),
        new(Rule.AllocatedMaximumFactors, Rule.AllocatedMinimumFactors),
    ];

    /// <summary>The income tax's thresholds and offsets, and the Medicare levy's thresholds.</summary>
    public static readonly Rule[] IncomeTaxAmounts =
    [
        Rule.TaxThresholds,
        Rule.WorkDeduction,
        Rule.LowIncomeOffset,
        Rule.LowIncomeOffsetThresholds,
        Rule.SeniorsOffsetSingle,
        Rule.SeniorsOffsetCouple,
        Rule.SeniorsOffsetThresholdSingle,
        Rule.SeniorsOffsetThresholdCouple,
        Rule.WorkerOffset,
        Rule.WorkerOffsetThreshold,
        Rule.MedicareThreshold,
        Rule.MedicareSeniorThreshold,
        Rule.MedicareFamilyThreshold,
        Rule.MedicareSeniorFamilyThreshold,
    ];

    /// <summary>The amounts that the law ties to the tax scale from 2027-28.</summary>
    public static readonly Rule[] LowIncomeRefund = [Rule.LowIncomeContribution, Rule.LowIncomeContributionLimit];

    private static readonly Dictionary<Rule, string> Keys = All.ToDictionary(rule => rule, SnakeCase);

    /// <summary>Whether a rule set may leave it out.</summary>
    public static bool IsOptional(this Rule rule) => rule.IsLater() || rule.Unit() == RuleUnit.Divisor;

    /// <summary>Whether it came after release 1.0.0, whose files do not have it.</summary>
    public static bool IsLater(this Rule rule) => rule > Rule.AllocatedMinimumFactors;

    public static string Key(this Rule rule) => Keys.GetValueOrDefault(rule) ?? SnakeCase(rule);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rule ForCouple(this Rule single) => single + 1;

    public static bool IsList(this Rule rule) =>
        rule.Unit() == RuleUnit.Divisor
        || rule == Rule.HomeLoanAgeAmounts
        || Array.Exists(Pairs, pair => pair.First == rule || pair.Second == rule);

    /// <summary>Whether it lists where each band of a scale starts, and so must rise.</summary>
    public static bool StartsBands(this Rule rule) =>
        rule
            is Rule.TaxThresholds
                or Rule.LowIncomeOffsetThresholds
                or Rule.MiddleIncomeOffsetIncomes
                or Rule.Division296Thresholds
                or Rule.MinimumDrawdownAges;

    /// <summary>There is no default, so that a new rule must be given its unit.</summary>
    public static RuleUnit Unit(this Rule rule) =>
        rule switch
        {
            Rule.PensionAgeMale
            or Rule.PensionAgeFemale
            or Rule.AnnuityThresholdAge
            or Rule.WorkerOffsetAge
            or Rule.AccessAge
            or Rule.UnrestrictedAccessAge
            or Rule.VoluntaryContributionAge
            or Rule.CoContributionAge
            or Rule.BringForwardAge
            or Rule.DownsizerAge
            or Rule.HigherCapAge
            or Rule.MinimumDrawdownAges => RuleUnit.Age,

            Rule.BringForwardYears or Rule.CarryForwardYears => RuleUnit.Years,
            Rule.AssetsTaper or Rule.CoContributionMatch or Rule.HomeLoanTopUp => RuleUnit.Ratio,
            Rule.LifeExpectancyMale
            or Rule.LifeExpectancyFemale
            or Rule.AllocatedMaximumFactors
            or Rule.AllocatedMinimumFactors => RuleUnit.Divisor,
            Rule.IncomeTaper
            or Rule.DeemingLowerRate
            or Rule.DeemingUpperRate
            or Rule.AccountPensionDeemed
            or Rule.AnnuityAssessedShare
            or Rule.AnnuityLateAssessedShare
            or Rule.WorkBonusShare
            or Rule.TaxRates
            or Rule.LowIncomeOffsetTapers
            or Rule.SeniorsOffsetTaper
            or Rule.WorkerOffsetTaper
            or Rule.MedicareRate
            or Rule.MedicarePhaseIn
            or Rule.GuaranteeRate
            or Rule.ContributionsTax
            or Rule.EarningsTax
            or Rule.RetirementEarningsTax
            or Rule.WageBenchmark
            or Rule.RentAssistanceRate
            or Rule.HomeLoanRate
            or Rule.ExcessContributionOffset
            or Rule.Division293Rate
            or Rule.Division296Rates
            or Rule.Division296UsesOpeningBalance
            or Rule.TransitionDrawdown
            or Rule.DeathBenefitTax
            or Rule.DeathPensionOffset
            or Rule.MinimumDrawdownRates
            or Rule.MinimumDrawdownScale => RuleUnit.Share,
            Rule.BasicRateSingle
            or Rule.BasicRateCouple
            or Rule.PensionSupplementSingle
            or Rule.PensionSupplementCouple
            or Rule.MinimumSupplementSingle
            or Rule.MinimumSupplementCouple
            or Rule.TaxableSupplementSingle
            or Rule.TaxableSupplementCouple
            or Rule.EnergySupplementSingle
            or Rule.EnergySupplementCouple
            or Rule.IncomeFreeAreaSingle
            or Rule.IncomeFreeAreaCouple
            or Rule.AssetsOwnerSingle
            or Rule.AssetsOwnerCouple
            or Rule.AssetsRenterSingle
            or Rule.AssetsRenterCouple
            or Rule.DeemingThresholdSingle
            or Rule.DeemingThresholdCouple
            or Rule.WorkBonus
            or Rule.WorkBonusOpeningBank
            or Rule.WorkBonusBankLimit
            or Rule.SeniorsSupplementSingle
            or Rule.SeniorsSupplementCouple
            or Rule.SeniorsCardLimitSingle
            or Rule.SeniorsCardLimitCouple
            or Rule.MaximumContributionBase
            or Rule.ConcessionalCap
            or Rule.ConcessionalCapFrom50
            or Rule.NonConcessionalCap
            or Rule.LowIncomeContribution
            or Rule.LowIncomeContributionLimit
            or Rule.CoContribution
            or Rule.MaleAverageEarnings
            or Rule.RentThresholdSingle
            or Rule.RentThresholdCouple
            or Rule.RentAssistanceSingle
            or Rule.RentAssistanceCouple
            or Rule.HomeLoanAgeAmounts
            or Rule.SeniorsOffsetRounding
            or Rule.MiddleIncomeOffsetIncomes
            or Rule.MiddleIncomeOffsetAmounts
            or Rule.CarryForwardBalance
            or Rule.DownsizerCap
            or Rule.Division293Threshold
            or Rule.TransferBalanceCap
            or Rule.TransferBalanceCapStep
            or Rule.Division296Thresholds
            or Rule.Division296Steps
            or Rule.CoContributionLowerIncome
            or Rule.CoContributionUpperIncome => RuleUnit.Dollars,
            _ when IncomeTaxAmounts.Contains(rule) => RuleUnit.Dollars,
            _ => throw Guard.Error($"There is no rule {rule}. Use a member of {nameof(Rule)}."),
        };

    private static string SnakeCase(Rule rule) => JsonNamingPolicy.SnakeCaseLower.ConvertName(rule.ToString());
}
