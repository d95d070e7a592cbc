using Supa.Tables;

namespace Supa.Surveys;

/// <summary>The answers to a question at which respondents could tick any number of options.</summary>
public sealed class MultipleChoice : ITabular
{
    // The places of the options that each respondent ticked.
    private readonly HashSet<int>[] ticks;

    internal MultipleChoice(
        string question,
        IReadOnlyList<string> options,
        HashSet<int>[] ticks,
        IReadOnlyList<string> warnings
    )
    {
        Labels.RequireDistinct(options, question);
        Guard.Require(
            options.Count > 0 && ticks.Length > 0,
            $"{question} has no options or no answers. Give at least one of each."
        );
        Question = question;
        Options = Frozen.List(options);
        Warnings = Frozen.List(warnings);
        this.ticks = ticks;
    }

    /// <summary>The question.</summary>
    public string Question { get; }

    /// <summary>The options offered.</summary>
    public IReadOnlyList<string> Options { get; }

    /// <summary>What a reader must be told.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Those who ticked at least one of these options.</summary>
    /// <exception cref="InputException">One was not offered.</exception>
    public Proportion AnyOf(params string[] options) => WhoTicked(PlacesOf(options));

    /// <summary>
    /// The question as if each group of options had been one. A respondent who ticked several in a group counts once.
    /// </summary>
    /// <exception cref="InputException">
    /// There are no groups, two have one name, or an option was not offered.
    /// </exception>
    public MultipleChoice Collapse(params (string Name, string[] Options)[] groups)
    {
        Guard.NotNull(groups);
        var names = Frozen.List(groups.Select(group => group.Name), nameof(groups));
        var members = Array.ConvertAll(groups, group => PlacesOf(group.Options));

        HashSet<int> GroupsTicked(HashSet<int> ticked) =>
            [.. Enumerable.Range(0, members.Length).Where(group => ticked.Overlaps(members[group]))];
        return new(Question, names, Array.ConvertAll(ticks, GroupsTicked), Warnings);
    }

    /// <inheritdoc/>
    public Table ToTable() => SurveyTables.Of(this);

    /// <summary>Those who ticked an option at any of these places.</summary>
    internal Proportion WhoTicked(params int[] places) =>
        new(ticks.Count(ticked => ticked.Overlaps(places)), ticks.Length);

    private int[] PlacesOf(string[] options) =>
        [.. Frozen.List(options).Select(option => Labels.PlaceOf(option, Options, Question, "option"))];
}
