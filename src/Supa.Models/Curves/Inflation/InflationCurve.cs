using Supa.Finance;
using Supa.Tables;

namespace Supa.Curves;

/// <summary>
/// Year-by-year inflation linked to a yield curve. Together they are a valuation basis.
/// <see cref="InflationLinkage.Project"/> makes one.
/// </summary>
public sealed class InflationCurve : ITabular
{
    // A rate that is on the edge of the band but for rounding is not held by it.
    private const double BandRounding = 1e-12;

    private readonly double[] forecast;

    internal InflationCurve(
        InflationLinkage linkage,
        YieldCurve curve,
        InflationIndex index,
        AustralianState? state,
        double[] forecast
    )
    {
        Linkage = linkage;
        Curve = curve;
        Index = index;
        State = state;
        this.forecast = forecast;
    }

    /// <summary>The assumptions.</summary>
    public InflationLinkage Linkage { get; }

    /// <summary>The yield curve.</summary>
    public YieldCurve Curve { get; }

    /// <summary>What is inflating.</summary>
    public InflationIndex Index { get; }

    /// <summary>Where, or null for Australia.</summary>
    public AustralianState? State { get; }

    /// <summary>The index and any state, such as "AWE, WA".</summary>
    public string Name =>
        InflationLinkage.Label(Index) + (State is { } state ? $", {InflationLinkage.Label(state)}" : "");

    /// <summary>The curve's warnings, the lack of a forecast, and how often the CPI band binds.</summary>
    public IReadOnlyList<string> Warnings => field ??= [.. Curve.Warnings, .. OwnWarnings()];

    /// <summary>i*.</summary>
    internal double LongTermInflation => Linkage.LongTermInflation(Index);

    /// <summary>f*.</summary>
    internal double LongTermRate => Linkage.LongTermRateOn(Curve);

    internal double StateModifier =>
        Index != InflationIndex.Cpi && State is { } state ? Linkage.StateModifiers.GetValueOrDefault(state) : 0;

    private (double Floor, double Cap)? Band => Index == InflationIndex.Cpi ? Linkage.CpiBand : null;

    /// <summary>The annual effective rate for a year, where year 1 runs from term 0 to term 1.</summary>
    /// <remarks>
    /// Equation (4) of Miller and Yip, held within any CPI band, blended with the forecast, plus the state's modifier.
    /// </remarks>
    /// <exception cref="InputException">The year is not from 1 to 500.</exception>
    public double Rate(int year)
    {
        Guard.InRange(year, 1, YieldCurve.LongestHorizon, "The year");
        var linked = Linked(year);
        var banded = Band is var (floor, cap) ? Math.Clamp(linked, floor, cap) : linked;
        var weight = ForecastWeight(year);
        var national = weight == 0 ? banded : double.Lerp(banded, Forecast(year), weight);
        return national + StateModifier;
    }

    /// <summary>
    /// What 1 in today's money has grown to by a term in years. Each year's rate compounds evenly through that year.
    /// </summary>
    /// <exception cref="InputException">The term is not from 0 to 500.</exception>
    public double Growth(double term) => Interpolate(LevelsTo(term), term);

    /// <summary>Payments in today's money, turned into the amounts that will be paid.</summary>
    /// <exception cref="InputException">
    /// A payment is beyond 500 years, or the yield curve has no positive discount factor for it.
    /// </exception>
    public CashFlows Inflate(CashFlows payments)
    {
        Guard.NotNull(payments);
        var lastTerm = payments.Select(payment => payment.Term).DefaultIfEmpty().Max();
        var levels = LevelsTo(lastTerm);
        Curve.RequireCanDiscount(payments);

        CashFlow Inflated(CashFlow payment) =>
            payment with
            {
                Amount = payment.Amount * Interpolate(levels, payment.Term),
            };
        return CashFlows.Of(payments.Select(Inflated)).WithWarnings([.. payments.Warnings, .. Warnings]);
    }

    /// <summary>The basis for each year to 60.</summary>
    public Table ToTable() => ToTable(Enumerable.Range(1, YieldCurve.UsualHorizon));

    /// <summary>The basis for some years, in annual effective rates, as a valuation spreadsheet takes it.</summary>
    /// <exception cref="InputException">A year is not from 1 to 500.</exception>
    public Table ToTable(IEnumerable<int> years) => ValuationTables.Basis(this, Guard.NotNull(years));

    /// <summary>This inflation once the market has moved to another curve, which leaves f* where it was.</summary>
    internal InflationCurve Following(YieldCurve other) =>
        new(Linkage with { LongTermRate = LongTermRate }, other, Index, State, forecast);

    internal InflationCurve WithTheta(double theta) =>
        new(Linkage with { Theta = theta }, Curve, Index, State, forecast);

    private static double Interpolate(double[] levels, double term)
    {
        var wholeYears = (int)term;
        var partYear = term - wholeYears;
        var opening = levels[wholeYears];
        return partYear == 0 ? opening : opening * Math.Pow(levels[wholeYears + 1] / opening, partYear);
    }

    /// <summary>The index at each whole year, from 1 at term 0.</summary>
    private double[] LevelsTo(double lastTerm)
    {
        Guard.InRange(lastTerm, 0, YieldCurve.LongestHorizon, "The term in years");
        var levels = new double[(int)Math.Ceiling(lastTerm) + 1];
        levels[0] = 1;
        for (var year = 1; year < levels.Length; year++)
        {
            levels[year] = levels[year - 1] * (1 + Rate(year));
        }

        return levels;
    }

    /// <summary>Equation (4): i(t) = i* + θ(f(t) − f*).</summary>
    private double Linked(int year)
    {
        // The year's mean forward is compounded as f* is, so inflation is exactly i* once the curve has reverted.
        var forward = Curve.MeanForward(year - 1, year);
        return LongTermInflation + (Linkage.Theta * (forward - LongTermRate));
    }

    private double Forecast(int year) => forecast[Math.Min(year, forecast.Length) - 1];

    private double ForecastWeight(int year)
    {
        var shareBlended = (year - Linkage.ForecastYears) / (Linkage.BlendYears + 1.0);
        return forecast.Length == 0 ? 0 : Math.Clamp(1 - shareBlended, 0, 1);
    }

    private IEnumerable<string> OwnWarnings()
    {
        if (forecast.Length == 0)
        {
            yield return "No short-term inflation forecast was given, "
                + "so inflation follows the forward rate from the first year.";
        }

        if (Band is not var (floor, cap))
        {
            yield break;
        }

        var linkedYears = Enumerable.Range(1, YieldCurve.UsualHorizon).Where(year => ForecastWeight(year) < 1);
        var held = linkedYears.Select(Linked).Count(rate => rate < floor - BandRounding || rate > cap + BandRounding);
        if (held > 0)
        {
            yield return Invariant(
                $"The CPI band of {floor:0.0#%} to {cap:0.0#%} binds "
                    + $"in {held} of the first {YieldCurve.UsualHorizon} years."
            );
        }
    }
}
