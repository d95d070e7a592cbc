namespace Supa.Retirement;

/// <summary>What a result says of the rules behind it, where they are missing, stand-ins or only recalled.</summary>
internal static class RuleCaveats
{
    public const string WholeRentAssistance = "that a pensioner whose partner has no payment gets all Rent Assistance";

    /// <param name="used">The entries that a result rests on.</param>
    /// <param name="recalledTerms">Recalled law that it rests on and that has no amount, each as a clause.</param>
    public static IEnumerable<string> Of(IReadOnlyList<RuleEntry> used, IEnumerable<string> recalledTerms)
    {
        string[] recalled = [.. Keys(used.Where(entry => entry.IsRecalled)), .. recalledTerms];
        if (recalled.Length > 0)
        {
            yield return $"This rests on law that is recalled, not sourced: {string.Join("; ", recalled)}. "
                + "Confirm it before relying on the result.";
        }

        var standIns = used.Where(entry => entry.IsStandIn).ToArray();
        if (standIns.Length > 0)
        {
            var since = standIns.Min(entry => entry.From);
            yield return Invariant(
                $"The amounts of {string.Join(", ", Keys(standIns))} from {since:O} were not found, so the last ones "
                    + $"known were used, and the result is too low. Give the missing amounts in a rule file."
            );
        }
    }

    public static string Lacking(RuleSet rules, LaterRules part)
    {
        var keys = string.Join(", ", part.Rules.Select(rule => rule.Key()));
        var orBase = rules.Law is { } law ? $", or give the file based_on = \"{law.Name}\"" : "";
        return $"The {rules.Name} rules lack {part.Name}, which was not applied and would change this result. "
            + $"Add {keys}{orBase}.";
    }

    public static string? OfTax(RuleSet rules, DateOnly on, TaxAssessment tax)
    {
        Rule[] used =
        [
            .. If(tax.BeforeOffsets, Rule.TaxThresholds, Rule.TaxRates),
            .. If(tax.LowIncomeOffset, Rule.LowIncomeOffset, Rule.LowIncomeOffsetTapers),
            .. If(tax.SeniorsOffset, Rule.SeniorsOffsetSingle, Rule.SeniorsOffsetThresholdSingle),
            .. If(tax.MedicareLevy, Rule.MedicareRate, Rule.MedicareThreshold),
        ];
        var caveats = Of([.. used.Select(rule => rules.Find(rule, on)!)], []).ToArray();
        return caveats.Length > 0 ? string.Join(" ", caveats) : null;

        static Rule[] If(double amount, params Rule[] behindIt) => amount > 0 ? behindIt : [];
    }

    public static IEnumerable<string> BelowWageFloor(RuleSet rules)
    {
        double Last(Rule rule) => rules.Find(rule, DateOnly.MaxValue)?.Values[0] ?? 0;

        var rate = Last(Rule.BasicRateCouple);
        var floor = Last(Rule.WageBenchmark) * Last(Rule.MaleAverageEarnings);
        var followsPrices = rules.IndexationFrom(Rule.BasicRateCouple, DateOnly.MaxValue) == Indexation.Prices;
        var isReformed = rules.Find(Rule.BasicRateCouple, DateOnly.MaxValue)!.IsAssumed;
        if (isReformed && followsPrices && rate > 0 && rate < floor)
        {
            yield return Invariant(
                $"{Rule.BasicRateCouple.Key()} is {rate}, below its wage floor of {floor:0.00}. It was taken as meant, "
                    + $"and grows with wages from there. To lift it, set both basic rates."
            );
        }
    }

    private static IEnumerable<string> Keys(IEnumerable<RuleEntry> entries) =>
        entries.Select(entry => entry.Rule.Key()).Distinct();
}
