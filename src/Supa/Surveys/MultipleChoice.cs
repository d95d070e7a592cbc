using Supa.Tables;

namespace Supa.Surveys;

/// <summary>The answers to a question at which respondents could tick any number of options.</summary>
public sealed class MultipleChoice : ITabular
{
    private readonly HashSet<int>[] ticks;

    internal MultipleChoice(string question, IReadOnlyList<string> options, HashSet<int>[] ticks, IReadOnlyList<string> warnings)
    {
        Labels.RequireDistinct(options, question);
        Guard.Require(options.Count > 0 && ticks.Length > 0, $"{question} has no options or no answers. Give at least one of each.");
        (Question, Options, this.ticks, Warnings) = (question, options, ticks, warnings);
    }

    /// <summary>The question.</summary>
    public string Question { get; }

    /// <summary>The options offered.</summary>
    public IReadOnlyList<string> Options { get; }

    /// <summary>What a reader must be told.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Those who ticked at least one of these options.</summary>
    public Proportion AnyOf(params string[] options)
    {
        var wanted = Indices(options);
        return new(ticks.Count(ticked => ticked.Overlaps(wanted)), ticks.Length);
    }

    /// <summary>The question as if each group of options had been one. A respondent who ticked several in a group counts once.</summary>
    public MultipleChoice Collapse(params (string Name, string[] Options)[] groups)
    {
        var members = Array.ConvertAll(groups, group => Indices(group.Options));
        return new(Question, [.. groups.Select(group => group.Name)], [.. ticks.Select(ticked => Enumerable.Range(0, groups.Length).Where(i => ticked.Overlaps(members[i])).ToHashSet())], Warnings);
    }

    /// <inheritdoc/>
    public Table ToTable() => Proportion.Tabulate(Question, "Option", Options.Select(option => (option, AnyOf(option))))
        .WithNotes("Respondents could tick several options or none, so the shares need not sum to 100%.")
        .WithWarnings(Warnings);

    private int[] Indices(string[] options) =>
        Array.ConvertAll(options, option => Labels.Find(Options, option) ?? throw Guard.Error($"{Question} has no option '{option}'. Use one of: {Labels.List(Options)}."));
}
