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

    /// <summary>A table of divisors by age, which a rule set may leave out if it has no use for it.</summary>
    Divisor,
}

/// <summary>Two lists that must be as long as each other.</summary>
internal sealed record RulePair(Rule First, Rule Second);

/// <summary>What sort of value each rule takes.</summary>
internal static class RuleKinds
{
    public static readonly RulePair[] Pairs =
    [
        new(Rule.TaxThresholds, Rule.TaxRates),
        new(Rule.LowIncomeOffsetThresholds, Rule.LowIncomeOffsetTapers),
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

    public static string Key(this Rule rule) => JsonNamingPolicy.SnakeCaseLower.ConvertName(rule.ToString());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rule ForCouple(this Rule single) => single + 1;

    public static bool IsList(this Rule rule) =>
        rule.Unit() == RuleUnit.Divisor || Array.Exists(Pairs, pair => pair.First == rule || pair.Second == rule);

    /// <summary>Whether it lists where each band of a scale starts, and so must rise.</summary>
    public static bool StartsBands(this Rule rule) =>
        rule is Rule.TaxThresholds or Rule.LowIncomeOffsetThresholds or Rule.MinimumDrawdownAges;

    /// <summary>There is no default, so that a new rule must be given its unit.</summary>
    public static RuleUnit Unit(this Rule rule) =>
        rule switch
        {
            Rule.PensionAgeMale
            or Rule.PensionAgeFemale
            or Rule.AnnuityThresholdAge
            or Rule.WorkerOffsetAge
            or Rule.AccessAge
            or Rule.MinimumDrawdownAges => RuleUnit.Age,
            Rule.AssetsTaper or Rule.CoContributionMatch => RuleUnit.Ratio,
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
            or Rule.CoContributionLowerIncome
            or Rule.CoContributionUpperIncome => RuleUnit.Dollars,
            _ when IncomeTaxAmounts.Contains(rule) => RuleUnit.Dollars,
            _ => throw Guard.Error($"There is no rule {rule}. Use a member of {nameof(Rule)}."),
        };
}
