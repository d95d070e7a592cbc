using Supa.Retirement;
using static Supa.Data.KeyRange;
using static Supa.Retirement.Rule;

namespace Supa.Data;

/// <summary>What each rule is likely to be, with room for past decades and for reforms.</summary>
internal static class RuleRanges
{
    /// <summary>In each pair, the first is no more than the second.</summary>
    public static readonly RulePair[] Orders =
    [
        new(DeemingLowerRate, DeemingUpperRate),
        new(CoContributionLowerIncome, CoContributionUpperIncome),
        new(AssetsOwnerSingle, AssetsRenterSingle),
        new(AssetsOwnerCouple, AssetsRenterCouple),
        new(MinimumSupplementSingle, PensionSupplementSingle),
        new(MinimumSupplementCouple, PensionSupplementCouple),
        new(TaxableSupplementSingle, PensionSupplementSingle),
        new(TaxableSupplementCouple, PensionSupplementCouple),
        new(AnnuityLateAssessedShare, AnnuityAssessedShare),
        new(WorkBonusOpeningBank, WorkBonusBankLimit),
        new(MedicareRate, MedicarePhaseIn),
        new(MedicareThreshold, MedicareSeniorThreshold),
        new(MedicareThreshold, MedicareFamilyThreshold),
        new(MedicareSeniorThreshold, MedicareSeniorFamilyThreshold),
        new(ConcessionalCap, ConcessionalCapFrom50),
        new(RetirementEarningsTax, EarningsTax),
        new(AccessAge, UnrestrictedAccessAge),
        new(LifeExpectancyMale, LifeExpectancyFemale),
        new(AllocatedMaximumFactors, AllocatedMinimumFactors),
        // A couple's payments and offsets are for each of them.
        new(BasicRateCouple, BasicRateSingle),
        new(PensionSupplementCouple, PensionSupplementSingle),
        new(MinimumSupplementCouple, MinimumSupplementSingle),
        new(TaxableSupplementCouple, TaxableSupplementSingle),
        new(EnergySupplementCouple, EnergySupplementSingle),
        new(SeniorsSupplementCouple, SeniorsSupplementSingle),
        new(SeniorsOffsetCouple, SeniorsOffsetSingle),
        new(SeniorsOffsetThresholdCouple, SeniorsOffsetThresholdSingle),
        // Their limits are for the two combined.
        new(IncomeFreeAreaSingle, IncomeFreeAreaCouple),
        new(AssetsOwnerSingle, AssetsOwnerCouple),
        new(AssetsRenterSingle, AssetsRenterCouple),
        new(DeemingThresholdSingle, DeemingThresholdCouple),
        new(SeniorsCardLimitSingle, SeniorsCardLimitCouple),
        new(RentThresholdSingle, RentThresholdCouple),
    ];

    /// <summary>Lists that never fall from one entry to the next.</summary>
    public static readonly Rule[] Rising = [TaxRates, MinimumDrawdownRates, HomeLoanAgeAmounts];

    /// <summary>Lists that never rise.</summary>
    public static readonly Rule[] Falling =
    [
        LifeExpectancyMale,
        LifeExpectancyFemale,
        AllocatedMaximumFactors,
        AllocatedMinimumFactors,
    ];

    public static KeyRange Of(Rule rule) =>
        rule switch
        {
            PensionAgeMale or PensionAgeFemale or AccessAge or WorkerOffsetAge or HigherCapAge => Age(50, 80),
            AnnuityThresholdAge or MinimumDrawdownAges => Age(50, 110),

            BasicRateSingle or BasicRateCouple => Fortnightly(150, 4_000),
            PensionSupplementSingle or PensionSupplementCouple => Fortnightly(5, 400),
            MinimumSupplementSingle or MinimumSupplementCouple => Fortnightly(5, 250),
            TaxableSupplementSingle or TaxableSupplementCouple => Fortnightly(5, 200),
            EnergySupplementSingle or EnergySupplementCouple => Fortnightly(2, 100),
            IncomeFreeAreaSingle or IncomeFreeAreaCouple => Fortnightly(40, 2_000),
            Rule.WorkBonus => Fortnightly(50, 2_000),

            AssetsOwnerSingle or AssetsOwnerCouple or AssetsRenterSingle or AssetsRenterCouple => Dollars(
                50_000,
                Unlimited
            ),
            DeemingThresholdSingle or DeemingThresholdCouple => Dollars(10_000, Unlimited),
            WorkBonusOpeningBank or WorkBonusBankLimit => Dollars(1_000, Unlimited),
            AssetsTaper => new(0.5, 10, "dollars a fortnight for each $1,000 of assets"),
            CoContributionMatch => new(0.1, 3, "dollars for each dollar contributed"),

            SeniorsSupplementSingle or SeniorsSupplementCouple => Yearly(150, 10_000),
            LowIncomeOffset or WorkerOffset or SeniorsOffsetSingle or SeniorsOffsetCouple => Yearly(100, 10_000),
            WorkDeduction or LowIncomeContribution or CoContribution => Yearly(100, 10_000),
            TaxThresholds => Yearly(3_000, Unlimited),
            ConcessionalCap or ConcessionalCapFrom50 or NonConcessionalCap => Yearly(10_000, Unlimited),

            // The Taxation Office long published the base by the quarter.
            MaximumContributionBase => Yearly(70_000, Unlimited),
            SeniorsCardLimitSingle
            or SeniorsCardLimitCouple
            or LowIncomeOffsetThresholds
            or SeniorsOffsetThresholdSingle
            or SeniorsOffsetThresholdCouple
            or WorkerOffsetThreshold
            or MedicareThreshold
            or MedicareSeniorThreshold
            or MedicareFamilyThreshold
            or MedicareSeniorFamilyThreshold
            or LowIncomeContributionLimit
            or CoContributionLowerIncome
            or CoContributionUpperIncome => Yearly(10_000, Unlimited),

            DeemingLowerRate or DeemingUpperRate => Rate(0.001, 0.12),
            IncomeTaper or AnnuityAssessedShare or AnnuityLateAssessedShare => Rate(0.1, 1),
            WorkBonusShare or MinimumDrawdownScale => Rate(0.1, 1),
            TaxRates => Rate(0.02, 0.7),
            LowIncomeOffsetTapers or SeniorsOffsetTaper or WorkerOffsetTaper => Rate(0.005, 0.3),
            MedicareRate => Rate(0.005, 0.06),
            MedicarePhaseIn => Rate(0.02, 0.3),
            GuaranteeRate => Rate(0.02, 0.25),
            ContributionsTax or EarningsTax or RetirementEarningsTax => Rate(0.01, 0.47),
            MinimumDrawdownRates => Rate(0.01, 0.35),
            UnrestrictedAccessAge or VoluntaryContributionAge or CoContributionAge or BringForwardAge or DownsizerAge =>
                Age(50, 90),
            BringForwardYears or CarryForwardYears => new(1, 10, "years of caps"),
            MaleAverageEarnings => new(300, 5_000, "dollars a week"),
            WageBenchmark => Rate(0.2, 0.7),
            RentThresholdSingle or RentThresholdCouple or RentAssistanceSingle or RentAssistanceCouple => Fortnightly(
                30,
                1_000
            ),
            RentAssistanceRate => Rate(0.1, 1),
            HomeLoanTopUp => new(1, 3, "multiples of the maximum pension"),
            HomeLoanRate => Rate(0.005, 0.15),
            HomeLoanAgeAmounts => new(500, 10_000, "dollars for each $10,000 of security"),
            SeniorsOffsetRounding => Dollars(0.01, 10),
            MiddleIncomeOffsetAmounts => Yearly(50, 10_000),
            MiddleIncomeOffsetIncomes => Yearly(10_000, Unlimited),
            Division293Threshold => Yearly(50_000, Unlimited),
            CarryForwardBalance or DownsizerCap => Dollars(50_000, Unlimited),
            TransferBalanceCap or Division296Thresholds => Dollars(200_000, Unlimited),
            TransferBalanceCapStep or Division296Steps => Dollars(1_000, 2e6),
            ExcessContributionOffset
            or Division293Rate
            or Division296Rates
            or TransitionDrawdown
            or DeathBenefitTax
            or DeathPensionOffset => Rate(0.01, 0.47),
            AccountPensionDeemed or Division296UsesOpeningBalance => new(1, 1, "the form 1 for yes or 0 for no"),

            LifeExpectancyMale or LifeExpectancyFemale => new(1, 40, "years still to live"),
            AllocatedMaximumFactors or AllocatedMinimumFactors => new(1, 40, "divisors of the balance"),
            _ => throw new ArgumentOutOfRangeException(nameof(rule)),
        };
}
