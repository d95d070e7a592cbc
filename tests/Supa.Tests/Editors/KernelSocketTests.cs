using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using Supa.Cli;
using Supa.Data;

namespace Supa.Tests;

/// <summary>The kernel's sockets and signatures, in this process and with no cell run.</summary>
public sealed class KernelSocketTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly JsonObject connection = JupyterClient.NewConnection();

    private string File => scratch.Write("kernel.json", connection.ToJsonString());

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_listens_at_the_files_address_and_ports_alone()
    {
        int[] ports =
        [
            .. connection
                .Where(field => field.Key.EndsWith("_port", StringComparison.Ordinal))
                .Select(field => (int)field.Value!)
                .Order(),
        ];

        using var sockets = new KernelSockets(Connection.Read(File));

        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        var own = listeners.Where(listener => ports.Contains(listener.Port)).OrderBy(listener => listener.Port);
        Assert.Equal(ports.Select(port => new IPEndPoint(IPAddress.Loopback, port)), own);
    }

    [Fact]
    public async Task Only_a_rightly_signed_and_new_message_is_answered()
    {
        using var messages = new StringWriter();
        using var sockets = new KernelSockets(Connection.Read(File));
        using var server = new KernelServer(sockets, new(TextWriter.Null, messages, DataFolder.None));
        var serving = Task.Factory.StartNew(
            server.Serve,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        using var client = new JupyterClient(connection);
        var first = JupyterClient.Frames("kernel_info_request");
        var shutdown = JupyterClient.Frames("shutdown_request");
        string[][] unsound =
        [
            first,
            JupyterClient.Frames("shutdown_request", key: "another key"),
            [shutdown[0], "", .. shutdown[2..]],
            [.. shutdown[..^1], """{"restart":true}"""],
            shutdown[..^1],
            ["hello"],
        ];

        Array.ForEach([first, .. unsound, shutdown], frames => JupyterClient.Send(client.Control, frames));

        Assert.Equal("kernel_info_reply", JupyterClient.Receive(client.Control).Type);
        Assert.Equal(shutdown[2], JupyterClient.Receive(client.Control).Parent.ToJsonString());
        await serving;
        Assert.Equal(unsound.Length, messages.ToString().Split("ignored a message").Length - 1);
    }

    [Theory]
    [InlineData("key", "", "the key is empty")]
    [InlineData("key", null, "has no 'key'")]
    [InlineData("ip", null, "has no 'ip'")]
    [InlineData("ip", "*", "the ip is '*'")]
    [InlineData("ip", "0", "the ip is '0'")]
    [InlineData("ip", "", "the ip is ''")]
    [InlineData("transport", "ipc", "only tcp")]
    [InlineData("signature_scheme", "hmac-md5", "hmac-sha256")]
    [InlineData("shell_port", "0", "the shell_port is 0")]
    [InlineData("hb_port", "70000", "the hb_port is 70000")]
    public void A_file_that_leaves_the_address_or_signature_open_is_refused(string field, string? value, string cause)
    {
        connection[field] = value;

        var refusal = Assert.Throws<InputException>(() => Connection.Read(File));

        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_file_of_another_kind_is_refused() =>
        (await CommandResult.Of("kernel", scratch.Write("list.json", "[1]"))).AssertRefused("not a connection file");

    [Fact]
    public async Task A_port_in_use_is_named()
    {
        var port = (int)connection["iopub_port"]!;
        using var other = new TcpListener(IPAddress.Loopback, port);
        other.Start();

        (await CommandResult.Of("kernel", File)).AssertRefused($"cannot listen at tcp://127.0.0.1:{port}");
    }
}
