namespace Supa.Finance;

/// <summary>
/// The risk label that Australian super funds give an option, from how many years in 20 it is expected to lose money.
/// </summary>
public sealed record StandardRiskMeasure
{
    private static readonly (double From, string Label)[] Bands =
    [
        (0, "Very low"),
        (0.5, "Low"),
        (1, "Low to medium"),
        (2, "Medium"),
        (3, "Medium to high"),
        (4, "High"),
        (6, "Very high"),
    ];

    /// <summary>The measure for a chance of a negative return in any one year.</summary>
    /// <exception cref="InputException">The chance is not from 0 to 1.</exception>
    public StandardRiskMeasure(double chanceOfLoss)
    {
        Guard.Fraction(chanceOfLoss, "The chance of a loss");
        NegativeYearsIn20 = 20 * chanceOfLoss;
    }

    /// <summary>The expected number of negative yearly returns in 20 years.</summary>
    public double NegativeYearsIn20 { get; }

    /// <summary>The band, from 1 to 7.</summary>
    public int Band => Bands.Count(band => NegativeYearsIn20 >= band.From);

    /// <summary>The band's name, from "Very low" to "Very high".</summary>
    public string Label => Bands[Band - 1].Label;

    /// <summary>The label and the number of years.</summary>
    public override string ToString() => Invariant($"{Label} ({NegativeYearsIn20:0.0} negative years in 20)");
}
