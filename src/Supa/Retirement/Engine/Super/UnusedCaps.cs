using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>One member's concessional cap left unused in each recent year, which is carried forward.</summary>
internal sealed class UnusedCaps
{
    // A ring, in which each year takes the place of the one that expires with it.
    private readonly PathValues[] byYear;

    public UnusedCaps(PathBlock block, int years, double unusedLastYear)
    {
        byYear = [.. Enumerable.Range(0, years).Select(_ => block.NewValues())];
        byYear[^1].Fill(unusedLastYear);
    }

    /// <summary>What may be added to this year's cap.</summary>
    [MethodImpl(Hot)]
    public Lanes Usable(int group, in Lanes openingBalance, in RuleValues rules)
    {
        var total = Lanes.Zero;
        foreach (var unused in byYear)
        {
            total += unused.Lanes[group];
        }

        return Mask(rules.Has(Rule.CarryForwardYears)) & Above(rules[Rule.CarryForwardBalance], openingBalance) & total;
    }

    /// <summary>Ends a year: contributions beyond its cap use up the oldest amounts first.</summary>
    /// <param name="year">Counted from 0.</param>
    /// <param name="group">The paths.</param>
    /// <param name="spare">
    /// The year's own cap less the contributions that were within all caps. It may be negative.
    /// </param>
    /// <param name="rules">The year's rules.</param>
    [MethodImpl(Hot)]
    public void Close(int year, int group, in Lanes spare, in RuleValues rules)
    {
        var toUse = Positive(-spare);
        for (var age = 0; age < byYear.Length; age++)
        {
            ref var unused = ref byYear[(year + age) % byYear.Length].Lanes[group];
            var taken = Min(unused, toUse);
            unused -= taken;
            toUse -= taken;
        }

        byYear[year % byYear.Length].Lanes[group] = Mask(rules.Has(Rule.CarryForwardYears)) & Positive(spare);
    }
}
