namespace Supa.Simulation;

/// <summary>
/// How large a simulation is and how it runs. Only <see cref="Paths"/> and <see cref="Seed"/> affect its results.
/// </summary>
/// <param name="Paths">
/// The number of paths, from 1 to 50 million. The first paths of a larger run are exactly the smaller run.
/// </param>
/// <param name="Seed">Runs that share a seed share their scenarios.</param>
public sealed record RunOptions(int Paths, int Seed)
{
    /// <summary>The most paths in one run.</summary>
    internal const int PathLimit = 50_000_000;

    /// <summary>The most years in one run.</summary>
    internal const int YearLimit = 500;

    /// <summary>The number of threads; by default one for each processor.</summary>
    public int? Threads { get; init; }

    /// <summary>Told the fraction done, from the worker threads, at each whole per cent.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Whether every random draw is replaced by its opposite, which is just as likely.</summary>
    internal bool IsMirrored { get; init; }

    internal int Blocks => (Paths + PathBlock.Size - 1) / PathBlock.Size;

    /// <summary>The paths and the seed, which are what is needed to repeat the run.</summary>
    public override string ToString() => Invariant($"{Paths:N0} paths, seed {Seed}");

    /// <summary>
    /// What a finished result keeps. A token stops a run, and must not stop a later look at its paths.
    /// </summary>
    internal RunOptions ForReplay() => this with { Progress = null, Cancellation = default };

    /// <summary>An array with a place for each path.</summary>
    internal double[] NewResults()
    {
        Validate();
        return GC.AllocateUninitializedArray<double>(Paths);
    }

    internal void Validate()
    {
        Guard.InRange(Paths, 1, PathLimit, "The number of paths");
        Guard.InRange(Threads ?? 1, 1, 1024, "The number of threads");
    }
}
