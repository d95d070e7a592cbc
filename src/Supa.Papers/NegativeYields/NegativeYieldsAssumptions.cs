using Supa.Data;

namespace Supa.Papers;

/// <summary>The date of the curves in Chai (2016), and the insurer that we work its argument through on.</summary>
public sealed record NegativeYieldsAssumptions
{
    /// <summary>The date of the euro-area and Japanese curves. Australia's is the nearest month end.</summary>
    public DateOnly Date { get; init; } = CurveCalibrations.NegativeYieldsDate;

    /// <summary>The insurer.</summary>
    public GuaranteedBook Book
    {
        get;
        init => field = Guard.NotNull(value);
    } = new();
}
