namespace Supa.Surveys;

/// <summary>The ordered answers to a rating question. Answers match them in any case.</summary>
/// <example><code>LikertScale.Of("Disagree", "Neutral", "Agree").Ignoring("Don't know")</code></example>
public sealed class LikertScale
{
    private readonly IReadOnlyList<string> ignored;

    private LikertScale(IReadOnlyList<string> levels, IReadOnlyList<string> ignored)
    {
        Guard.InRange(levels.Count, 2, 11, "The number of levels in the scale");
        Labels.RequireDistinct([.. levels, .. ignored], "The scale");
        Levels = levels;
        this.ignored = ignored;
    }

    /// <summary>The answers, from lowest to highest.</summary>
    public IReadOnlyList<string> Levels { get; }

    private string NotOnScale =>
        $"is not on the scale. Use one of: {Labels.List(Levels)}; or have the scale ignore it.";

    /// <summary>A scale from its answers, lowest first.</summary>
    /// <exception cref="InputException">There are not 2 to 11 levels, or one is repeated.</exception>
    public static LikertScale Of(params IEnumerable<string> levels) => new(Frozen.List(levels), ignored: []);

    /// <summary>The scale with answers, such as "Don't know", that count as no answer.</summary>
    /// <exception cref="InputException">One is already a level, or is already ignored.</exception>
    public LikertScale Ignoring(params IEnumerable<string> answers) =>
        new(Levels, [.. ignored, .. Frozen.List(answers)]);

    internal int IndexOf(string level) => Labels.PlaceOf(level, Levels, "The scale", "level");

    /// <summary>Each respondent's level, counted from 0, or null for no answer.</summary>
    internal int?[] Read(SurveyResponses responses, string question)
    {
        return Array.ConvertAll(responses.Answers(question), LevelOf);

        int? LevelOf(SurveyAnswer answer)
        {
            if (answer.Text is null || Labels.Find(ignored, answer.Text) is not null)
            {
                return null;
            }

            return Labels.Find(Levels, answer.Text) ?? throw responses.Error(answer, question, NotOnScale);
        }
    }
}
