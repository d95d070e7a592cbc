using Supa.Tables;

namespace Supa.Surveys;

/// <summary>One cell of a survey: its row in the source, its text (null if unanswered) and its number if it is one.</summary>
internal readonly record struct SurveyAnswer(int Row, string? Text, double? Number);

/// <summary>Each respondent's answer to each question.</summary>
public sealed class SurveyResponses : ITabular
{
    private const int ExamplesShown = 5;

    private readonly SurveyAnswer[][] columns;

    internal SurveyResponses(string name, IReadOnlyList<string> questions, SurveyAnswer[][] columns, IReadOnlyList<string> warnings)
    {
        Guard.Require(columns is [[_, ..], ..], $"{name} has no responses. Give at least one question and one respondent.");
        Guard.Require(columns.All(column => column.Length == columns[0].Length), $"{name} has more answers to some questions than to others. Give null where a respondent did not answer.");
        Labels.RequireDistinct(questions, name);
        (Name, Questions, this.columns, Warnings) = (name, questions, columns, warnings);
    }

    /// <summary>The source, for messages.</summary>
    public string Name { get; }

    /// <summary>The questions' names.</summary>
    public IReadOnlyList<string> Questions { get; }

    /// <summary>The number of respondents.</summary>
    public int Count => columns[0].Length;

    /// <summary>What a reader of any result must be told, such as that the responses are synthetic.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Responses from lists with one entry for each respondent. Null or blank is no answer.</summary>
    public static SurveyResponses Of(string name, params (string Question, IEnumerable<string?> Answers)[] questions) =>
        new(name, [.. questions.Select(column => column.Question)], [.. questions.Select(column => column.Answers.Select(Parse).ToArray())], []);

    /// <summary>The respondents who gave one of these answers to a question.</summary>
    public SurveyResponses Where(string question, params string[] answers)
    {
        var given = Answers(question);
        var unknown = answers.FirstOrDefault(wanted => !given.Any(answer => Labels.Same(answer.Text, wanted)));
        Guard.Require(unknown is null, $"{Name}: nobody answered '{unknown}' to {question}. The answers include: {Examples(given)}.");
        var kept = Array.ConvertAll(given, answer => answers.Any(wanted => Labels.Same(answer.Text, wanted)));
        return new(Name, Questions, [.. columns.Select(column => column.Where((_, i) => kept[i]).ToArray())], Warnings);
    }

    /// <summary>How respondents rated each of some questions.</summary>
    public LikertSummary Likert(LikertScale scale, params string[] questions) =>
        new(scale, "Question", [.. questions.Select(question => (question, scale.Read(this, question)))], Warnings);

    /// <summary>How each group of respondents rated one question.</summary>
    public LikertSummary LikertBy(LikertScale scale, string question, string groupedBy)
    {
        var groups = Answers(groupedBy).Zip(scale.Read(this, question))
            .GroupBy(pair => pair.First.Text ?? "Not given", pair => pair.Second, StringComparer.OrdinalIgnoreCase).OrderBy(group => group.Key, StringComparer.OrdinalIgnoreCase);
        return new(scale, groupedBy, [.. groups.Select(group => (group.Key, group.ToArray()))], Warnings);
    }

    /// <summary>A question to which respondents could tick several options, written in one cell with | or ; between them.</summary>
    /// <param name="question">The question.</param>
    /// <param name="options">Every option that was offered.</param>
    /// <param name="blankMeansNone">Whether a blank is a respondent who ticked nothing, and not one who skipped the question.</param>
    public MultipleChoice Choices(string question, IEnumerable<string> options, bool blankMeansNone = true)
    {
        string[] offered = [.. options];
        HashSet<int> Ticked(SurveyAnswer answer) =>
        [
            .. (answer.Text ?? "").Split(['|', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Select(option => Labels.Find(offered, option) ?? throw Error(answer, question, $"includes '{option}', which was not offered. Use: {Labels.List(offered)}.")),
        ];
        HashSet<int>[] ticks = [.. Answers(question).Where(answer => blankMeansNone || answer.Text is not null).Select(Ticked)];
        return new(question, offered, ticks, [.. Warnings, .. LeftOut(Count - ticks.Length, $"did not answer {question}")]);
    }

    /// <summary>Each question, with how many answered it and how.</summary>
    public Table ToTable() => Table.Of(Invariant($"{Name}: {Count:N0} respondents"), Questions.Zip(columns))
        .Column("Question", pair => pair.First)
        .Column("Answered", pair => pair.Second.Count(answer => answer.Text is not null))
        .Column("Commonest answers", pair => Examples(pair.Second))
        .WithWarnings(Warnings);

    internal static IEnumerable<string> LeftOut(int count, string reason) => count > 0 ? [Invariant($"Left out: {count:N0} who {reason}.")] : [];

    internal SurveyAnswer[] Answers(string question) =>
        columns[Labels.Find(Questions, question) ?? throw Guard.Error($"{Name} has no question '{question}'. Use one of: {Labels.List(Questions)}.")];

    internal InputException Error(SurveyAnswer answer, string question, string cause) => Guard.Error($"{Name}, row {answer.Row}: the answer '{answer.Text}' to {question} {cause}");

    private static SurveyAnswer Parse(string? text, int index) => new(
        index + 1,
        string.IsNullOrWhiteSpace(text) ? null : text.Trim(),
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null);

    private static string Examples(SurveyAnswer[] answers) => Labels.List(answers.Select(answer => answer.Text).OfType<string>()
        .CountBy(text => text, StringComparer.OrdinalIgnoreCase).OrderByDescending(text => text.Value).Take(ExamplesShown).Select(text => text.Key));
}
