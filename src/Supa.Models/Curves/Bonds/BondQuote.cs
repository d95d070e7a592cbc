using Supa.Tables;

namespace Supa.Curves;

/// <summary>
/// A bond's yield and prices on a settlement date, per 100 of face value. <see cref="Bond.AtYield"/> and its kin make
/// one.
/// </summary>
public sealed record BondQuote : ITabular
{
    internal BondQuote(
        Bond bond,
        DateOnly date,
        double yield,
        double dirtyPrice,
        double modifiedDuration,
        double convexity
    )
    {
        Bond = bond;
        Date = date;
        Yield = yield;
        DirtyPrice = dirtyPrice;
        ModifiedDuration = modifiedDuration;
        Convexity = convexity;
    }

    /// <summary>The bond.</summary>
    public Bond Bond { get; }

    /// <summary>The settlement date.</summary>
    public DateOnly Date { get; }

    /// <summary>The yield to maturity, as a decimal compounded half-yearly.</summary>
    public double Yield { get; }

    /// <summary>What the buyer pays, with accrued interest.</summary>
    public double DirtyPrice { get; }

    /// <summary>−(dP/dy)/P, in years.</summary>
    public double ModifiedDuration { get; }

    /// <summary>(d²P/dy²)/P, in years squared.</summary>
    public double Convexity { get; }

    /// <summary>The years to maturity.</summary>
    public double Term => Bond.Term(Date);

    /// <summary>The interest earned since the last coupon.</summary>
    public double AccruedInterest => Bond.AccruedInterest(Date);

    /// <summary>The price without accrued interest.</summary>
    public double CleanPrice => DirtyPrice - AccruedInterest;

    /// <inheritdoc/>
    public Table ToTable() => BondTables.Of(this);
}
