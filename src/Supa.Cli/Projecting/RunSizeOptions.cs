using System.CommandLine;
using Supa.Simulation;

namespace Supa.Cli;

/// <summary>The options that override a scenario file's paths and seed.</summary>
internal sealed class RunSizeOptions
{
    public Option<int?> Paths { get; } = new("--paths") { Description = "The number of lifetimes to simulate." };

    public Option<int?> Seed { get; } = new("--seed") { Description = "The random seed." };

    public Option<int?> Threads { get; } = TypedOptions.Threads();

    public RunOptions Over(
        RunOptions ofFile,
        ParseResult arguments,
        Terminal terminal,
        CancellationToken cancellation
    ) =>
        ofFile with
        {
            Paths = arguments.GetValue(Paths) ?? ofFile.Paths,
            Seed = arguments.GetValue(Seed) ?? ofFile.Seed,
            Threads = arguments.GetValue(Threads),
            Progress = terminal.Progress("Simulating"),
            Cancellation = cancellation,
        };
}
