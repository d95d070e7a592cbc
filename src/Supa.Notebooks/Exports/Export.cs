using Deedle;
using Plotly.NET;
using Supa.Data;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>Saves results in the format that a file's extension names. A file is written whole or not at all.</summary>
public static class Export
{
    private const double ShortestSideMm = 25;
    private const double LongestSideMm = 500;

    /// <summary>
    /// Saves a result's table as LaTeX (.tex), Markdown (.md), Word (.docx) or Excel (.xlsx), with its title, notes,
    /// warnings and standard errors; or as the bare values that <c>SaveCsv</c> writes (.csv).
    /// </summary>
    /// <exception cref="InputException">
    /// The extension is none of these, the table is too large for the format, or the path cannot be written.
    /// </exception>
    public static void SaveAs(this ITabular result, string path)
    {
        Guard.NotNull(result);
        switch (ExtensionOf(path))
        {
            case ".tex":
                AtomicFile.Write(path, LatexTable.Write(result.ToTable(), Path.GetFileNameWithoutExtension(path)));
                break;
            case ".md":
                AtomicFile.Write(path, MarkdownTable.Write(result.ToTable()));
                break;
            case ".docx":
                AtomicFile.Write(path, WordTable.Write(result.ToTable()));
                break;
            case ".xlsx":
                AtomicFile.Write(path, ExcelTable.Write(CsvExport.WholeTable(result)));
                break;
            case ".csv":
                result.SaveCsv(path);
                break;
            default:
                throw UnknownFormat(path, "table", ".tex, .md, .docx, .xlsx or .csv");
        }
    }

    /// <summary>Saves a chart as PDF, SVG or PNG, with no browser. A PNG has 600 dots to the inch.</summary>
    /// <remarks>A style that the figure lacks, or a label with no room, is reported on standard error.</remarks>
    /// <param name="chart">The chart.</param>
    /// <param name="path">The file, whose extension gives the format.</param>
    /// <param name="widthMm">The width in millimetres. Labels are about 7 points high at any width.</param>
    /// <param name="heightMm">The height in millimetres, if not what the chart needs.</param>
    /// <param name="withTitle">False leaves the title to a caption. A mark of synthetic data stays.</param>
    /// <exception cref="InputException">
    /// The extension is none of these, a side is not from 25 to 500 mm or is too short for the labels, the chart has
    /// something that cannot be drawn, or the path cannot be written.
    /// </exception>
    public static void SaveAs(
        this GenericChart chart,
        string path,
        double widthMm = FigureOptions.ColumnWidthMm,
        double? heightMm = null,
        bool withTitle = true
    )
    {
        Guard.NotNull(chart);
        Guard.NotNull(path);
        Guard.InRange(widthMm, ShortestSideMm, LongestSideMm, "The figure's width in millimetres");
        Guard.InRange(heightMm ?? widthMm, ShortestSideMm, LongestSideMm, "The figure's height in millimetres");
        foreach (var warning in SaveFigure(FigureJson.Of(chart), path, new(widthMm, heightMm, withTitle)))
        {
            Console.Error.WriteLine($"warning: {warning}");
        }
    }

    /// <summary>Saves a frame as Parquet or CSV, unrounded; or in any other format that a table saves in.</summary>
    /// <remarks>Its row keys make the first column, unless they only number the rows or repeat a column.</remarks>
    /// <exception cref="InputException">
    /// The extension is none of these, the frame is too large for the format, or the path cannot be written.
    /// </exception>
    public static void SaveAs<TRow, TColumn>(this Frame<TRow, TColumn> frame, string path)
    {
        Guard.NotNull(frame);
        switch (ExtensionOf(path))
        {
            case ".parquet":
                AtomicFile.Write(path, ParquetFile.Write(FrameColumns.Of(frame)));
                break;
            case ".csv":
                AtomicFile.Write(path, CsvExport.Write(FrameColumns.Of(frame), frame.RowCount));
                break;
            case ".tex" or ".md" or ".docx" or ".xlsx":
                frame.ToTable().SaveAs(path);
                break;
            default:
                throw UnknownFormat(path, "frame", ".parquet, .csv, .tex, .md, .docx or .xlsx");
        }
    }

    /// <summary>Saves a chart from its description, and gives any warnings.</summary>
    internal static IReadOnlyList<string> SaveFigure(string json, string path, FigureOptions options)
    {
        Func<PrintedFigure, byte[]> encode = ExtensionOf(path) switch
        {
            ".pdf" => FigureFile.Pdf,
            ".svg" => FigureFile.Svg,
            ".png" => FigureFile.Png,
            _ => throw UnknownFormat(path, "chart", ".pdf, .svg or .png"),
        };
        SkiaLibrary.Require();
        var figure = new PrintedFigure(json, options);
        AtomicFile.Write(path, encode(figure));
        return figure.Warnings;
    }

    private static string ExtensionOf(string path) => Path.GetExtension(Guard.NotNull(path)).ToLowerInvariant();

    private static InputException UnknownFormat(string path, string kind, string known) =>
        Guard.Error($"'{path}' does not name a format that a {kind} saves in. End the name with {known}.");
}
