using System.Runtime.InteropServices;

namespace Supa.Simulation;

/// <summary>
/// Notices when a replay strays from the run that it repeats. A result keeps its models and not its paths, and a user's
/// function or model can change after the run. So the run notes a checksum of each block, and every replay must match.
/// </summary>
internal sealed class ReplayCheck
{
    private readonly int[] checksums;

    public ReplayCheck(RunOptions options)
    {
        options.Validate();
        checksums = new int[options.Blocks];
    }

    /// <summary>
    /// In the run, notes values that depend on everything that went before, such as the last balances.
    /// </summary>
    public void Note(PathBlock block, params ReadOnlySpan<PathValues> values) =>
        checksums[block.First / PathBlock.Size] = Checksum(block, values);

    /// <summary>In a replay, refuses values that are not those noted.</summary>
    public void Confirm(PathBlock block, params ReadOnlySpan<PathValues> values)
    {
        if (checksums[block.First / PathBlock.Size] != Checksum(block, values))
        {
            throw new InputException(
                "The run cannot be replayed, because a function or model of yours now gives different answers. "
                    + "Run it again, and leave unchanged any variable that the function reads."
            );
        }
    }

    private static int Checksum(PathBlock block, ReadOnlySpan<PathValues> values)
    {
        // A fan's replay stops part-way through one block, so that block is judged on the paths that a fan keeps.
        var keptByFan = Fan.PathLimit - block.First;
        var paths = keptByFan > 0 ? Math.Min(block.Count, keptByFan) : block.Count;

        var hash = new HashCode();
        foreach (var quantity in values)
        {
            hash.AddBytes(MemoryMarshal.AsBytes(quantity.Span[..paths]));
        }

        return hash.ToHashCode();
    }
}
