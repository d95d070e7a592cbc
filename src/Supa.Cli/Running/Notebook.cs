using System.Text.Json;
using System.Text.Json.Nodes;
using Supa.Data;

namespace Supa.Cli;

/// <summary>A Jupyter notebook.</summary>
internal sealed record Notebook(string Location, IReadOnlyList<Cell> Cells, JsonNode? Metadata)
{
    public string Name => Path.GetFileNameWithoutExtension(Location);

    public string FileName => Path.GetFileName(Location);

    /// <summary>The first top-level heading.</summary>
    public string Title => ProseLines.FirstOrDefault(line => line is ['#', ' ', ..])?[2..].Trim() ?? Name;

    /// <summary>The first paragraph, in Markdown.</summary>
    public string Lead => string.Join(' ', ProseLines.SkipWhile(IsBlankOrHeading).TakeWhile(line => line.Length > 0));

    // A blank line follows each cell, which ends its last paragraph.
    private IEnumerable<string> ProseLines =>
        Cells
            .Where(cell => !cell.IsCode)
            .SelectMany(cell => cell.Source.ReplaceLineEndings("\n").Split('\n').Append(""));

    /// <summary>Whether a cell failed, in a run that went on past it.</summary>
    public bool HasFailures => Cells.Any(cell => cell.Failure is not null);

    public static Notebook Read(string path)
    {
        var file = InputFile.Open(path);
        try
        {
            var root = JsonNode.Parse(file.Text());
            var cells = root?["cells"] ?? throw new JsonException();
            return new(Path.GetFullPath(path), [.. cells.AsArray().Select(ReadCell)], root["metadata"]);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw Guard.Error($"{file.Name} is not a Jupyter notebook, or it is damaged. Give an .ipynb file.");
        }
    }

    /// <summary>The notebook with its outputs, in nbformat 4.5. The kernel's own writer omits cell ids.</summary>
    public string ToJson()
    {
        var notebook = new JsonObject
        {
            ["cells"] = new JsonArray([.. Cells.Select(WriteCell)]),
            ["metadata"] = Metadata?.DeepClone() ?? new JsonObject(),
            ["nbformat"] = 4,
            ["nbformat_minor"] = 5,
        };
        return notebook.ToJsonString(Json.Options);
    }

    private static bool IsBlankOrHeading(string line) => line is "" or ['#', ..];

    private static Cell ReadCell(JsonNode? cell)
    {
        static string Text(JsonNode? node) => (string?)node ?? "";

        var source = cell?["source"] is JsonArray lines ? string.Concat(lines.Select(Text)) : Text(cell?["source"]);
        var tags = cell?["metadata"]?["tags"]?.AsArray() ?? [];
        return new(IsCode: Text(cell?["cell_type"]) == "code", source, [.. tags.Select(Text)]);
    }

    private static JsonObject WriteOutput(CellOutput output) =>
        new()
        {
            ["output_type"] = "display_data",
            ["metadata"] = new JsonObject(),
            ["data"] = new JsonObject { [output.MimeType] = output.Text },
        };

    private static IEnumerable<JsonObject> WriteFailure(CellFailure? failure)
    {
        if (failure?.ToJson() is { } error)
        {
            error.Insert(0, "output_type", "error");
            yield return error;
        }
    }

    private JsonObject WriteCell(Cell cell, int index)
    {
        var metadata = new JsonObject();
        if (cell.Tags.Count > 0)
        {
            metadata["tags"] = new JsonArray([.. cell.Tags.Select(tag => (JsonNode)tag)]);
        }

        var json = new JsonObject
        {
            ["cell_type"] = cell.IsCode ? "code" : "markdown",
            ["id"] = Invariant($"cell-{index + 1}"),
            ["metadata"] = metadata,
            ["source"] = cell.Source,
        };
        if (cell.IsCode)
        {
            json["execution_count"] = Cells.Take(index + 1).Count(earlier => earlier.IsCode);
            json["outputs"] = new JsonArray([.. cell.Outputs.Select(WriteOutput), .. WriteFailure(cell.Failure)]);
        }

        return json;
    }
}
