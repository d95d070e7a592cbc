using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;

namespace Supa.Cli;

/// <summary>Why a cell failed, and whether that was the kit refusing its input.</summary>
internal sealed record CellFailure(string Message, bool IsBadInput = false)
{
    /// <summary>The kind of error, such as an exception's type.</summary>
    public string Name { get; init; } = "Error";

    /// <summary>Where an unforeseen error arose, innermost first. Bad input has no such lines.</summary>
    public IReadOnlyList<string> Frames { get; init; } = [];

    /// <summary>What is shown in the cell's place.</summary>
    public IEnumerable<string> Lines => Frames.Count == 0 ? [Message] : [$"{Name}: {Message}", .. Frames];

    public static CellFailure? Of(KernelCommandResult result)
    {
        if (result.Events.OfType<CommandFailed>().FirstOrDefault() is not { } failed)
        {
            // The kernel shows a failed display as an output, where it would pass unnoticed.
            return result.Events.OfType<ErrorProduced>().FirstOrDefault() is { } shown ? new(shown.Message) : null;
        }

        if (OutOfMemory.IsBehind(failed.Exception))
        {
            return new(OutOfMemory.Message);
        }

        if (failed.Exception is null or CodeSubmissionCompilationErrorException)
        {
            return new(failed.Message);
        }

        // The type is known by name, because the kernel may have loaded its own copy of the kit.
        var cause = failed.Exception.GetBaseException();
        var isBadInput = cause.GetType().FullName == typeof(InputException).FullName;
        return new(cause.Message.Length > 0 ? cause.Message : failed.Message, isBadInput)
        {
            Name = cause.GetType().Name,
            Frames = FramesOf(cause),
        };
    }

    /// <summary>The fields of an error, which are the same in a notebook's file and in Jupyter's messages.</summary>
    public JsonObject ToJson() =>
        new()
        {
            ["ename"] = Name,
            ["evalue"] = Message,
            ["traceback"] = new JsonArray([.. Lines.Select(line => (JsonNode)line)]),
        };

    // What lies beyond the cell's own frame is the kernel's machinery.
    private static string[] FramesOf(Exception cause)
    {
        var lines = (cause.StackTrace ?? "")
            .ReplaceLineEndings("\n")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var own = lines.TakeWhile(line => !line.Contains("Microsoft.CodeAnalysis", StringComparison.Ordinal));
        return [.. own.Where(line => !line.StartsWith("---", StringComparison.Ordinal))];
    }
}
