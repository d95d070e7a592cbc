namespace Supa.Surveys;

/// <summary>The ordered answers to a rating question. Answers match them in any case.</summary>
/// <example><code>LikertScale.Of("Disagree", "Neutral", "Agree").Ignoring("Don't know")</code></example>
public sealed class LikertScale
{
    private readonly string[] levels;
    private readonly string[] ignored;

    private LikertScale(string[] levels, string[] ignored)
    {
        Guard.InRange(levels.Length, 2, 11, "The number of levels in the scale");
        Labels.RequireDistinct([.. levels, .. ignored], "The scale");
        (this.levels, this.ignored) = (levels, ignored);
    }

    /// <summary>The answers, from lowest to highest.</summary>
    public IReadOnlyList<string> Levels => levels.AsReadOnly();

    /// <summary>A scale from its answers, lowest first.</summary>
    public static LikertScale Of(params IEnumerable<string> levels) => new([.. levels], []);

    /// <summary>The scale with answers, such as "Don't know", that count as no answer.</summary>
    public LikertScale Ignoring(params IEnumerable<string> answers) => new(levels, [.. ignored, .. answers]);

    internal int IndexOf(string level) => Labels.Find(levels, level) ?? throw Guard.Error($"The scale has no level '{level}'. Use one of: {Labels.List(levels)}.");

    /// <summary>Each respondent's level, counted from 0, or null for no answer.</summary>
    internal int?[] Read(SurveyResponses responses, string question) =>
    [
        .. responses.Answers(question).Select(answer => answer.Text is not { } text || Labels.Find(ignored, text) is not null
            ? (int?)null
            : Labels.Find(levels, text) ?? throw responses.Error(answer, question, $"is not on the scale. Use one of: {Labels.List(levels)}; or have the scale ignore it.")),
    ];
}
