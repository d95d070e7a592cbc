using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Supa.Simulation;

namespace Supa.Cli;

/// <summary>
/// Sends Jupyter what one cell shows, as it shows it, with a line of progress while the cell is slow.
/// </summary>
internal sealed class LiveOutputs : IAsyncDisposable
{
    private const string Output = "stdout";
    private const string Errors = "stderr";

    // These say that one library was built against another version of a second, which a user can do nothing about.
    private static readonly string[] VersionNotices = ["CS1701", "CS1702"];

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Slow = TimeSpan.FromSeconds(2);

    private readonly Action<string, JsonObject> publish;
    private readonly int executionCount;
    private readonly RunWatch watch;
    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Timer timer;
    private readonly HashSet<string> displayed = [];
    private readonly string progressId = Guid.NewGuid().ToString();

    // Printed text is gathered, since a message for each line would swamp the editor.
    private readonly StringBuilder printed = new();
    private string stream = Output;
    private string? progress;

    public LiveOutputs(Action<string, JsonObject> publish, int executionCount, RunWatch watch)
    {
        this.publish = publish;
        this.executionCount = executionCount;
        this.watch = watch;
        timer = new(_ => Refresh(), state: null, Tick, Tick);
    }

    public void Show(KernelEvent happening)
    {
        switch (happening)
        {
            case StandardOutputValueProduced text:
                Print(Output, text.FormattedValues.First().Value);
                break;
            case StandardErrorValueProduced text:
                Warn(text.FormattedValues.First().Value);
                break;
            case DiagnosticsProduced found when !found.Diagnostics.Any(one => one.Severity == DiagnosticSeverity.Error):
                Warn(string.Concat(found.Diagnostics.Where(IsWorthTelling).Select(Line)));
                break;
            case ReturnValueProduced { Value: null or DisplayedValue }:
                break;
            case ReturnValueProduced result:
                var content = Content(result.FormattedValues, id: null);
                content["execution_count"] = executionCount;
                Send("execute_result", content);
                break;
            case DisplayedValueProduced or DisplayedValueUpdated:
                Display((DisplayEvent)happening);
                break;
        }
    }

    public void Warn(string text) => Print(Errors, text);

    public async ValueTask DisposeAsync()
    {
        await timer.DisposeAsync();
        lock (gate)
        {
            SendPrinted();
            if (progress is not null)
            {
                // The protocol cannot take one output away, only empty it.
                ShowProgress("");
            }
        }
    }

    private static bool IsWorthTelling(Microsoft.DotNet.Interactive.Diagnostic found) =>
        found.Severity == DiagnosticSeverity.Warning && !VersionNotices.Contains(found.Code);

    private static string Line(Microsoft.DotNet.Interactive.Diagnostic found)
    {
        var start = found.LinePositionSpan.Start;
        return Invariant($"({start.Line + 1},{start.Character + 1}): warning {found.Code}: {found.Message}\n");
    }

    private static JsonObject Content(IEnumerable<FormattedValue> values, string? id)
    {
        var data = new JsonObject();
        foreach (var value in values)
        {
            data[value.MimeType] = Field(value);
        }

        var content = new JsonObject { ["data"] = data, ["metadata"] = new JsonObject() };
        if (id is not null)
        {
            content["transient"] = new JsonObject { ["display_id"] = id };
        }

        return content;
    }

    // Jupyter takes JSON as itself, and everything else as text.
    private static JsonNode? Field(FormattedValue value)
    {
        try
        {
            return value.MimeType.EndsWith("json", StringComparison.Ordinal)
                ? JsonNode.Parse(value.Value)
                : value.Value;
        }
        catch (JsonException)
        {
            return value.Value;
        }
    }

    // .NET Interactive's display() gives back a handle under a new name, whose first update Jupyter would ignore.
    private void Display(DisplayEvent shown)
    {
        lock (gate)
        {
            var isNew = shown.ValueId is null || displayed.Add(shown.ValueId);
            Send(isNew ? "display_data" : "update_display_data", Content(shown.FormattedValues, shown.ValueId));
        }
    }

    private void Refresh()
    {
        lock (gate)
        {
            SendPrinted();
            if (clock.Elapsed >= Slow)
            {
                ShowProgress(ProgressLine());
            }
        }
    }

    private string ProgressLine()
    {
        var doing = watch.Cancellation.IsCancellationRequested ? "Stopping" : "Running";
        var simulation = watch.Fraction is { } done
            ? Invariant($""". This simulation: <progress value="{done:0.00}"></progress> {done:0%}""")
            : "";
        return Invariant($"""<div class="supa-progress">{doing}, {clock.Elapsed.TotalSeconds:0} s{simulation}</div>""");
    }

    private void ShowProgress(string html)
    {
        if (html != progress)
        {
            var type = progress is null ? "display_data" : "update_display_data";
            publish(type, Content([new(CellOutput.Html, html)], progressId));
            progress = html;
        }
    }

    private void Print(string onto, string text)
    {
        lock (gate)
        {
            if (onto != stream && text.Length > 0)
            {
                SendPrinted();
                stream = onto;
            }

            printed.Append(text);
        }
    }

    private void Send(string type, JsonObject content)
    {
        lock (gate)
        {
            SendPrinted();
            publish(type, content);
        }
    }

    private void SendPrinted()
    {
        if (printed.Length > 0)
        {
            publish("stream", new() { ["name"] = stream, ["text"] = printed.ToString() });
            printed.Clear();
        }
    }
}
