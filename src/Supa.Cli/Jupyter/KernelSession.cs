using System.Text.Json.Nodes;

namespace Supa.Cli;

/// <summary>The cells that Jupyter has asked for, run one at a time in one C# kernel.</summary>
internal sealed class KernelSession(Action<Message> send)
{
    private readonly Lazy<CellKernel> kernel = new();
    private readonly Lock gate = new();
    private Interruption? running;
    private int executionCount;

    public CodeHelp Help(Message request) => new(kernel.Value, request);

    public void Interrupt()
    {
        lock (gate)
        {
            running?.Request();
        }
    }

    public async Task<JsonObject> ExecuteAsync(Message request)
    {
        var code = request.Text("code");
        var isSilent = request.Flag("silent", usual: false);
        if (!isSilent && request.Flag("store_history", usual: true))
        {
            executionCount++;
        }

        void Publish(string type, JsonObject content)
        {
            if (!isSilent)
            {
                send(request.Broadcast(type, content));
            }
        }

        Publish("execute_input", new() { ["code"] = code, ["execution_count"] = executionCount });
        var failure = await RunAsync(code, Publish);
        if (failure is not null)
        {
            Publish("error", failure.ToJson());
        }

        var reply = failure?.ToJson()
            ?? new() { ["user_expressions"] = new JsonObject(), ["payload"] = new JsonArray() };
        reply["status"] = failure is null ? "ok" : "error";
        reply["execution_count"] = executionCount;
        return reply;
    }

    // Jupyter has one kernel of this name for each user, and it loads its own kit whichever a notebook names.
    private static string? OtherKitWarning(string code)
    {
        var named = SetupScript.ImportedBy(code) is { } script ? SetupScript.KitFolderIn(script) : null;
        return named is null || SetupScript.IsThisKit(named)
            ? null
            : $"This kernel runs the kit in {SetupScript.KitFolder}, not the one in {named} that setup.csx names. "
                + "Run 'supa-research setup' from the kit that you want, and restart the kernel.\n";
    }

    private async Task<CellFailure?> RunAsync(string code, Action<string, JsonObject> publish)
    {
        using var interruption = new Interruption();
        SetRunning(interruption);
        try
        {
            await using var outputs = new LiveOutputs(publish, executionCount, interruption.Watch);
            using var subscription = kernel.Value.Events.Subscribe(outputs.Show);
            if (OtherKitWarning(code) is { } warning)
            {
                outputs.Warn(warning);
            }

            return (await kernel.Value.RunAsync(code, interruption)).Failure;
        }
        finally
        {
            SetRunning(null);
        }
    }

    private void SetRunning(Interruption? interruption)
    {
        lock (gate)
        {
            running = interruption;
        }
    }
}
