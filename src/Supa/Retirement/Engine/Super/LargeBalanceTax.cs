using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>Division 296: the further tax on the earnings of one large account, on a block of paths.</summary>
internal sealed class LargeBalanceTax(PathBlock block, SuperAccount account)
{
    // A share is rounded to 0.01%.
    private const double PartsInWhole = 10_000;

    private readonly PathValues openingBalance = block.NewValues();

    public void Open() => account.Balance.CopyTo(openingBalance);

    /// <summary>
    /// Call once the account has closed. The fund releases the money, so it is a drawdown as well as a tax.
    /// </summary>
    [MethodImpl(Hot)]
    public void Charge(int year, RuleIndexes indexes, YearFlows flows)
    {
        var given = indexes.In(year, group: 0);
        if (!given.Has(Rule.Division296Rates))
        {
            return;
        }

        var leastThreshold = All(given.List(Rule.Division296Thresholds)[0]);
        var usesOpening = given.Has(Rule.Division296UsesOpeningBalance);
        var opening = openingBalance.Lanes;
        var closing = account.Balance.Lanes;
        for (var group = 0; group < closing.Length; group++)
        {
            var tested = usesOpening ? Max(opening[group], closing[group]) : closing[group];
            if (Any(Above(tested, leastThreshold)))
            {
                var earnings = account.EarningsBeforeTax(group, opening[group]);
                var tax = Min(closing[group], On(indexes.In(year, group), tested, earnings));

                closing[group] -= tax;
                flows.LumpSums.Add(flows.LumpSums.FromSuper, group, tax);
                flows.Tax.Lanes[group] += tax;
            }
        }
    }

    /// <summary>Earnings × Σ rate × the share of the balance above that rate's threshold. A loss bears none.</summary>
    [MethodImpl(Hot)]
    private static Lanes On(in RuleValues rules, in Lanes balance, in Lanes earnings)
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
