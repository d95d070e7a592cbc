using System.Runtime.CompilerServices;

namespace Supa.Retirement;

internal readonly record struct Taxpayer(double Income, double Wages, int Age, bool IsSenior);

/// <summary>A resident's income tax. Offsets can cut the tax to nil, and never touch the Medicare levy.</summary>
internal static class IncomeTax
{
    [MethodImpl(Simulation.Simd.Hot)]
    public static TaxAssessment Assess(in RuleValues rules, in Taxpayer person, in Taxpayer? partner)
    {
        var seniors = SeniorsOffset(rules, person, partner?.Income);
        var lowIncome = double.MaxNative(0, rules[Rule.LowIncomeOffset] - rules.Banded(person.Income, Rule.LowIncomeOffsetThresholds, Rule.LowIncomeOffsetTapers));
        var worker = person.Wages > 0 && person.Age >= rules[Rule.WorkerOffsetAge]
            ? double.MaxNative(0, rules[Rule.WorkerOffset] - (rules[Rule.WorkerOffsetTaper] * double.MaxNative(0, person.Wages - rules[Rule.WorkerOffsetThreshold])))
            : 0;
        var levy = Levy(rules, person.Income, seniors > 0);
        if (levy > 0 && partner is { } other)
        {
            levy = FamilyLevy(rules, levy, person.Income, seniors > 0, other.Income, Levy(rules, other.Income, SeniorsOffset(rules, other, person.Income) > 0));
        }

        return new(rules.Banded(person.Income, Rule.TaxThresholds, Rule.TaxRates), lowIncome, seniors, worker, levy);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SeniorsOffset(in RuleValues rules, in Taxpayer person, double? partnerIncome)
    {
        if (!person.IsSenior)
        {
            return 0;
        }

        var couple = partnerIncome is not null;
        double most = rules.For(couple, Rule.SeniorsOffsetSingle), threshold = rules.For(couple, Rule.SeniorsOffsetThresholdSingle), taper = rules[Rule.SeniorsOffsetTaper];

        // A couple qualifies on half of its combined income, and each partner's amount then depends on their own.
        var qualifies = taper * (((person.Income + (partnerIncome ?? person.Income)) / 2) - threshold) < most;
        return qualifies ? double.MaxNative(0, most - (taper * double.MaxNative(0, person.Income - threshold))) : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Levy(in RuleValues rules, double income, bool senior) => double.MinNative(
        rules[Rule.MedicareRate] * income, rules[Rule.MedicarePhaseIn] * double.MaxNative(0, income - rules[senior ? Rule.MedicareSeniorThreshold : Rule.MedicareThreshold]));

    // The family reduction is shared by income if both partners owe the levy, and what one cannot use goes to the other.
    private static double FamilyLevy(in RuleValues rules, double levy, double income, bool senior, double partnerIncome, double partnerLevy)
    {
        double family = income + partnerIncome, threshold = rules[senior ? Rule.MedicareSeniorFamilyThreshold : Rule.MedicareFamilyThreshold], rate = rules[Rule.MedicareRate];
        var reduction = Math.Max(0, (rate * threshold) - ((rules[Rule.MedicarePhaseIn] - rate) * (family - threshold)));
        return family <= threshold ? 0 : Math.Max(0, levy - (reduction - Math.Min(partnerLevy, reduction * partnerIncome / family)));
    }
}
