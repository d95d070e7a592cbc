using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace Supa.Cli;

/// <summary>
/// Answers Jupyter. Requests on the shell socket take their turn; those on the control socket, such as an interrupt,
/// are answered at once.
/// </summary>
internal sealed class KernelServer(KernelSockets sockets, Terminal terminal) : IDisposable
{
    private const string Execute = "execute_request";

    private readonly BlockingCollection<Message> waiting = [];
    private readonly KernelSession session = new(sockets.Send);

    /// <summary>Returns when Jupyter asks the kernel to shut down, or after <see cref="KernelSockets.Stop"/>.</summary>
    public void Serve()
    {
        new Thread(TakeTurns) { IsBackground = true }.Start();
        sockets.Listen(Receive, warning => terminal.Warn(warning));
    }

    public void Interrupt() => session.Interrupt();

    // A cell may still be running, so its kernel is left to end with the process.
    public void Dispose() => waiting.CompleteAdding();

    private static JsonObject Description() =>
        new()
        {
            ["protocol_version"] = Message.ProtocolVersion,
            ["implementation"] = "supa-research",
            ["implementation_version"] = KitVersion.Number,
            ["banner"] = $"supa-research {KitVersion.Number}: C# on .NET {Environment.Version}",
            ["help_links"] = new JsonArray(),
            ["language_info"] = new JsonObject
            {
                ["name"] = "C#",
                ["version"] = "14.0",
                ["mimetype"] = "text/x-csharp",
                ["file_extension"] = ".cs",
                ["pygments_lexer"] = "csharp",
            },
        };

    private static JsonObject Refusal(string why)
    {
        var refusal = new CellFailure(why).ToJson();
        refusal["status"] = "error";
        return refusal;
    }

    private void Receive(Message message)
    {
        // The rest are for widgets, which this kernel has none of, and expect no reply.
        if (!message.Type.EndsWith("_request", StringComparison.Ordinal))
        {
            return;
        }

        if (message.Channel == Channel.Shell)
        {
            waiting.Add(message);
        }
        else
        {
            Answer(message, AtOnce);
        }
    }

    private void TakeTurns()
    {
        // What was already waiting behind a failed cell, as after Run All, must not run.
        var doomed = 0;
        foreach (var request in waiting.GetConsumingEnumerable())
        {
            var isAborted = doomed > 0 && request.Type == Execute;
            doomed = Math.Max(0, doomed - 1);
            Answer(request, _ => isAborted ? new() { ["status"] = "aborted" } : NotingFailure(request));
        }

        JsonObject NotingFailure(Message request)
        {
            var reply = InTurnAsync(request).GetAwaiter().GetResult();
            if (request.Type == Execute && reply.ContainsKey("ename") && request.Flag("stop_on_error", usual: true))
            {
                doomed = waiting.Count;
            }

            return reply;
        }
    }

    private void Answer(Message request, Func<Message, JsonObject> answer)
    {
        sockets.Send(request.Broadcast("status", new() { ["execution_state"] = "busy" }));
        JsonObject reply;
        try
        {
            reply = answer(request);
        }
        catch (Exception error)
        {
            // Without a reply, the editor would wait for ever.
            terminal.Warn($"The kernel could not answer a {request.Type}: {error}");
            reply = Refusal(error.Message);
        }

        sockets.Send(request.Reply(reply));
        sockets.Send(request.Broadcast("status", new() { ["execution_state"] = "idle" }));
        if (request.Type == "shutdown_request")
        {
            sockets.Stop();
        }
    }

    private async Task<JsonObject> InTurnAsync(Message request) =>
        request.Type switch
        {
            Execute => await session.ExecuteAsync(request),
            "complete_request" => await session.Help(request).CompleteAsync(),
            "inspect_request" => await session.Help(request).InspectAsync(),
            _ => AtOnce(request),
        };

    private JsonObject AtOnce(Message request)
    {
        if (request.Type is "interrupt_request" or "shutdown_request")
        {
            Interrupt();
        }

        return request.Type switch
        {
            "kernel_info_request" => Description(),
            "interrupt_request" => [],
            "shutdown_request" => new() { ["restart"] = request.Flag("restart", usual: false) },
            "is_complete_request" => new() { ["status"] = "unknown" },
            "history_request" => new() { ["history"] = new JsonArray() },
            "comm_info_request" => new() { ["comms"] = new JsonObject() },
            _ => Refusal($"This kernel does not answer a {request.Type} on that socket."),
        };
    }
}
