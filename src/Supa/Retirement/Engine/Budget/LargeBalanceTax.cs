using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>Division 296: the further tax on the earnings of large balances, on a block of paths.</summary>
internal sealed class LargeBalanceTax(PathBlock block, Person[] people)
{
    // A share is rounded to 0.01%.
    private const double PartsInWhole = 10_000;

    private readonly PathValues[] openingBalances = Array.ConvertAll(people, _ => block.NewValues());

    public void Open()
    {
        for (var index = 0; index < people.Length; index++)
        {
            people[index].Account.Balance.CopyTo(openingBalances[index]);
        }
    }

    /// <summary>Call once the accounts have closed.</summary>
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
        var last = people.Length - 1;
        for (var group = 0; group < openingBalances[0].Lanes.Length; group++)
        {
            // Both are read before either is charged.
            var members = BalanceTested(index: 0, group, usesOpening);
            var partners = last > 0 ? BalanceTested(last, group, usesOpening) : Lanes.Zero;
            if (Any(Above(Max(members, partners), leastThreshold)))
            {
                var rules = indexes.In(year, group);
                ChargeAccount(index: 0, group, members, rules, flows);
                ChargeAccount(last, group, partners, rules, flows);
            }
        }
    }

    // After a death, both accounts are the survivor's.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes BalanceTested(int index, int group, bool usesOpening)
    {
        var person = people[index];
        var opening = openingBalances[index].Lanes[group];
        var closing = person.Account.Balance.Lanes[group];
        if (person.Partner is { } partner)
        {
            var areJoined = person.IsSurvived(group) | partner.IsSurvived(group);
            opening += areJoined & openingBalances[1 - index].Lanes[group];
            closing += areJoined & partner.Account.Balance.Lanes[group];
        }

        return usesOpening ? Max(opening, closing) : closing;
    }

    // The fund releases the money, so it is a drawdown as well as a tax.
    [MethodImpl(Hot)]
    private void ChargeAccount(int index, int group, in Lanes balanceTested, in RuleValues rules, YearFlows flows)
    {
        var account = people[index].Account;
        var earnings = account.EarningsBeforeTax(group, openingBalances[index].Lanes[group]);
        var tax = Min(account.Balance.Lanes[group], On(rules, balanceTested, earnings));

        account.Balance.Lanes[group] -= tax;
        flows.LumpSums.Add(flows.LumpSums.FromSuper, group, tax);
        flows.Tax.Lanes[group] += tax;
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
