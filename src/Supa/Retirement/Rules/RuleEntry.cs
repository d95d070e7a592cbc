namespace Supa.Retirement;

/// <summary>A rule's value from one date, with its evidence.</summary>
/// <param name="Rule">Which rule.</param>
/// <param name="From">The day on which it takes effect.</param>
/// <param name="Values">Its value, or its list of values.</param>
/// <param name="Indexation">How it grows in a projection, after the last year that its rule set covers.</param>
/// <param name="Source">Where the figure comes from.</param>
/// <param name="Status">
/// How well it is attested: "two sources", "one source", "recalled, not sourced", and so on.
/// </param>
public sealed record RuleEntry(
    Rule Rule,
    DateOnly From,
    IReadOnlyList<double> Values,
    Indexation Indexation,
    string Source,
    string Status
)
{
    /// <summary>Its value, or its list of values.</summary>
    public IReadOnlyList<double> Values
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Values);

    /// <summary>How it grows in a projection, after the last year that its rule set covers.</summary>
    public Indexation Indexation
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Indexation);

    /// <summary>Where the figure comes from.</summary>
    public string Source { get; init; } = Source;

    /// <summary>How well it is attested: "two sources", "one source", "recalled, not sourced", and so on.</summary>
    public string Status { get; init; } = Status;

    internal bool IsAssumed => Status == "assumed";

    internal bool IsRecalled => Status.StartsWith("recalled", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the amount was not found, so that the last one known stands in for it.</summary>
    internal bool IsStandIn => Status.StartsWith("not found", StringComparison.OrdinalIgnoreCase);

    internal RuleEntry Checked()
    {
        var key = Rule.Key();
        var isList = Rule.IsList();
        Guard.Require(
            isList ? Values.Count > 0 : Values.Count == 1,
            $"{key} has {Values.Count} values. Give it {(isList ? "a list" : "one number")}."
        );
        Guard.Require(
            Indexation.Rate == 0,
            $"{key} has a fixed rate of indexation. Index it to prices, to wages or not at all."
        );
        Guard.Require(
            Indexation.Follows is null || Rule.Unit() == RuleUnit.Dollars,
            $"{key} is not a dollar amount, so it cannot be indexed. Move it to a block that is not indexed."
        );
        foreach (var value in Values)
        {
            CheckRange(value, key);
        }

        Guard.Require(
            !Rule.StartsBands() || Rises(),
            $"{key} does not rise. List its values from the lowest to the highest."
        );
        return this;
    }

    private double CheckRange(double value, string key) =>
        Rule.Unit() switch
        {
            RuleUnit.Share => Guard.Fraction(value, key),
            RuleUnit.Years when !double.IsInteger(value) => throw Guard.Error($"{key} is {value}. Give whole years."),
            RuleUnit.Years => Guard.InRange(value, 0, 20, key),
            RuleUnit.Divisor => Guard.InRange(value, 1, 100, key),
            _ => Guard.InRange(value, 0, 1e12, key),
        };

    private bool Rises() => Values.Zip(Values.Skip(1)).All(pair => pair.First < pair.Second);
}
