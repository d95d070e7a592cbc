using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>What one account can and must pay in a year, on the eight paths being settled.</summary>
internal sealed class AccountAccess(SuperAccount account, PathValues ageAtDeath)
{
    private MemberYear year = null!;
    private int yearIndex;
    private bool isDrawing;

    /// <summary>An inherited pension goes by the survivor's age. Null for a single person.</summary>
    public MemberYear? SurvivorsYear { get; set; }

    /// <summary>The most that the account can pay, if it is an income stream.</summary>
    public Lanes Available { get; private set; }

    /// <summary>The most that it can pay while in accumulation, which is the last money to be drawn.</summary>
    public Lanes Reserve { get; private set; }

    public Lanes LeastPayment { get; private set; }

    /// <summary>The paths on which its payments are a young survivor's income, as far as they are taxable.</summary>
    public Lanes IsTaxedInheritance { get; private set; }

    /// <summary>Whether that can be so this year.</summary>
    public bool MayBeTaxed { get; private set; }

    public void Open(int index, MemberYear newYear, bool isIncomeStream, RuleTable rules)
    {
        yearIndex = index;
        year = newYear;
        isDrawing = isIncomeStream;
        MayBeTaxed = rules.Has(Rule.DeathPensionOffset) && SurvivorsYear?.Age < rules[Rule.AccessAge];
        Reserve = Lanes.Zero;
    }

    /// <summary>The paths on which some of the balance cannot be drawn yet.</summary>
    public Lanes HasLockedSuper(int group, Lanes isPresent) =>
        Mask(!isDrawing && year.OpenShare < 1) & isPresent & Above(account.Balance.Lanes[group], Lanes.Zero);

    /// <summary>
    /// Sets the vector properties, given the part of the balance that is within the transfer balance cap.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Settle(int group, Lanes withinCap, Lanes isPresent, in RuleValues rules)
    {
        var leastShare = All(year.LeastDrawdown);
        if (SurvivorsYear is not null)
        {
            leastShare = Choose(isPresent, leastShare, All(SurvivorsYear.LegalMinimum));
            SettleInheritedPension(group, ~isPresent, rules);
        }

        var available = account.Available(group);
        if (!isDrawing)
        {
            var open = year.OpenShare < 1 ? Min(available, withinCap * year.OpenShare) : available;
            Reserve = isPresent & open;
            available &= ~isPresent;
        }

        Available = available;
        LeastPayment = Min(available, withinCap * leastShare);
    }

    // Its payments are tax free if either partner had reached the access age.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SettleInheritedPension(int group, Lanes isInherited, in RuleValues rules)
    {
        if (!isDrawing && Any(isInherited))
        {
            account.EarnAsPension(yearIndex, group, isInherited);
        }

        if (MayBeTaxed)
        {
            IsTaxedInheritance = isInherited & Above(All(rules.Fixed(Rule.AccessAge)), ageAtDeath.Lanes[group]);
        }
    }
}
