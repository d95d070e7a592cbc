namespace Supa.Retirement;

/// <summary>
/// One amount, rate or list in a <see cref="RuleSet"/>. Its key in a rule file is its name in snake_case.
/// </summary>
/// <remarks>A rule set may leave out those numbered from 79. Each is then not applied, as when it is 0.</remarks>
public enum Rule
{
    // The numbers are released, and never change. A new rule takes the next free one, and can then go beside its kin.
    // A couple's rule must have the number after the single person's.

    /// <summary>The qualifying age for men.</summary>
    PensionAgeMale = 0,

    /// <summary>The qualifying age for women.</summary>
    PensionAgeFemale = 1,

    /// <summary>The maximum basic rate of the Age Pension, a fortnight, for a single person.</summary>
    BasicRateSingle = 2,

    /// <summary>The maximum basic rate of the Age Pension, a fortnight, for each of a couple.</summary>
    BasicRateCouple = 3,

    /// <summary>Male total average earnings, a week, which set the basic rate's wage floor.</summary>
    MaleAverageEarnings = 79,

    /// <summary>
    /// The share of those earnings below which a couple's two basic rates do not fall. Where it is above 0, a basic
    /// rate that is indexed to prices never falls, and is lifted to this floor.
    /// </summary>
    WageBenchmark = 80,

    /// <summary>The Pension Supplement, a fortnight, for a single person.</summary>
    PensionSupplementSingle = 4,

    /// <summary>The Pension Supplement, a fortnight, for each of a couple.</summary>
    PensionSupplementCouple = 5,

    /// <summary>
    /// The part of the supplement that is paid in full while any pension is, a fortnight, for a single person.
    /// </summary>
    MinimumSupplementSingle = 6,

    /// <summary>
    /// The part of the supplement that is paid in full while any pension is, a fortnight, for each of a couple.
    /// </summary>
    MinimumSupplementCouple = 7,

    /// <summary>The part of the supplement that is taxed, a fortnight, for a single person.</summary>
    TaxableSupplementSingle = 8,

    /// <summary>The part of the supplement that is taxed, a fortnight, for each of a couple.</summary>
    TaxableSupplementCouple = 9,

    /// <summary>The Energy Supplement, a fortnight, for a single person.</summary>
    EnergySupplementSingle = 10,

    /// <summary>The Energy Supplement, a fortnight, for each of a couple.</summary>
    EnergySupplementCouple = 11,

    /// <summary>The rent above which Rent Assistance is paid, a fortnight, for a single person.</summary>
    RentThresholdSingle = 81,

    /// <summary>The rent above which Rent Assistance is paid, a fortnight, for a couple combined.</summary>
    RentThresholdCouple = 82,

    /// <summary>The most Rent Assistance, a fortnight, for a single person.</summary>
    RentAssistanceSingle = 83,

    /// <summary>The most Rent Assistance, a fortnight, for a couple combined.</summary>
    RentAssistanceCouple = 84,

    /// <summary>The Rent Assistance for each dollar of rent above the threshold.</summary>
    RentAssistanceRate = 85,

    /// <summary>The multiple of the maximum pension up to which the Home Equity Access Scheme lends.</summary>
    HomeLoanTopUp = 86,

    /// <summary>That loan's yearly interest, which compounds each fortnight.</summary>
    HomeLoanRate = 87,

    /// <summary>The most that may be owed for each whole $10,000 of security, at each age from 55.</summary>
    HomeLoanAgeAmounts = 88,

    /// <summary>The income allowed before the pension falls, a fortnight, for a single person.</summary>
    IncomeFreeAreaSingle = 12,

    /// <summary>The income allowed before the pension falls, a fortnight, for a couple combined.</summary>
    IncomeFreeAreaCouple = 13,

    /// <summary>The pension lost for each dollar of income above the free area.</summary>
    IncomeTaper = 14,

    /// <summary>The assets allowed to home owners before the pension falls, for a single person.</summary>
    AssetsOwnerSingle = 15,

    /// <summary>The assets allowed to home owners before the pension falls, for a couple combined.</summary>
    AssetsOwnerCouple = 16,

    /// <summary>The assets allowed to others before the pension falls, for a single person.</summary>
    AssetsRenterSingle = 17,

    /// <summary>The assets allowed to others before the pension falls, for a couple combined.</summary>
    AssetsRenterCouple = 18,

    /// <summary>The pension lost, in dollars a fortnight, for each $1,000 of assets above the limit.</summary>
    AssetsTaper = 19,

    /// <summary>The financial assets deemed at the lower rate, for a single person.</summary>
    DeemingThresholdSingle = 20,

    /// <summary>The financial assets deemed at the lower rate, for a couple combined.</summary>
    DeemingThresholdCouple = 21,

    /// <summary>The lower deeming rate.</summary>
    DeemingLowerRate = 22,

    /// <summary>The upper deeming rate.</summary>
    DeemingUpperRate = 23,

    /// <summary>1 if an account-based pension is deemed; 0 if its payments count, less the deduction amount.</summary>
    AccountPensionDeemed = 24,

    /// <summary>Men's life expectancy for the deduction amount, at each age from 60.</summary>
    LifeExpectancyMale = 25,

    /// <summary>Women's life expectancy for the deduction amount, at each age from 60.</summary>
    LifeExpectancyFemale = 26,

    /// <summary>
    /// The share of a lifetime annuity's payments and price that is assessed; 0 if the deduction amount applies
    /// instead.
    /// </summary>
    AnnuityAssessedShare = 27,

    /// <summary>The share of its price that is assessed from the threshold age.</summary>
    AnnuityLateAssessedShare = 28,

    /// <summary>The age from which the later share applies, once five years have passed.</summary>
    AnnuityThresholdAge = 29,

    /// <summary>Each person's wages to which the Work Bonus applies, a fortnight.</summary>
    WorkBonus = 30,

    /// <summary>The share of those wages that the income test ignores.</summary>
    WorkBonusShare = 31,

    /// <summary>The unused Work Bonus with which a person starts.</summary>
    WorkBonusOpeningBank = 32,

    /// <summary>The most unused Work Bonus that can be carried forward.</summary>
    WorkBonusBankLimit = 33,

    /// <summary>The Seniors Supplement for those on no pension, a year, for a single person.</summary>
    SeniorsSupplementSingle = 34,

    /// <summary>The Seniors Supplement for those on no pension, a year, for each of a couple.</summary>
    SeniorsSupplementCouple = 35,

    /// <summary>The taxable income at which the Seniors Supplement stops, for a single person.</summary>
    SeniorsCardLimitSingle = 36,

    /// <summary>The taxable income at which the Seniors Supplement stops, for a couple combined.</summary>
    SeniorsCardLimitCouple = 37,

    /// <summary>The incomes at which each tax rate starts.</summary>
    TaxThresholds = 38,

    /// <summary>The marginal tax rates.</summary>
    TaxRates = 39,

    /// <summary>The standard deduction from wages.</summary>
    WorkDeduction = 40,

    /// <summary>The most that the low income tax offset gives.</summary>
    LowIncomeOffset = 41,

    /// <summary>The incomes at which each of its tapers starts.</summary>
    LowIncomeOffsetThresholds = 42,

    /// <summary>Its tapers.</summary>
    LowIncomeOffsetTapers = 43,

    /// <summary>The most that the seniors tax offset gives, for a single person.</summary>
    SeniorsOffsetSingle = 44,

    /// <summary>The most that the seniors tax offset gives, for each of a couple.</summary>
    SeniorsOffsetCouple = 45,

    /// <summary>The income at which the seniors offset starts to fall, for a single person.</summary>
    SeniorsOffsetThresholdSingle = 46,

    /// <summary>The income at which the seniors offset starts to fall, for each of a couple.</summary>
    SeniorsOffsetThresholdCouple = 47,

    /// <summary>The seniors offset's taper.</summary>
    SeniorsOffsetTaper = 48,

    /// <summary>The amount to a multiple of which the seniors offset is rounded up.</summary>
    SeniorsOffsetRounding = 89,

    /// <summary>The incomes at which the middle income offset changes its slope. It is nil from the last.</summary>
    MiddleIncomeOffsetIncomes = 90,

    /// <summary>That offset at each of those incomes.</summary>
    MiddleIncomeOffsetAmounts = 91,

    /// <summary>
    /// The most that the offset for workers gives: the mature age worker offset, or the Working Australians offset.
    /// </summary>
    WorkerOffset = 49,

    /// <summary>The age from which it is given.</summary>
    WorkerOffsetAge = 50,

    /// <summary>The wages at which it starts to fall.</summary>
    WorkerOffsetThreshold = 51,

    /// <summary>Its taper.</summary>
    WorkerOffsetTaper = 52,

    /// <summary>The Medicare levy.</summary>
    MedicareRate = 53,

    /// <summary>The levy on each dollar above its threshold, until the full levy is reached.</summary>
    MedicarePhaseIn = 54,

    /// <summary>The income below which a person pays no levy.</summary>
    MedicareThreshold = 55,

    /// <summary>That income for a person who gets the seniors offset.</summary>
    MedicareSeniorThreshold = 56,

    /// <summary>The combined income below which a couple pays no levy.</summary>
    MedicareFamilyThreshold = 57,

    /// <summary>That income for a person who gets the seniors offset and has a partner.</summary>
    MedicareSeniorFamilyThreshold = 58,

    /// <summary>The superannuation guarantee, as a share of salary.</summary>
    GuaranteeRate = 59,

    /// <summary>The yearly salary above which no guarantee is due.</summary>
    MaximumContributionBase = 60,

    /// <summary>The tax on employer and salary-sacrificed contributions.</summary>
    ContributionsTax = 61,

    /// <summary>The tax on a fund's earnings while it accumulates.</summary>
    EarningsTax = 62,

    /// <summary>The tax on a fund's earnings once it is being drawn.</summary>
    RetirementEarningsTax = 63,

    /// <summary>The yearly cap on those contributions.</summary>
    ConcessionalCap = 64,

    /// <summary>That cap from age 50, or from <see cref="HigherCapAge"/>.</summary>
    ConcessionalCapFrom50 = 65,

    /// <summary>The age from which that second cap applies, if it is not 50.</summary>
    HigherCapAge = 113,

    /// <summary>The yearly cap on after-tax contributions.</summary>
    NonConcessionalCap = 66,

    /// <summary>The age from which a fund takes only the guarantee and downsizer contributions.</summary>
    VoluntaryContributionAge = 92,

    /// <summary>The most years of the cap on after-tax contributions that may be used at once.</summary>
    BringForwardYears = 94,

    /// <summary>The age from which that cap can no longer be brought forward.</summary>
    BringForwardAge = 95,

    /// <summary>The years for which unused concessional cap is carried forward.</summary>
    CarryForwardYears = 96,

    /// <summary>The opening balance from which it cannot be used.</summary>
    CarryForwardBalance = 97,

    /// <summary>
    /// The tax offset on concessional contributions above the cap. Where it is above 0, they are taxable income.
    /// </summary>
    ExcessContributionOffset = 98,

    /// <summary>The most that each person may contribute from the sale of a home.</summary>
    DownsizerCap = 99,

    /// <summary>The age from which they may.</summary>
    DownsizerAge = 100,

    /// <summary>
    /// The taxable income and concessional contributions above which those contributions bear more tax.
    /// </summary>
    Division293Threshold = 101,

    /// <summary>That further tax.</summary>
    Division293Rate = 102,

    /// <summary>
    /// The general cap on what a person may move into income streams, or 0 for none. From this opening balance no
    /// after-tax contribution may be made.
    /// </summary>
    TransferBalanceCap = 103,

    /// <summary>The step to which that cap is rounded down as it is indexed.</summary>
    TransferBalanceCapStep = 104,

    /// <summary>The balances above which a share of a fund's earnings bears more tax.</summary>
    Division296Thresholds = 105,

    /// <summary>The further tax on the share above each. The rates add up.</summary>
    Division296Rates = 106,

    /// <summary>The step to which each of those balances is rounded down as it is indexed.</summary>
    Division296Steps = 107,

    /// <summary>
    /// 1 if that tax goes by the greater of the opening and closing balances; 0 if by the closing one.
    /// </summary>
    Division296UsesOpeningBalance = 108,

    /// <summary>The most contributions tax that is refunded to a low earner.</summary>
    LowIncomeContribution = 67,

    /// <summary>The highest income that gets the refund.</summary>
    LowIncomeContributionLimit = 68,

    /// <summary>The most that the government co-contributes.</summary>
    CoContribution = 69,

    /// <summary>The co-contribution for each dollar contributed after tax.</summary>
    CoContributionMatch = 70,

    /// <summary>The income at which the co-contribution starts to fall.</summary>
    CoContributionLowerIncome = 71,

    /// <summary>The income at which it ends.</summary>
    CoContributionUpperIncome = 72,

    /// <summary>The age from which there is no co-contribution.</summary>
    CoContributionAge = 93,

    /// <summary>The age from which a retiree can draw super free of tax.</summary>
    AccessAge = 73,

    /// <summary>The age from which all super can be drawn, even by a worker.</summary>
    UnrestrictedAccessAge = 109,

    /// <summary>The share of the balance that a worker of the access age may draw each year until then.</summary>
    TransitionDrawdown = 110,

    /// <summary>
    /// The tax on the taxable component of super that is left to a non-dependant, before the Medicare levy.
    /// </summary>
    DeathBenefitTax = 111,

    /// <summary>
    /// The tax offset on an inherited pension while neither partner has reached the access age. Where it is above 0,
    /// the taxable part of those payments is income.
    /// </summary>
    DeathPensionOffset = 112,

    /// <summary>The ages at which each minimum drawdown starts.</summary>
    MinimumDrawdownAges = 74,

    /// <summary>The minimum drawdowns, as shares of the opening balance.</summary>
    MinimumDrawdownRates = 75,

    /// <summary>The share of the minimum that is required: below 1 in years of relief.</summary>
    MinimumDrawdownScale = 76,

    /// <summary>The divisors that gave an allocated pension's maximum payment, at each age from 55.</summary>
    AllocatedMaximumFactors = 77,

    /// <summary>The divisors that gave its minimum payment, at each age from 55.</summary>
    AllocatedMinimumFactors = 78,
}
