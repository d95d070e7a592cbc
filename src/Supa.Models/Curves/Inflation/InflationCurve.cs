using Supa.Finance;
using Supa.Tables;

namespace Supa.Curves;

/// <summary>Year-by-year inflation linked to a yield curve. Together they are a valuation basis. <see cref="InflationLinkage.Project"/> makes one.</summary>
public sealed class InflationCurve : ITabular
{
    private readonly double[] forecast;

    internal InflationCurve(InflationLinkage linkage, YieldCurve curve, InflationIndex index, AustralianState? state, double[] forecast) =>
        (Linkage, Curve, Index, State, this.forecast) = (linkage, curve, index, state, forecast);

    /// <summary>The assumptions.</summary>
    public InflationLinkage Linkage { get; }

    /// <summary>The yield curve.</summary>
    public YieldCurve Curve { get; }

    /// <summary>What is inflating.</summary>
    public InflationIndex Index { get; }

    /// <summary>Where, or null for Australia.</summary>
    public AustralianState? State { get; }

    /// <summary>The index and any state, such as "AWE, WA".</summary>
    public string Name => InflationLinkage.Label(Index) + (State is { } state ? $", {InflationLinkage.Label(state)}" : "");

    /// <summary>The curve's warnings, the lack of a forecast, and how often the CPI band binds.</summary>
    public IReadOnlyList<string> Warnings => field ??= [.. Curve.Warnings, .. OwnWarnings()];

    private double Modifier => Index != InflationIndex.Cpi && State is { } state ? Linkage.StateModifiers.GetValueOrDefault(state) : 0;

    private (double Floor, double Cap)? Band => Index == InflationIndex.Cpi ? Linkage.CpiBand : null;

    /// <summary>The annual effective rate for a year, where year 1 runs from term 0 to term 1.</summary>
    public double Rate(int year)
    {
        var linked = Linked(Guard.InRange(year, 1, YieldCurve.LongestHorizon, "The year"));
        linked = Band is var (floor, cap) ? Math.Clamp(linked, floor, cap) : linked;
        var weight = ForecastWeight(year);
        return (weight == 0 ? linked : double.Lerp(linked, forecast[Math.Min(year, forecast.Length) - 1], weight)) + Modifier;
    }

    /// <summary>What 1 in today's money has grown to by a term. Each year's rate compounds evenly through that year.</summary>
    public double Growth(double term) => Growth(Levels(term), term);

    /// <summary>Payments in today's money, turned into the amounts that will be paid.</summary>
    public CashFlows Inflate(CashFlows payments)
    {
        var levels = Levels(payments.Select(payment => payment.Term).DefaultIfEmpty().Max());
        return CashFlows.Of(payments.Select(payment => payment with { Amount = payment.Amount * Growth(levels, Valuation.Defined(Curve, payment.Term)) }))
            .WithWarnings([.. payments.Warnings, .. Warnings]);
    }

    /// <summary>The basis for each year to 60.</summary>
    public Table ToTable() => ToTable(Enumerable.Range(1, YieldCurve.UsualHorizon));

    /// <summary>The basis for some years, in annual effective rates, as a valuation spreadsheet takes it.</summary>
    public Table ToTable(IEnumerable<int> years) => Table.Of($"Discount and inflation basis: {Curve.Name}", years)
        .Column("Term (years)", year => year)
        .Column("Forward (annual effective)", year => Curve.AnnualForward(year), "0.000%")
        .Column("Spot (annual effective)", year => Curve.AnnualSpot(year), "0.000%")
        .Column("Discount factor", year => Curve.Discount(year), "0.000000")
        .Column($"Inflation ({Name.Replace(",", "", StringComparison.Ordinal)} annual effective)", year => Rate(year), "0.000%")
        .WithNotes(Notes())
        .WithWarnings(Warnings);

    /// <summary>The same index, state and forecast on another curve or other assumptions.</summary>
    internal InflationCurve With(YieldCurve curve, InflationLinkage linkage) => new(linkage, curve, Index, State, forecast);

    private static double Growth(double[] levels, double term) =>
        (int)term is var whole && whole == term ? levels[whole] : levels[whole] * Math.Pow(levels[whole + 1] / levels[whole], term - whole);

    private double[] Levels(double lastTerm)
    {
        var levels = new double[(int)Math.Ceiling(Guard.InRange(lastTerm, 0, YieldCurve.LongestHorizon, "The term in years")) + 1];
        levels[0] = 1;
        for (var year = 1; year < levels.Length; year++)
        {
            levels[year] = levels[year - 1] * (1 + Rate(year));
        }

        return levels;
    }

    // The year's mean forward is compounded as f* is, so inflation is exactly i* once the curve has reverted.
    private double Linked(int year) => Linkage.LongTermInflation(Index) + (Linkage.Theta * (Curve.MeanForward(year - 1, year) - Linkage.LongTermRateOn(Curve)));

    private double ForecastWeight(int year) => forecast.Length == 0 ? 0 : Math.Clamp(1 - ((year - Linkage.ForecastYears) / (Linkage.BlendYears + 1.0)), 0, 1);

    private IEnumerable<string> Notes()
    {
        yield return "The forward and inflation rates are for the year that ends at the term. The spot rate and discount factor run from 0 to the term.";
        yield return Invariant($"Inflation links to the forward rate with θ = {Linkage.Theta}, i* = {Linkage.LongTermInflation(Index):0.0#%} and f* = {Linkage.LongTermRateOn(Curve):0.0#%} (continuous).")
            + (Modifier == 0 ? "" : Invariant($" The state modifier is {Modifier:+0.0#%;−0.0#%}."));
    }

    private IEnumerable<string> OwnWarnings()
    {
        if (forecast.Length == 0)
        {
            yield return "No short-term inflation forecast was given, so inflation follows the forward rate from the first year.";
        }

        var years = Enumerable.Range(1, YieldCurve.UsualHorizon);
        if (Band is var (floor, cap) && years.Count(year => ForecastWeight(year) < 1 && Linked(year) is var rate && (rate < floor - 1e-12 || rate > cap + 1e-12)) is > 0 and var held)
        {
            yield return Invariant($"The CPI band of {floor:0.0#%} to {cap:0.0#%} binds in {held} of the first {YieldCurve.UsualHorizon} years.");
        }
    }
}
