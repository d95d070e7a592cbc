using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Supa.Data;

namespace Supa.Cli;

/// <summary>The notebooks and manual of a working copy.</summary>
/// <param name="folder">The copy.</param>
/// <param name="forStudents">Whether solutions are left out.</param>
internal sealed partial class Handout(string folder, bool forStudents)
{
    private const string SolutionTag = "solution";

    // By its path in the copy, where each file comes from.
    private readonly Dictionary<string, string> sources = Manual.Files.ToDictionary(file =>
        Path.Combine(folder, "docs", Path.GetRelativePath(Manual.Root, file))
    );
    private readonly HashSet<string> lecturers = [];
    private readonly List<string> warnings = [];

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Adds these lessons or, if there are none, every notebook of the kit's.</summary>
    public void Add(Lesson[] lessons)
    {
        foreach (var file in lessons.Length == 0 ? NotebookLibrary.Files : [])
        {
            sources[Path.Combine(folder, "notebooks", Path.GetRelativePath(NotebookLibrary.Root, file))] = file;
        }

        foreach (var (file, number) in lessons)
        {
            var target = Path.Combine(folder, "notebooks", "teaching", Path.GetFileName(file));
            Guard.Require(
                sources.TryAdd(target, file),
                $"Two lessons are named {Path.GetFileName(file)}. Rename yours."
            );
            lecturers.UnionWith(number is null ? [target] : []);
        }
    }

    /// <summary>Writes them. Do this last, since a link is kept only if the copy has what it leads to.</summary>
    public void Write()
    {
        foreach (var (target, source) in sources)
        {
            var text = InputFile.Open(source).Text();
            var isPage = Path.GetExtension(target) == ".md";
            AtomicFile.Write(target, isPage ? WithLiveLinks(text, target) : CopyOfNotebook(text, target));
        }
    }

    private static string SourceOf(JsonNode cell) =>
        cell["source"] is JsonArray lines
            ? string.Concat(lines.Select(line => (string?)line))
            : (string?)cell["source"] ?? "";

    private static bool Is(JsonNode cell, string type) => (string?)cell["cell_type"] == type;

    private static bool IsSolution(JsonNode cell)
    {
        var tags = cell["metadata"]?["tags"]?.AsArray() ?? [];
        var isTagged = tags.Any(tag => CellText.Same((string?)tag, SolutionTag));
        var source = SourceOf(cell);
        var isOnlyFolded =
            Is(cell, "markdown") && Folded().IsMatch(source) && Folded().Replace(source, "").Trim() == "";
        return isTagged || isOnlyFolded;
    }

    // The JSON is edited in place, so that whatever an editor keeps in a lecturer's notebook survives.
    private string CopyOfNotebook(string json, string target)
    {
        var notebook = JsonNode.Parse(json)!;
        var cells = notebook["cells"]!.AsArray();
        cells.RemoveAll(cell => cell is null || (forStudents && IsSolution(cell)));
        foreach (var cell in cells.OfType<JsonNode>())
        {
            if (Is(cell, "markdown"))
            {
                var prose = forStudents ? Folded().Replace(SourceOf(cell), "") : SourceOf(cell);
                SetSource(cell, WithLiveLinks(prose, target));
            }
            else if (Is(cell, "code") && forStudents)
            {
                cell["outputs"] = new JsonArray();
                cell["execution_count"] = null;
                WarnOfAnswersInSight(SourceOf(cell), target);
            }
        }

        return notebook.ToJsonString(Json.Options) + "\n";

        static void SetSource(JsonNode cell, string source) =>
            cell["source"] = source == SourceOf(cell) ? cell["source"]?.DeepClone() : source;
    }

    private void WarnOfAnswersInSight(string code, string target)
    {
        if (NewExercise().IsMatch(code))
        {
            warnings.Add(
                $"{Path.GetFileName(target)} sets an exercise in a cell that students will see, with its answer. "
                    + $"To keep it from them, tag that cell \"{SolutionTag}\"."
            );
        }
    }

    /// <summary>A link to something that the copy lacks becomes plain text.</summary>
    private string WithLiveLinks(string markdown, string target) =>
        CodeOrLink()
            .Replace(markdown, match =>
            {
                var address = Uri.UnescapeDataString(match.Groups["file"].Value);
                var file = Path.GetFullPath(Path.Combine(Path.GetDirectoryName(target)!, address));
                if (address.Length == 0 || sources.ContainsKey(file) || Path.Exists(file))
                {
                    return match.Value;
                }

                if (lecturers.Contains(target))
                {
                    warnings.Add(
                        $"{Path.GetFileName(target)} links to {address}, which the copy lacks. The link is left for you to supply it."
                    );
                    return match.Value;
                }

                return match.Groups["text"].Value;
            });

    [GeneratedRegex(
        @"<details[^>]*>\s*<summary>\s*Solution.*?</details>",
        RegexOptions.Singleline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Folded();

    [GeneratedRegex(@"\bnew\s+Exercise\b|\bExercise\s+\w+\s*=\s*new\b|\.Set\(\s*new\s*\(")]
    private static partial Regex NewExercise();

    [GeneratedRegex(
        @"```.*?```|`[^`\n]*`|!?\[(?<text>[^\[\]]*)\]\((?<file>[^)#:\s]+)(?:#[^)]*)?\)",
        RegexOptions.Singleline
    )]
    private static partial Regex CodeOrLink();
}
