using Supa.Retirement;

namespace Supa.Data;

/// <summary>Reads one rule file, and those that it names.</summary>
/// <param name="file">The file.</param>
/// <param name="folder">Where its paths start.</param>
/// <param name="readers">The full paths of this file and of those that are waiting on it.</param>
internal sealed class RuleFileReader(InputFile file, string folder, string[] readers)
{
    private const int FormatVersion = 1;
    private const string BasedOn = "based_on";
    private const string FollowedBy = "followed_by";

    // A link can give one file endless paths.
    private const int DeepestNesting = 20;

    public static RuleSet ReadOwn(string path, string[] readers)
    {
        var file = InputFile.Open(path);
        var fullPath = Path.GetFullPath(path);
        Guard.Require(
            !readers.Contains(fullPath) && readers.Length < DeepestNesting,
            $"{file.Name} is based on itself, directly or through other files. Base one of them on bundled rules."
        );
        return ReadOwn(file, ScenarioReader.FolderOf(path), [.. readers, fullPath]);
    }

    /// <summary>Reads a user's file, which then knows the bundled rules that it may lack.</summary>
    public static RuleSet ReadOwn(InputFile file, string folder, string[] readers)
    {
        var rules = new RuleFileReader(file, folder, readers).Read();
        return new(rules, rules.Sources) { Law = RuleSets.Nearest(rules.To) };
    }

    public RuleSet Read()
    {
        file.RequireNoChoices();
        var root = TomlSection.Parse(file);
        root.RequireFormat(FormatVersion);

        var basis = OtherRules(root, BasedOn);
        var sequel = OtherRules(root, FollowedBy);
        var usualName = basis is null ? null : Path.GetFileNameWithoutExtension(file.Name);
        var name = root.Text("name") ?? usualName ?? throw root.Missing("name");
        var from = root.Date("from") ?? basis?.From ?? throw root.Missing("from");
        var to = root.Date("to") ?? (sequel ?? basis)?.To ?? throw root.Missing("to");

        // A reform's amounts may stand at the top of the file, and then hold from its first day.
        var own = ReadEntries(
            basis is null ? root.Sections("amounts") : [root, .. root.Sections("amounts")],
            basis,
            from
        );
        root.RefuseUnknownKeys();
        RuleEntry[] entries = [.. Unreformed(basis, own), .. own, .. Unrepeated(sequel, own)];

        var source = new DataSource(file.Name, file.Sha256);
        var rules = root.Checked("from", () => new RuleSet(name, from, to, entries, [source]));
        rules = basis is null ? rules : rules.WithRefundTiedAsIn(basis);
        var doubted = source with { Doubts = [.. RuleChecks.Doubts(root, rules)] };
        return new(rules, [doubted, .. basis?.Sources ?? [], .. sequel?.Sources ?? []]);
    }

    /// <summary>
    /// A reform replaces each rule that it gives from its first date on, as <c>RuleSet.With</c> does.
    /// </summary>
    private static IEnumerable<RuleEntry> Unreformed(RuleSet? basis, List<RuleEntry> reforms) =>
        basis?.Entries.Where(entry => !reforms.Exists(reform => reform.Rule == entry.Rule && reform.From <= entry.From))
        ?? [];

    private static IEnumerable<RuleEntry> Unrepeated(RuleSet? sequel, List<RuleEntry> own) =>
        sequel?.Entries.Where(entry => !own.Exists(earlier => IsSameDay(earlier, entry))) ?? [];

    private static bool IsSameDay(RuleEntry one, RuleEntry other) => one.Rule == other.Rule && one.From == other.From;

    private static List<RuleEntry> ReadEntries(TomlSection[] blocks, RuleSet? basis, DateOnly firstDay)
    {
        var entries = new List<RuleEntry>();
        foreach (var block in blocks)
        {
            foreach (var entry in ReadBlock(block, basis, firstDay))
            {
                if (entries.Exists(earlier => IsSameDay(earlier, entry)))
                {
                    var cause = Invariant($"already has a value from {entry.From:O}.");
                    throw block.Error(entry.Rule.Key(), $"{cause} Edit that one, or give this block another date.");
                }

                entries.Add(entry);
            }
        }

        return entries;
    }

    private static IEnumerable<RuleEntry> ReadBlock(TomlSection block, RuleSet? basis, DateOnly firstDay)
    {
        var from = block.Date("from") ?? (basis is null ? throw block.Missing("from") : firstDay);
        var stated = block.Has("indexed") ? block.Choice("indexed", Indexation.None, MemberReader.Indexations) : null;
        var source = block.Text("source") ?? "Not given";
        var status = block.Text("status") ?? "assumed";
        return RuleKinds.All.Where(rule => block.Has(rule.Key())).Select(ReadEntry);

        RuleEntry ReadEntry(Rule rule)
        {
            var key = rule.Key();
            var values = rule.IsList() ? block.Numbers(key)! : [block.Number(key)!.Value];
            var indexation = stated ?? basis?.IndexationFrom(rule, from) ?? Indexation.None;
            return block.Checked(key, new RuleEntry(rule, from, values, indexation, source, status).Checked);
        }
    }

    private RuleSet? OtherRules(TomlSection root, string key) =>
        root.Text(key) is { } name ? root.Checked(key, () => RuleSets.Named(name, folder, readers)) : null;
}
