using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;
using NetMQ;

namespace Supa.Cli;

internal sealed class ServeKernelCommand : ICommand
{
    private const string Description = "Serve a notebook to Jupyter, which runs this itself after 'setup'.";

    private readonly Argument<string> file = new("CONNECTION_FILE") { Description = "The file that Jupyter wrote." };

    public Command Define(Terminal terminal)
    {
        // An asynchronous command would be ended by an interrupt, which here must stop only the cell.
        var command = new Command("kernel", Description) { file };
        command.SetAction(arguments => Serve(Connection.Read(arguments.GetRequiredValue(file)), terminal));
        return command;
    }

    private static void Serve(Connection connection, Terminal terminal)
    {
        using (var sockets = new KernelSockets(connection))
        using (var server = new KernelServer(sockets, terminal))
        using (PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => Interrupt(server, signal)))
        {
            _ = StopWithJupyterAsync(sockets);
            server.Serve();
        }

        // This waits for the last replies to leave.
        NetMQConfig.Cleanup();
    }

    private static void Interrupt(KernelServer server, PosixSignalContext signal)
    {
        signal.Cancel = true;
        server.Interrupt();
    }

    // A Jupyter that is killed cannot shut its kernels down. On Windows this variable is not a process's number.
    private static async Task StopWithJupyterAsync(KernelSockets sockets)
    {
        if (!OperatingSystem.IsWindows() && int.TryParse(Variables.Get("JPY_PARENT_PID"), out var number))
        {
            using var jupyter = Process.GetProcessById(number);
            await jupyter.WaitForExitAsync();
            sockets.Stop();
        }
    }
}
