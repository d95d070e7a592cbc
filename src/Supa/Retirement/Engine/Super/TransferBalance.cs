using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>What one person has moved into income streams, against their own transfer balance cap.</summary>
internal sealed class TransferBalance(PathBlock block)
{
    private readonly PathValues used = block.NewValues();
    private readonly PathValues personalCap = block.NewValues();
    private readonly PathValues highestShareUsed = block.NewValues();

    // The personal cap is brought up to date only when it is needed.
    private readonly PathValues lastGeneralCap = block.NewValues();

    /// <summary>Counts as much of an amount as fits under the cap, and gives the rest.</summary>
    /// <remarks>A personal cap gains the share of each rise that has never been used, in whole per cents.</remarks>
    [MethodImpl(Hot)]
    public Lanes Credit(int group, in Lanes amount, in RuleValues rules)
    {
        if (!rules.Has(Rule.TransferBalanceCap))
        {
            return Lanes.Zero;
        }

        var generalCap = rules.GeneralTransferBalanceCap();
        var percentUsed = Vector512.Floor((100 * highestShareUsed.Lanes[group]) + All(RuleValues.Slack));
        var rise = generalCap - lastGeneralCap.Lanes[group];
        var cap = personalCap.Lanes[group] + (rise * (All(100) - percentUsed) / 100);
        var counted = Min(amount, Positive(cap - used.Lanes[group]));

        // Only the paths with a credit move, so that a path never depends on those beside it.
        var moves = Above(amount, Lanes.Zero);
        used.Lanes[group] += counted;
        var share = Max(highestShareUsed.Lanes[group], used.Lanes[group] / cap);
        highestShareUsed.Lanes[group] = Choose(moves, share, highestShareUsed.Lanes[group]);
        personalCap.Lanes[group] = Choose(moves, cap, personalCap.Lanes[group]);
        lastGeneralCap.Lanes[group] = Choose(moves, generalCap, lastGeneralCap.Lanes[group]);
        return amount - counted;
    }
}
