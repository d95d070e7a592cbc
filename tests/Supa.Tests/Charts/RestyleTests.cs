using Microsoft.FSharp.Core;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Supa.Cli;
using Supa.Notebooks;
using Supa.Simulation;

namespace Supa.Tests;

/// <summary>Plotly.NET's own functions work on the kit's charts, and change only what they are asked to.</summary>
public class RestyleTests
{
    // Every chart of the kit is built in one of these ways.
    private static readonly Dictionary<string, Func<GenericChart>> Kinds = new()
    {
        ["layers"] = Layers,
        ["contours"] = () =>
            Charts.HeatMap<int, int>("Map", ("x", [1, 2]), ("y", [1, 2]), "z", (x, y) => x - y, contours: true),
        ["ranges"] = () => InsurerCharts.RangeChart("Ranges", "x", "y", ("Case", Distribution.Of("Profit", [1, 2]))),
        ["diagram"] = () => EconomyCharts.SupaCascade("Cascade"),
    };

    public static TheoryData<string> EachKind => [.. Kinds.Keys];

    [Theory]
    [MemberData(nameof(EachKind))]
    public void A_restyled_chart_keeps_the_rest_of_the_theme(string kind)
    {
        AssertChangesOnly("layout.title.text", "New", Chart.withTitle("New", null));
        AssertChangesOnly("layout.xaxis.title.text", "New", Style("withXAxisStyle", "TitleText", "New"));
        AssertChangesOnly("layout.yaxis.showgrid", "false", Style("withYAxisStyle", "ShowGrid", false));
        AssertChangesOnly("layout.legend.x", "0.5", Style("withLegendStyle", "X", 0.5));
        AssertChangesOnly("layout.height", "600", Chart.withSize(Width: null, Height: 600));
        AssertChangesOnly("layout.margin.l", "5", Style("withLayoutStyle", "Margin", new Margin().With(("l", 5))));
        AssertChangesOnly("layout.font.size", "20", Style("withLayoutStyle", "Font", new Font().With(("size", 20))));
        AssertChangesOnly("line.width", "5.0", Style("withLineStyle", "Width", 5.0));
        AssertChangesOnly("marker.opacity", "0.5", Style("withMarkerStyle", "Opacity", 0.5));
        AssertChangesOnly("colorbar.thickness", "30", Chart.withColorBar(new ColorBar().With(("thickness", 30))));

        void AssertChangesOnly(string property, string value, FSharpFunc<GenericChart, GenericChart> restyle)
        {
            var before = new Drawn(Kinds[kind]());
            var after = new Drawn(restyle.Invoke(Kinds[kind]()), isRestyled: true);

            var changed = before
                .Values.Keys.Union(after.Values.Keys)
                .Where(path => before[path] != after[path])
                .ToArray();
            Assert.NotEmpty(changed);
            Assert.All(changed, path =>
                Assert.EndsWith($"{property} = {value}", $"{path} = {after[path]}", StringComparison.Ordinal)
            );
        }
    }

    [Theory]
    [MemberData(nameof(EachKind))]
    public void Every_part_is_of_Plotlys_own_type(string kind)
    {
        var chart = Kinds[kind]();
        object[] tops =
        [
            GenericChart.getLayout(chart),
            GenericChart.getConfig(chart),
            .. GenericChart.getTraces(chart),
        ];

        Assert.All(tops.SelectMany(Parts), part => Assert.Equal(typeof(Chart).Assembly, part.GetType().Assembly));

        static IEnumerable<object> Parts(object? value) =>
            value switch
            {
                null or string or ValueType => [],
                Array items => items.Cast<object?>().SelectMany(Parts),
                DynamicObj.DynamicObj part => part.GetProperties(false)
                    .SelectMany(entry => Parts(entry.Value))
                    .Append(part),
                _ => [value],
            };
    }

    [Theory]
    [MemberData(nameof(EachKind))]
    public void Combined_charts_have_all_the_traces_and_the_theme(string kind)
    {
        var alone = new Drawn(Kinds[kind]());
        var combined = new Drawn(Chart.combine([Layers(), Kinds[kind]()]), isRestyled: true);

        Assert.Equal(3 + alone.Traces.Length, combined.Traces.Length);
        var layout = alone.Values.Where(entry => entry.Key.StartsWith("layout.", StringComparison.Ordinal));
        Assert.All(layout, entry => Assert.Equal(entry.Value, combined[entry.Key]));
    }

    [Fact]
    public void Each_chart_of_a_grid_keeps_its_axes()
    {
        var grid =
            (FSharpFunc<GenericChart[], GenericChart>)
                Call("Grid", new() { ["nRows"] = 1, ["nCols"] = 2 }, typeof(string[]), typeof(GenericChart[]));
        var chart = new Drawn(grid.Invoke([Kinds["ranges"](), Layers()]), isRestyled: true);

        Assert.Equal(("y", "Value"), (chart["layout.yaxis.title.text"], chart["layout.yaxis2.title.text"]));
        Assert.Equal(("$,.0f", "#e8ebee"), (chart["layout.yaxis2.tickformat"], chart["layout.xaxis2.gridcolor"]));
        Assert.Equal(("y2", "white"), (chart["data.2.yaxis"], chart["layout.plot_bgcolor"]));
    }

    [Fact]
    public void An_annotation_joins_those_of_a_diagram()
    {
        var note = new Annotation().With(("text", "Mine"));
        var chart = new Drawn(Chart.withAnnotation(note, Append: true).Invoke(Kinds["diagram"]()), isRestyled: true);

        Assert.Contains("Mine", chart.Values.Values);
        Assert.Contains("Cash, <i>c</i>", chart.Values.Values);
    }

    [Fact]
    public void Restyling_one_chart_leaves_the_next_alone()
    {
        var before = new Drawn(Layers());
        Style("withLayoutStyle", "Font", new Font().With(("size", 20))).Invoke(Layers());

        Assert.Equal(before.Values, new Drawn(Layers()).Values);
    }

    [Fact]
    public void A_charts_own_config_reaches_the_page_after_the_usual_one()
    {
        var still = Style("withConfigStyle", "StaticPlot", true).Invoke(Layers());

        Assert.Contains(
            """{ format: "svg" }, ...{"staticPlot":true} });""",
            ChartHtml.Write(still),
            StringComparison.Ordinal
        );
        Assert.Contains("""{ format: "svg" } });""", ChartHtml.Write(Layers()), StringComparison.Ordinal);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task A_notebook_cell_can_call_Plotly()
    {
        const string code = """
            var chart = Charts.Of("Before", "x", "y", Layer.Line("Line", new[] { 1, 2 }, n => 2.0 * n));
            Plotly.NET.Chart.withTitle("Af" + "ter", null).Invoke(chart).WithSize(Height: 345)
            """;
        using var scratch = new Scratch();
        var notebook = new Notebook("", [new(true, "#!import ../setup.csx", []), new(true, code, [])], null);

        var run = await CommandResult.OfProgram(
            null,
            "run",
            scratch.Write("restyle.ipynb", notebook.ToJson()),
            "--out",
            scratch.PathOf("out")
        );

        run.Succeeded();
        Assert.Contains(
            "\"text\":\"After\"",
            File.ReadAllText(scratch.PathOf("out/restyle.html")),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "\"height\":345",
            File.ReadAllText(scratch.PathOf("out/restyle.html")),
            StringComparison.Ordinal
        );
    }

    private static GenericChart Layers()
    {
        Layer[] layers = [Layer.Line("Line", [1], [2]), Layer.Points("Points", [1], [2]), Layer.Bars("Bars", [1], [2])];
        return Charts.Of("Layers", "Year", Axis.Dollars("Value"), layers);
    }

    private static FSharpFunc<GenericChart, GenericChart> Style<T>(string function, string argument, T value) =>
        (FSharpFunc<GenericChart, GenericChart>)Call(function, new() { [argument] = FSharpOption<T>.Some(value) });

    /// <summary>
    /// Calls one of Plotly.NET's functions with some of its arguments. C# would have to spell out dozens.
    /// </summary>
    private static object Call(string function, Dictionary<string, object> arguments, params Type[] types)
    {
        var method = typeof(Chart)
            .GetMethods()
            .Single(one =>
                one.Name == function && one.GetParameters().Any(parameter => arguments.ContainsKey(parameter.Name!))
            );
        if (method.IsGenericMethod)
        {
            method = method.MakeGenericMethod(
                types.Length > 0 ? types : Array.ConvertAll(method.GetGenericArguments(), _ => typeof(double))
            );
        }

        return method.Invoke(
            null,
            Array.ConvertAll(method.GetParameters(), parameter => arguments.GetValueOrDefault(parameter.Name!))
        )!;
    }
}
