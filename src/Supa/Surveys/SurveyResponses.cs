using Supa.Tables;

namespace Supa.Surveys;

/// <summary>Each respondent's answer to each question.</summary>
public sealed class SurveyResponses : ITabular
{
    private readonly SurveyAnswer[][] columns;

    internal SurveyResponses(
        string name,
        IReadOnlyList<string> questions,
        SurveyAnswer[][] columns,
        IReadOnlyList<string> warnings
    )
    {
        Guard.Require(
            columns.Length > 0 && columns[0].Length > 0,
            $"{name} has no responses. Give at least one question and one respondent."
        );
        Guard.Require(
            columns.All(column => column.Length == columns[0].Length),
            $"{name} has more answers to some questions than to others. Give null where a respondent did not answer."
        );

        Name = name;
        Questions = Frozen.List(questions);
        Warnings = Frozen.List(warnings);
        this.columns = columns;
        Labels.RequireDistinct(Questions, name);
    }

    /// <summary>The source, for messages.</summary>
    public string Name { get; }

    /// <summary>The questions' names.</summary>
    public IReadOnlyList<string> Questions { get; }

    /// <summary>The number of respondents.</summary>
    public int Count => columns[0].Length;

    /// <summary>What a reader of any result must be told, such as that the responses are synthetic.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The answers to each of the <see cref="Questions"/>.</summary>
    internal IReadOnlyList<SurveyAnswer[]> Columns => columns;

    /// <summary>Responses from lists with one entry for each respondent. Null or blank is no answer.</summary>
    /// <exception cref="InputException">The lists are empty or differ in length, or a question is repeated.</exception>
    public static SurveyResponses Of(string name, params (string Question, IEnumerable<string?> Answers)[] questions)
    {
        Guard.NotNull(questions);
        var names = Array.ConvertAll(questions, column => column.Question);
        var columns = Array.ConvertAll(questions, column => Parse(column.Answers));
        return new(name, names, columns, warnings: []);
    }

    /// <summary>
    /// The respondents who gave one of these answers to a question. A null among them stands for no answer.
    /// </summary>
    /// <exception cref="InputException">There is no such question, or nobody gave one of the answers.</exception>
    public SurveyResponses Where(string question, params string?[] answers)
    {
        Guard.NotNull(answers);
        var given = Answers(question);
        foreach (var wanted in answers.OfType<string>())
        {
            Guard.Require(
                given.Any(answer => Labels.Same(answer.Text, wanted)),
                $"{Name}: nobody answered '{wanted}' to {question}. "
                    + $"The answers include: {SurveyAnswer.Commonest(given)}."
            );
        }

        var isKept = Array.ConvertAll(given, answer => answers.Any(wanted => Labels.Same(answer.Text, wanted)));
        var kept = Array.ConvertAll(columns, column => column.Where((_, i) => isKept[i]).ToArray());
        return new(Name, Questions, kept, Warnings);
    }

    /// <summary>How respondents rated each of some questions.</summary>
    /// <exception cref="InputException">
    /// A question is unknown, an answer is not on the scale, or there are no ratings.
    /// </exception>
    public LikertSummary Likert(LikertScale scale, params string[] questions)
    {
        Guard.NotNull(scale);
        var rows = Frozen.List(questions).Select(question => new Ratings(question, scale.Read(this, question)));
        return new(scale, "Question", [.. rows], Warnings);
    }

    /// <summary>
    /// How each group of respondents rated one question. Those in no group are listed as "Not given".
    /// </summary>
    /// <exception cref="InputException">
    /// A question is unknown, an answer is not on the scale, or there are no ratings.
    /// </exception>
    public LikertSummary LikertBy(LikertScale scale, string question, string groupedBy)
    {
        Guard.NotNull(scale);
        var anyCase = StringComparer.OrdinalIgnoreCase;
        var groupNames = Answers(groupedBy).Select(answer => answer.Text ?? "Not given");
        var respondents = groupNames.Zip(scale.Read(this, question), (group, level) => (Group: group, Level: level));
        var groups = respondents.GroupBy(respondent => respondent.Group, respondent => respondent.Level, anyCase);
        var rows = groups.OrderBy(group => group.Key, anyCase).Select(group => new Ratings(group.Key, [.. group]));
        return new(scale, groupedBy, [.. rows], Warnings);
    }

    /// <summary>
    /// A question to which respondents could tick several options, written in one cell with | or ; between them.
    /// </summary>
    /// <param name="question">The question.</param>
    /// <param name="options">Every option that was offered.</param>
    /// <param name="blankMeansNone">
    /// Whether a blank is a respondent who ticked nothing, and not one who skipped the question.
    /// </param>
    /// <exception cref="InputException">
    /// The question is unknown or unanswered, there are no options or one is repeated, or an answer was not offered.
    /// </exception>
    public MultipleChoice Choices(string question, IEnumerable<string> options, bool blankMeansNone = true)
    {
        var offered = Frozen.List(options);
        var counted = Answers(question).Where(answer => blankMeansNone || answer.Text is not null);
        HashSet<int>[] ticks = [.. counted.Select(answer => Ticked(answer, question, offered))];
        var leftOut = LeftOut(Count - ticks.Length, $"did not answer {question}");
        return new(question, offered, ticks, [.. Warnings, .. leftOut]);
    }

    /// <summary>Each question, with how many answered it and how.</summary>
    public Table ToTable() => SurveyTables.Of(this);

    internal static IEnumerable<string> LeftOut(int count, string reason) =>
        count > 0 ? [Invariant($"Left out: {count:N0} who {reason}.")] : [];

    internal SurveyAnswer[] Answers(string question) => columns[Labels.PlaceOf(question, Questions, Name, "question")];

    internal InputException Error(SurveyAnswer answer, string question, string cause) =>
        Guard.Error($"{Name}, row {answer.Row}: the answer '{answer.Text}' to {question} {cause}");

    private static SurveyAnswer[] Parse(IEnumerable<string?> answers) =>
        [.. Guard.NotNull(answers).Select((text, index) => SurveyAnswer.Parse(text, row: index + 1))];

    private HashSet<int> Ticked(SurveyAnswer answer, string question, IReadOnlyList<string> offered)
    {
        const StringSplitOptions tidily = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var ticked = answer.Text?.Split(['|', ';'], tidily) ?? [];
        return [.. ticked.Select(PlaceOf)];

        int PlaceOf(string option) =>
            Labels.Find(offered, option)
            ?? throw Error(
                answer,
                question,
                $"includes '{option}', which was not offered. Use: {Labels.List(offered)}."
            );
    }
}
