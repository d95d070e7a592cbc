namespace Supa.Retirement;

/// <summary>A rule's value from one date, with its evidence.</summary>
/// <param name="Rule">Which rule.</param>
/// <param name="From">The day on which it takes effect.</param>
/// <param name="Values">Its value, or its list of values.</param>
/// <param name="Indexation">How it grows in a projection, after the last year that its rule set covers.</param>
/// <param name="Source">Where the figure comes from.</param>
/// <param name="Status">How well it is attested: "two sources", "one source", "recalled, not sourced", and so on.</param>
public sealed record RuleEntry(Rule Rule, DateOnly From, IReadOnlyList<double> Values, Indexation Indexation, string Source, string Status)
{
    internal RuleEntry Checked()
    {
        var key = Rule.Key();
        Guard.Require(Rule.IsList() ? Values.Count > 0 : Values.Count == 1, $"{key} has {Values.Count} values. Give it {(Rule.IsList() ? "a list" : "one number")}.");
        Guard.Require(Indexation.Rate == 0, $"{key} has a fixed rate of indexation. Index it to prices, to wages or not at all.");
        Guard.Require(Indexation.Follows is null || Rule.IsDollars(), $"{key} is not a dollar amount, so it cannot be indexed. Move it to a block that is not indexed.");
        foreach (var value in Values)
        {
            _ = Rule.IsShare() ? Guard.Fraction(value, key) : Rule.IsDivisors() ? Guard.InRange(value, 1, 100, key) : Guard.InRange(value, 0, 1e12, key);
        }

        var rises = Rule is not (Rule.TaxThresholds or Rule.LowIncomeOffsetThresholds or Rule.MinimumDrawdownAges) || Values.Zip(Values.Skip(1)).All(pair => pair.First < pair.Second);
        Guard.Require(rises, $"{key} does not rise. List its values from the lowest to the highest.");
        return this;
    }
}
