using System.ComponentModel;
using System.Diagnostics;
using Supa.Tests;

namespace Supa.Benchmarks;

/// <summary>A program that ran to a successful end.</summary>
internal sealed record ChildProcess(string Output, double Seconds, double ProcessorSeconds, double PeakMegabytes)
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
        var processorSeconds = 0.0;

        // The system forgets a process's peak memory and processor time when it ends, so they are read as it runs.
        while (!process.WaitForExit(20))
        {
            peak = Math.Max(
                peak,
                (long)WhileRunning(process, () => Math.Max(process.PeakWorkingSet64, process.WorkingSet64))
            );
            processorSeconds = Math.Max(
                processorSeconds,
                WhileRunning(process, () => process.TotalProcessorTime.TotalSeconds)
            );
        }

        var seconds = clock.Elapsed.TotalSeconds;
        Guard.Require(
            process.ExitCode == 0,
            $"{program} {string.Join(' ', arguments)} failed. {remedy}\n{messages.Result.Trim()}"
        );
        return new(output.Result, seconds, processorSeconds, peak / 1e6);
    }

    private static double WhileRunning(Process process, Func<double> read)
    {
        try
        {
            process.Refresh();
            return read();
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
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
