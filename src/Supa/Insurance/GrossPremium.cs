using Supa.Tables;

namespace Supa.Insurance;

/// <summary>What a general insurance customer is charged for a year, built up from its costs and loadings.</summary>
/// <example><code>new GrossPremium { ExpectedClaims = 400, Overheads = 50, Commission = 0.1, ProfitMargin = 0.05 }.Amount</code></example>
public sealed record GrossPremium : ITabular
{
    /// <summary>The claims that the insurer expects to bear itself.</summary>
    public required double ExpectedClaims { get; init => field = Guard.NotNegative(value, "The expected cost of claims"); }

    /// <summary>The cost of handling claims, as a share of <see cref="ExpectedClaims"/>.</summary>
    public double ClaimsHandling { get; init => field = Guard.Fraction(value, "The claims handling rate"); }

    /// <summary>What reinsurers charge for this policy's share of their cover.</summary>
    public double Reinsurance { get; init => field = Guard.NotNegative(value, "The cost of reinsurance"); }

    /// <summary>Fixed expenses for each policy.</summary>
    public double Overheads { get; init => field = Guard.NotNegative(value, "The overhead"); }

    /// <summary>Commission, as a share of the gross premium.</summary>
    public double Commission { get; init => field = Guard.Fraction(value, "The commission"); }

    /// <summary>The loading for profit and safety, as a share of the gross premium.</summary>
    public double ProfitMargin { get; init => field = Guard.Fraction(value, "The profit margin"); }

    /// <summary>The premium: the dollar costs, divided by what commission and profit leave of each dollar.</summary>
    public double Amount => Commission + ProfitMargin < 1 - 1e-12
        ? ((ExpectedClaims * (1 + ClaimsHandling)) + Reinsurance + Overheads) / (1 - Commission - ProfitMargin)
        : throw Guard.Error($"Commission and profit take {Commission + ProfitMargin:0.#%} of the premium, which leaves nothing for claims. Keep their sum below 100%.");

    /// <inheritdoc/>
    public Table ToTable() => Table.Of<(string Name, double Dollars)>(
            "The gross premium",
            [
                ("Expected claims", ExpectedClaims),
                ("Claims handling", ExpectedClaims * ClaimsHandling),
                ("Reinsurance", Reinsurance),
                ("Overheads", Overheads),
                ("Commission", Amount * Commission),
                ("Profit and safety", Amount * ProfitMargin),
                ("Gross premium", Amount),
            ])
        .Column("Part", part => part.Name)
        .Column("Amount", part => part.Dollars, Formats.Cents)
        .Column("Share of the premium", part => part.Dollars / Amount, Formats.Percent1);
}
