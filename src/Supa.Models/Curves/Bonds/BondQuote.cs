using Supa.Tables;

namespace Supa.Curves;

/// <summary>A bond's yield and prices on a settlement date, per 100 of face value. <see cref="Bond.AtYield"/> and its kin make one.</summary>
public sealed record BondQuote : ITabular
{
    internal BondQuote(Bond bond, DateOnly date, double yield, double dirtyPrice, double modifiedDuration, double convexity) =>
        (Bond, Date, Yield, DirtyPrice, ModifiedDuration, Convexity) = (bond, date, yield, dirtyPrice, modifiedDuration, convexity);

    /// <summary>The bond.</summary>
    public Bond Bond { get; }

    /// <summary>The settlement date.</summary>
    public DateOnly Date { get; }

    /// <summary>The yield to maturity.</summary>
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
    public Table ToTable() => Tabulate(Invariant($"Settlement on {Date:d MMMM yyyy}"), [this]);

    internal static Table Tabulate(string title, IEnumerable<BondQuote> quotes) => Table.Of(title, quotes)
        .Column("Bond", quote => quote.Bond.ToString())
        .Column("Yield", quote => quote.Yield, "0.000%")
        .Column("Clean price", quote => quote.CleanPrice, "0.000")
        .Column("Accrued interest", quote => quote.AccruedInterest, "0.000")
        .Column("Dirty price", quote => quote.DirtyPrice, "0.000")
        .Column("Modified duration (years)", quote => quote.ModifiedDuration, "0.00")
        .Column("Convexity (years²)", quote => quote.Convexity, "0.0")
        .WithNotes("Prices are for 100 of face value.");
}
