namespace Supa.Tests;

/// <summary>
/// Pages made from the real data. The whole report is made and drawn without it, and every ledger is recomputed with
/// it, so only one notebook is run again here unless SUPA_WHOLE_REPORT is set.
/// </summary>
[Trait("Speed", "Slow")]
public class ReportTests
{
    [Fact]
    public async Task With_the_data_every_chart_draws_in_Chromium_with_no_network_and_no_console_error()
    {
        using var scratch = new Scratch();
        var data = Environment.GetEnvironmentVariable("SUPA_DATA");
        var isWhole = Environment.GetEnvironmentVariable("SUPA_WHOLE_REPORT") is not null;
        string[] command = isWhole ? ["replicate"] : ["run", "notebooks/research/model-risk.ipynb"];

        (await CommandResult.OfProgram(data, [.. command, "--out", scratch.Folder])).Succeeded();
        await DrawnPages.CheckAsync(scratch.Folder, hasData: Directory.Exists(data));
    }
}
