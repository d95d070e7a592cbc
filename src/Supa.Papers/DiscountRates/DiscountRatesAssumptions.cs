using Supa.Curves;

namespace Supa.Papers;

/// <summary>
/// The assumptions of Miller and Yip's method, and the quotes to apply it to. The defaults are the paper's, or ours
/// where it is silent.
/// </summary>
public sealed record DiscountRatesAssumptions
{
    /// <summary>The spline, with its long-term rate and reversion term.</summary>
    public MillerYip Model
    {
        get;
        init => field = Guard.NotNull(value);
    } = new();

    /// <summary>How inflation follows the curve.</summary>
    public InflationLinkage Linkage
    {
        get;
        init => field = Guard.NotNull(value);
    } = new();

    /// <summary>Your own file of bond quotes, or null for the AOFM workbook in the data folder.</summary>
    public string? QuotesFile { get; init; }

    /// <summary>The valuation date, or null for the last date that has quotes.</summary>
    public DateOnly? Date { get; init; }
}
