using System.Diagnostics;

namespace Supa.Cli;

/// <summary>Where the doctor looks for programs, kernels and editors' extensions.</summary>
internal sealed record Machine(IReadOnlyList<string> ProgramFolders, string Home, KernelFolder Kernels)
{
    public static Machine This =>
        new(
            (Variables.Get("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries),
            Environment.GetFolderPath(Environment.SpecialFolder.UserProfile),
            KernelFolder.OfUser
        );

    /// <summary>The first of these programs that is on the path.</summary>
    public string? Find(params string[] names)
    {
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".cmd"] : [""];
        var places =
            from name in names
            from folder in ProgramFolders
            from ending in endings
            select Path.Combine(folder, name + ending);
        return places.FirstOrDefault(File.Exists);
    }

    /// <summary>What dotnet prints when run in a folder, or null if it fails or is not installed.</summary>
    public string? AskDotnet(string folder, params string[] arguments)
    {
        if (Find("dotnet") is not { } dotnet)
        {
            return null;
        }

        var start = new ProcessStartInfo(dotnet, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1" },
        };
        using var process = Process.Start(start)!;
        process.BeginErrorReadLine();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output.Trim() : null;
    }
}
