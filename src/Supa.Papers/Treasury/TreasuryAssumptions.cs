namespace Supa.Papers;

/// <summary>
/// The assumptions of Price and Suryadi (2011). The defaults are the paper's, or our reading where it is silent.
/// </summary>
public sealed record TreasuryAssumptions
{
    /// <summary>Simulated economies. The paper ran 1,000.</summary>
    public int Paths { get; init; } = 20_000;

    /// <summary>The random seed.</summary>
    public int Seed { get; init; } = 2011;

    /// <summary>
    /// The cameo's salary: 75% of $1,266 a week, the average of the August and November 2010 earnings surveys, for 52
    /// weeks.
    /// </summary>
    public double Salary { get; init; } = 49_374;

    /// <summary>The cameo's retirement age.</summary>
    public int RetirementAge { get; init; } = 67;

    /// <summary>The cameo's share in growth assets.</summary>
    public double GrowthShare { get; init; } = 0.65;

    /// <summary>Section 6's opening balance, in 2010 dollars.</summary>
    public double RetireeBalance { get; init; } = 340_000;

    /// <summary>Section 6's yearly spending target, in 2010 dollars.</summary>
    public double SpendingTarget { get; init; } = 40_000;

    /// <summary>
    /// Whether the basic pension follows wages alone, as in the paper. In law it follows prices, above a wage floor.
    /// </summary>
    public bool PensionFollowsWages { get; init; } = true;

    /// <summary>
    /// Whether tax thresholds follow wages, not prices. The paper does not say, and prices fit its results better.
    /// </summary>
    public bool TaxFollowsWages { get; init; }

    /// <summary>Whether contributions and payments fall in the middle of each year. The paper does not say.</summary>
    public bool MidYearCashFlows { get; init; } = true;

    /// <summary>
    /// Whether the economy is <see cref="Economy.ButtDengModel.TreasuryWithoutYieldLag"/>, and not Appendix A as
    /// printed.
    /// </summary>
    public bool WithoutYieldLag { get; init; }
}
