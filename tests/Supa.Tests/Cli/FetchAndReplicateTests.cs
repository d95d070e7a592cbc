using System.Net;
using System.Net.Sockets;
using System.Text;
using Supa.Data;

namespace Supa.Tests;

/// <summary>
/// SUPA_MIRROR sends every request of <c>replicate --fetch</c> to a loopback port that the test holds.
/// </summary>
[Trait("Speed", "Slow")]
public sealed class FetchAndReplicateTests : IDisposable
{
    private const string RecordedFromEuroYields = "needs-data.*ecb_spot_yields.csv";

    private readonly Scratch scratch = new();
    private readonly Socket port = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);

    public FetchAndReplicateTests() => port.Bind(new IPEndPoint(IPAddress.Loopback, 0));

    public void Dispose()
    {
        port.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public async Task What_is_missing_is_fetched_and_then_used()
    {
        var served = CatalogueEntry
            .All.Where(entry => entry.Set == "world-rates")
            .ToDictionary(entry => entry.File, entry => Outside.DataFile(entry.File));
        var present = CatalogueEntry.InSet("bonds")[0].File;
        Directory.CreateDirectory(scratch.PathOf("data"));
        File.Copy(Outside.DataFile(present), scratch.PathOf($"data/{present}"));
        var asked = new List<string>();
        using var stop = new CancellationTokenSource();
        port.Listen();
        var serving = Serve(served, asked, stop.Token);

        var result = await Replicate(Repository.PathOf("notebooks"));

        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => serving);
        var downloadable = CatalogueEntry.All.Where(entry => entry.Url is not null).Select(entry => entry.File);
        Assert.Equal(downloadable.Except([present]), asked);
        Assert.Equal(
            served.Keys.Append(present).Order(StringComparer.Ordinal),
            Directory.GetFiles(scratch.PathOf("data")).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
        Assert.Contains("404", result.Messages, StringComparison.Ordinal);
        Assert.DoesNotMatch(RecordedFromEuroYields, Ledger());
    }

    // A port that is bound but not listening refuses the connection.
    [Fact]
    public async Task With_no_network_it_says_so_once_and_carries_on_from_the_recorded_values()
    {
        // OfflineReportTests runs the paper's own notebook with no data.
        Directory.CreateDirectory(scratch.PathOf("notebooks/papers"));
        scratch.Write("notebooks/papers/negative-yields.ipynb", """{"cells": []}""");

        var result = await Replicate(scratch.PathOf("notebooks"));

        Assert.Contains("Check the connection", result.Messages, StringComparison.Ordinal);
        Assert.Contains("Carrying on", result.Messages, StringComparison.Ordinal);
        Assert.DoesNotContain("Fetching [2/", result.Messages, StringComparison.Ordinal);
        Assert.Matches(RecordedFromEuroYields, Ledger());
    }

    private string Ledger() => File.ReadAllText(scratch.PathOf("report/ledger.csv"));

    private async Task<CommandResult> Replicate(string notebooks)
    {
        var result = await CommandResult.OfProcess(
            "dotnet",
            [CommandResult.Program, "replicate", "negative-yields", "--fetch", "--out", scratch.PathOf("report")],
            ("SUPA_MIRROR", $"http://{port.LocalEndPoint}"),
            ("NO_PROXY", "127.0.0.1"),
            ("no_proxy", "127.0.0.1"),
            ("SUPA_DATA", scratch.PathOf("data")),
            ("SUPA_NOTEBOOKS", notebooks)
        );
        return result.Succeeded();
    }

    private async Task Serve(Dictionary<string, string> files, List<string> asked, CancellationToken stop)
    {
        while (true)
        {
            await using var stream = new NetworkStream(await port.AcceptAsync(stop), ownsSocket: true);
            using var request = new StreamReader(stream);
            var name = Uri.UnescapeDataString((await request.ReadLineAsync(stop))!.Split(' ')[1][1..]);
            while (await request.ReadLineAsync(stop) is { Length: > 0 }) { }

            asked.Add(name);
            var body = files.TryGetValue(name, out var path) ? File.ReadAllBytes(path) : [];
            var status = path is null ? "404 Not Found" : "200 OK";
            var head = Invariant($"HTTP/1.1 {status}\r\nConnection: close\r\nContent-Length: {body.Length}\r\n\r\n");
            await stream.WriteAsync((byte[])[.. Encoding.ASCII.GetBytes(head), .. body], stop);
        }
    }
}
