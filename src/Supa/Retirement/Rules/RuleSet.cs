using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// Age Pension, tax and superannuation rules over a span of dates. Entries dated after the span are changes already
/// announced. A projection starts within the span, and indexes each amount from the span's last financial year.
/// </summary>
public sealed class RuleSet : ITabular
{
    internal RuleSet(
        string name,
        DateOnly from,
        DateOnly to,
        IEnumerable<RuleEntry> entries,
        IEnumerable<DataSource> sources
    )
    {
        Guard.Require(from <= to, $"The rules run from {from:O} to {to:O}. Put the earlier date first.");
        Name = name;
        From = from;
        To = to;
        Sources = Frozen.List(sources);
        var sound = entries.Select(entry => entry.Checked());
        Entries = Frozen.List(sound.OrderBy(entry => entry.Rule).ThenBy(entry => entry.From));
        RequireEveryRule();
        RequireMatchingLists();
    }

    /// <summary>The same amounts, which need no second check, with more known of where they came from.</summary>
    internal RuleSet(RuleSet rules, IEnumerable<DataSource> sources)
    {
        Name = rules.Name;
        From = rules.From;
        To = rules.To;
        Entries = rules.Entries;
        Sources = Frozen.List(sources);
    }

    /// <summary>A short name, such as "2010-11".</summary>
    public string Name { get; }

    /// <summary>The first day covered.</summary>
    public DateOnly From { get; }

    /// <summary>The last day covered.</summary>
    public DateOnly To { get; }

    /// <summary>Every dated value.</summary>
    public IReadOnlyList<RuleEntry> Entries { get; }

    /// <summary>The rule file, if there was one.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <summary>What was unlikely in the rule file, such as a lower deeming rate above the upper.</summary>
    public IReadOnlyList<string> Warnings => [.. DataSource.WarningsOf(Sources), .. RuleCaveats.BelowWageFloor(this)];

    /// <summary>For a user's file, the bundled rules of its time, by which to tell what it lacks.</summary>
    internal RuleSet? Law { get; init; }

    /// <summary>What has been changed since the file was read, in order and with every digit.</summary>
    internal IReadOnlyList<string> Changes { get; private init; } = [];

    /// <summary>The year in whose July the last financial year covered begins.</summary>
    internal int LastStartYear => To.AddMonths(-6).Year;

    /// <summary>A reform: one rule takes this value, or these values, on every date.</summary>
    /// <exception cref="InputException">
    /// A value is out of the rule's range, or there are too many or too few.
    /// </exception>
    public RuleSet With(Rule rule, params double[] values) => With(rule, DateOnly.MinValue, values);

    /// <summary>
    /// A reform from a date on. An indexed amount dated after the span is in the dollars of the span's last year.
    /// </summary>
    /// <exception cref="InputException">
    /// A value is out of the rule's range, or there are too many or too few.
    /// </exception>
    public RuleSet With(Rule rule, DateOnly from, params double[] values)
    {
        Guard.NotNull(values);
        var isFromTheStart = from <= From;
        var start = isFromTheStart ? From : from;
        var reform = new RuleEntry(
            rule,
            start,
            values,
            IndexationFrom(rule, start),
            Source: "Set by the user",
            Status: "assumed"
        );
        var kept = Entries.Where(entry => !IsReplaced(entry));

        var listed = string.Join(" ", values.Select(value => Invariant($"{value}")));
        return Changed(Invariant($"{rule.Key()} = {listed} from {start:O}"), kept.Append(reform));

        bool IsReplaced(RuleEntry entry) => entry.Rule == rule && (isFromTheStart || entry.From >= from);
    }

    /// <summary>The same amounts, with some of them indexed differently.</summary>
    /// <exception cref="InputException">The indexation has a fixed rate, or a rule is not a dollar amount.</exception>
    public RuleSet WithIndexation(Indexation indexation, params Rule[] rules)
    {
        Guard.NotNull(indexation);
        Guard.NotNull(rules);
        var keys = string.Join(", ", rules.Select(rule => rule.Key()));
        return Changed($"{keys} indexed to {indexation}", Entries.Select(Reindexed)).WithRefundTiedAsIn(this);

        RuleEntry Reindexed(RuleEntry entry) =>
            rules.Contains(entry.Rule) ? entry with { Indexation = indexation } : entry;
    }

    /// <summary>
    /// The same amounts, with the income tax thresholds, offsets and Medicare thresholds indexed differently.
    /// </summary>
    /// <exception cref="InputException">The indexation has a fixed rate.</exception>
    public RuleSet WithTaxIndexation(Indexation indexation) => WithIndexation(indexation, RuleKinds.IncomeTaxAmounts);

    /// <summary>The Age Pension for a person of pension age, or for each of such a couple, with its working.</summary>
    /// <exception cref="InputException">
    /// The date is outside the span, an amount is negative, or a single person has a partner's wages.
    /// </exception>
    public PensionAssessment AssessPension(DateOnly on, PensionClaim claim) => new(this, on, Guard.NotNull(claim));

    /// <summary>
    /// A resident's income tax after offsets, plus the Medicare levy, in the financial year that holds a date.
    /// </summary>
    /// <param name="on">A day of that year.</param>
    /// <param name="taxableIncome">The year's taxable income, in dollars.</param>
    /// <param name="senior">Whether the person is of pension age.</param>
    /// <param name="partnerIncome">The taxable income of a partner of like age, if there is one.</param>
    /// <exception cref="InputException">The date is outside the span, or an income is negative.</exception>
    public TaxAssessment AssessTax(DateOnly on, double taxableIncome, bool senior = false, double? partnerIncome = null)
    {
        var rules = new RuleValues(On(on), couple: partnerIncome is not null);
        Guard.NotNegative(taxableIncome, "The taxable income");
        Guard.NotNegative(partnerIncome ?? 0, "The partner's income");
        var person = Taxpayer.WithIncome(Simd.All(taxableIncome), senior);
        var partner = Taxpayer.WithIncome(Simd.All(partnerIncome ?? 0), senior);
        var tax = IncomeTax.Assess(rules, person, partner).OnFirstPath;
        return tax with { Warning = RuleCaveats.OfTax(this, on, tax) };
    }

    /// <inheritdoc/>
    public Table ToTable() => RuleSetTables.Of(this);

    /// <summary>The name and every change, for a run's record.</summary>
    internal string InFull() => string.Join("; ", Changes.Prepend(Name));

    internal bool Covers(DateOnly date) => date >= From && date <= To;

    /// <summary>The entry in force on a date.</summary>
    internal RuleEntry? Find(Rule rule, DateOnly date) =>
        Entries.LastOrDefault(entry => entry.Rule == rule && entry.From <= date);

    /// <summary>How a new value from a date is indexed: as the value that it replaces.</summary>
    internal Indexation IndexationFrom(Rule rule, DateOnly date)
    {
        var replaced = Find(rule, date > To ? date : To) ?? Law?.Find(rule, DateOnly.MaxValue);
        return replaced?.Indexation ?? Indexation.None;
    }

    /// <summary>The rules on each of some rising dates. Dates with no change between them share a table.</summary>
    internal RuleTable[] OnEach(DateOnly[] dates)
    {
        var lastChange = Entries.Max(entry => entry.From);
        var tables = new RuleTable[dates.Length];
        for (var i = 0; i < dates.Length; i++)
        {
            tables[i] = i > 0 && dates[i - 1] >= lastChange ? tables[i - 1] : new(this, dates[i]);
        }

        return tables;
    }

    /// <summary>
    /// The low-income refund moves with a reformed tax scale, wherever it was indexed as the old one was.
    /// </summary>
    internal RuleSet WithRefundTiedAsIn(RuleSet before)
    {
        var tied = before
            .Entries.Where(entry =>
                RuleKinds.LowIncomeRefund.Contains(entry.Rule) && entry.Indexation == before.TaxIndexation(entry.From)
            )
            .ToHashSet();
        return tied.Count == 0
            ? this
            : WithEntries(Entries.Select(entry => tied.Contains(entry) ? Moved(entry) : entry));

        RuleEntry Moved(RuleEntry entry) => entry with { Indexation = TaxIndexation(entry.From) };
    }

    internal RuleSet WithEntries(IEnumerable<RuleEntry> entries) =>
        new(Name, From, To, entries, Sources) { Changes = Changes, Law = Law };

    internal RuleTable On(DateOnly date)
    {
        Guard.Require(
            Covers(date),
            $"The {Name} rules cover {From:O} to {To:O}, not {date:O}. Use a date in that span, or other rules."
        );
        return new(this, date);
    }

    private RuleSet Changed(string change, IEnumerable<RuleEntry> entries)
    {
        var name = Changes.Count > 0 ? Name : $"changed {Name}";
        return new(name, From, To, entries, Sources) { Changes = [.. Changes, change], Law = Law };
    }

    private void RequireEveryRule()
    {
        var needed = Enum.GetValues<Rule>().Where(rule => !rule.IsOptional());
        var absent = string.Join(", ", needed.Where(rule => Find(rule, From) is null).Select(rule => rule.Key()));
        Guard.Require(
            absent.Length == 0,
            $"The rules give no value on {From:O} for {absent}. Add one, using 0 for what does not apply."
        );
    }

    private Indexation TaxIndexation(DateOnly date) => IndexationFrom(Rule.TaxThresholds, date);

    private bool BeginsAfter(Rule rule, DateOnly date) =>
        Find(rule, date) is null && Find(rule, DateOnly.MaxValue) is not null;

    private void RequireMatchingLists()
    {
        var lists = Entries.Where(entry => entry.Rule.IsList());
        var laterDates = lists.Select(entry => entry.From).Where(date => date > From).Distinct();
        foreach (var date in laterDates.Append(From))
        {
            foreach (var (first, second) in RuleKinds.Pairs)
            {
                // A reform of one list may be dated before the other begins. The rule then begins with the other.
                var hasNotBegun = first.IsLater() && (BeginsAfter(first, date) || BeginsAfter(second, date));
                Guard.Require(
                    hasNotBegun || Find(first, date)?.Values.Count == Find(second, date)?.Values.Count,
                    $"On {date:O}, {first.Key()} and {second.Key()} differ in length. Give one of each for every band."
                );
            }
        }
    }
}
