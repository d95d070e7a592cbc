namespace Supa.Finance;

/// <summary>A way to value future money: a flat rate or a fitted curve.</summary>
public interface IDiscount
{
    /// <summary>What a reader of any value that uses it must be told.</summary>
    IReadOnlyList<string> Warnings => [];

    /// <summary>The value now of 1 paid after <paramref name="term"/> years.</summary>
    double Discount(double term);
}
