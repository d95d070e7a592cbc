using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// What a general insurance customer is charged for a year, in dollars, built up from its costs and loadings.
/// </summary>
/// <example><code>
/// new GrossPremium { ExpectedClaims = 400, Overheads = 50, Commission = 0.1, ProfitMargin = 0.05 }.Amount
/// </code></example>
public sealed record GrossPremium : ITabular
{
    private const double Rounding = 1e-12;

    /// <summary>The claims that the insurer expects to bear itself.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public required double ExpectedClaims
    {
        get;
        init => field = Guard.NotNegative(value, "The expected cost of claims");
    }

    /// <summary>The cost of handling claims, as a share of <see cref="ExpectedClaims"/>.</summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double ClaimsHandling
    {
        get;
        init => field = Guard.Fraction(value, "The claims handling rate");
    }

    /// <summary>What reinsurers charge for this policy's share of their cover.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double Reinsurance
    {
        get;
        init => field = Guard.NotNegative(value, "The cost of reinsurance");
    }

    /// <summary>Fixed expenses for each policy.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double Overheads
    {
        get;
        init => field = Guard.NotNegative(value, "The overhead");
    }

    /// <summary>Commission, as a share of the gross premium.</summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double Commission
    {
        get;
        init => field = Guard.Fraction(value, "The commission");
    }

    /// <summary>The loading for profit and safety, as a share of the gross premium.</summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double ProfitMargin
    {
        get;
        init => field = Guard.Fraction(value, "The profit margin");
    }

    /// <summary>The premium: the dollar costs, divided by what commission and profit leave of each dollar.</summary>
    /// <exception cref="InputException">Commission and profit take the whole premium.</exception>
    public double Amount
    {
        get
        {
            var loadings = Commission + ProfitMargin;
            Guard.Require(
                loadings < 1 - Rounding,
                $"Commission and profit take {loadings:0.#%} of the premium, which leaves nothing for claims. "
                    + $"Keep their sum below 100%."
            );

            var costs = (ExpectedClaims * (1 + ClaimsHandling)) + Reinsurance + Overheads;
            return costs / (1 - Commission - ProfitMargin);
        }
    }

    /// <inheritdoc/>
    public Table ToTable() => PricingTables.Of(this);
}
