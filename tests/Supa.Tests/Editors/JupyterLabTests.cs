using Microsoft.Playwright;
using Supa.Cli;
using Supa.Data;
using Supa.Notebooks;

namespace Supa.Tests;

[Trait("Speed", "Slow")]
public class JupyterLabTests
{
    private const string Faults = $"""
        {JupyterLab.Panel}.content.model.toJSON().cells
          .filter(cell => cell.cell_type == 'code')
          .filter(cell => !cell.execution_count || cell.outputs.some(one => one.ename || one.name == 'stderr'))
          .map(cell => cell.source + JSON.stringify(cell.outputs).slice(0, 500))
        """;

    // One test, since JupyterLab and Chromium take longer to start than all its steps do.
    [Fact]
    public async Task A_paper_and_a_lesson_work_in_a_new_working_copy()
    {
        var program = Outside.Program("jupyter-lab");
        var chromium = Outside.Program("chromium");
        using var scratch = new Scratch();
        var folder = scratch.PathOf("my copy");
        var jupyter = scratch.PathOf("jupyter");
        (
            await CommandResult.OfProcess(
                "dotnet",
                [CommandResult.Program, "new", folder],
                ("JUPYTER_DATA_DIR", jupyter)
            )
        ).Succeeded();

        await using var lab = new JupyterLab(program, folder, jupyter);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        await lab.ConnectAsync(browser);

        await AReportsNotebookDrawsOnceTrustedAsync(lab, folder);
        await lab.LoadAsync();

        await RunsCleanlyAsync(lab, "notebooks/papers/negative-yields.ipynb");
        await ShowsEquationsChartsAndTablesAsync(lab, chart: "Figure 1. Euro-area", table: "A ten-year 1% bond");

        await RunsCleanlyAsync(lab, "notebooks/teaching/01-super-model.ipynb");
        await ShowsEquationsChartsAndTablesAsync(lab, chart: "Level contributions and", table: "The drag of fees");
        await SlidersFollowTheKeysAsync(lab);
        await ChartsFollowTheThemeAndWidthAsync(lab);
        await BadInputIsExplainedAsync(lab);
        await InterruptStopsALongRunAndKeepsTheVariablesAsync(lab);
        Assert.Empty(lab.OtherRequests);
    }

    // The tab is loaded again after this, so that the other notebooks must bring their own plotly.js.
    private static async Task AReportsNotebookDrawsOnceTrustedAsync(JupyterLab lab, string folder)
    {
        string[] outputs =
        [
            Kit.Start(),
            ChartHtml.Write(Charts.Of("Saved", "x", "y", Layer.Line("a", [0, 1], [0, 1]))),
        ];
        var cells = outputs.Select(html => new Cell(true, "", []) { Outputs = [new(CellOutput.Html, html)] });
        var report = new ReportFolder(Path.Combine(folder, "report"), DataFolder.None, hasIndex: true);
        report.Write(new Notebook("saved.ipynb", [.. cells], null), new Prose(new Dictionary<string, string>()));
        Assert.InRange(new FileInfo(Path.Combine(folder, "report", "saved.ipynb")).Length, 1, 50_000);

        var noKernel = new { shouldStart = false, canStart = false };
        await lab.CommandAsync("docmanager:open", new { path = "report/saved.ipynb", kernelPreference = noKernel });
        await lab.Page.GetByText("Trust Notebook").WaitForAsync();
        await lab.CommandAsync("notebook:trust");
        await lab.Page.Locator(".jp-Dialog .jp-mod-accept").ClickAsync();

        await lab.Page.Locator(".supa-chart .plot .js-line").WaitForAsync();
    }

    private static async Task RunsCleanlyAsync(JupyterLab lab, string notebook)
    {
        await lab.OpenAsync(notebook);
        await lab.RunAllAsync();
        Assert.Empty(await lab.Page.EvaluateAsync<string[]>(Faults));
    }

    private static async Task ShowsEquationsChartsAndTablesAsync(JupyterLab lab, string chart, string table)
    {
        var prose = await lab.CellWithAsync("$$");
        await prose.Locator("mjx-container[display] mjx-math").First.WaitForAsync();
        Assert.Equal(0, await prose.Locator("mjx-merror").CountAsync());

        var drawn = await lab.CellWithAsync(chart);
        await drawn.Locator(".supa-chart .plot :is(.js-line, .js-fill)[d]").Last.WaitForAsync();
        Assert.StartsWith(chart, await drawn.Locator(".gtitle").TextContentAsync(), StringComparison.Ordinal);

        var figures = (await lab.CellWithAsync(table)).Locator(".supa-table");
        await figures.WaitForAsync();
        Assert.Equal(table, await figures.Locator("figcaption").TextContentAsync());
        Assert.Equal("right", await StyleAsync(figures.Locator("td.number").First, "textAlign"));
    }

    private static async Task SlidersFollowTheKeysAsync(JupyterLab lab)
    {
        var sliders = (await lab.CellWithAsync("Sliders.Over")).Locator(".supa-sliders");
        await sliders.ScrollIntoViewIfNeededAsync();
        var curve = sliders.Locator(".plot .js-line").Last;
        var figure = sliders.Locator("td.number").First;
        var before = (Curve: await curve.GetAttributeAsync("d"), Figure: await figure.TextContentAsync());

        await sliders.Locator("input").First.PressAsync("ArrowRight");

        Assert.NotEqual(before.Curve, await curve.GetAttributeAsync("d"));
        Assert.NotEqual(before.Figure, await figure.TextContentAsync());
        Assert.Equal("left", await StyleAsync(sliders.Locator("td").First, "textAlign"));
    }

    private static async Task ChartsFollowTheThemeAndWidthAsync(JupyterLab lab)
    {
        var picture = (await lab.CellWithAsync("Sliders.Over")).Locator(".main-svg").First;
        var before = (await picture.BoundingBoxAsync())!;
        var svg = await picture.ElementHandleAsync();

        await lab.CommandAsync("application:toggle-left-area");
        await lab.Page.WaitForFunctionAsync(Invariant($"svg => svg.clientWidth > {before.Width + 100}"), svg);
        Assert.Equal(before.Height, (await picture.BoundingBoxAsync())!.Height);

        await lab.CommandAsync("apputils:change-theme", new { theme = "JupyterLab Dark" });
        await lab.Page.WaitForFunctionAsync("svg => svg.style.backgroundColor == 'rgb(17, 17, 17)'", svg);
    }

    private static async Task BadInputIsExplainedAsync(JupyterLab lab)
    {
        var outputs = await lab.StartAsync("Projection.Run(priya with { Salary = -1 }, steady, course.Women)");

        var message = await outputs
            .Locator("[data-mime-type='application/vnd.jupyter.stderr'], [data-mime-type$='error']")
            .TextContentAsync();
        Assert.Matches(@"^[^\n]*salary is -1\. Use [^\n]*$", message!.Trim());
    }

    private static async Task InterruptStopsALongRunAndKeepsTheVariablesAsync(JupyterLab lab)
    {
        var outputs = await lab.StartAsync(
            "while (true) Projection.Run(priya, Calibrations.Supa, course.Women, new RunOptions(3_000_000, 1) { Threads = 1 });"
        );
        await outputs.Locator(".supa-progress progress").WaitForAsync();

        await lab.CommandAsync("notebook:interrupt-kernel");

        Assert.DoesNotContain(
            "by force",
            await outputs.GetByText("Interrupted.").TextContentAsync(),
            StringComparison.Ordinal
        );
        await (await lab.StartAsync("""$"Priya is {priya.Age}" """)).GetByText("Priya is 27").WaitForAsync();
    }

    private static Task<string> StyleAsync(ILocator element, string property) =>
        element.EvaluateAsync<string>($"element => getComputedStyle(element).{property}");
}
