using System.ComponentModel;
using System.Diagnostics;
using Supa.Tests;

namespace Supa.Benchmarks;

/// <summary>A program that ran to a successful end.</summary>
internal sealed record ChildProcess(string Output, double Seconds, double PeakMegabytes)
{
    public static ChildProcess Run(string program, IEnumerable<string> arguments, string remedy = "")
    {
        var clock = Stopwatch.StartNew();
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Repository.Root,
        };
        using var process = Start(start, remedy);
        var output = process.StandardOutput.ReadToEndAsync();
        var messages = process.StandardError.ReadToEndAsync();
        var peak = 0L;

        // The system forgets a process's peak memory when it ends, so it is read as it runs.
        while (!process.WaitForExit(20))
        {
            peak = Math.Max(peak, PeakBytes(process));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        Guard.Require(
            process.ExitCode == 0,
            $"{program} {string.Join(' ', arguments)} failed. {remedy}\n{messages.Result.Trim()}"
        );
        return new(output.Result, seconds, peak / 1e6);
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException) when (process.HasExited)
        {
            return 0;
        }
    }

    private static Process Start(ProcessStartInfo start, string remedy)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw Guard.Error($"{start.FileName} could not be started ({error.Message}). {remedy}");
        }
    }
}
