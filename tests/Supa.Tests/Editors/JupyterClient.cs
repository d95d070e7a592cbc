using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using NetMQ;
using NetMQ.Sockets;

namespace Supa.Tests;

/// <summary>
/// A client for a kernel on this machine's loopback address. It frames and signs as Jupyter's specification says, with
/// none of the kernel's own code.
/// </summary>
internal sealed class JupyterClient : IDisposable
{
    public const string Key = "a key for the tests";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly SubscriberSocket broadcasts = new();

    public JupyterClient(JsonObject connection)
    {
        string Address(string name) => $"tcp://127.0.0.1:{connection[$"{name}_port"]}";
        Shell.Connect(Address("shell"));
        Control.Connect(Address("control"));
        Heartbeat.Connect(Address("hb"));
        broadcasts.Connect(Address("iopub"));
        broadcasts.SubscribeToAnyTopic();
    }

    public DealerSocket Shell { get; } = new();

    public DealerSocket Control { get; } = new();

    public RequestSocket Heartbeat { get; } = new();

    /// <summary>A connection file's fields, with ports that are free now.</summary>
    public static JsonObject NewConnection()
    {
        var connection = new JsonObject
        {
            ["ip"] = "127.0.0.1",
            ["transport"] = "tcp",
            ["key"] = Key,
            ["signature_scheme"] = "hmac-sha256",
        };
        var holders = new List<TcpListener>();
        foreach (var name in new[] { "shell", "control", "iopub", "stdin", "hb" })
        {
            holders.Add(new(IPAddress.Loopback, 0));
            holders[^1].Start();
            connection[$"{name}_port"] = ((IPEndPoint)holders[^1].LocalEndpoint).Port;
        }

        holders.ForEach(holder => holder.Dispose());
        return connection;
    }

    public static string[] Frames(string type, JsonObject? content = null, string key = Key)
    {
        var header = new JsonObject { ["msg_id"] = Guid.NewGuid().ToString(), ["msg_type"] = type };
        string[] parts = [header.ToJsonString(), "{}", "{}", content?.ToJsonString() ?? "{}"];
        return ["<IDS|MSG>", Signature(parts, key), .. parts];
    }

    public static void Send(DealerSocket socket, string[] frames) =>
        socket.SendMultipartBytes(frames.Select(Encoding.UTF8.GetBytes));

    /// <summary>The next message, whose signature must be right.</summary>
    public static Received Receive(NetMQSocket socket)
    {
        List<string>? frames = null;
        Assert.True(socket.TryReceiveMultipartStrings(Patience, Encoding.UTF8, ref frames), "The kernel sent nothing.");
        var parts = frames![^4..];
        Assert.Equal(Signature(parts, Key), frames[^5]);
        return new(
            (string)JsonNode.Parse(parts[0])!["msg_type"]!,
            JsonNode.Parse(parts[1])!,
            JsonNode.Parse(parts[3])!
        );
    }

    /// <summary>
    /// Asks until broadcasts arrive too, since any made before the subscription reached the kernel are lost.
    /// </summary>
    public void AwaitKernel()
    {
        do
        {
            Send(Shell, Frames("kernel_info_request"));
            Receive(Shell);
        } while (!broadcasts.Poll(PollEvents.PollIn, TimeSpan.FromMilliseconds(200)).HasIn());
    }

    public JsonNode Ask(string type, JsonObject content)
    {
        Send(Shell, Frames(type, content));
        return Receive(Shell).Content;
    }

    /// <summary>Starts a cell, and gives what is broadcast about it, up to its end.</summary>
    public IEnumerable<Received> Start(string code)
    {
        var frames = Frames("execute_request", new() { ["code"] = code });
        Send(Shell, frames);
        return BroadcastsAbout(JsonNode.Parse(frames[2])!);
    }

    /// <summary>Runs a cell, and gives its outputs.</summary>
    public Received[] Run(string code)
    {
        Received[] outputs = [.. Start(code).Where(sent => sent.Type is not ("status" or "execute_input"))];
        var failed = outputs.Any(output => output.Type == "error");
        Assert.Equal(failed ? "error" : "ok", (string?)Receive(Shell).Content["status"]);

        // On a busy machine any cell may be slow enough to show its progress.
        return [.. outputs.Where(output => output.Html is not "" && !output.IsProgress)];
    }

    public void Dispose() => Array.ForEach<NetMQSocket>([Shell, Control, Heartbeat, broadcasts], one => one.Dispose());

    private static string Signature(IEnumerable<string> parts, string key) =>
        Convert.ToHexStringLower(
            HMACSHA256.HashData(Encoding.UTF8.GetBytes(key), Encoding.UTF8.GetBytes(string.Concat(parts)))
        );

    private IEnumerable<Received> BroadcastsAbout(JsonNode header)
    {
        while (true)
        {
            var sent = Receive(broadcasts);
            if (!JsonNode.DeepEquals(sent.Parent, header))
            {
                continue;
            }

            if ((string?)sent.Content["execution_state"] == "idle")
            {
                yield break;
            }

            yield return sent;
        }
    }

    internal sealed record Received(string Type, JsonNode Parent, JsonNode Content)
    {
        public string? Html => (string?)Content["data"]?["text/html"];

        public bool IsProgress => Html?.StartsWith("<div class=\"supa-progress\"", StringComparison.Ordinal) ?? false;
    }
}
