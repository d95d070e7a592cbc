using System.Runtime.InteropServices;

namespace Supa.Simulation;

/// <summary>
/// The paths that are simulated together. Models compute all <see cref="Size"/> of them even in a run's last block,
/// so a path's result never depends on how many paths were asked for.
/// </summary>
public sealed class PathBlock
{
    /// <summary>
    /// Paths in a block: few enough that a model's working memory stays in the processor's near caches.
    /// </summary>
    public const int Size = 256;

    private const int ValuesPerSlab = 64;
    private const int CacheLine = 64;

    private readonly List<double[]> slabs = [];
    private readonly List<PathValues> pool = [];
    private int used;

    internal PathBlock(int seed) => Seed = seed;

    /// <summary>The index, within the whole run, of the block's first path.</summary>
    public int First { get; private set; }

    /// <summary>How many of the block's paths were asked for.</summary>
    public int Count { get; private set; }

    /// <summary>
    /// The most paths that the models started on this block can give a run. Only stored sets have a limit.
    /// </summary>
    internal int PathsAvailable { get; private set; } = int.MaxValue;

    internal int Seed { get; }

    /// <inheritdoc cref="RunOptions.IsMirrored"/>
    internal bool IsMirrored { get; private set; }

    /// <summary>What other runs on these paths have left for this one, if they share any.</summary>
    internal BlockMemory? Memory { get; set; }

    internal long Bytes => (long)pool.Count * Size * sizeof(double);

    internal IReadOnlyList<double[]> Slabs => slabs;

    /// <summary>Working memory for this block, with every path set to <paramref name="initial"/>.</summary>
    public PathValues NewValues(double initial = 0)
    {
        var values = UnsetValues();
        values.Fill(initial);
        return values;
    }

    /// <summary>The start of one of the paths' random streams. Asking twice gives the same numbers twice.</summary>
    /// <param name="stream">
    /// Names the source of risk, such as "economy". Streams with different names are independent.
    /// </param>
    public RandomDraws Random(string stream) => new(this, Seed, Guard.NotNull(stream));

    /// <summary>Working memory that is about to be written over in full.</summary>
    internal PathValues UnsetValues()
    {
        if (used == pool.Count)
        {
            AddSlab();
        }

        return pool[used++];
    }

    /// <summary>The same paths, not mirrored, with working memory of their own.</summary>
    internal PathBlock Twin() => new(Seed) { First = First, Count = Count };

    /// <summary>Copies the paths that were asked for into their places in an array that spans the whole run.</summary>
    internal void Store(PathValues values, double[] wholeRun) => values.Span[..Count].CopyTo(wholeRun.AsSpan(First));

    /// <summary>
    /// A stored set tells the block its size, which so reaches the run through whatever wraps the set.
    /// </summary>
    internal void NoteStoredPaths(int paths) => PathsAvailable = Math.Min(PathsAvailable, paths);

    /// <summary>The block of a run that holds one path, for looking at that path alone.</summary>
    internal static PathBlock Holding(int path, RunOptions options)
    {
        var block = new PathBlock(options.Seed);
        block.MoveTo(path / Size, options);
        return block;
    }

    /// <summary>
    /// Makes this the block with a given index in a run of some paths, and takes back its working memory.
    /// </summary>
    internal void MoveTo(int index, int runPaths)
    {
        First = index * Size;
        Count = Math.Min(Size, runPaths - First);
        used = 0;
    }

    internal void MoveTo(int index, RunOptions options)
    {
        MoveTo(index, options.Paths);
        IsMirrored = options.IsMirrored;
        Memory = null;
    }

    // Pinned and aligned, because a vector load that straddles two cache lines costs double.
    private void AddSlab()
    {
        const int padding = CacheLine / sizeof(double);
        const int length = (ValuesPerSlab * Size) + padding;
        var slab = SpareSlabs.Take() ?? GC.AllocateUninitializedArray<double>(length, pinned: true);
        slabs.Add(slab);

        var bytesToNextLine = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(slab, 0) & (CacheLine - 1));
        var start = bytesToNextLine / sizeof(double);
        pool.AddRange(Enumerable.Range(0, ValuesPerSlab).Select(i => new PathValues(slab, start + (i * Size))));
    }
}
