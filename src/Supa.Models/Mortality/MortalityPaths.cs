using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>One cohort's mortality on one block of paths.</summary>
/// <param name="block">The block, which supplies working memory.</param>
public abstract class MortalityPaths(PathBlock block)
{
    /// <summary>The random stream that mortality trends draw from.</summary>
    public const string Stream = "mortality trend";

    /// <summary>
    /// The force of mortality over the year just simulated: the chance of surviving it is e^(−hazard).
    /// It is infinite from the last age of the table on.
    /// </summary>
    public PathValues Hazard { get; } = Guard.NotNull(block).NewValues();

    /// <summary>Simulates the cohort's next year of age, beginning with its first.</summary>
    public abstract void Advance();
}
