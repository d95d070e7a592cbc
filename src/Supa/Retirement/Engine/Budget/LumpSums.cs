using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>Money that moved in one sum in the year just settled, apart from its regular flows.</summary>
internal sealed class LumpSums(PathBlock block)
{
    private bool isAnyMoved;

    /// <summary>An inheritance above the transfer balance cap, or the tax on a large balance.</summary>
    public PathValues FromSuper { get; } = block.NewValues();

    /// <summary>The money freed by downsizing.</summary>
    public PathValues FromHome { get; } = block.NewValues();

    /// <summary>Downsizer contributions.</summary>
    public PathValues IntoSuper { get; } = block.NewValues();

    public PathValues IntoSavings { get; } = block.NewValues();

    public void Add(PathValues kind, int group, in Lanes amount)
    {
        kind.Lanes[group] += amount;
        isAnyMoved = true;
    }

    public void Clear()
    {
        if (isAnyMoved)
        {
            FromSuper.Fill(0);
            FromHome.Fill(0);
            IntoSuper.Fill(0);
            IntoSavings.Fill(0);
            isAnyMoved = false;
        }
    }
}
