using System.Text.Json.Nodes;
using Plotly.NET;
using SkiaSharp;
using Supa.Notebooks;

namespace Supa.Tests;

/// <summary>
/// A chart as plotly.js receives it. Unless a test has restyled it, it must also save with nothing left out.
/// </summary>
internal sealed class Drawn(GenericChart chart, bool isRestyled = false)
{
    private readonly JsonNode figure = JsonNode.Parse(isRestyled ? GenericChart.toFigureJson(chart) : Saveable(chart))!;

    public string Title => this["layout.title.text"]!;

    public DrawnTrace[] Traces => [.. figure["data"]!.AsArray().Select(trace => new DrawnTrace(trace!))];

    /// <summary>Every value in the figure, under a path such as "layout.xaxis.range.0".</summary>
    public Dictionary<string, string?> Values => field ??= Leaves(figure, "").ToDictionary();

    public string? this[string path] => Values.GetValueOrDefault(path);

    public DrawnTrace Trace(string name) => Assert.Single(Traces, trace => trace.Name == name);

    public void HasRange(string axis, double from, double to) =>
        DrawnTrace.Match([from, to], figure["layout"]![axis]!["range"]);

    private static string Saveable(GenericChart chart)
    {
        var json = GenericChart.toFigureJson(chart);
        var printed = new PrintedFigure(json, new(WidthMm: 190));
        using var nowhere = new SKNoDrawCanvas(1000, 1000);
        printed.Draw(nowhere, textAsOutlines: false);
        Assert.Empty(printed.Warnings);
        return json;
    }

    private static IEnumerable<(string Path, string? Value)> Leaves(JsonNode? node, string prefix) =>
        node switch
        {
            JsonObject parts => parts.SelectMany(part => Leaves(part.Value, $"{prefix}{part.Key}.")),
            JsonArray items => items.SelectMany((item, i) => Leaves(item, Invariant($"{prefix}{i}."))),
            _ => [(prefix.TrimEnd('.'), node?.ToString())],
        };
}

internal sealed class DrawnTrace(JsonNode trace)
{
    public string Name => (string)trace["name"]!;

    public double[] X => Numbers(trace["x"]);

    public double[] Y => Numbers(trace["y"]);

    /// <summary>Equal to the seven figures that charts keep. NaN stands for a gap.</summary>
    public static void Match(IEnumerable<double> expected, JsonNode? drawn) =>
        Assert.Equal(expected, Numbers(drawn), (a, b) =>
            a.Equals(b) || Math.Abs(a - b) <= (1e-6 * Math.Abs(a)) + 1e-12
        );

    public string[] Labels(string axis) => [.. trace[axis]!.AsArray().Select(label => (string)label!)];

    public void Has(string property, params IEnumerable<double> expected) => Match(expected, trace[property]);

    public void HasRow(int row, params IEnumerable<double> expected) => Match(expected, trace["z"]![row]);

    public void Shows(IEnumerable<double> x, IEnumerable<double> y)
    {
        Has("x", x);
        Has("y", y);
    }

    /// <summary>The trace is a function's line over a range.</summary>
    public void Follows(Func<double, double> function, double from, double to)
    {
        Assert.Equal(from, X[0], 1e-5);
        Assert.Equal(to, X[^1], 1e-5);
        Assert.Equal(X.Select(function), Y, (a, b) => Math.Abs(a - b) < 1e-6);
    }

    public void ShowsBand(IEnumerable<double> x, IEnumerable<double> lower, IEnumerable<double> upper)
    {
        Assert.Equal("toself", (string?)trace["fill"]);
        Shows(x.Concat(x.Reverse()), lower.Concat(upper.Reverse()));
    }

    private static double[] Numbers(JsonNode? array) =>
        [.. array!.AsArray().Select(value => (double?)value ?? double.NaN)];
}
