using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Supa.Data;

/// <summary>Splits text into cells at its tabs, semicolons, commas or spaces.</summary>
internal static partial class DelimitedText
{
    public const int LineLimit = 1_000_000;

    private const int SniffedLines = 200;

    public static Grid Read(InputFile file)
    {
        var text = file.Text();
        Guard.Require(!WebPage().IsMatch(text), $"{file.Name} is a web page, not a table. Download the file itself, or open it in a spreadsheet and save it as CSV.");
        RequireWithinLimits(file, text);
        var delimiter = Delimiter(text);
        Guard.Require(
            (delimiter == ' ' ? Word().Count(text) : text.AsSpan().Count(delimiter)) <= TabularFile.CellLimit,
            $"{file.Name} has more than {TabularFile.CellLimit:N0} cells. Keep only the part that you need.");
        var records = delimiter == ' ' ? Lines(text).Select(Words) : Records(file, text, delimiter);
        return new(null, [.. records.Select(fields => Array.ConvertAll(fields, TabularFile.Cell))], delimiter);
    }

    private static void RequireWithinLimits(InputFile file, string text)
    {
        var number = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (++number > TabularFile.RowLimit + 1 || line.Length > LineLimit)
            {
                throw line.Length > LineLimit
                    ? Guard.Error($"{file.Name}, row {number}: it has more than {LineLimit:N0} characters. Check that the file is a table.")
                    : Guard.Error($"{file.Name} has more than {TabularFile.RowLimit:N0} rows. Keep only the rows that you need.");
            }
        }
    }

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<string[]> Records(InputFile file, string text, char delimiter)
    {
        var misquoted = false;
        using var parser = new CsvParser(
            new StringReader(text),
            new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = delimiter.ToString(), IgnoreBlankLines = false, BadDataFound = _ => misquoted = true });
        while (parser.Read())
        {
            // A quote that is never closed takes the following rows into its cell.
            var record = parser.Record!;
            if (record.Any(field => field.AsSpan().TrimEnd().ContainsAny('\n', '\r')) && (misquoted || parser.RawRecord.AsSpan().Count('"') % 2 == 1))
            {
                throw Guard.Error($"{file.Name}, row {parser.Row}: a quotation mark is not closed. Close it or remove it.");
            }

            misquoted = false;
            yield return record;
        }
    }

    private static IEnumerable<string> Lines(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    // Of the marks that at least half the lines of figures have, the delimiter is the one that most lines have the same number of.
    private static char Delimiter(string text)
    {
        var lines = Lines(text).Where(line => !string.IsNullOrWhiteSpace(line) && line[0] != '#').Take(SniffedLines).Select(line => Quoted().Replace(line, "0")).ToArray();
        var figures = lines.Where(line => line.AsSpan().ContainsAnyInRange('0', '9')).ToArray() is [_, _, ..] some ? some : lines;
        int Agreement(char mark) => lines.Select(line => line.AsSpan().Count(mark)).Where(count => count > 0).CountBy(count => count).Max(group => group.Value);
        return "\t;,".Where(mark => 2 * figures.Count(line => line.Contains(mark)) >= Math.Max(1, figures.Length)).OrderByDescending(Agreement).FirstOrDefault(' ');
    }

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\s*<(?:!doctype html|html)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WebPage();
}
