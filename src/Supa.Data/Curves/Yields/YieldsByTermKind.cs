namespace Supa.Data;

internal sealed class YieldsByTermKind : IFileKind
{
    // The terms and yields of an undated file are the same on any date.
    private static readonly DateOnly AnyDate = new(2000, 1, 1);

    public string Name => "yields by term";

    public int Order => 25;

    public bool Recognises(InputFile file, IReadOnlyList<Sheet> sheets) =>
        sheets.Any(sheet =>
            YieldTable.On(sheet, kind: null) is YieldsDown or YieldsAcross { HasDates: true, IsAmongOtherSeries: false }
        );

    public Inspection Inspect(InputFile file, string path)
    {
        var table = YieldTable.Find(file, kind: null);
        var kind = table.StatedKind ?? YieldKind.Zero;
        var history = new YieldHistory(table, kind, AnyDate);

        var terms = Invariant($"{history.AllTerms[0]:0.###} to {history.AllTerms[^1]:0.###} years");
        var what = table.StatedKind is null
            ? "zero or par yields (the file does not say)"
            : $"{YieldTable.Word(kind)} yields";
        var dates = table.IsDated ? DateCoverage.Range(history.Dates) : DateCoverage.Undated;
        var options = $"--yields {YieldTable.Word(kind)}{(table.IsDated ? "" : DateCoverage.DateOption)}";
        return new(
            history.Source,
            table.Table.Sheet.Name,
            [.. table.Columns()],
            $"{what} at {terms}, on {dates}",
            $"supa-research fit curve {Inspection.Word(path)} {options}"
        )
        {
            Gaps =
            [
                .. DateCoverage.Gaps(history.Dates),
                .. DateCoverage.FirstFew([.. Blanks(history)]),
                .. history.Notes,
            ],
        };
    }

    private static IEnumerable<string> Blanks(YieldHistory history)
    {
        var dates = history.Dates;
        var counts = dates.SelectMany(history.AllOn).CountBy(at => at.Term).ToDictionary();
        return from term in history.AllTerms
            let missing = dates.Count - counts.GetValueOrDefault(term)
            where missing > 0
            select Invariant($"no yield at {term:0.###} years on {missing:N0} of the dates");
    }
}
