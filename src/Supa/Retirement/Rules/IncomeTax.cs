using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>One person's year, on eight paths.</summary>
/// <param name="Income">Taxable income.</param>
/// <param name="RebateIncome">That, with salary sacrificed added back.</param>
/// <param name="Wages">The part of taxable income that is wages.</param>
/// <param name="SuperOffsets">On excess contributions and on an inherited pension.</param>
/// <param name="Age">At the start of the year.</param>
/// <param name="IsSenior">Whether they are of pension age.</param>
internal readonly record struct Taxpayer(
    Lanes Income,
    Lanes RebateIncome,
    Lanes Wages,
    Lanes SuperOffsets,
    int Age,
    bool IsSenior
)
{
    public static Taxpayer WithIncome(Lanes income, bool isSenior) =>
        new(income, RebateIncome: income, Wages: Lanes.Zero, SuperOffsets: Lanes.Zero, Age: 0, isSenior);
}

/// <summary>
/// A resident's income tax, on eight paths. Offsets can cut the tax to nil, and never touch the Medicare levy.
/// </summary>
internal readonly record struct IncomeTax(
    Lanes BeforeOffsets,
    Lanes LowIncomeOffset,
    Lanes SeniorsOffset,
    Lanes WorkerOffset,
    Lanes SuperOffsets,
    Lanes MedicareLevy
)
{
    public Lanes Total
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Positive(BeforeOffsets - LowIncomeOffset - SeniorsOffset - WorkerOffset - SuperOffsets) + MedicareLevy;
    }

    public TaxAssessment OnFirstPath =>
        new(BeforeOffsets[0], LowIncomeOffset[0], SeniorsOffset[0], WorkerOffset[0], MedicareLevy[0]);

    /// <summary>The partner counts only on the paths where <paramref name="rules"/> are a couple's.</summary>
    [MethodImpl(Hot)]
    public static IncomeTax Assess(in RuleValues rules, in Taxpayer person, in Taxpayer partner)
    {
        var onScale = rules.Banded(person.Income, Rule.TaxThresholds, Rule.TaxRates);
        var lowIncomeLost = rules.Banded(person.Income, Rule.LowIncomeOffsetThresholds, Rule.LowIncomeOffsetTapers);
        var lowIncome = Positive(rules[Rule.LowIncomeOffset] - lowIncomeLost);
        if (rules.Has(Rule.MiddleIncomeOffsetAmounts))
        {
            lowIncome += MiddleIncomeOffset(rules, person.Income);
        }

        var seniors = person.IsSenior ? OffsetForSeniors(rules, person, partner) : Lanes.Zero;
        var worker = person.Age >= rules.Fixed(Rule.WorkerOffsetAge) ? OffsetForWorkers(rules, person) : Lanes.Zero;

        var levy = OwnLevy(rules, person.Income, seniors);
        var mayBeReduced = rules.Couple & Above(levy, Lanes.Zero);
        if (rules.AnyCouple && Any(mayBeReduced))
        {
            levy = Choose(mayBeReduced, FamilyLevy(rules, levy, seniors, person, partner), levy);
        }

        return new(onScale, lowIncome, seniors, worker, person.SuperOffsets, levy);
    }

    /// <summary>
    /// Division 293: the further tax on concessional contributions within the cap, as far as they and taxable income
    /// pass the threshold.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes OnHighEarnersContributions(in RuleValues rules, Lanes income, Lanes contributions)
    {
        var aboveThreshold = Positive(income + contributions - rules[Rule.Division293Threshold]);
        return Min(contributions, aboveThreshold) * rules.Fixed(Rule.Division293Rate);
    }

    // Straight lines join the listed amounts.
    [MethodImpl(Hot)]
    private static Lanes MiddleIncomeOffset(in RuleValues rules, in Lanes income)
    {
        var incomes = rules.List(Rule.MiddleIncomeOffsetIncomes);
        var amounts = rules.List(Rule.MiddleIncomeOffsetAmounts);
        var unindexed = income / rules[Rule.MiddleIncomeOffsetIncomes];
        var offset = All(amounts[0]);
        for (var band = 1; band < incomes.Length; band++)
        {
            var width = incomes[band] - incomes[band - 1];
            var inBand = Min(Positive(unindexed - All(incomes[band - 1])), All(width));
            offset += inBand * (amounts[band] - amounts[band - 1]) / width;
        }

        return Above(All(incomes[^1]), unindexed) & (offset * rules[Rule.MiddleIncomeOffsetAmounts]);
    }

    // A couple qualifies on half of its combined rebate income, and each partner's amount then depends on their own.
    [MethodImpl(Hot)]
    private static Lanes OffsetForSeniors(in RuleValues rules, in Taxpayer person, in Taxpayer partner)
    {
        var most = rules.For(Rule.SeniorsOffsetSingle);
        var threshold = rules.For(Rule.SeniorsOffsetThresholdSingle);
        var taper = All(rules.Fixed(Rule.SeniorsOffsetTaper));
        var averageIncome =
            (person.RebateIncome + Choose(rules.Couple, partner.RebateIncome, person.RebateIncome)) * 0.5;
        var qualifies = Above(most, taper * (averageIncome - threshold));
        var offset = qualifies & Positive(most - (taper * Positive(person.RebateIncome - threshold)));

        var step = rules.Fixed(Rule.SeniorsOffsetRounding);
        return step > 0 ? Positive(Vector512.Ceiling((offset / step) - All(RuleValues.Slack)) * step) : offset;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes OffsetForWorkers(in RuleValues rules, in Taxpayer person)
    {
        var lost = Positive(person.Wages - rules[Rule.WorkerOffsetThreshold]) * rules.Fixed(Rule.WorkerOffsetTaper);
        return Above(person.Wages, Lanes.Zero) & Positive(rules[Rule.WorkerOffset] - lost);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes OwnLevy(in RuleValues rules, Lanes income, Lanes seniorsOffset)
    {
        var asSenior = Above(seniorsOffset, Lanes.Zero);
        var threshold = Choose(asSenior, rules[Rule.MedicareSeniorThreshold], rules[Rule.MedicareThreshold]);
        var phasedIn = Positive(income - threshold) * rules.Fixed(Rule.MedicarePhaseIn);
        return Min(income * rules.Fixed(Rule.MedicareRate), phasedIn);
    }

    // The family reduction is shared by income if both partners owe the levy, and what one cannot use goes to the
    // other.
    [MethodImpl(Hot)]
    private static Lanes FamilyLevy(
        in RuleValues rules,
        Lanes levy,
        Lanes seniorsOffset,
        in Taxpayer person,
        in Taxpayer partner
    )
    {
        var asSenior = Above(seniorsOffset, Lanes.Zero);
        var seniorsThreshold = rules[Rule.MedicareSeniorFamilyThreshold];
        var threshold = Choose(asSenior, seniorsThreshold, rules[Rule.MedicareFamilyThreshold]);
        var familyIncome = person.Income + partner.Income;
        var rate = rules.Fixed(Rule.MedicareRate);
        var phaseIn = rules.Fixed(Rule.MedicarePhaseIn);
        var reduction = Positive((threshold * rate) - ((familyIncome - threshold) * (phaseIn - rate)));

        var partnersOffset = partner.IsSenior ? OffsetForSeniors(rules, partner, person) : Lanes.Zero;
        var partnersLevy = OwnLevy(rules, partner.Income, partnersOffset);
        var usedByPartner = Min(partnersLevy, reduction * partner.Income / familyIncome);
        return Above(familyIncome, threshold) & Positive(levy - (reduction - usedByPartner));
    }
}
