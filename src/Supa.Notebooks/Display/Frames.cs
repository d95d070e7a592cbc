using System.Reflection;
using Deedle;
using Supa.Data;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>Moves results into Deedle.</summary>
public static class Frames
{
    private const int RowsShown = 50;
    private const int ColumnsShown = 30;

    /// <summary>
    /// A result's table as a frame of unrounded values, with a column for the standard errors wherever there are any.
    /// </summary>
    public static Frame<int, string> ToFrame(this ITabular result)
    {
        var table = Guard.NotNull(result).ToTable();
        var frame = Frame.FromRowKeys(Enumerable.Range(0, table.RowCount));
        foreach (var (name, values) in CsvExport.ExportColumns(table))
        {
            if (values.All(value => value is null or double))
            {
                frame.AddColumn(name, values.Select(value => value as double? ?? double.NaN));
            }
            else
            {
                frame.AddColumn(name, values);
            }
        }

        return frame;
    }

    /// <summary>
    /// The top left corner of a frame with keys of any type. Deedle's own display emits megabytes and hangs on large
    /// frames.
    /// </summary>
    internal static Table Preview(object frame)
    {
        var corner = typeof(Frames).GetMethod(nameof(Corner), BindingFlags.NonPublic | BindingFlags.Static)!;
        var forItsKeys = corner.MakeGenericMethod(frame.GetType().GenericTypeArguments);
        return (Table)forItsKeys.Invoke(null, [frame])!;
    }

    private static Table Corner<TRow, TColumn>(Frame<TRow, TColumn> frame)
    {
        var size = Invariant($"{frame.RowCount:N0} rows and {frame.ColumnCount} columns");
        return Table
            .Of("Data frame", frame.RowKeys.Take(RowsShown))
            .Column("Key", row => row)
            .ColumnForEach(frame.ColumnKeys.Take(ColumnsShown), column => $"{column}", Cell)
            .WithNotes(Invariant($"{size}; at most {RowsShown} and {ColumnsShown} are shown."));

        object? Cell(TRow row, TColumn column) => frame.GetColumn<object>(column).TryGet(row).ValueOrDefault;
    }
}
