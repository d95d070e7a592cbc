using Supa.Economy;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>One run's way through an <see cref="EconomyTape"/>.</summary>
internal sealed class TapedEconomy(PathBlock block, EconomyTape tape) : EconomyPaths(block, tape.AsLogarithms)
{
    private EconomyTape.Year? current;
    private int elapsed;

    /// <summary>e^log of a series in the year just simulated, if a tape has it ready.</summary>
    public static PathValues? GrowthOf(EconomyPaths economy, Series series) =>
        (economy as TapedEconomy)?.current!.Growth[(int)series];

    public override void Advance()
    {
        current = tape.At(elapsed++);
        foreach (var series in tape.AsLogarithms)
        {
            current.Logarithms[(int)series].CopyTo(this[series]);
        }
    }
}
