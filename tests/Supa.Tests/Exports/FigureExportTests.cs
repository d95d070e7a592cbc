using System.Buffers.Binary;
using System.Xml.Linq;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using SkiaSharp;
using Supa.Notebooks;
using static Plotly.NET.CSharp.GenericChartExtensions;

namespace Supa.Tests;

public sealed class FigureExportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_PNG_is_a_column_wide_at_600_dots_to_the_inch()
    {
        var png = File.ReadAllBytes(Saved(Line(), "line.png"));
        using var picture = SKBitmap.Decode(png);
        var resolution = png.AsSpan(png.AsSpan().IndexOf("pHYs"u8) + 4);

        Assert.Equal(Math.Round(90 / 25.4 * 600), picture.Width);
        Assert.Equal(Math.Round(600 / 0.0254), BinaryPrimitives.ReadInt32BigEndian(resolution));
    }

    [Fact]
    public void An_SVG_has_the_size_asked_for_and_no_markup_from_its_labels()
    {
        Line("<script>&_{x}").SaveAs(scratch.PathOf("line.svg"), widthMm: 127, heightMm: 76.2);
        var svg = XElement.Load(scratch.PathOf("line.svg"));

        Assert.Equal(("360pt", "216pt"), ((string?)svg.Attribute("width"), (string?)svg.Attribute("height")));
        Assert.Equal("<script>&_{x}", svg.Elements().First().Value);
        Assert.DoesNotContain(svg.Descendants(), part => part.Name.LocalName is "script" or "text" or "image");
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task A_PDF_goes_into_a_paper_with_its_labels_as_typed()
    {
        const string across = "a_{b} ^{c} <b>5% & more";
        var line = Layer.Line("=1+1 ± κ₁ Xₜ", [2000, 2040], [-20_000, 60_000]);
        Saved(Charts.Of("<script>", across, Axis.Dollars("Value"), line), "figure.pdf");

        var (log, printed) = await Latex.CompileAsync(scratch, @"\usepackage{graphicx}", @"\includegraphics{figure}");

        Assert.DoesNotContain("Overfull", log, StringComparison.Ordinal);
        Assert.All(["<script>", across, line.Name, "−$20,000", "$60,000", "2020"], (string text) =>
            Assert.Contains(text, printed, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("Fan (synthetic data)", "(synthetic data)")]
    [InlineData("Odds (did not converge) (synthetic data)", "(did not converge) (synthetic data)")]
    [InlineData("A synthetic history (not observations)", "(synthetic data)")]
    [InlineData("Balance (nominal)", "")]
    public async Task A_caution_outlasts_the_title(string title, string caution)
    {
        Line(title).SaveAs(scratch.PathOf("bare.pdf"), withTitle: false);
        var firstLine = (await Latex.TextOfAsync(scratch.PathOf("bare.pdf"))).Split('\n')[0].Trim();

        Assert.Equal(caution.Length > 0 ? caution : "4", firstLine);
        Assert.Equal($"&lt;New&gt; {caution}".Trim(), new Drawn(Line(title).WithTitle("<New>")).Title);
    }

    [Theory]
    [InlineData("line.jpg", 90, null, ".pdf, .svg or .png")]
    [InlineData("line.pdf", 3.5, null, "width in millimetres is 3.5")]
    [InlineData("line.pdf", double.NaN, null, "width in millimetres")]
    [InlineData("line.pdf", 90, 30.0, "no room")]
    public void A_bad_name_or_size_is_refused_and_nothing_is_written(
        string name,
        double width,
        double? height,
        string why
    )
    {
        var error = Assert.Throws<InputException>(() => Line().SaveAs(scratch.PathOf(name), width, height));

        Assert.Contains(why, error.Message, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Fact]
    public void What_cannot_be_drawn_is_refused_by_name()
    {
        var bars = new Plotly.NET.TraceObjects.Error().With(("array", new[] { 1, 2 }));
        Refused(WithTrace(("error_y", bars)), "data.error_y.array");
        Refused(WithTrace(("yaxis", "y2")), "data.yaxis");
        Refused(WithTrace(("mode", "lines+text")), "data.mode");
        Refused(
            WithTrace(("marker", new Plotly.NET.TraceObjects.Marker().With(("size", new[] { 1, 9 })))),
            "marker.size"
        );
        Refused(Plotly.NET.CSharp.Chart.Pie<int, string, string>([1, 2]), "'pie'");
        Refused(Line("寿命"), "'寿'");
        Refused(Charts.Of("Hex", new Axis("x", "#x"), "y", Layer.Line("Line", [1], [1])), "'#x'");

        void Refused(GenericChart chart, string what) => Expect.Refusal(() => Saved(chart, "no.pdf"), what, "camera");

        static GenericChart WithTrace((string, object?) setting)
        {
            var chart = Line();
            chart.GetTraces()[0].With(setting);
            return chart;
        }
    }

    [Fact]
    public void A_style_that_is_left_off_is_reported()
    {
        var moved = Line().WithLegendStyle(X: 0.5);

        Assert.Empty(Warnings(Line()));
        Assert.Contains("layout.legend.x", Assert.Single(Warnings(moved)), StringComparison.Ordinal);
    }

    [Fact]
    public void Labels_with_no_room_are_reported()
    {
        var names = Enumerable.Range(1, 40).Select(n => $"Case {n}").ToArray();
        var crowded = Charts.Of("Crowded", "x", "y", Layer.Bars("Bars", names, names.Select(_ => 1.0)));

        Assert.Contains("Case 2, Case 4,", Assert.Single(Warnings(crowded)), StringComparison.Ordinal);
    }

    [Fact]
    public void Plotlys_own_restyling_reaches_the_figure()
    {
        var chart = Line()
            .WithSize(Width: 600, Height: 600)
            .WithYAxisStyle<int, int, string>(TitleText: "New", MinMax: Tuple.Create(0, 10));
        var rule = new Shape().With(("type", "line"), ("xref", "paper"), ("x0", 0), ("x1", 1), ("y0", 5), ("y1", 5));
        var figure = new PrintedFigure(GenericChart.toFigureJson(Chart.withShape(rule, null).Invoke(chart)), new());

        Assert.Equal(figure.Size.Width, figure.Size.Height, 0.01);
        Assert.Equal(
            ("New", 0, 10),
            (figure.Plot.Axes[0].Title, figure.Plot.Axes[0].Minimum, figure.Plot.Axes[0].Maximum)
        );
        Assert.Equal([new(1, 5), new(2, 5)], ((OxyPlot.Series.LineSeries)figure.Plot.Series[^1]).Points);
    }

    private static GenericChart Line(string title = "Line") =>
        Charts.Of(title, "x", "y", Layer.Line("Line", [1, 2], [2, 4]));

    private IReadOnlyList<string> Warnings(GenericChart chart) =>
        Export.SaveFigure(GenericChart.toFigureJson(chart), scratch.PathOf("warned.svg"), new());

    private string Saved(GenericChart chart, string name)
    {
        chart.SaveAs(scratch.PathOf(name));
        return scratch.PathOf(name);
    }
}
