using Supa.Retirement;

namespace Supa.Data;

/// <summary>What is doubtful in a rule file that has been read and accepted.</summary>
internal static class RuleChecks
{
    public static IEnumerable<string> Doubts(TomlSection root, RuleSet rules)
    {
        var figures = root.Figures.ToLookup(figure => figure.Key);
        var ofRanges = Enum.GetValues<Rule>()
            .SelectMany(rule =>
                RuleRanges.Of(rule).Doubts([.. figures[rule.Key()], .. figures[$"amounts.{rule.Key()}"]])
            );
        string[] ofOrders =
        [
            .. RuleRanges.Orders.SelectMany(pair => Exchanged(rules, pair).Take(1)),
            .. rules.Entries.Where(RunsBackwards).Select(Backwards),
        ];
        return ofRanges.Concat(ofOrders.Select(doubt => $"{rules.Sources[0].File}: {doubt}"));
    }

    private static IEnumerable<string> Exchanged(RuleSet rules, RulePair pair)
    {
        var changes = rules.Entries.Where(entry => entry.Rule == pair.First || entry.Rule == pair.Second);
        var dates = changes.Select(entry => entry.From).Where(date => date > rules.From).Append(rules.From).Order();
        foreach (var date in dates)
        {
            var lower = rules.Find(pair.First, date)?.Values ?? [];
            var upper = rules.Find(pair.Second, date)?.Values ?? [];

            // 0 stands for a rule that does not apply.
            foreach (var (first, second) in lower.Zip(upper).Where(both => both.First > both.Second && both.Second > 0))
            {
                yield return Invariant(
                    $"on {date:O}, {pair.First.Key()} is {first}, above the {second} of {pair.Second.Key()}. "
                        + $"Check that they are not exchanged, and that each is in its own unit.{Basis(pair)}"
                );
            }
        }
    }

    private static string Basis(RulePair pair) =>
        pair.First == pair.Second.ForCouple() && IsForCouple(pair.First) ? " A couple's amount is for each of them."
        : pair.Second == pair.First.ForCouple() && IsForCouple(pair.Second)
            ? " A couple's limit is for the two combined."
        : "";

    private static bool IsForCouple(Rule rule) => rule.Key().EndsWith("_couple", StringComparison.Ordinal);

    private static bool RunsBackwards(RuleEntry entry) =>
        (RuleRanges.Rising.Contains(entry.Rule) && !entry.Values.SequenceEqual(entry.Values.Order()))
        || (RuleRanges.Falling.Contains(entry.Rule) && !entry.Values.SequenceEqual(entry.Values.OrderDescending()));

    private static string Backwards(RuleEntry entry)
    {
        var direction = RuleRanges.Rising.Contains(entry.Rule) ? "falls" : "rises";
        return Invariant(
            $"from {entry.From:O}, {entry.Rule.Key()} {direction} along its list. "
                + $"Check each entry, and begin with the lowest income or age."
        );
    }
}
