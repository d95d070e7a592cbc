using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>One person's Work Bonus for a year of even wages, on eight paths.</summary>
/// <param name="Ignored">The wages that the income test leaves out.</param>
/// <param name="Bank">The unused amount carried forward.</param>
internal readonly record struct WorkBonus(Lanes Ignored, Lanes Bank)
{
    [MethodImpl(Hot)]
    public static WorkBonus On(in RuleValues rules, Lanes wages, Lanes bank)
    {
        var allowance = (rules[Rule.WorkBonus] * RuleValues.Fortnights) + bank;
        var used = Min(wages, allowance);
        return new(
            Ignored: used * rules.Fixed(Rule.WorkBonusShare),
            Bank: Min(allowance - used, rules[Rule.WorkBonusBankLimit])
        );
    }
}
