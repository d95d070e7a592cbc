using System.Text.Json;

namespace Supa.Retirement;

/// <summary>What sort of value each rule takes.</summary>
internal static class RuleKinds
{
    /// <summary>Lists that must be as long as each other.</summary>
    public static readonly (Rule First, Rule Second)[] Pairs =
    [
        (Rule.TaxThresholds, Rule.TaxRates),
        (Rule.LowIncomeOffsetThresholds, Rule.LowIncomeOffsetTapers),
        (Rule.MinimumDrawdownAges, Rule.MinimumDrawdownRates),
        (Rule.AllocatedMaximumFactors, Rule.AllocatedMinimumFactors),
    ];

    public static string Key(this Rule rule) => JsonNamingPolicy.SnakeCaseLower.ConvertName(rule.ToString());

    public static bool IsList(this Rule rule) => rule.IsDivisors() || Pairs.Any(pair => pair.First == rule || pair.Second == rule);

    /// <summary>Tables of divisors by age, which a rule set may leave out if it has no use for them.</summary>
    public static bool IsDivisors(this Rule rule) => rule is Rule.LifeExpectancyMale or Rule.LifeExpectancyFemale or Rule.AllocatedMaximumFactors or Rule.AllocatedMinimumFactors;

    public static bool IsShare(this Rule rule) => rule is Rule.IncomeTaper or Rule.DeemingLowerRate or Rule.DeemingUpperRate or Rule.AccountPensionDeemed
        or Rule.AnnuityAssessedShare or Rule.AnnuityLateAssessedShare or Rule.WorkBonusShare or Rule.TaxRates or Rule.LowIncomeOffsetTapers or Rule.SeniorsOffsetTaper
        or Rule.WorkerOffsetTaper or Rule.MedicareRate or Rule.MedicarePhaseIn or Rule.GuaranteeRate or Rule.ContributionsTax or Rule.EarningsTax
        or Rule.RetirementEarningsTax or Rule.MinimumDrawdownRates or Rule.MinimumDrawdownScale;

    public static bool IsDollars(this Rule rule) => !rule.IsShare() && !rule.IsDivisors() && rule is not (Rule.PensionAgeMale or Rule.PensionAgeFemale or Rule.AssetsTaper
        or Rule.AnnuityThresholdAge or Rule.WorkerOffsetAge or Rule.CoContributionMatch or Rule.AccessAge or Rule.MinimumDrawdownAges);

    public static bool IsIncomeTax(this Rule rule) => rule is >= Rule.TaxThresholds and <= Rule.MedicareSeniorFamilyThreshold;
}
