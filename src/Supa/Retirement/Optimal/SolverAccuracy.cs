namespace Supa.Retirement;

/// <summary>
/// How far the answers moved when the grid was last halved, at worst over the starting and reported points. Each is an
/// estimate of the error, and not a bound on it.
/// </summary>
public sealed record SolverAccuracy
{
    internal SolverAccuracy(PolicyGap gap, double edgeEffect, BalanceGrid grid, bool converged)
    {
        CertaintyEquivalent = gap.CertaintyEquivalent;
        Spending = gap.Spending;
        GrowthShare = gap.GrowthShare;
        EdgeEffect = edgeEffect;
        Balances = grid.Count;
        SmallestBalance = grid.Bottom;
        LargestBalance = grid.Top;
        Converged = converged;
    }

    /// <summary>The change in the certainty equivalent, as a fraction of it.</summary>
    public double CertaintyEquivalent { get; }

    /// <summary>The change in spending, as a fraction of it.</summary>
    public double Spending { get; }

    /// <summary>The change in the growth share.</summary>
    public double GrowthShare { get; }

    /// <summary>
    /// The change in the certainty equivalent, as a fraction, when both edges of the grid were moved out.
    /// </summary>
    public double EdgeEffect { get; }

    /// <summary>The number of balances on the final grid.</summary>
    public int Balances { get; }

    /// <summary>Its smallest balance above zero, in dollars.</summary>
    public double SmallestBalance { get; }

    /// <summary>Its largest, in dollars. Beyond it, the worth of savings is continued as a straight line.</summary>
    public double LargestBalance { get; }

    /// <summary>Whether the changes were all within the tolerance. If not, the policy's warnings say why.</summary>
    public bool Converged { get; }
}
