using System.Text.Json;
using System.Text.Json.Nodes;
using Supa.Data;

namespace Supa.Cli;

/// <summary>What a cell showed: HTML or plain text.</summary>
internal sealed record CellOutput(string MimeType, string Text)
{
    public const string Html = "text/html";
    public const string Plain = "text/plain";
}

/// <summary>A code or Markdown cell. The one tagged "parameters" holds the assumptions, as in papermill.</summary>
internal sealed record Cell(bool IsCode, string Source, IReadOnlyList<string> Tags)
{
    public const string OverridesTag = "injected-parameters";

    public IReadOnlyList<CellOutput> Outputs { get; init; } = [];

    public bool HoldsAssumptions => IsCode && Tags.Contains("parameters");

    public bool HoldsOverrides => Tags.Contains(OverridesTag);
}

/// <summary>A Jupyter notebook.</summary>
internal sealed record Notebook(string Location, IReadOnlyList<Cell> Cells, JsonNode? Metadata)
{
    public string Name => Path.GetFileNameWithoutExtension(Location);

    /// <summary>The first top-level heading.</summary>
    public string Title => Prose().FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal))?[2..].Trim() ?? Name;

    /// <summary>The first paragraph, in Markdown.</summary>
    public string Lead => string.Join(' ', Prose().SkipWhile(line => line is "" or ['#', ..]).TakeWhile(line => line.Length > 0));

    public static Notebook Read(string path)
    {
        var file = InputFile.Open(path);
        try
        {
            var root = JsonNode.Parse(file.Text());
            var cells = (root?["cells"] ?? throw new JsonException()).AsArray().Select(cell => new Cell(
                (string?)cell?["cell_type"] == "code",
                cell?["source"] is JsonArray lines ? string.Concat(lines.Select(line => (string?)line)) : (string?)cell?["source"] ?? "",
                [.. cell?["metadata"]?["tags"]?.AsArray().Select(tag => (string?)tag ?? "") ?? []]));
            return new(Path.GetFullPath(path), [.. cells], root["metadata"]);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw Guard.Error($"{file.Name} is not a Jupyter notebook, or it is damaged. Give an .ipynb file.");
        }
    }

    /// <summary>The notebook with its outputs, in nbformat 4.5. The kernel's own writer omits cell ids.</summary>
    public string ToJson()
    {
        var count = 0;
        var cells = Cells.Select((cell, i) =>
        {
            var json = new JsonObject
            {
                ["cell_type"] = cell.IsCode ? "code" : "markdown",
                ["id"] = Invariant($"cell-{i + 1}"),
                ["metadata"] = cell.Tags.Count == 0 ? [] : new JsonObject { ["tags"] = new JsonArray([.. cell.Tags.Select(tag => (JsonNode)tag)]) },
                ["source"] = cell.Source,
            };
            if (cell.IsCode)
            {
                json["execution_count"] = ++count;
                json["outputs"] = new JsonArray([.. cell.Outputs.Select(output =>
                    new JsonObject { ["output_type"] = "display_data", ["metadata"] = new JsonObject(), ["data"] = new JsonObject { [output.MimeType] = output.Text } })]);
            }

            return json;
        });
        return new JsonObject { ["cells"] = new JsonArray([.. cells]), ["metadata"] = Metadata?.DeepClone() ?? new JsonObject(), ["nbformat"] = 4, ["nbformat_minor"] = 5 }.ToJsonString(Json.Options);
    }

    private IEnumerable<string> Prose() => Cells.Where(cell => !cell.IsCode).SelectMany(cell => (cell.Source.ReplaceLineEndings("\n") + "\n").Split('\n'));
}
