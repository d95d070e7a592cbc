using Supa.Retirement;

namespace Supa.Data;

/// <summary>What <see cref="RuleSets"/> reads.</summary>
internal sealed class RuleFileKind : IFileKind
{
    public string Name => "rule file";

    public int Order => 10;

    public bool Recognises(InputFile file, IReadOnlyList<Sheet> sheets) => TomlKinds.IsRules(file);

    public Inspection Inspect(InputFile file, string path)
    {
        var rules = RuleFileReader.ReadOwn(file, ScenarioReader.FolderOf(path), readers: []);
        return new(
            rules.Sources[0],
            Sheet: null,
            [.. rules.Entries.GroupBy(entry => entry.Rule).Select(Column)],
            Invariant($"{rules.From:O} to {rules.To:O}"),
            Invariant($"supa-research pension --on {rules.To:O} --rules {Inspection.Word(path)}")
        );
    }

    private static InspectedColumn Column(IGrouping<Rule, RuleEntry> entries) =>
        InspectedColumn.Of(
            entries.Key.Key(),
            RuleRanges.Of(entries.Key).Unit,
            entries.SelectMany(entry => entry.Values)
        );
}
