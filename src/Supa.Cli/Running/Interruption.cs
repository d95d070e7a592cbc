using System.Runtime;
using Supa.Simulation;

namespace Supa.Cli;

/// <summary>
/// Stops one cell. The kit's simulations stop of themselves between blocks of paths. Other code, such as a cell's own
/// endless loop, is stopped by force a little later.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private const string Stopped = "Interrupted. The variables of earlier cells are kept.";

    private const string Forced =
        $"{Stopped} This cell had to be stopped by force, so restart the kernel if anything that it used misbehaves.";

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    [ThreadStatic]
    private static bool isGuarding;

    private readonly CancellationTokenSource asking = new();
    private readonly CancellationTokenSource forcing = new();
    private bool wasForced;

    public Interruption() => Watch = new(asking.Token);

    public static bool IsGuardingThisThread => isGuarding;

    public RunWatch Watch { get; }

    /// <summary>What to tell the user, if the cell was interrupted.</summary>
    public CellFailure? Failure =>
        asking.IsCancellationRequested ? new(wasForced ? Forced : Stopped) { Name = "Interrupted" } : null;

    public void Request()
    {
        if (!asking.IsCancellationRequested)
        {
            asking.Cancel();
            forcing.CancelAfter(Grace);
        }
    }

    /// <summary>Runs a cell's code, as far as its first wait, in a way that can be stopped by force.</summary>
    public Task Guard(Func<Task> start)
    {
        var running = Task.CompletedTask;
        isGuarding = true;
        try
        {
            // It is obsolete as unsafe in services, but was made for this: the only other remedy loses every variable.
#pragma warning disable SYSLIB0046
            ControlledExecution.Run(() => running = start(), forcing.Token);
#pragma warning restore SYSLIB0046
            return running;
        }
        catch (OperationCanceledException stopped)
        {
            wasForced = true;
            return Task.FromException(new InvalidOperationException(Forced, stopped));
        }
        finally
        {
            isGuarding = false;
        }
    }

    public void Dispose()
    {
        asking.Dispose();
        forcing.Dispose();
    }
}
