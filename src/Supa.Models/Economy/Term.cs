namespace Supa.Economy;

/// <summary>A yearly series that is NaN where it is not known.</summary>
internal delegate double Yearly(int year);

/// <summary>One explanatory series of an equation, under the symbol of its coefficient.</summary>
internal readonly record struct Term(string Symbol, Yearly Values)
{
    public static readonly Yearly One = _ => 1;

    public static Term Constant(string symbol) => new(symbol, One);

    public static Term Lagged(string symbol, Yearly series) => new(symbol, year => series(year - 1));
}
