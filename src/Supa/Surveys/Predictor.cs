namespace Supa.Surveys;

/// <summary>A question whose answer may explain a rating.</summary>
public sealed class Predictor
{
    private const int CategoryLimit = 50;

    private readonly string? baseline;

    private Predictor(string question, string? baseline) => (Question, this.baseline) = (question, baseline);

    /// <summary>The question.</summary>
    public string Question { get; }

    /// <summary>A number, each unit of which multiplies the odds by the same factor.</summary>
    public static Predictor Number(string question) => new(question, null);

    /// <summary>A category. Each other answer is compared with <paramref name="baseline"/>.</summary>
    public static Predictor Category(string question, string baseline) => new(question, baseline);

    /// <summary>The regressors that it gives, for the respondents at these positions.</summary>
    internal IEnumerable<(string Name, double[] Values)> Terms(SurveyResponses responses, int[] respondents)
    {
        var all = responses.Answers(Question);
        var answers = Array.ConvertAll(respondents, i => all[i]);
        if (baseline is null)
        {
            return [(Question, Array.ConvertAll(answers, answer => answer.Number ?? throw responses.Error(answer, Question, "is not a number. Correct it, or treat the question as a category.")))];
        }

        var categories = answers.Select(answer => answer.Text!).Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.OrdinalIgnoreCase).ToArray();
        Guard.Require(categories.Length is > 1 and <= CategoryLimit, $"{Question} has {categories.Length} different answers, and a category needs 2 to {CategoryLimit}. Group them, treat them as numbers, or leave it out.");
        Guard.Require(Labels.Find(categories, baseline) is not null, $"Nobody answered '{baseline}' to {Question}. Use one of these as the baseline: {Labels.List(categories)}.");
        return categories.Where(category => !Labels.Same(category, baseline))
            .Select(category => ($"{Question}: {category}", Array.ConvertAll(answers, answer => Labels.Same(answer.Text, category) ? 1.0 : 0)));
    }
}
