using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>A household's money in the year just settled, in nominal dollars on each path.</summary>
internal sealed class YearFlows(PathBlock block)
{
    public PathValues Salary { get; } = block.NewValues();

    /// <summary>Salary sacrificed, and contributions made after tax.</summary>
    public PathValues OwnContributions { get; } = block.NewValues();

    public PathValues AnnuityPurchase { get; } = block.NewValues();

    public PathValues AnnuityPayments { get; } = block.NewValues();

    public PathValues SavingsEarnings { get; } = block.NewValues();

    /// <summary>Added to savings outside super, less what was drawn from them.</summary>
    public PathValues Saved { get; } = block.NewValues();

    public PathValues Pension { get; } = block.NewValues();

    /// <summary>Against the home.</summary>
    public PathValues Borrowed { get; } = block.NewValues();

    public PathValues Tax { get; } = block.NewValues();

    public PathValues Spending { get; } = block.NewValues();

    public LumpSums LumpSums { get; } = new(block);

    /// <summary>
    /// The years so far that someone began alive, and in which the household could not draw all that it wanted.
    /// </summary>
    public PathValues YearsShort { get; } = block.NewValues();
}
