namespace Supa.Curves;

/// <summary>How a curve prices one bond. Each error is the quote less the fit.</summary>
public sealed record BondResidual(BondQuote Quote, double FittedPrice, double FittedYield)
{
    /// <summary>The market's quote.</summary>
    public BondQuote Quote
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Quote);

    /// <summary>The dirty price on the curve, for 100 of face value.</summary>
    public double FittedPrice { get; init; } = FittedPrice;

    /// <summary>The yield at that price.</summary>
    public double FittedYield { get; init; } = FittedYield;

    /// <summary>The error in the price of 100 of face value.</summary>
    public double PriceError => Quote.DirtyPrice - FittedPrice;

    /// <summary>The error in the yield, as a decimal.</summary>
    public double YieldError => Quote.Yield - FittedYield;

    /// <summary>The price error over the modified duration. The objective is the sum of their squares.</summary>
    public double WeightedError => PriceError / Quote.ModifiedDuration;
}
