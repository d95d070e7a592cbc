using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

internal readonly record struct Taxpayer(Lanes Income, Lanes Wages, int Age, bool IsSenior);

/// <summary>A resident's income tax, on eight paths. Offsets can cut the tax to nil, and never touch the Medicare levy.</summary>
internal readonly record struct IncomeTax(Lanes BeforeOffsets, Lanes LowIncomeOffset, Lanes SeniorsOffset, Lanes WorkerOffset, Lanes MedicareLevy)
{
    public Lanes Total
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Positive(BeforeOffsets - LowIncomeOffset - SeniorsOffset - WorkerOffset) + MedicareLevy;
    }

    public TaxAssessment OnFirstPath => new(BeforeOffsets[0], LowIncomeOffset[0], SeniorsOffset[0], WorkerOffset[0], MedicareLevy[0]);

    /// <summary>The partner counts only on the paths where <paramref name="rules"/> are a couple's.</summary>
    [MethodImpl(Hot)]
    public static IncomeTax Assess(in RuleValues rules, in Taxpayer person, in Taxpayer partner)
    {
        var seniors = person.IsSenior ? OffsetForSeniors(rules, person, partner) : Lanes.Zero;
        var lowIncome = Positive(rules[Rule.LowIncomeOffset] - rules.Banded(person.Income, Rule.LowIncomeOffsetThresholds, Rule.LowIncomeOffsetTapers));
        var worker = person.Age >= rules.Fixed(Rule.WorkerOffsetAge)
            ? Above(person.Wages, Lanes.Zero) & Positive(rules[Rule.WorkerOffset] - (Positive(person.Wages - rules[Rule.WorkerOffsetThreshold]) * rules.Fixed(Rule.WorkerOffsetTaper)))
            : Lanes.Zero;
        var levy = Levy(rules, person.Income, seniors);
        if (rules.AnyCouple && (rules.Couple & Above(levy, Lanes.Zero)) is var shared && Any(shared))
        {
            levy = Choose(shared, FamilyLevy(rules, levy, seniors, person, partner), levy);
        }

        return new(rules.Banded(person.Income, Rule.TaxThresholds, Rule.TaxRates), lowIncome, seniors, worker, levy);
    }

    [MethodImpl(Hot)]
    private static Lanes OffsetForSeniors(in RuleValues rules, in Taxpayer person, in Taxpayer partner)
    {
        Lanes most = rules.For(Rule.SeniorsOffsetSingle), threshold = rules.For(Rule.SeniorsOffsetThresholdSingle), taper = All(rules.Fixed(Rule.SeniorsOffsetTaper));

        // A couple qualifies on half of its combined income, and each partner's amount then depends on their own.
        var qualifies = Above(most, taper * (((person.Income + Choose(rules.Couple, partner.Income, person.Income)) * 0.5) - threshold));
        return qualifies & Positive(most - (taper * Positive(person.Income - threshold)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Levy(in RuleValues rules, Lanes income, Lanes seniorsOffset) => Min(
        income * rules.Fixed(Rule.MedicareRate),
        Positive(income - Choose(Above(seniorsOffset, Lanes.Zero), rules[Rule.MedicareSeniorThreshold], rules[Rule.MedicareThreshold])) * rules.Fixed(Rule.MedicarePhaseIn));

    // The family reduction is shared by income if both partners owe the levy, and what one cannot use goes to the other.
    [MethodImpl(Hot)]
    private static Lanes FamilyLevy(in RuleValues rules, Lanes levy, Lanes seniorsOffset, in Taxpayer person, in Taxpayer partner)
    {
        var partnerLevy = Levy(rules, partner.Income, partner.IsSenior ? OffsetForSeniors(rules, partner, person) : Lanes.Zero);
        var threshold = Choose(Above(seniorsOffset, Lanes.Zero), rules[Rule.MedicareSeniorFamilyThreshold], rules[Rule.MedicareFamilyThreshold]);
        var (family, rate) = (person.Income + partner.Income, rules.Fixed(Rule.MedicareRate));
        var reduction = Positive((threshold * rate) - ((family - threshold) * (rules.Fixed(Rule.MedicarePhaseIn) - rate)));
        return Above(family, threshold) & Positive(levy - (reduction - Min(partnerLevy, reduction * partner.Income / family)));
    }
}
