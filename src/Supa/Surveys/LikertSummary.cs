using Supa.Tables;

namespace Supa.Surveys;

/// <summary>How the answers are spread over a scale, for each of some questions or groups.</summary>
public sealed class LikertSummary : ITabular
{
    private readonly string heading;
    private readonly int?[][] answers;

    internal LikertSummary(LikertScale scale, string heading, (string Label, int?[] Levels)[] rows, IReadOnlyList<string> warnings)
    {
        var unanswered = rows.Where(row => row.Levels.All(level => level is null)).ToArray();
        var answered = rows.Except(unanswered).ToArray();
        Guard.Require(answered.Length > 0, $"There are no ratings to summarise. Name at least one question that somebody answered.");
        (Scale, this.heading, Rows, answers) = (scale, heading, [.. answered.Select(row => row.Label)], [.. answered.Select(row => row.Levels)]);
        Warnings = [.. warnings, .. unanswered.Select(row => $"{row.Label} has no ratings, and is left out.")];
    }

    /// <summary>The scale.</summary>
    public LikertScale Scale { get; }

    /// <summary>The questions or groups.</summary>
    public IReadOnlyList<string> Rows { get; }

    /// <summary>What a reader must be told.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Those who gave exactly this rating, out of those who gave one.</summary>
    public Proportion Exactly(string row, string level) => Between(row, Scale.IndexOf(level), Scale.IndexOf(level));

    /// <summary>Those who gave this rating or a higher one, out of those who gave one.</summary>
    public Proportion AtLeast(string row, string level) => Between(row, Scale.IndexOf(level), Scale.Levels.Count - 1);

    /// <summary>For every row, the share who gave this rating or a higher one, with its interval.</summary>
    public Table AtLeast(string level) => Proportion.Tabulate($"Rated '{level}' or higher", heading, Rows.Select(row => (row, AtLeast(row, level)))).WithWarnings(Warnings);

    /// <inheritdoc/>
    public Table ToTable() => Table.Of("Ratings", Rows)
        .Column(heading, row => row)
        .Column("Answered", row => Levels(row).Count(level => level is not null))
        .Column("No answer", row => Levels(row).Count(level => level is null))
        .ColumnForEach(Scale.Levels, level => level, (row, level) => Exactly(row, level).Share, Formats.Percent1)
        .Column("Median", row => Scale.Levels.Where((_, level) => Between(row, 0, level).Share >= 0.5).First())
        .WithWarnings(Warnings);

    private int?[] Levels(string row) => answers[Labels.Find(Rows, row) ?? throw Guard.Error($"The summary has no row '{row}'. Use one of: {Labels.List(Rows)}.")];

    private Proportion Between(string row, int lowest, int highest) =>
        new(Levels(row).Count(level => level >= lowest && level <= highest), Levels(row).Count(level => level is not null));
}
