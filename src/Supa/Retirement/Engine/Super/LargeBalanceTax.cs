using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>Division 296: the further tax on the earnings of a large balance, on eight paths.</summary>
internal static class LargeBalanceTax
{
    // A share is rounded to 0.01%.
    private const double PartsInWhole = 10_000;

    /// <summary>The balance that the tax goes by.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes BalanceTested(in RuleValues rules, Lanes opening, Lanes closing) =>
        rules.Has(Rule.Division296UsesOpeningBalance) ? Max(opening, closing) : closing;

    /// <summary>Earnings × Σ rate × the share of the balance above that rate's threshold. A loss bears none.</summary>
    [MethodImpl(Hot)]
    public static Lanes On(in RuleValues rules, in Lanes balance, in Lanes earnings)
    {
        var thresholds = rules.List(Rule.Division296Thresholds);
        var steps = rules.List(Rule.Division296Steps);
        var rates = rules.List(Rule.Division296Rates);

        var rate = Lanes.Zero;
        for (var band = 0; band < thresholds.Length; band++)
        {
            var indexed = rules[Rule.Division296Thresholds] * thresholds[band];
            var threshold = RuleValues.InSteps(indexed, thresholds[band], steps[band]);
            var share = Above(balance, threshold) & ((balance - threshold) / balance);
            rate += Vector512.Floor((share * PartsInWhole) + All(0.5)) / PartsInWhole * rates[band];
        }

        return Positive(earnings) * rate;
    }
}
