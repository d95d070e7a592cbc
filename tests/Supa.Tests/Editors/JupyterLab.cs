using System.Diagnostics;
using Microsoft.Playwright;

namespace Supa.Tests;

/// <summary>
/// JupyterLab on the loopback address, with settings of its own, in a tab that can reach nothing else.
/// </summary>
internal sealed class JupyterLab : IAsyncDisposable
{
    public const string Panel = "jupyterapp.shell.currentWidget";

    private const float Patience = 120_000;

    private readonly string token = Guid.NewGuid().ToString("N");
    private readonly string address;
    private readonly Process server;
    private readonly TaskCompletionSource listening = new();

    public JupyterLab(string program, string folder, string jupyterFolder)
    {
        var port = JupyterClient.NewConnection()["shell_port"];
        address = $"http://127.0.0.1:{port}";
        string[] arguments =
        [
            "--no-browser",
            "--allow-root",
            "--ip=127.0.0.1",
            $"--port={port}",
            "--ServerApp.port_retries=0",
            $"--IdentityProvider.token={token}",
            "--expose-app-in-browser",
            "--LabApp.news_url=None",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
            "--LabApp.extension_manager=readonly",
        ];
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardError = true,
        };
        foreach (var kind in new[] { "DATA", "CONFIG", "RUNTIME" })
        {
            start.Environment[$"JUPYTER_{kind}_DIR"] = jupyterFolder;
        }

        server = Process.Start(start)!;
        server.ErrorDataReceived += (_, line) => Note(line.Data);
        server.BeginErrorReadLine();
    }

    public IPage Page { get; private set; } = null!;

    /// <summary>Whatever the tab asked of any other server.</summary>
    public List<string> OtherRequests { get; } = [];

    private List<string> Log { get; } = [];

    public async Task ConnectAsync(IBrowser browser)
    {
        Page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1300, Height = 900 },
            }
        );
        Page.SetDefaultTimeout(Patience);
        await Page.RouteAsync(
            url => !url.StartsWith(address, StringComparison.Ordinal),
            route =>
            {
                OtherRequests.Add(route.Request.Url);
                return route.AbortAsync();
            }
        );
        await listening.Task;
        await LoadAsync();
    }

    /// <summary>Loads the tab afresh, with no notebook open.</summary>
    public async Task LoadAsync()
    {
        await Page.GotoAsync($"{address}/lab?reset&token={token}");
        await UntilAsync("window.jupyterapp?.commands.hasCommand('docmanager:open')");
        await Page.EvaluateAsync("jupyterapp.restored");
    }

    /// <summary>Opens a notebook, whose kernel must start with no prompt.</summary>
    public async Task OpenAsync(string path)
    {
        await CommandAsync("docmanager:open", new { path });
        await UntilAsync(
            $"{Panel}?.context?.path == '{path}' && {Panel}.sessionContext.session?.kernel?.status == 'idle'"
        );
    }

    /// <summary>Starts one of JupyterLab's commands.</summary>
    public Task CommandAsync(string name, object? arguments = null) =>
        Page.EvaluateAsync(
            "([name, args]) => { jupyterapp.commands.execute(name, args ?? {}) }",
            new[] { name, arguments }
        );

    public async Task RunAllAsync() =>
        await Page.EvaluateAsync("jupyterapp.commands.execute('notebook:run-all-cells')");

    /// <summary>Adds a cell at the end and starts it. Gives its outputs.</summary>
    public async Task<ILocator> StartAsync(string source)
    {
        var index = await Page.EvaluateAsync<int>(
            $$"""
            source => {
              const notebook = {{Panel}}.content;
              notebook.model.sharedModel.addCell({ cell_type: 'code', source });
              notebook.deselectAll();
              return notebook.activeCellIndex = notebook.widgets.length - 1;
            }
            """,
            source
        );
        await CommandAsync("notebook:run-cell");
        return (await ScrollToAsync(index)).Locator(".jp-OutputArea");
    }

    /// <summary>
    /// Scrolls to the first cell whose source holds some text, since only those in view are laid out.
    /// </summary>
    public async Task<ILocator> CellWithAsync(string text) =>
        await ScrollToAsync(
            await Page.EvaluateAsync<int>(
                $"text => {Panel}.content.widgets.findIndex(cell => cell.model.sharedModel.source.includes(text))",
                text
            )
        );

    public Task UntilAsync(string condition) =>
        Page.WaitForFunctionAsync(condition, null, new() { PollingInterval = 200 });

    public async ValueTask DisposeAsync()
    {
        server.Kill(entireProcessTree: true);
        await server.WaitForExitAsync();
        server.Dispose();
    }

    private async Task<ILocator> ScrollToAsync(int index)
    {
        await Page.EvaluateAsync($"{Panel}.content.scrollToItem({index}, 'start')");
        return Page.Locator($".jp-NotebookPanel:not(.lm-mod-hidden) .jp-Cell[data-windowed-list-index='{index}']");
    }

    private void Note(string? line)
    {
        Log.Add(line ?? "");
        if (line is null)
        {
            listening.TrySetException(new InvalidOperationException(string.Join('\n', Log)));
        }
        else if (line.Contains("is running at", StringComparison.Ordinal))
        {
            listening.TrySetResult();
        }
    }
}
