namespace Supa.Simulation;

/// <summary>
/// What runs on one block of paths can pass on to each other, so that it is simulated once: random draws, an economy's
/// years, and ages at death. One thread uses it at a time.
/// </summary>
/// <param name="store">The same paths, as a block whose working memory outlasts each run's.</param>
/// <param name="isWorthKeeping">Whether an economy will probably be wanted again.</param>
/// <param name="isBrief">
/// Whether the runs are all of one call, so that not even a user's model can change between them.
/// </param>
internal sealed class BlockMemory(PathBlock store, Func<object, bool> isWorthKeeping, bool isBrief)
{
    // A list, because models are quick to compare and slow to hash.
    private readonly List<(object Key, object Value)> kept = [];

    public bool IsBrief => isBrief;

    /// <summary>False once enough is kept. What is not is simulated again, with the same result.</summary>
    public bool HasRoom { get; set; } = true;

    public long Bytes => store.Bytes + kept.Sum(entry => (entry.Value as DrawTape)?.Bytes ?? 0);

    public IReadOnlyList<double[]> Slabs => store.Slabs;

    public bool IsWorthKeeping(object economy) => isWorthKeeping(economy);

    /// <summary>What was kept under a key, made now if need be. Null if it is new and there is no room.</summary>
    public T? Keep<T>(object key, Func<PathBlock, T> make)
        where T : class
    {
        foreach (var entry in kept)
        {
            if (entry.Key.Equals(key))
            {
                return (T)entry.Value;
            }
        }

        if (!HasRoom)
        {
            return null;
        }

        var made = make(store);
        kept.Add((key, made));
        return made;
    }
}
