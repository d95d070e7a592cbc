using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace Supa.Cli;

/// <summary>What Tab and Shift+Tab show for the code at the cursor.</summary>
internal sealed class CodeHelp
{
    private readonly CellKernel kernel;
    private readonly string code;
    private readonly int cursor;

    public CodeHelp(CellKernel kernel, Message request)
    {
        this.kernel = kernel;
        code = request.Text("code");

        // Jupyter counts characters, and .NET counts some of them twice.
        var characters = (int?)request.Content["cursor_pos"] ?? int.MaxValue;
        cursor = code.EnumerateRunes().Take(characters).Sum(character => character.Utf16SequenceLength);
    }

    private int WordStart => cursor - code[..cursor].Reverse().TakeWhile(IsInName).Count();

    /// <summary>The names that begin with what has been typed, in any case.</summary>
    public async Task<JsonObject> CompleteAsync()
    {
        var typed = code[WordStart..cursor];
        var offered = await kernel.AskAsync<CompletionsProduced>(new RequestCompletions(code, PositionOf(cursor)));
        var matches = (offered?.Completions ?? [])
            .Where(item => item.DisplayText.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .DistinctBy(item => item.DisplayText)
            .ToArray();
        return new()
        {
            ["matches"] = new JsonArray([.. matches.Select(item => (JsonNode)item.DisplayText)]),
            ["cursor_start"] = CharactersBefore(WordStart),
            ["cursor_end"] = CharactersBefore(cursor),
            ["metadata"] = new JsonObject
            {
                ["_jupyter_types_experimental"] = new JsonArray([.. matches.Select(Typed)]),
            },
        };
    }

    /// <summary>The documentation of the name at the cursor, or else of the call that the cursor is in.</summary>
    public async Task<JsonObject> InspectAsync()
    {
        var isOnName = WordStart < cursor || (cursor < code.Length && IsInName(code[cursor]));
        var text = (isOnName ? await OfNameAsync() : null) ?? await OfCallAsync();
        return new()
        {
            ["found"] = text is not null,
            ["data"] = text is null ? [] : new JsonObject { [CellOutput.Markdown] = text, [CellOutput.Plain] = text },
            ["metadata"] = new JsonObject(),
        };
    }

    private static bool IsInName(char character) => char.IsLetterOrDigit(character) || character == '_';

    private static string Overload(SignatureInformation signature) =>
        $"```csharp\n{signature.Label}\n```\n{signature.Documentation.Value}";

    private JsonNode Typed(CompletionItem item) =>
        new JsonObject
        {
            ["text"] = item.DisplayText,
            ["type"] = item.Kind.ToLowerInvariant(),
            ["start"] = CharactersBefore(WordStart),
            ["end"] = CharactersBefore(cursor),
        };

    private async Task<string?> OfNameAsync()
    {
        var hover = await kernel.AskAsync<HoverTextProduced>(new RequestHoverText(code, PositionOf(WordStart)));
        return hover?.Content.FirstOrDefault()?.Value is { Length: > 0 } text ? text : null;
    }

    private async Task<string?> OfCallAsync()
    {
        var call = await kernel.AskAsync<SignatureHelpProduced>(new RequestSignatureHelp(code, PositionOf(cursor)));
        return call?.Signatures is { Count: > 0 } overloads ? string.Join("\n\n", overloads.Select(Overload)) : null;
    }

    private int CharactersBefore(int offset) => code[..offset].EnumerateRunes().Count();

    private LinePosition PositionOf(int offset)
    {
        var before = code.AsSpan(0, offset);
        return new(before.Count('\n'), offset - (before.LastIndexOf('\n') + 1));
    }
}
