namespace Supa.Data;

/// <summary>How a sheet writes its numbers, judged from the cells that can be read only one way.</summary>
/// <param name="DecimalComma">Whether 1,5 is one and a half.</param>
/// <param name="DoubtfulMarks">The marks whose meaning the sheet leaves open in a cell such as 1,234.</param>
internal sealed record NumberStyle(bool DecimalComma, string DoubtfulMarks)
{
    private const int EnoughEvidence = 1000;

    public static NumberStyle Of(IEnumerable<object?[]> rows, char? delimiter)
    {
        var texts = rows.SelectMany(row => row).OfType<string>();
        var evidence = texts.Select(DecimalMarkShownBy).OfType<char>().Take(EnoughEvidence).ToArray();
        var points = evidence.Count(mark => mark == '.');
        var commas = evidence.Count(mark => mark == ',');
        return new(DecimalComma: commas > points, MarksInDoubt(points, commas, delimiter));
    }

    public bool IsAmbiguous(object? cell)
    {
        if (cell is not string text || !text.AsSpan().ContainsAny(DoubtfulMarks))
        {
            return false;
        }

        var withPoint = CellText.Number(text, decimalComma: false);
        var withComma = CellText.Number(text, decimalComma: true);
        return withPoint is not null && withComma is not null && withPoint != withComma;
    }

    private static char? DecimalMarkShownBy(string text)
    {
        if (!text.AsSpan().ContainsAny(',', '.'))
        {
            return null;
        }

        var withPoint = CellText.Number(text, decimalComma: false);
        var withComma = CellText.Number(text, decimalComma: true);
        return (withPoint, withComma) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };
    }

    private static string MarksInDoubt(int points, int commas, char? delimiter)
    {
        var isUnanimous = (points > 0 && commas == 0) || (commas > 0 && points == 0);
        var isOrdinaryCsv = delimiter == ',' && points >= commas;
        if (isUnanimous || isOrdinaryCsv)
        {
            return "";
        }

        // Spreadsheets that use decimal commas save with semicolons or tabs, so there even 1.234 is in doubt.
        var trustsPoints = points + commas == 0 && delimiter is (' ' or null);
        return trustsPoints ? "," : ",.";
    }
}
