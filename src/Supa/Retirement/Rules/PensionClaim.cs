namespace Supa.Retirement;

/// <summary>
/// The circumstances of a person or couple of pension age. Amounts are in dollars, and a couple's assets and income are
/// combined.
/// </summary>
public sealed record PensionClaim
{
    /// <summary>Whether the claim is a couple's.</summary>
    public bool Couple { get; init; }

    /// <summary>
    /// Whether the partner is below pension age, and so has no pension and no Work Bonus. Leave out super that such a
    /// partner has not yet moved into an income stream.
    /// </summary>
    public bool PartnerIsYounger { get; init; }

    /// <summary>Whether they own their home, which is never counted as an asset.</summary>
    public bool OwnsHome { get; init; } = true;

    /// <summary>The rent that they pay, a fortnight. There is no Rent Assistance without it.</summary>
    public double Rent { get; init; }

    /// <summary>Assets that are not deemed, such as a car or an investment property.</summary>
    public double Assets { get; init; }

    /// <summary>
    /// Assets that are deemed to earn income, such as deposits, shares and super. They count in the assets test too.
    /// </summary>
    public double FinancialAssets { get; init; }

    /// <summary>Assessable income other than wages and deemed income, a fortnight.</summary>
    public double Income { get; init; }

    /// <summary>The person's wages, a fortnight. The Work Bonus applies, with nothing banked.</summary>
    public double Wages { get; init; }

    /// <summary>The partner's wages, a fortnight, which have their own Work Bonus.</summary>
    public double PartnerWages { get; init; }
}
