using System.Diagnostics;
using Supa.Data;

namespace Supa.Cli;

/// <summary>
/// A folder with a notebooks subfolder, such as the checkout, and what editors need in order to run them.
/// </summary>
internal sealed class Workspace(string folder, Terminal terminal)
{
    public void CopySamplesAndRules()
    {
        foreach (var file in Bundled.Files.Where(file => file.Split('/')[0] is "samples" or "rules"))
        {
            AtomicFile.Write(Path.Combine(folder, "data", file), Bundled.Open(file).Bytes);
        }
    }

    /// <summary>
    /// Writes the set-up script and editor settings, and installs the kernels of Jupyter and VS Code. Returns the exit
    /// code.
    /// </summary>
    public async Task<int> ReadyAsync(CancellationToken cancellation)
    {
        AtomicFile.Write(Path.Combine(folder, "notebooks", "setup.csx"), SetupScript.Text);
        WriteIfAbsent(Path.Combine(folder, ".config", "dotnet-tools.json"));
        WriteIfAbsent(Path.Combine(folder, ".vscode", "settings.json"));
        WriteIfAbsent(Path.Combine(folder, ".vscode", "extensions.json"));
        KernelFolder.OfUser.Register(terminal);
        if (!await InstallKernelAsync(cancellation))
        {
            return CommandLine.Failed;
        }

        terminal.Output.WriteLine($"Ready. Run 'jupyter lab' in {folder}, or open that folder in VS Code.");
        return CommandLine.Done;
    }

    private async Task<bool> InstallKernelAsync(CancellationToken cancellation)
    {
        terminal.Tell("Installing the pinned .NET Interactive kernel, which VS Code needs");
        var start = new ProcessStartInfo("dotnet", "tool restore")
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        using var restore = Process.Start(start)!;
        var log = await restore.StandardOutput.ReadToEndAsync(cancellation);
        await restore.WaitForExitAsync(cancellation);
        if (restore.ExitCode != 0)
        {
            var remedy = $"Check the connection, then run 'supa-research setup' in {folder}.";
            terminal.Tell(
                $"{log}error: 'dotnet tool restore' failed, so Jupyter is ready but VS Code is not. {remedy}"
            );
        }

        return restore.ExitCode == 0;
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
            const string remedy = "Delete it and run 'supa-research setup' to take the kit's.";
            terminal.Tell($"Kept your {path}, which differs from the kit's. {remedy}");
        }
    }
}
