namespace Supa.Surveys;

/// <summary>One term of a regression, with its value for each respondent.</summary>
internal sealed record Regressor(string Name, double[] Values);

/// <summary>A question whose answer may explain a rating.</summary>
public sealed class Predictor
{
    private const int CategoryLimit = 50;

    // Null for a number.
    private readonly string? baseline;

    private Predictor(string question, string? baseline)
    {
        Question = Guard.NotNull(question);
        this.baseline = baseline;
    }

    /// <summary>The question.</summary>
    public string Question { get; }

    /// <summary>A number, each unit of which multiplies the odds by the same factor.</summary>
    public static Predictor Number(string question) => new(question, baseline: null);

    /// <summary>
    /// A category, with 2 to 50 different answers. Each other answer is compared with <paramref name="baseline"/>.
    /// </summary>
    public static Predictor Category(string question, string baseline) => new(question, Guard.NotNull(baseline));

    /// <summary>The regressors that it gives, for the respondents at these positions.</summary>
    internal IEnumerable<Regressor> Terms(SurveyResponses responses, int[] respondents)
    {
        var all = responses.Answers(Question);
        var answers = Array.ConvertAll(respondents, i => all[i]);
        return baseline is null ? [Numbers(answers, responses)] : Indicators(answers, baseline);
    }

    private Regressor Numbers(SurveyAnswer[] answers, SurveyResponses responses)
    {
        const string notANumber = "is not a number. Correct it, or treat the question as a category.";
        double NumberIn(SurveyAnswer answer) => answer.Number ?? throw responses.Error(answer, Question, notANumber);
        return new(Question, Array.ConvertAll(answers, NumberIn));
    }

    /// <summary>For each answer but the baseline, 1 for those who gave it and 0 for the rest.</summary>
    private IEnumerable<Regressor> Indicators(SurveyAnswer[] answers, string baseline)
    {
        var anyCase = StringComparer.OrdinalIgnoreCase;
        var categories = answers.Select(answer => answer.Text!).Distinct(anyCase).Order(anyCase).ToArray();
        Guard.Require(
            categories.Length is > 1 and <= CategoryLimit,
            $"{Question} has {categories.Length} different answers, and a category needs 2 to {CategoryLimit}. "
                + $"Group them, treat them as numbers, or leave it out."
        );
        Guard.Require(
            Labels.Find(categories, baseline) is not null,
            $"Nobody answered '{baseline}' to {Question}. Use one of these as the baseline: {Labels.List(categories)}."
        );

        double[] Gave(string category) =>
            Array.ConvertAll(answers, answer => Labels.Same(answer.Text, category) ? 1.0 : 0);
        var others = categories.Where(category => !Labels.Same(category, baseline));
        return others.Select(category => new Regressor($"{Question}: {category}", Gave(category)));
    }
}
