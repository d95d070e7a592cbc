namespace Supa.Data;

/// <summary>How a sheet writes its numbers, judged from the cells that can be read only one way.</summary>
/// <param name="DecimalComma">Whether 1,5 is one and a half.</param>
/// <param name="DoubtfulMarks">The marks whose meaning the sheet leaves open in a cell such as 1,234.</param>
internal sealed record NumberStyle(bool DecimalComma, string DoubtfulMarks)
{
    private const int EnoughEvidence = 1000;

    public static NumberStyle Of(IEnumerable<object?[]> rows, char? delimiter)
    {
        var evidence = rows.SelectMany(row => row).OfType<string>().Where(text => text.AsSpan().ContainsAny(',', '.'))
            .Select(text => (Point: CellText.Number(text, decimalComma: false) is not null, Comma: CellText.Number(text, decimalComma: true) is not null))
            .Where(reads => reads.Point != reads.Comma).Take(EnoughEvidence).ToArray();
        var commas = evidence.Count(reads => reads.Comma);
        var points = evidence.Length - commas;

        // Spreadsheets that use decimal commas save with semicolons or tabs, so there even 1.234 is in doubt.
        return new(commas > points, (points, commas, delimiter) switch
        {
            ( > 0, 0, _) or (0, > 0, _) => "",
            (_, _, ',') when points >= commas => "",
            (0, 0, ' ' or null) => ",",
            _ => ",.",
        });
    }

    public bool IsAmbiguous(object? cell) => cell is string text && text.AsSpan().ContainsAny(DoubtfulMarks)
        && CellText.Number(text, decimalComma: false) is { } withPoint && CellText.Number(text, decimalComma: true) is { } withComma && withPoint != withComma;
}
