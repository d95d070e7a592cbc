using Supa.Tables;

namespace Supa.Surveys;

/// <summary>How the answers are spread over a scale, for each of some questions or groups.</summary>
public sealed class LikertSummary : ITabular
{
    internal LikertSummary(LikertScale scale, string heading, Ratings[] rows, IReadOnlyList<string> warnings)
    {
        Rated = Array.FindAll(rows, row => row.Answered > 0);
        Guard.Require(
            Rated.Count > 0,
            $"There are no ratings to summarise. Name at least one question that somebody answered."
        );

        Scale = scale;
        Heading = heading;
        Rows = Frozen.List(Rated.Select(row => row.Label));

        var unrated = rows.Where(row => row.Answered == 0);
        Warnings = [.. warnings, .. unrated.Select(row => $"{row.Label} has no ratings, and is left out.")];
    }

    /// <summary>The scale.</summary>
    public LikertScale Scale { get; }

    /// <summary>The questions or groups.</summary>
    public IReadOnlyList<string> Rows { get; }

    /// <summary>What a reader must be told.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What the rows are: "Question", or the question that groups the respondents.</summary>
    internal string Heading { get; }

    internal IReadOnlyList<Ratings> Rated { get; }

    /// <summary>Those who gave exactly this rating, out of those who gave one.</summary>
    /// <exception cref="InputException">There is no such row or level.</exception>
    public Proportion Exactly(string row, string level) => Row(row).Exactly(Scale.IndexOf(level));

    /// <summary>Those who gave this rating or a higher one, out of those who gave one.</summary>
    /// <exception cref="InputException">There is no such row or level.</exception>
    public Proportion AtLeast(string row, string level) => Row(row).AtLeast(Scale.IndexOf(level));

    /// <summary>For every row, the share who gave this rating or a higher one, with its interval.</summary>
    /// <exception cref="InputException">There is no such level.</exception>
    public Table AtLeast(string level) => SurveyTables.AtLeast(this, level);

    /// <inheritdoc/>
    public Table ToTable() => SurveyTables.Of(this);

    private Ratings Row(string row) => Rated[Labels.PlaceOf(row, Rows, "The summary", "row")];
}
