using Microsoft.Playwright;

namespace Supa.Tests;

internal static class DrawnPages
{
    /// <summary>Every chart in a folder's pages draws in Chromium, with no network and no console error.</summary>
    public static async Task CheckAsync(string folder, bool hasData)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Outside.Program("chromium") }
        );
        var context = await browser.NewContextAsync(new() { Offline = true });
        var faults = new List<string>();
        var charts = 0;
        var shown = "";
        void Fault(string what) => faults.Add($"{shown}: {what}");

        // One tab shows every page, since opening a tab takes longer than drawing most of them.
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => Fault(error);
        page.RequestFailed += (_, request) => Fault($"failed to load {request.Url}");
        page.Console += (_, message) => faults.AddRange(message.Type == "error" ? [$"{shown}: {message.Text}"] : []);
        foreach (var file in Directory.GetFiles(folder, "*.html"))
        {
            shown = Path.GetFileName(file);
            await page.GotoAsync(new Uri(file).AbsoluteUri, new() { Timeout = 120_000 });
            await page.WaitForFunctionAsync(
                "[...document.querySelectorAll('.supa-chart')].every(chart => chart.querySelector('.gtitle'))"
            );
            charts += await page.Locator(".supa-chart").CountAsync();
            Array.ForEach(await page.EvaluateAsync<string[]>(PageFaults), Fault);
            await ResearchLeads.CheckAsync(Path.GetFileNameWithoutExtension(file), page, hasData);
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(charts >= 3);
    }

    private const string PageFaults = """
        () => [
          ...[...document.querySelectorAll('.supa-chart')]
            .filter(chart => !chart.querySelector('.js-line, .point, .js-fill, .hm image, .contour path, .annotation'))
            .map(chart => 'nothing is drawn on ' + chart.querySelector('.gtitle').textContent),
          ...[...document.querySelectorAll('a[href^="#"]')]
            .filter(link => !document.getElementById(decodeURIComponent(link.hash.slice(1))))
            .map(link => 'dead link ' + link.hash),
          ...[...document.querySelectorAll('math')]
            .filter(equation => equation.scrollWidth > equation.clientWidth + 1 && equation.getAttribute('display') === 'block')
            .map(equation => 'too wide: ' + equation.ariaLabel),
          ...(document.querySelector('.dni-treeview, .dni-plaintext') ? ['a value is shown as a raw object dump'] : []),
          ...(document.documentElement.scrollWidth > window.innerWidth ? ['the page is wider than the window'] : []),
        ]
        """;
}
