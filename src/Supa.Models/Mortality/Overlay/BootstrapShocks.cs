using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>Shocks drawn with replacement from a pool: singly, as Shi and Browne do, or in moving blocks that keep their autocorrelation.</summary>
public sealed class BootstrapShocks : MortalityShocks
{
    private readonly double[] values;
    private readonly int[] blockStarts;

    internal BootstrapShocks(ShockPool pool, int blockYears, bool recentred)
        : base(Invariant($"{(recentred ? "re-centred " : "")}bootstrap shocks{(blockYears > 1 ? Invariant($" in {blockYears}-year blocks") : "")}"), pool.Warnings)
    {
        (Pool, BlockYears, Recentred) = (pool, blockYears, recentred);
        Guard.Require(pool.Runs.Count > 0 && pool.Runs.All(run => run is { Count: > 0 } && run.All(shock => Math.Abs(shock) < 20)), $"The pool of {pool.Name} is empty, or has a shock that is not a plausible number. Build it again from a fit.");
        Guard.InRange(blockYears, 1, pool.Runs.Max(run => run.Count), "The length of a block, in years,");
        values = [.. pool.Runs.SelectMany(run => run)];
        blockStarts = [.. pool.Runs.SelectMany(run => run.Select((_, i) => i + blockYears <= run.Count)).Index().Where(place => place.Item).Select(place => place.Index)];

        // It is each whole block's factor that must average 1: within a block the shocks partly cancel.
        var shift = recentred ? Math.Log(blockStarts.Average(start => Math.Exp(values[start..(start + blockYears)].Sum()))) / blockYears : 0;
        values = Array.ConvertAll(values, shock => shock - shift);
    }

    /// <summary>The pool.</summary>
    public ShockPool Pool { get; }

    /// <summary>How many consecutive years are drawn together.</summary>
    public int BlockYears { get; }

    /// <summary>Whether the shocks are shifted so that C has mean 1 at the end of every block.</summary>
    public bool Recentred { get; }

    [MethodImpl(Simd.Hot)]
    internal override void Add(RandomDraws random, int step, PathValues memory, PathValues total)
    {
        var offset = step % BlockYears;
        if (offset == 0)
        {
            random.NextUniform(memory);
        }

        Span<double> uniforms = memory.Span, totals = total.Span;
        for (var path = 0; path < totals.Length; path++)
        {
            totals[path] += values[blockStarts[double.ConvertToIntegerNative<int>(uniforms[path] * blockStarts.Length)] + offset];
        }
    }
}
