using Supa.Data;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>Saves results in the format that a file's extension names. A file is written whole or not at all.</summary>
public static class Export
{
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

    private static string ExtensionOf(string path) => Path.GetExtension(Guard.NotNull(path)).ToLowerInvariant();

    private static InputException UnknownFormat(string path, string kind, string known) =>
        Guard.Error($"'{path}' does not name a format that a {kind} saves in. End the name with {known}.");
}
