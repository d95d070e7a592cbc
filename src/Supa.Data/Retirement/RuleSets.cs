using Supa.Retirement;

namespace Supa.Data;

/// <summary>The bundled Age Pension, tax and super rules, and the reading of your own.</summary>
public static class RuleSets
{
    private const int FormatVersion = 1;

    /// <summary>The rules of 2010-11, with the changes announced by then.</summary>
    public static RuleSet Year2010 => field ??= Read(Bundled.Open("rules/2010-11.toml"));

    /// <summary>The rules from 20 September 2025 to 30 June 2027, with the changes announced by December 2026.</summary>
    public static RuleSet Year2026 => field ??= Read(Bundled.Open("rules/2026-27.toml"));

    internal static RuleSet[] All => [Year2010, Year2026];

    /// <summary>The bundled rules that cover a date.</summary>
    public static RuleSet On(DateOnly date) => All.FirstOrDefault(rules => date >= rules.From && date <= rules.To) ?? throw Guard.Error(
        $"No rule set covers {date:O}. The bundled ones cover {string.Join(" and ", All.Select(rules => Invariant($"{rules.From:O} to {rules.To:O}")))}. Use one of those dates, or give your own rule file.");

    /// <summary>Reads a rule file, such as an edited copy of one in data/rules.</summary>
    public static RuleSet Read(string path) => Read(InputFile.Open(path));

    internal static RuleSet Read(InputFile file)
    {
        var root = TomlSection.Parse(file);
        root.RequireFormat(FormatVersion);
        var (name, from, to) = (root.Text("name") ?? throw root.Missing("name"), root.Date("from") ?? throw root.Missing("from"), root.Date("to") ?? throw root.Missing("to"));
        var entries = new Dictionary<(Rule, DateOnly), RuleEntry>();
        foreach (var block in root.Sections("amounts"))
        {
            foreach (var entry in Entries(block))
            {
                if (!entries.TryAdd((entry.Rule, entry.From), entry))
                {
                    throw block.Error(entry.Rule.Key(), Invariant($"already has a value from {entry.From:O}. Edit that one, or give this block another date."));
                }
            }
        }

        root.RefuseUnknownKeys();
        return root.Checked("from", () => new RuleSet(name, from, to, entries.Values) { Sources = [new(file.Name, file.Sha256)] });
    }

    private static IEnumerable<RuleEntry> Entries(TomlSection block)
    {
        var from = block.Date("from") ?? throw block.Missing("from");
        var indexation = block.Choice("indexed", Indexation.None, ("prices", Indexation.Prices), ("wages", Indexation.Wages), ("none", Indexation.None));
        var (source, status) = (block.Text("source") ?? "Not given", block.Text("status") ?? "assumed");
        return Enum.GetValues<Rule>().Where(rule => block.Has(rule.Key())).Select(rule => block.Checked(
            rule.Key(), () => new RuleEntry(rule, from, rule.IsList() ? block.Numbers(rule.Key())! : [block.Number(rule.Key())!.Value], indexation, source, status).Checked()));
    }
}
