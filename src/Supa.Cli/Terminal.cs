using System.CommandLine;
using System.Text.Json;
using Supa.Data;
using Supa.Tables;

namespace Supa.Cli;

/// <summary>
/// A command's surroundings. Results go to <paramref name="Output"/>; progress, warnings and errors to
/// <paramref name="Messages"/>.
/// </summary>
internal sealed record Terminal(TextWriter Output, TextWriter Messages, DataFolder Data, bool IsInteractive = false)
{
    public Option<string> FormatOption { get; } = NewFormatOption();

    /// <summary>Whether a person will read the results, and not a program.</summary>
    public bool PrintsText(ParseResult arguments) => arguments.GetValue(FormatOption) == "table";

    public void Tell(string message) => Messages.WriteLine(message);

    public void Warn(params IEnumerable<string> warnings)
    {
        foreach (var warning in warnings.Distinct())
        {
            Tell($"warning: {warning}");
        }
    }

    /// <summary>
    /// Prints the tables, the first of them as CSV, or the JSON object. The tables' warnings go to the messages in
    /// every format.
    /// </summary>
    public void Print(ParseResult arguments, object json, params ITabular[] results)
    {
        var tables = Array.ConvertAll(results, result => result.ToTable());
        Warn(tables.SelectMany(table => table.Warnings));

        var text = arguments.GetValue(FormatOption) switch
        {
            "json" => Versioned(json),
            "csv" => tables[0].ToCsv(),
            _ => string.Join('\n', tables.Select(table => TableText.Write(table, withWarnings: false))),
        };
        Output.Write(text);
    }

    /// <summary>A percentage that rewrites its own line, or null where nobody is watching.</summary>
    public IProgress<double>? Progress(string label) => IsInteractive ? new ProgressLine(Messages, label) : null;

    private static Option<string> NewFormatOption()
    {
        var option = new Option<string>("--format")
        {
            Description = "How to print the results.",
            DefaultValueFactory = _ => "table",
        };
        return option.AcceptOnlyFromAmong("table", "csv", "json");
    }

    private static string Versioned(object json)
    {
        var result = JsonSerializer.SerializeToNode(json, Json.Options)!.AsObject();
        result.Insert(0, "kit_version", KitVersion.Number);
        return result.ToJsonString(Json.Options) + "\n";
    }

    private sealed class ProgressLine(TextWriter writer, string label) : IProgress<double>
    {
        public void Report(double value)
        {
            var line = Invariant($"{label} {value:0%}");
            var blank = new string(' ', line.Length);
            writer.Write(value < 1 ? $"\r{line}" : $"\r{blank}\r");
        }
    }
}
