using System.Collections.Immutable;

namespace Supa.Curves;

/// <summary>
/// Section 4 of Miller and Yip (2017): a forecast for the first years, then a blend into equation (4), i(t) = i* + θ(f(t) − f*).
/// The defaults are the paper's. Inflation rates are annual effective.
/// </summary>
/// <example><code>new InflationLinkage { Theta = 0.3 }.Project(curve, InflationIndex.Awe, AustralianState.Wa, forecast: [0.035, 0.033])</code></example>
public sealed record InflationLinkage
{
    private const double UsualLongTermRate = 0.06;

    /// <summary>θ: how far inflation follows the forward rate, from 0 (a fixed rate) to 1 (a fixed gap).</summary>
    public double Theta { get; init => field = Guard.InRange(value, 0.0, 1, "Theta"); } = 0.5;

    /// <summary>f*, continuously compounded. Null takes the curve's own long-term rate, or 6% if it has none.</summary>
    public double? LongTermRate { get; init => field = value is { } rate ? CurveModel.CheckLongTermRate(rate) : null; }

    /// <summary>i* for consumer prices.</summary>
    public double LongTermCpi { get; init => field = Checked(value, "Long-term CPI inflation"); } = 0.025;

    /// <summary>i* for labour prices.</summary>
    public double LongTermLpi { get; init => field = Checked(value, "Long-term LPI inflation"); } = 0.036;

    /// <summary>i* for average weekly earnings.</summary>
    public double LongTermAwe { get; init => field = Checked(value, "Long-term AWE inflation"); } = 0.04;

    /// <summary>The range within which equation (4) is held for CPI, or null for none. A forecast is not held within it.</summary>
    public (double Floor, double Cap)? CpiBand
    {
        get;
        init => field = value is not var (floor, cap) || Checked(floor, "The CPI floor") <= Checked(cap, "The CPI cap")
            ? value
            : throw Guard.Error($"The CPI floor, {floor}, is above the cap, {cap}. Give the floor first.");
    } = (0.02, 0.03);

    /// <summary>The years for which the forecast is taken as it stands.</summary>
    public int ForecastYears { get; init => field = Guard.InRange(value, 1, 50, "The number of forecast years"); } = 2;

    /// <summary>The years after those, over which the forecast's weight falls in equal steps towards 0.</summary>
    public int BlendYears { get; init => field = Guard.InRange(value, 0, 50, "The number of blend years"); } = 2;

    /// <summary>What is added to LPI and AWE inflation in each state, in every year. A state that is absent has none.</summary>
    public IReadOnlyDictionary<AustralianState, double> StateModifiers
    {
        get;
        init => field = value.ToImmutableSortedDictionary(pair => pair.Key, pair => Guard.Rate(pair.Value, -0.05, 0.05, $"The modifier for {Label(pair.Key)}"));
    } = PaperModifiers;

    private static ImmutableSortedDictionary<AustralianState, double> PaperModifiers { get; } = new Dictionary<AustralianState, double>
    {
        [AustralianState.Wa] = 0.005,
        [AustralianState.Qld] = 0.005,
        [AustralianState.Nsw] = -0.0025,
        [AustralianState.Vic] = -0.0025,
        [AustralianState.Tas] = -0.0025,
    }.ToImmutableSortedDictionary();

    /// <summary>The inflation that goes with a yield curve.</summary>
    /// <param name="curve">The curve whose forwards drive it.</param>
    /// <param name="index">What is inflating.</param>
    /// <param name="state">Where, or null for Australia.</param>
    /// <param name="forecast">
    /// The national forecast for each of the first years. If it stops before the blend ends, its last rate is held.
    /// Without one, equation (4) applies from the first year, and the result says so.
    /// </param>
    public InflationCurve Project(YieldCurve curve, InflationIndex index, AustralianState? state = null, IEnumerable<double>? forecast = null)
    {
        double[] rates = [.. (forecast ?? []).Select(rate => Checked(rate, "A forecast inflation rate"))];
        Guard.Require(
            rates.Length == 0 || (rates.Length >= ForecastYears && rates.Length <= ForecastYears + BlendYears),
            $"The forecast covers {rates.Length} {(rates.Length == 1 ? "year" : "years")}. Give rates for {ForecastYears} to {ForecastYears + BlendYears} years, or change the number of forecast years.");
        Guard.Require(
            index != InflationIndex.Cpi || CpiBand is not var (floor, cap) || (LongTermCpi >= floor && LongTermCpi <= cap),
            $"Long-term CPI inflation of {LongTermCpi:0.0#%} is outside the CPI band, so it would never be reached. Widen or remove the band (CpiBand, or --cpi-band).");
        return new(this, curve, index, state, rates);
    }

    internal static string Label(Enum name) => name.ToString().ToUpperInvariant();

    internal double LongTermInflation(InflationIndex index) => index switch
    {
        InflationIndex.Cpi => LongTermCpi,
        InflationIndex.Lpi => LongTermLpi,
        _ => LongTermAwe,
    };

    internal double LongTermRateOn(YieldCurve curve) => LongTermRate ?? curve.LongTermRate ?? UsualLongTermRate;

    private static double Checked(double rate, string name) => Guard.Rate(rate, -0.2, 0.5, name);
}
