using Supa.Surveys;

namespace Supa.Data;

/// <summary>Reads survey responses: a row for each respondent and a column for each question.</summary>
public static class SurveyFiles
{
    private const string Identifier = "respondent|respondent id|response id|id|timestamp";

    /// <summary>Synthetic responses, drawn from a known model, that show the layout.</summary>
    public static SurveyResponses Sample => field ??= Read(Bundled.Open(SurveySample.File));

    /// <summary>Reads a text file or workbook whose header has a column named respondent, respondent id, response id, id or timestamp.</summary>
    public static SurveyResponses Read(string path) => Read(InputFile.Open(path));

    internal static SurveyResponses Read(InputFile file)
    {
        var table = TabularFile.ReadTable(file, Identifier);
        var id = table.Column(Identifier);
        var questions = table.Header.Texts.Index().Where(column => column.Index != id && column.Item.Length > 0).ToArray();

        // Prose alone does not make a footnote here, since answers are prose too. A respondent's row keeps its empty cells.
        var lines = table.Sheet.Rows.Skip(table.Header.Index + 1).Where(row => !row.IsBlank && !Footnotes.IsComment(row)).ToArray();
        var end = Array.FindLastIndex(lines, row => row.Filled > 1 && !(row.Width < table.Header.Width && Footnotes.IsFootnote(row, table.Header, lines[0]))) + 1;
        var rows = Array.FindAll(lines[..end], row => row.Filled > 1);
        foreach (var row in rows.Where(row => row.Texts.Where((_, column) => table.Header[column] is null).Any(text => text.Length > 0)).Take(1))
        {
            throw row.Error($"an answer has no question above it. Give its column a heading, or put quotes round any answer that contains a comma.");
        }

        var repeats = rows.Select(row => row.Text(id)).Where(text => text.Length > 0).CountBy(text => text).Count(name => name.Value > 1);
        string[] warnings =
        [
            .. DataSource.SyntheticWarnings([table.Source]),
            .. lines.Length > rows.Length ? new[] { Invariant($"{file.Name}: left out {lines.Length - rows.Length} of its rows, which hold a footnote or a respondent with no answers.") } : [],
            .. repeats > 0 ? new[] { Invariant($"{file.Name}: {repeats} of the values of {table.Header.Text(id)} are on more than one row. Every row is counted.") } : [],
        ];
        return new(table.Sheet.Place, [.. questions.Select(column => column.Item)], [.. questions.Select(column => Array.ConvertAll(rows, row => Answer(row, column.Index)))], warnings);
    }

    private static SurveyAnswer Answer(DataRow row, int column) => new(row.Index + 1, CellText.IsMissing(row[column]) ? null : row.Text(column), row.TryNumber(column));
}
