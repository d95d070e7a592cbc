using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>Something that happened on a path, of which a run must tell.</summary>
internal enum Notice
{
    Capped,
    Unsettled,
    ShortWhileLocked,
    AnnuityCapped,
    SpentMinimum,
    EarlyIncomeStream,
    BeyondPolicyGrid,
}

/// <summary>The paths of one block on which each notice has arisen in any year.</summary>
internal sealed class Notices(PathBlock block)
{
    public static readonly Notice[] Kinds = Enum.GetValues<Notice>();

    private readonly PathValues[] flags = Array.ConvertAll(Kinds, _ => block.NewValues());

    public static string Warning(Notice notice, string share) =>
        notice switch
        {
            Notice.Capped =>
                $"The caps cut voluntary contributions on {share} of paths. The excess was kept as salary.",
            Notice.Unsettled => $"On {share} of paths a year's spending target was not met exactly, "
                + "because the pension or a tax offset jumps at its cut-off. That does not count as ruin.",
            Notice.ShortWhileLocked => $"On {share} of paths the household is short in a year when it has super "
                + "that it cannot yet draw. That counts as ruin: add savings to bridge those years, "
                + "or retire later.",
            Notice.AnnuityCapped => $"The transfer balance cap cut the annuity's price on {share} of paths. "
                + "The rest stayed in super.",
            Notice.SpentMinimum => $"On {share} of paths the legal minimum drawdown pays more than was wanted in "
                + "some year, and all of it was spent. To save the rest, set saves_surplus = true under [household] "
                + "(Household.SavesSurplus). Set it to false to spend it with no warning.",
            Notice.BeyondPolicyGrid => $"On {share} of paths the balance passes the top of the optimal policy's grid, "
                + "beyond which the policy is extrapolated. To cover it, raise SolverOptions.LargestBalance.",
            _ => $"On {share} of paths the income stream of a partner below pension age cuts the other's Age "
                + "Pension. Super left in accumulation is outside both tests until that age. To stay there, set "
                + "that partner's income_stream_age (Member.IncomeStreamAge) to the pension age.",
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Raise(Notice notice, int group, Lanes paths) => flags[(int)notice].Lanes[group] |= paths & Lanes.One;

    public int Count(Notice notice) => flags[(int)notice].Span[..block.Count].Count(1.0);
}
