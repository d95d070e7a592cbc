using System.Reflection;
using Deedle;
using Supa.Data;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>Moves results and observations into Deedle, and back.</summary>
public static class Frames
{
    private const int RowsShown = 50;
    private const int ColumnsShown = 30;
    private const string SyntheticWarning =
        "This frame rests on synthetic data: it is not evidence about the real world.";

    /// <summary>
    /// A result's table as a frame of unrounded values, with a column for the standard errors wherever there are any.
    /// Synthetic data end with a column "synthetic".
    /// </summary>
    public static Frame<int, string> ToFrame(this ITabular result)
    {
        var table = CsvExport.WholeTable(Guard.NotNull(result));
        var frame = new FrameBuilder(table.RowCount);
        foreach (var (name, values) in CsvExport.ExportColumns(table))
        {
            if (values.All(value => value is null or double))
            {
                frame.Add(name, row => values[row] as double? ?? double.NaN);
            }
            else
            {
                frame.Add(name, row => values[row]);
            }
        }

        return frame.Marked(table.Warnings);
    }

    /// <summary>
    /// Gives a frame to one of the kit's readers, as a CSV file that it takes with all its usual checks.
    /// </summary>
    /// <param name="frame">Observations, with the columns that the reader's files have.</param>
    /// <param name="reader">Reads a path, as <c>EconomicHistories.Read</c> does.</param>
    /// <exception cref="InputException">The reader refuses it. Its message calls the frame frame.csv.</exception>
    public static T ReadWith<TRow, TColumn, T>(this Frame<TRow, TColumn> frame, Func<string, T> reader)
    {
        Guard.NotNull(frame);
        Guard.NotNull(reader);
        var columns = FrameColumns.Of(frame);
        var mark = IsSynthetic(columns) ? "# Synthetic data\n" : "";
        var folder = Directory.CreateTempSubdirectory("supa-");
        try
        {
            var path = Path.Combine(folder.FullName, "frame.csv");
            AtomicFile.Write(path, mark + CsvExport.Write(WithoutMark(columns), frame.RowCount));
            return reader(path);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>A whole frame as a table, to show or to save.</summary>
    /// <param name="frame">The frame. Its row keys make the first column, unless they only number the rows.</param>
    /// <param name="title">The table's title.</param>
    /// <param name="formats">One of the <see cref="Formats"/> for each column that needs it.</param>
    /// <exception cref="InputException">A format names a column that the frame lacks.</exception>
    public static Table ToTable<TRow, TColumn>(
        this Frame<TRow, TColumn> frame,
        string title = "Data frame",
        params IEnumerable<(string Column, string Format)> formats
    )
    {
        Guard.NotNull(frame);
        var chosen = Frozen.Named(formats);
        var columns = FrameColumns.Of(frame);
        RequireColumns([.. columns.Select(column => column.Name)], chosen.Select(format => format.Name));

        var table = Table.Of(title, Enumerable.Range(0, frame.RowCount));
        foreach (var (name, values) in WithoutMark(columns))
        {
            var format = chosen.LastOrDefault(given => given.Name == name).Value ?? Formats.General;
            table = table.Column(name, row => values[row], format);
        }

        return table.WithWarnings(IsSynthetic(columns) ? [SyntheticWarning] : []);
    }

    /// <summary>
    /// Regresses one column on others and an intercept, by least squares, with White's standard errors. For a column
    /// of 0 and 1, the coefficients are changes in its chance. Rows with a gap are left out, with a warning.
    /// </summary>
    /// <exception cref="InputException">
    /// A column is absent, is not of numbers, or adds nothing to the others; or there are too few rows.
    /// </exception>
    public static Table Regress<TRow>(
        this Frame<TRow, string> frame,
        string response,
        params IEnumerable<string> predictors
    )
    {
        Guard.NotNull(frame);
        Guard.NotNull(response);
        var terms = Frozen.List(predictors);
        RequireColumns([.. frame.ColumnKeys], [response, .. terms]);
        var table = FrameRegression.Of(Column(response), [.. terms.Select(Column)]);
        var marks = frame.ColumnKeys.Where(name => name == FrameBuilder.SyntheticColumn).Select(Column);
        return table.WithWarnings(IsSynthetic(marks) ? [SyntheticWarning] : []);

        CsvExport.ExportColumn Column(string name) => FrameColumns.Column(frame, name);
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
        var columns = frame
            .ColumnKeys.Take(ColumnsShown)
            .Select(key => (Key: key, Values: frame.GetColumn<object>(key)));
        return Table
            .Of("Data frame", frame.RowKeys.Take(RowsShown).Index())
            .Column("Key", row => row.Item)
            .ColumnForEach(
                columns,
                column => $"{column.Key}",
                (row, column) => column.Values.TryGetAt(row.Index).ValueOrDefault
            )
            .WithNotes(Invariant($"{size}; at most {RowsShown} and {ColumnsShown} are shown."));
    }

    private static void RequireColumns(string[] present, IEnumerable<string> wanted)
    {
        var absent = wanted.Except(present).ToArray();
        Guard.Require(
            absent.Length == 0,
            $"The frame has no column '{string.Join("' or '", absent)}'. Choose from {string.Join(", ", present)}."
        );
    }

    private static bool IsMark(CsvExport.ExportColumn column) =>
        column.Name == FrameBuilder.SyntheticColumn && column.Values.All(value => value is null or bool);

    private static bool IsSynthetic(IEnumerable<CsvExport.ExportColumn> columns) =>
        columns.Any(column => IsMark(column) && column.Values.Contains(true));

    private static CsvExport.ExportColumn[] WithoutMark(CsvExport.ExportColumn[] columns) =>
        Array.FindAll(columns, column => !IsMark(column));
}
