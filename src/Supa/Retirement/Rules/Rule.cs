namespace Supa.Retirement;

/// <summary>One amount, rate or list in a <see cref="RuleSet"/>. Its key in a rule file is its name in snake_case.</summary>
public enum Rule
{
    /// <summary>The qualifying age for men.</summary>
    PensionAgeMale,

    /// <summary>The qualifying age for women.</summary>
    PensionAgeFemale,

    /// <summary>The maximum basic rate of the Age Pension, a fortnight, for a single person.</summary>
    BasicRateSingle,

    /// <summary>The maximum basic rate of the Age Pension, a fortnight, for each of a couple.</summary>
    BasicRateCouple,

    /// <summary>The Pension Supplement, a fortnight, for a single person.</summary>
    PensionSupplementSingle,

    /// <summary>The Pension Supplement, a fortnight, for each of a couple.</summary>
    PensionSupplementCouple,

    /// <summary>The part of the supplement that is paid in full while any pension is, a fortnight, for a single person.</summary>
    MinimumSupplementSingle,

    /// <summary>The part of the supplement that is paid in full while any pension is, a fortnight, for each of a couple.</summary>
    MinimumSupplementCouple,

    /// <summary>The part of the supplement that is taxed, a fortnight, for a single person.</summary>
    TaxableSupplementSingle,

    /// <summary>The part of the supplement that is taxed, a fortnight, for each of a couple.</summary>
    TaxableSupplementCouple,

    /// <summary>The Energy Supplement, a fortnight, for a single person.</summary>
    EnergySupplementSingle,

    /// <summary>The Energy Supplement, a fortnight, for each of a couple.</summary>
    EnergySupplementCouple,

    /// <summary>The income allowed before the pension falls, a fortnight, for a single person.</summary>
    IncomeFreeAreaSingle,

    /// <summary>The income allowed before the pension falls, a fortnight, for a couple combined.</summary>
    IncomeFreeAreaCouple,

    /// <summary>The pension lost for each dollar of income above the free area.</summary>
    IncomeTaper,

    /// <summary>The assets allowed to home owners before the pension falls, for a single person.</summary>
    AssetsOwnerSingle,

    /// <summary>The assets allowed to home owners before the pension falls, for a couple combined.</summary>
    AssetsOwnerCouple,

    /// <summary>The assets allowed to others before the pension falls, for a single person.</summary>
    AssetsRenterSingle,

    /// <summary>The assets allowed to others before the pension falls, for a couple combined.</summary>
    AssetsRenterCouple,

    /// <summary>The pension lost, in dollars a fortnight, for each $1,000 of assets above the limit.</summary>
    AssetsTaper,

    /// <summary>The financial assets deemed at the lower rate, for a single person.</summary>
    DeemingThresholdSingle,

    /// <summary>The financial assets deemed at the lower rate, for a couple combined.</summary>
    DeemingThresholdCouple,

    /// <summary>The lower deeming rate.</summary>
    DeemingLowerRate,

    /// <summary>The upper deeming rate.</summary>
    DeemingUpperRate,

    /// <summary>1 if an account-based pension is deemed; 0 if its payments count, less the deduction amount.</summary>
    AccountPensionDeemed,

    /// <summary>Men's life expectancy for the deduction amount, at each age from 60.</summary>
    LifeExpectancyMale,

    /// <summary>Women's life expectancy for the deduction amount, at each age from 60.</summary>
    LifeExpectancyFemale,

    /// <summary>The share of a lifetime annuity's payments and price that is assessed; 0 if the deduction amount applies instead.</summary>
    AnnuityAssessedShare,

    /// <summary>The share of its price that is assessed from the threshold age.</summary>
    AnnuityLateAssessedShare,

    /// <summary>The age from which the later share applies, once five years have passed.</summary>
    AnnuityThresholdAge,

    /// <summary>Each person's wages to which the Work Bonus applies, a fortnight.</summary>
    WorkBonus,

    /// <summary>The share of those wages that the income test ignores.</summary>
    WorkBonusShare,

    /// <summary>The unused Work Bonus with which a person starts.</summary>
    WorkBonusOpeningBank,

    /// <summary>The most unused Work Bonus that can be carried forward.</summary>
    WorkBonusBankLimit,

    /// <summary>The Seniors Supplement for those on no pension, a year, for a single person.</summary>
    SeniorsSupplementSingle,

    /// <summary>The Seniors Supplement for those on no pension, a year, for each of a couple.</summary>
    SeniorsSupplementCouple,

    /// <summary>The taxable income at which the Seniors Supplement stops, for a single person.</summary>
    SeniorsCardLimitSingle,

    /// <summary>The taxable income at which the Seniors Supplement stops, for a couple combined.</summary>
    SeniorsCardLimitCouple,

    /// <summary>The incomes at which each tax rate starts.</summary>
    TaxThresholds,

    /// <summary>The marginal tax rates.</summary>
    TaxRates,

    /// <summary>The standard deduction from wages.</summary>
    WorkDeduction,

    /// <summary>The most that the low income tax offset gives.</summary>
    LowIncomeOffset,

    /// <summary>The incomes at which each of its tapers starts.</summary>
    LowIncomeOffsetThresholds,

    /// <summary>Its tapers.</summary>
    LowIncomeOffsetTapers,

    /// <summary>The most that the seniors tax offset gives, for a single person.</summary>
    SeniorsOffsetSingle,

    /// <summary>The most that the seniors tax offset gives, for each of a couple.</summary>
    SeniorsOffsetCouple,

    /// <summary>The income at which the seniors offset starts to fall, for a single person.</summary>
    SeniorsOffsetThresholdSingle,

    /// <summary>The income at which the seniors offset starts to fall, for each of a couple.</summary>
    SeniorsOffsetThresholdCouple,

    /// <summary>The seniors offset's taper.</summary>
    SeniorsOffsetTaper,

    /// <summary>The most that the offset for workers gives: the mature age worker offset, or the Working Australians offset.</summary>
    WorkerOffset,

    /// <summary>The age from which it is given.</summary>
    WorkerOffsetAge,

    /// <summary>The wages at which it starts to fall.</summary>
    WorkerOffsetThreshold,

    /// <summary>Its taper.</summary>
    WorkerOffsetTaper,

    /// <summary>The Medicare levy.</summary>
    MedicareRate,

    /// <summary>The levy on each dollar above its threshold, until the full levy is reached.</summary>
    MedicarePhaseIn,

    /// <summary>The income below which a person pays no levy.</summary>
    MedicareThreshold,

    /// <summary>That income for a person who gets the seniors offset.</summary>
    MedicareSeniorThreshold,

    /// <summary>The combined income below which a couple pays no levy.</summary>
    MedicareFamilyThreshold,

    /// <summary>That income for a person who gets the seniors offset and has a partner.</summary>
    MedicareSeniorFamilyThreshold,

    /// <summary>The superannuation guarantee, as a share of salary.</summary>
    GuaranteeRate,

    /// <summary>The yearly salary above which no guarantee is due.</summary>
    MaximumContributionBase,

    /// <summary>The tax on employer and salary-sacrificed contributions.</summary>
    ContributionsTax,

    /// <summary>The tax on a fund's earnings while it accumulates.</summary>
    EarningsTax,

    /// <summary>The tax on a fund's earnings once it is being drawn.</summary>
    RetirementEarningsTax,

    /// <summary>The yearly cap on those contributions.</summary>
    ConcessionalCap,

    /// <summary>That cap from age 50.</summary>
    ConcessionalCapFrom50,

    /// <summary>The yearly cap on after-tax contributions.</summary>
    NonConcessionalCap,

    /// <summary>The most contributions tax that is refunded to a low earner.</summary>
    LowIncomeContribution,

    /// <summary>The highest income that gets the refund.</summary>
    LowIncomeContributionLimit,

    /// <summary>The most that the government co-contributes.</summary>
    CoContribution,

    /// <summary>The co-contribution for each dollar contributed after tax.</summary>
    CoContributionMatch,

    /// <summary>The income at which the co-contribution starts to fall.</summary>
    CoContributionLowerIncome,

    /// <summary>The income at which it ends.</summary>
    CoContributionUpperIncome,

    /// <summary>The age from which a retiree can draw super free of tax.</summary>
    AccessAge,

    /// <summary>The ages at which each minimum drawdown starts.</summary>
    MinimumDrawdownAges,

    /// <summary>The minimum drawdowns, as shares of the opening balance.</summary>
    MinimumDrawdownRates,

    /// <summary>The share of the minimum that is required: below 1 in years of relief.</summary>
    MinimumDrawdownScale,

    /// <summary>The divisors that gave an allocated pension's maximum payment, at each age from 55.</summary>
    AllocatedMaximumFactors,

    /// <summary>The divisors that gave its minimum payment, at each age from 55.</summary>
    AllocatedMinimumFactors,
}
