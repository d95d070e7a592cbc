using Supa.Tables;
using LabelledShare = (string Label, Supa.Surveys.Proportion Proportion);

namespace Supa.Surveys;

internal static class SurveyTables
{
    public static Table Of(SurveyResponses responses)
    {
        var rows = responses.Questions.Zip(responses.Columns, (name, answers) => (Name: name, Answers: answers));
        return Table
            .Of(Invariant($"{responses.Name}: {responses.Count:N0} respondents"), rows)
            .Column("Question", row => row.Name)
            .Column("Answered", row => row.Answers.Count(answer => answer.Text is not null))
            .Column("Commonest answers", row => SurveyAnswer.Commonest(row.Answers))
            .WithWarnings(responses.Warnings);
    }

    public static Table Of(LikertSummary summary)
    {
        var names = summary.Scale.Levels;
        var levels = Enumerable.Range(0, names.Count);
        return Table
            .Of("Ratings", summary.Rated)
            .Column(summary.Heading, row => row.Label)
            .Column("Answered", row => row.Answered)
            .Column("No answer", row => row.Unanswered)
            .ColumnForEach(levels, level => names[level], (row, level) => row.Exactly(level).Share, Formats.Percent1)
            .Column("Median", row => names[row.Median])
            .WithWarnings(summary.Warnings);
    }

    public static Table AtLeast(LikertSummary summary, string level)
    {
        var lowest = summary.Scale.IndexOf(level);
        var rows = summary.Rated.Select(row => (row.Label, row.AtLeast(lowest)));
        return Shares($"Rated '{level}' or higher", summary.Heading, rows).WithWarnings(summary.Warnings);
    }

    public static Table Of(MultipleChoice choice)
    {
        var rows = choice.Options.Select((option, place) => (option, choice.WhoTicked(place)));
        return Shares(choice.Question, "Option", rows)
            .WithNotes("Respondents could tick several options or none, so the shares need not sum to 100%.")
            .WithWarnings(choice.Warnings);
    }

    public static Table Of(Proportion proportion) => Shares("Share of respondents", "Answer", [("Given", proportion)]);

    public static Table<LabelledShare> Shares(string title, string heading, IEnumerable<LabelledShare> rows) =>
        Table
            .Of(title, rows)
            .Column(heading, row => row.Label)
            .Column("Count", row => row.Proportion.Count)
            .Column("Out of", row => row.Proportion.Total)
            .Column("Share", row => row.Proportion.Share, Formats.Percent1)
            .Column("95% interval from", row => row.Proportion.Interval().Lower, Formats.Percent1)
            .Column("95% interval to", row => row.Proportion.Interval().Upper, Formats.Percent1);
}
