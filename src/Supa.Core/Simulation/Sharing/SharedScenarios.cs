using System.Collections.Concurrent;

namespace Supa.Simulation;

/// <summary>
/// Keeps blocks' scenarios between the runs that a user's function makes one after another, as in a sweep. It keeps the
/// first economy that it meets, and for any other the random draws.
/// </summary>
internal sealed class SharedScenarios(long byteLimit)
{
    // About 40,000 lifetimes. The paths beyond those are simulated afresh in every run.
    private const long UsualLimit = 256L << 20;

    private static readonly AsyncLocal<SharedScenarios?> Ambient = new();

    private readonly ConcurrentDictionary<(int Seed, int First, int Count), BlockMemory> idle = [];
    private object? firstEconomy;
    private long bytes;

    public static SharedScenarios? Current => Ambient.Value;

    public long Bytes => Interlocked.Read(ref bytes);

    /// <summary>Does some work whose runs share their scenarios, which are let go when it ends.</summary>
    public static T During<T>(Func<T> work, long byteLimit = UsualLimit)
    {
        if (Current is not null)
        {
            return work();
        }

        var shared = Ambient.Value = new(byteLimit);
        try
        {
            return work();
        }
        finally
        {
            Ambient.Value = null;
            SpareSlabs.Offer(shared.TakeSlabs());
        }
    }

    /// <summary>Simulates a block with its memory, which no other thread can take meanwhile.</summary>
    public void Lend(PathBlock block, Action<PathBlock> simulate)
    {
        var key = (block.Seed, block.First, block.Count);
        var hasRoom = Bytes < byteLimit;
        if (!idle.TryRemove(key, out var memory) && hasRoom)
        {
            memory = new(block.Twin(), IsFirstEconomy, isBrief: false);
        }

        var bytesBefore = memory?.Bytes ?? 0;
        memory?.HasRoom = hasRoom;
        block.Memory = memory;
        simulate(block);

        // A run that fails may leave its memory half written, so only one that ends gives it back.
        if (memory is not null)
        {
            Interlocked.Add(ref bytes, memory.Bytes - bytesBefore);
            idle[key] = memory;
        }
    }

    // A task that the work left running may still have a block's memory, so only the idle are taken.
    private IEnumerable<double[]> TakeSlabs() =>
        idle.Keys.SelectMany(key => idle.TryRemove(key, out var memory) ? memory.Slabs : []);

    private bool IsFirstEconomy(object economy) =>
        (Interlocked.CompareExchange(ref firstEconomy, economy, null) ?? economy).Equals(economy);
}
