namespace Supa.Surveys;

/// <summary>
/// One cell of a survey: its row in the source, its text (null if unanswered) and its number if it is one.
/// </summary>
internal readonly record struct SurveyAnswer(int Row, string? Text, double? Number)
{
    private const int ExamplesShown = 5;

    public static SurveyAnswer Parse(string? text, int row)
    {
        var trimmed = string.IsNullOrWhiteSpace(text) ? null : text.Trim();
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return new(row, trimmed, isNumber && double.IsFinite(number) ? number : null);
    }

    /// <summary>A list of the commonest answers.</summary>
    public static string Commonest(SurveyAnswer[] answers)
    {
        var texts = answers.Select(answer => answer.Text).OfType<string>();
        var counts = texts.CountBy(text => text, StringComparer.OrdinalIgnoreCase);
        var commonest = counts.OrderByDescending(count => count.Value).Take(ExamplesShown);
        return Labels.List(commonest.Select(count => count.Key));
    }
}
