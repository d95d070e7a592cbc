using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Supa.Data;

/// <summary>Splits text into cells at its tabs, semicolons, commas or spaces.</summary>
internal static partial class DelimitedText
{
    public const int LineLimit = 1_000_000;

    private const int SniffedLines = 200;
    private const char Spaces = ' ';

    // Where the evidence ties, the earlier wins.
    private static readonly char[] Delimiters = ['\t', ';', ','];

    public static Grid Read(InputFile file)
    {
        var text = file.Text();
        Guard.Require(
            !WebPage().IsMatch(text),
            $"{file.Name} is a web page, not a table. "
                + $"Download the file itself, or open it in a spreadsheet and save it as CSV."
        );
        RequireLinesWithinLimits(file, text);

        var delimiter = FindDelimiter(text);
        var cellCount = delimiter == Spaces ? Word().Count(text) : text.AsSpan().Count(delimiter);
        Guard.Require(
            cellCount <= TabularFile.CellLimit,
            $"{file.Name} has more than {TabularFile.CellLimit:N0} cells. Keep only the part that you need."
        );

        var records = delimiter == Spaces ? Lines(text).Select(Words) : Records(file, text, delimiter);
        var rows = records.Select(fields => Array.ConvertAll(fields, TabularFile.Cell));
        return new(Name: null, [.. rows], delimiter);
    }

    private static void RequireLinesWithinLimits(InputFile file, string text)
    {
        var linesBefore = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            Guard.Require(
                line.Length <= LineLimit,
                $"{file.Name}, row {linesBefore + 1}: it has more than {LineLimit:N0} characters. "
                    + $"Check that the file is a table."
            );
            TabularFile.RequireRowsWithinLimit(file, linesBefore);
            linesBefore++;
        }
    }

    // Of the marks that at least half the lines of figures have, the delimiter is the one that most lines have the same
    // number of.
    private static char FindDelimiter(string text)
    {
        var lines = Lines(text)
            .Where(line => !string.IsNullOrWhiteSpace(line) && line[0] != '#')
            .Take(SniffedLines)
            .Select(line => Quoted().Replace(line, "0"))
            .ToArray();
        var withDigits = Array.FindAll(lines, line => line.AsSpan().ContainsAnyInRange('0', '9'));
        var linesOfFigures = withDigits.Length >= 2 ? withDigits : lines;
        return Delimiters.Where(IsOnHalfTheLines).OrderByDescending(LinesThatAgree).FirstOrDefault(Spaces);

        bool IsOnHalfTheLines(char mark)
        {
            var having = linesOfFigures.Count(line => line.Contains(mark));
            return having > 0 && 2 * having >= linesOfFigures.Length;
        }

        int LinesThatAgree(char mark)
        {
            var counts = lines.Select(line => line.AsSpan().Count(mark)).Where(count => count > 0);
            return counts.CountBy(count => count).Max(group => group.Value);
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

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<string[]> Records(InputFile file, string text, char delimiter)
    {
        var misquoted = false;
        var dialect = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = _ => misquoted = true,
        };
        using var parser = new CsvParser(new StringReader(text), dialect);
        while (parser.Read())
        {
            // A quote that is never closed takes the following rows into its cell.
            var record = parser.Record!;
            var spansLines = record.Any(field => field.AsSpan().TrimEnd().ContainsAny('\n', '\r'));
            var isUnclosed = spansLines && (misquoted || int.IsOddInteger(parser.RawRecord.AsSpan().Count('"')));
            Guard.Require(
                !isUnclosed,
                $"{file.Name}, row {parser.Row}: a quotation mark is not closed. Close it or remove it."
            );

            misquoted = false;
            yield return record;
        }
    }

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\s*<(?:!doctype html|html)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WebPage();
}
