using Supa.Economy;
using Supa.Insurance;

namespace Supa.Papers;

/// <summary>
/// The assumptions behind Lang (1998). The defaults are the paper's, or our choice where it is silent.
/// </summary>
public sealed record AlmAssumptions
{
    /// <summary>Simulated years. The paper does not say how many it ran.</summary>
    public int Paths { get; init; } = 100_000;

    /// <summary>The random seed.</summary>
    public int Seed { get; init; } = 1998;

    /// <summary>
    /// The random walk's mean return on shares, effective a year: its bonds' 6.5% plus the premium of 5.5% in paragraph
    /// 3.5. The attachment has 20%.
    /// </summary>
    public double ShareMean { get; init; } = 0.12;

    /// <summary>
    /// The ten-year yield from which RSVAR starts, which scales its bond returns. The paper gives none; this is the
    /// random walk's bond return.
    /// </summary>
    public double StartingYield { get; init; } = RegimeSwitchingModel.Published.StartingState.LongRate;

    /// <summary>
    /// The general insurer. The study sets its holdings of shares and cash, and its tables warn when that replaces a
    /// setting of yours.
    /// </summary>
    public GeneralInsurer GeneralInsurer
    {
        get;
        init => field = Guard.NotNull(value);
    } = new();

    /// <summary>The life company.</summary>
    public LifeCompany LifeCompany
    {
        get;
        init => field = Guard.NotNull(value);
    } = new();
}
