using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// Shocks drawn with replacement from a pool: singly, as Shi and Browne do, or in moving blocks that keep their
/// autocorrelation.
/// </summary>
public sealed class BootstrapShocks : MortalityShocks
{
    // A shock is a change in a logarithm, so one this large would multiply mortality by 500 million.
    private const double ImplausibleShock = 20;

    // The pool's runs end to end, and each place among them at which a whole block can begin.
    private readonly double[] shocks;
    private readonly int[] blockStarts;

    internal BootstrapShocks(ShockPool pool, int blockYears, bool recentred)
        : base(Describe(blockYears, recentred), pool.Warnings)
    {
        Guard.Require(
            pool.Runs.Count > 0 && pool.Runs.All(IsPlausible),
            $"The pool of {pool.Name} is empty, or has a shock that is not a plausible number. "
                + $"Build it again from a fit."
        );
        Guard.InRange(blockYears, 1, pool.Runs.Max(run => run.Count), "The length of a block, in years,");
        Pool = pool;
        Sources = pool.Sources;
        BlockYears = blockYears;
        Recentred = recentred;

        double[] pooled = [.. pool.Runs.SelectMany(run => run)];
        blockStarts = [.. BlockStarts()];
        var shift = recentred ? ShiftToMeanOne(pooled) : 0;
        shocks = Array.ConvertAll(pooled, shock => shock - shift);
    }

    /// <summary>The pool.</summary>
    public ShockPool Pool { get; }

    /// <summary>How many consecutive years are drawn together.</summary>
    public int BlockYears { get; }

    /// <summary>Whether the shocks are shifted so that C has mean 1 at the end of every block.</summary>
    public bool Recentred { get; }

    private protected override IEnumerable<Setting> OwnSettings =>
        [
            new(nameof(Pool), Pool.Name),
            new("Pool.Runs", Pool.Runs),
            new(nameof(BlockYears), BlockYears),
            new(nameof(Recentred), Recentred),
        ];

    [MethodImpl(Simd.Hot)]
    internal override void Add(RandomDraws random, int step, PathValues memory, PathValues total)
    {
        var yearInBlock = step % BlockYears;
        if (yearInBlock == 0)
        {
            random.NextUniform(memory);
        }

        var uniforms = memory.Span;
        var totals = total.Span;
        for (var path = 0; path < totals.Length; path++)
        {
            var block = double.ConvertToIntegerNative<int>(uniforms[path] * blockStarts.Length);
            totals[path] += shocks[blockStarts[block] + yearInBlock];
        }
    }

    private static string Describe(int blockYears, bool recentred)
    {
        var kind = recentred ? "re-centred bootstrap shocks" : "bootstrap shocks";
        return blockYears > 1 ? Invariant($"{kind} in {blockYears}-year blocks") : kind;
    }

    private static bool IsPlausible(IReadOnlyList<double> run) =>
        run.Count > 0 && run.All(shock => Math.Abs(shock) < ImplausibleShock);

    private IEnumerable<int> BlockStarts()
    {
        var runStart = 0;
        foreach (var run in Pool.Runs)
        {
            for (var first = 0; first + BlockYears <= run.Count; first++)
            {
                yield return runStart + first;
            }

            runStart += run.Count;
        }
    }

    // It is each whole block's factor that must average 1: within a block the shocks partly cancel.
    private double ShiftToMeanOne(double[] pooled)
    {
        var meanFactor = blockStarts.Average(start => Math.Exp(pooled[start..(start + BlockYears)].Sum()));
        return Math.Log(meanFactor) / BlockYears;
    }
}
