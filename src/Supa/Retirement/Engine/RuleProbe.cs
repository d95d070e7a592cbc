using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// Finds which missing or doubtful rules bear on a projection, by running its first block of paths again with each one
/// changed. So the engine needs no second reading of the law, and a run pays nothing until its warnings are read.
/// </summary>
internal sealed class RuleProbe(LifecyclePlan plan, RuleSet rules, RunOptions options)
{
    // Enough to move an age by a year or more.
    private const double Nudge = 0.9;
    private const double NudgedZero = 0.05;

    // A smaller change, summed over a lifetime, is rounding.
    private const double LeastChange = 1;

    private double[] Baseline => field ??= Totals(rules);

    public static IEnumerable<string> Warnings(LifecyclePlan plan, RunOptions options)
    {
        if (plan.Household.Rules is not { } rules)
        {
            return [];
        }

        var probe = new RuleProbe(plan, rules, options);
        var lacking = probe.LackedPartsThatMatter().Select(part => RuleCaveats.Lacking(rules, part));
        return [.. lacking, .. RuleCaveats.Of(probe.DoubtfulEntriesThatMatter(), RecalledTerms(plan))];
    }

    /// <summary>Recalled law that has no amount to change.</summary>
    private static IEnumerable<string> RecalledTerms(LifecyclePlan plan)
    {
        var household = plan.Household;
        if (household.SavesSurplus == true)
        {
            yield return "that a payment from super need not be spent";
        }

        if (plan.Members.Any(member => member.Member.IncomeStreamAge > member.Member.RetirementAge))
        {
            yield return "that retiring need not start an income stream";
        }

        if (household.Rent > 0)
        {
            yield return "that Rent Assistance is untaxed";
        }

        if (household.Rent > 0 && plan.Members is [var first, var second] && first.Member.Age != second.Member.Age)
        {
            yield return RuleCaveats.WholeRentAssistance;
        }

        if (household.Heir != Heir.Dependant && plan.Members[0].TracksTaxFreeComponent)
        {
            yield return "that an income stream's tax-free share is fixed when it starts";
        }
    }

    private static RuleEntry Nudged(RuleEntry entry) =>
        entry with
        {
            Values = [.. entry.Values.Select(value => Nudged(value, entry.Rule))],
        };

    private static double Nudged(double value, Rule rule) =>
        rule.Unit() switch
        {
            // A later rule can be switched off, which shows any reliance on it.
            _ when rule.IsLater() && !rule.StartsBands() => 0,
            RuleUnit.Divisor => Math.Max(1, value * Nudge),
            RuleUnit.Share when value == 0 => NudgedZero,
            _ => value * Nudge,
        };

    private LaterRules[] LackedPartsThatMatter()
    {
        var lacked = Array.FindAll(LaterRules.All, part => part.LackedBy(rules).Length > 0);
        return ThoseThatMatter(lacked, parts => [.. rules.Entries, .. parts.SelectMany(part => part.LackedBy(rules))]);
    }

    private RuleEntry[] DoubtfulEntriesThatMatter()
    {
        var firstDay = plan.MiddleOf(year: 0);
        var doubtful = rules
            .Entries.Where(entry => (entry.IsRecalled || entry.IsStandIn) && CouldApply(entry.Rule))
            .Where(entry => entry.From > firstDay || entry == rules.Find(entry.Rule, firstDay))
            .GroupBy(entry => entry.Rule, (_, entries) => entries.ToArray());

        return [.. ThoseThatMatter([.. doubtful], WithNudged).SelectMany(entries => entries)];

        RuleEntry[] WithNudged(RuleEntry[][] groups)
        {
            var changed = groups.SelectMany(entries => entries).ToHashSet();
            return [.. rules.Entries.Select(entry => changed.Contains(entry) ? Nudged(entry) : entry)];
        }
    }

    // This spares most runs under today's rules any probing.
    private bool CouldApply(Rule rule) =>
        rule == Rule.TransitionDrawdown
            ? plan.Members.Length > 1
            : plan.Household.Rent > 0 || !LaterRules.RentAssistance.Rules.Contains(rule);

    /// <summary>All are tried together first, since usually none matters.</summary>
    private T[] ThoseThatMatter<T>(T[] suspects, Func<T[], RuleEntry[]> change)
    {
        if (suspects.Length == 0 || !Matters(change(suspects)))
        {
            return [];
        }

        return suspects.Length == 1 ? suspects : Array.FindAll(suspects, suspect => Matters(change([suspect])));
    }

    private bool Matters(RuleEntry[] entries)
    {
        try
        {
            var changed = Totals(rules.WithEntries(entries));
            return changed.Zip(Baseline).Any(pair => Math.Abs(pair.First - pair.Second) > LeastChange);
        }
        catch (InputException)
        {
            // A change that the projection refuses has reached it.
            return true;
        }
    }

    /// <summary>Each path's spending and what it would leave, summed over the years that it lives.</summary>
    private double[] Totals(RuleSet variant)
    {
        var varied = new LifecyclePlan(
            plan.HouseholdAsPlanned() with
            {
                Rules = variant,
            },
            plan.Economy,
            plan.Mortality
        );
        var block = PathBlock.Holding(path: 0, options);
        var life = new Lifecycle(block, varied, withBudget: true);
        var budget = life.Budget!;
        var totals = block.NewValues();

        life.YearSettled += () =>
        {
            var wealth = life.Wealth().Lanes;
            for (var group = 0; group < wealth.Length; group++)
            {
                var isAlive = ~Simd.Above(Simd.All(life.Year), budget.Deaths.LastYear.Lanes[group]);
                var bequest = budget.EstateAfter(life.Year, group).Bequest(wealth[group]);
                totals.Lanes[group] += isAlive & (budget.Flows.Spending.Lanes[group] + bequest);
            }
        };
        life.AdvanceTo(varied.Years);
        return totals.Span[..block.Count].ToArray();
    }
}
