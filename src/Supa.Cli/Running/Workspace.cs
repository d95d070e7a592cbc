using System.Diagnostics;
using Supa.Data;

namespace Supa.Cli;

/// <summary>A folder with a notebooks subfolder, such as the checkout, and what editors need in order to run them.</summary>
internal sealed class Workspace(string folder, Terminal terminal)
{
    /// <summary>Writes the set-up script and editor settings, and installs the pinned kernel. Returns the exit code.</summary>
    public async Task<int> ReadyAsync(CancellationToken cancellation)
    {
        AtomicFile.Write(Path.Combine(folder, "notebooks", "setup.csx"), SetupScript.Text);
        WriteIfAbsent(Path.Combine(folder, ".config", "dotnet-tools.json"));
        WriteIfAbsent(Path.Combine(folder, ".vscode", "settings.json"));
        WriteIfAbsent(Path.Combine(folder, ".vscode", "extensions.json"));

        terminal.Tell("Installing the pinned .NET Interactive kernel");
        using var restore = Process.Start(new ProcessStartInfo("dotnet", "tool restore") { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        var log = await restore.StandardOutput.ReadToEndAsync(cancellation);
        await restore.WaitForExitAsync(cancellation);
        if (restore.ExitCode != 0)
        {
            terminal.Tell($"{log}error: 'dotnet tool restore' failed. Check the connection, then run 'supa-research setup' in {folder}.");
            return CommandLine.Failed;
        }

        WriteIfAbsent(Path.Combine(JupyterFolder(), "kernels", ".net-csharp", "kernel.json"));
        terminal.Output.WriteLine($"Ready. Open {folder} in VS Code, or run 'jupyter lab' there, and choose the kernel \".NET (C#)\".");
        return CommandLine.Done;
    }

    private static string JupyterFolder()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return Environment.GetEnvironmentVariable("JUPYTER_DATA_DIR") is { Length: > 0 } chosen ? chosen
            : OperatingSystem.IsWindows() ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter")
            : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Jupyter")
            : Path.Combine(Environment.GetEnvironmentVariable("XDG_DATA_HOME") is { Length: > 0 } shared ? shared : Path.Combine(home, ".local", "share"), "jupyter");
    }

    // These are the user's files once they exist.
    private void WriteIfAbsent(string path)
    {
        var text = Resources.Text(Path.GetFileName(path));
        if (!File.Exists(path))
        {
            AtomicFile.Write(path, text);
        }
        else if (File.ReadAllText(path) != text)
        {
            terminal.Tell($"Kept your {path}, which differs from the kit's. Delete it and run 'supa-research setup' to take the kit's.");
        }
    }
}
