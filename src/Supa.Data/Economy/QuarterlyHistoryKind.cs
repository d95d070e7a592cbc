namespace Supa.Data;

/// <summary>What <see cref="AssetHistories.ReadQuarterly(string)"/> reads.</summary>
internal sealed class QuarterlyHistoryKind : IFileKind
{
    public string Name => "quarterly asset history";

    public int Order => 22;

    public bool Recognises(InputFile file, IReadOnlyList<Sheet> sheets) => sheets.Any(IsOn);

    public Inspection Inspect(InputFile file, string path)
    {
        var table = AssetHistories.OpenQuarterly(file);
        var history = AssetHistories.ReadQuarterly(table);
        return new(
            history.Sources[0],
            table.Sheet.Name,
            HistoryInspection.Columns(table, AssetHistories.QuarterlyColumns),
            $"changes from {history.QuarterName(0)} to {history.QuarterName(history.Quarters - 1)}",
            $"AssetHistories.ReadQuarterly({Inspection.Literal(path)})"
        );
    }

    public static bool IsOn(Sheet sheet) =>
        sheet.BestHeader(AssetHistories.QuarterlyColumns).Matched >= AssetHistories.QuarterlyColumns.Length - 1
        || SavedHistories.FindQuarterly(sheet) is not null;
}
