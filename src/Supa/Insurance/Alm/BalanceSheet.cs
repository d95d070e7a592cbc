using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// A general insurer's opening balance sheet at market value, in millions of dollars. It must balance by the time that
/// it is used.
/// </summary>
public sealed record BalanceSheet : ITabular
{
    private const double RoundingShare = 1e-9;

    /// <summary>Lang (1998), paragraph 4.7.</summary>
    public static BalanceSheet Published { get; } =
        new()
        {
            Assets = 700,
            ShareholdersFunds = 100,
            ShortTailUnearnedPremium = 150,
            ShortTailClaims = 30,
            LongTailUnearnedPremium = 60,
            LongTailClaims = 360,
        };

    /// <summary>All assets.</summary>
    /// <exception cref="InputException">It is not above 0.</exception>
    public required double Assets
    {
        get;
        init => field = Guard.Positive(value, "The total of assets");
    }

    /// <summary>The shareholders' funds.</summary>
    /// <exception cref="InputException">It is not above 0.</exception>
    public required double ShareholdersFunds
    {
        get;
        init => field = Guard.Positive(value, "The amount of shareholders' funds");
    }

    /// <summary>Unearned premium on short-tail business.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public required double ShortTailUnearnedPremium
    {
        get;
        init => field = Guard.NotNegative(value, "Short-tail unearned premium");
    }

    /// <summary>Outstanding short-tail claims, which are not discounted.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public required double ShortTailClaims
    {
        get;
        init => field = Guard.NotNegative(value, "The amount of outstanding short-tail claims");
    }

    /// <summary>Unearned premium on long-tail business.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public required double LongTailUnearnedPremium
    {
        get;
        init => field = Guard.NotNegative(value, "Long-tail unearned premium");
    }

    /// <summary>Outstanding long-tail claims, discounted at market yields.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public required double LongTailClaims
    {
        get;
        init => field = Guard.NotNegative(value, "The amount of outstanding long-tail claims");
    }

    /// <summary>What is owed to policyholders.</summary>
    public double Liabilities => ShortTailUnearnedPremium + ShortTailClaims + LongTailUnearnedPremium + LongTailClaims;

    /// <inheritdoc/>
    /// <exception cref="InputException">It does not balance.</exception>
    public Table ToTable() => InsurerTables.Of(Checked());

    internal BalanceSheet Checked()
    {
        var gap = Assets - Liabilities - ShareholdersFunds;
        Guard.Require(
            Math.Abs(gap) <= RoundingShare * Assets,
            $"The balance sheet does not balance: assets are {Assets}, but liabilities of {Liabilities} "
                + $"and shareholders' funds of {ShareholdersFunds} make {Liabilities + ShareholdersFunds}. "
                + $"Change one so that they agree."
        );
        return this;
    }
}
