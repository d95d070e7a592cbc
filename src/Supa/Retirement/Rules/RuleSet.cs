using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// Age Pension, tax and superannuation rules over a span of dates. Entries dated after the span are changes already
/// announced. A projection starts within the span, and indexes each amount from the span's last financial year.
/// </summary>
public sealed class RuleSet : ITabular
{
    internal RuleSet(string name, DateOnly from, DateOnly to, IEnumerable<RuleEntry> entries)
    {
        (Name, From, To) = (name, from, to);
        Guard.Require(from <= to, $"The rules run from {from:O} to {to:O}. Put the earlier date first.");
        Entries = [.. entries.Select(entry => entry.Checked()).OrderBy(entry => entry.Rule).ThenBy(entry => entry.From)];
        var absent = Enum.GetValues<Rule>().Where(rule => !rule.IsDivisors() && Find(rule, from) is null).Select(rule => rule.Key()).ToArray();
        Guard.Require(absent.Length == 0, $"The rules give no value on {from:O} for {string.Join(", ", absent)}. Add one, using 0 for what does not apply.");
        foreach (var date in Entries.Select(entry => entry.From).Where(date => date > from).Append(from).Distinct())
        {
            foreach (var (first, second) in RuleKinds.Pairs)
            {
                Guard.Require(Find(first, date)?.Values.Count == Find(second, date)?.Values.Count, $"On {date:O}, {first.Key()} and {second.Key()} differ in length. Give one of each for every band.");
            }
        }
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
    public IReadOnlyList<DataSource> Sources { get; internal init; } = [];

    /// <summary>What has been changed since the file was read.</summary>
    internal IReadOnlyList<string> Changes { get; private init; } = [];

    /// <summary>A reform: one rule takes this value, or these values, on every date.</summary>
    public RuleSet With(Rule rule, params double[] values) => With(rule, DateOnly.MinValue, values);

    /// <summary>A reform from a date on. An indexed amount dated after the span is in the dollars of the span's last year.</summary>
    public RuleSet With(Rule rule, DateOnly from, params double[] values)
    {
        var reform = new RuleEntry(rule, from > From ? from : From, [.. values], Find(rule, To)?.Indexation ?? Indexation.None, "Set by the user", "assumed");
        var change = Invariant($"{rule.Key()} = {string.Join(" ", values.Select(value => Invariant($"{value}")))} from {reform.From:O}");
        return Changed(change, Entries.Where(entry => entry.Rule != rule || (entry.From < from && from > From)).Append(reform));
    }

    /// <summary>The same amounts, with some of them indexed differently.</summary>
    public RuleSet WithIndexation(Indexation indexation, params Rule[] rules) =>
        Changed($"{string.Join(", ", rules.Select(rule => rule.Key()))} indexed to {indexation}", Entries.Select(entry => rules.Contains(entry.Rule) ? entry with { Indexation = indexation } : entry));

    /// <summary>The same amounts, with the income tax thresholds, offsets and Medicare thresholds indexed differently.</summary>
    public RuleSet WithTaxIndexation(Indexation indexation) => WithIndexation(indexation, [.. Enum.GetValues<Rule>().Where(rule => rule.IsIncomeTax() && rule.IsDollars())]);

    /// <summary>The Age Pension for a person of pension age, or for each of such a couple, with its working.</summary>
    public PensionAssessment AssessPension(DateOnly on, PensionClaim claim) => new(this, on, claim);

    /// <summary>A resident's income tax after offsets, plus the Medicare levy, in the financial year that holds a date.</summary>
    /// <param name="on">A day of that year.</param>
    /// <param name="taxableIncome">The year's taxable income.</param>
    /// <param name="senior">Whether the person is of pension age.</param>
    /// <param name="partnerIncome">The taxable income of a partner of like age, if there is one.</param>
    public TaxAssessment AssessTax(DateOnly on, double taxableIncome, bool senior = false, double? partnerIncome = null)
    {
        var rules = new RuleValues(On(on), couple: partnerIncome is not null);
        Taxpayer Earning(double income, string name) => new(Simd.All(Guard.NotNegative(income, name)), Lanes.Zero, 0, senior);
        return IncomeTax.Assess(rules, Earning(taxableIncome, "The taxable income"), Earning(partnerIncome ?? 0, "The partner's income")).OnFirstPath;
    }

    /// <inheritdoc/>
    public Table ToTable() => Table.Of(Invariant($"Rules: {Name} ({From:O} to {To:O})"), Entries)
        .Column("Rule", entry => entry.Rule.Key())
        .Column("From", entry => entry.From)
        .Column("Value", entry => string.Join(", ", entry.Values.Select(value => value.ToString(CultureInfo.InvariantCulture))))
        .Column("Indexed to", entry => entry.Indexation)
        .Column("Source", entry => entry.Source)
        .Column("Status", entry => entry.Status);

    internal RuleEntry? Find(Rule rule, DateOnly date) => Entries.LastOrDefault(entry => entry.Rule == rule && entry.From <= date);

    internal RuleTable On(DateOnly date) => date >= From && date <= To
        ? new(this, date)
        : throw Guard.Error($"The {Name} rules cover {From:O} to {To:O}, not {date:O}. Use a date in that span, or other rules.");

    private RuleSet Changed(string change, IEnumerable<RuleEntry> entries) =>
        new(Changes.Count > 0 ? Name : $"changed {Name}", From, To, entries) { Sources = Sources, Changes = [.. Changes, change] };
}
