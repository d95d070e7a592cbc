using System.Diagnostics;
using Supa.Papers;

namespace Supa.Cli;

/// <summary>How a student's notebooks fared, from best to worst.</summary>
internal enum ScriptStatus
{
    Ran,
    Failed,
    TimedOut,
    Damaged,
    Missing,
}

/// <summary>A notebook's run in a process of its own, so that a crash or an endless loop ends only that.</summary>
/// <param name="Answers">What it set, checked and submitted, in order, as far as it got.</param>
/// <param name="Status">How it ended.</param>
/// <param name="Fault">The first thing that went wrong, if any did.</param>
internal sealed record ScriptRun(IReadOnlyList<LoggedAnswer> Answers, ScriptStatus Status, string? Fault)
{
    private const string ErrorMark = "error: ";
    private const string IfOnlySlow = "If it was only slow, raise --time-limit.";
    private const string MemoryVariable = "DOTNET_GCHeapHardLimit";
    private const string TwoGigabytes = "0x80000000";

    public static async Task<ScriptRun> OfAsync(string notebook, TimeSpan limit, CancellationToken cancellation)
    {
        var scratch = Directory.CreateTempSubdirectory("supa-mark-");
        try
        {
            var log = Path.Combine(scratch.FullName, "answers");
            var (status, fault) = await RunAsync(
                notebook,
                Path.Combine(scratch.FullName, "page"),
                log,
                limit,
                cancellation
            );
            return new(AnswerLog.Read(log), status, fault);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static ProcessStartInfo StartOf(string notebook, string pageFolder, string log)
    {
        string[] arguments = [KernelFolder.ThisProgram, "run", notebook, "--keep-going", "--out", pageFolder];
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = System.Text.Encoding.UTF8,
        };
        start.Environment[AnswerLog.Variable] = log;
        start.Environment[MemoryVariable] = Variables.Get(MemoryVariable) ?? TwoGigabytes;
        return start;
    }

    private static async Task<(ScriptStatus, string?)> RunAsync(
        string notebook,
        string pageFolder,
        string log,
        TimeSpan limit,
        CancellationToken cancellation
    )
    {
        var name = Path.GetFileName(notebook);
        string? firstError = null;
        using var process = Process.Start(StartOf(notebook, pageFolder, log))!;
        process.ErrorDataReceived += (_, line) =>
            firstError ??= line.Data?.StartsWith(ErrorMark, StringComparison.Ordinal) is true
                ? line.Data[ErrorMark.Length..]
                : null;
        process.BeginErrorReadLine();
        process.BeginOutputReadLine();
        process.StandardInput.Close();
        try
        {
            await process.WaitForExitAsync(cancellation).WaitAsync(limit, cancellation);
        }
        catch (TimeoutException)
        {
            var fault = Invariant($"{name} was stopped after {limit.TotalSeconds:0} s. {IfOnlySlow}");
            return (ScriptStatus.TimedOut, fault);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(TimeSpan.FromSeconds(10));
        }

        // The page is written last, so without it the notebook ended the process itself.
        var hasPage = Directory.Exists(pageFolder);
        return hasPage && process.ExitCode == CommandLine.Done ? (ScriptStatus.Ran, null)
            : hasPage ? (ScriptStatus.Failed, firstError)
            : (
                ScriptStatus.Failed,
                firstError ?? Invariant($"{name} crashed or exited early, with code {process.ExitCode}.")
            );
    }
}
