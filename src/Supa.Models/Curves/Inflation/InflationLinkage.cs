namespace Supa.Curves;

/// <summary>
/// Section 4 of Miller and Yip (2017): a forecast for the first years, then a blend into equation (4), i(t) = i* +
/// θ(f(t) − f*). The defaults are the paper's. Inflation rates are annual effective.
/// </summary>
/// <example><code>
/// var linkage = new InflationLinkage { Theta = 0.3 };
/// linkage.Project(curve, InflationIndex.Awe, AustralianState.Wa, forecast: [0.035, 0.033])
/// </code></example>
public sealed record InflationLinkage
{
    private const double UsualLongTermRate = 0.06;

    private static readonly IReadOnlyDictionary<AustralianState, double> PaperModifiers = CheckModifiers(
        new Dictionary<AustralianState, double>
        {
            [AustralianState.Wa] = 0.005,
            [AustralianState.Qld] = 0.005,
            [AustralianState.Nsw] = -0.0025,
            [AustralianState.Vic] = -0.0025,
            [AustralianState.Tas] = -0.0025,
        }
    );

    /// <summary>θ: how far inflation follows the forward rate, from 0 (a fixed rate) to 1 (a fixed gap).</summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double Theta
    {
        get;
        init => field = Guard.InRange(value, 0.0, 1, "Theta");
    } = 0.5;

    /// <summary>f*, continuously compounded. Null takes the curve's own long-term rate, or 6% if it has none.</summary>
    /// <exception cref="InputException">It is not from −5% to 25%.</exception>
    public double? LongTermRate
    {
        get;
        init => field = value is { } rate ? CurveModel.CheckLongTermRate(rate) : null;
    }

    /// <summary>i* for consumer prices.</summary>
    /// <exception cref="InputException">It is not from −20% to 50%.</exception>
    public double LongTermCpi
    {
        get;
        init => field = CheckInflation(value, "Long-term CPI inflation");
    } = 0.025;

    /// <summary>i* for labour prices.</summary>
    /// <exception cref="InputException">It is not from −20% to 50%.</exception>
    public double LongTermLpi
    {
        get;
        init => field = CheckInflation(value, "Long-term LPI inflation");
    } = 0.036;

    /// <summary>i* for average weekly earnings.</summary>
    /// <exception cref="InputException">It is not from −20% to 50%.</exception>
    public double LongTermAwe
    {
        get;
        init => field = CheckInflation(value, "Long-term AWE inflation");
    } = 0.04;

    /// <summary>
    /// The range within which equation (4) is held for CPI, or null for none. A forecast is not held within it.
    /// </summary>
    /// <exception cref="InputException">An end is not from −20% to 50%, or the floor is above the cap.</exception>
    public (double Floor, double Cap)? CpiBand
    {
        get;
        init
        {
            if (value is var (floor, cap))
            {
                CheckInflation(floor, "The CPI floor");
                CheckInflation(cap, "The CPI cap");
                Guard.Require(floor <= cap, $"The CPI floor, {floor}, is above the cap, {cap}. Give the floor first.");
            }

            field = value;
        }
    } = (0.02, 0.03);

    /// <summary>The years for which the forecast is taken as it stands.</summary>
    /// <exception cref="InputException">It is not from 1 to 50.</exception>
    public int ForecastYears
    {
        get;
        init => field = Guard.InRange(value, 1, 50, "The number of forecast years");
    } = 2;

    /// <summary>The years after those, over which the forecast's weight falls in equal steps towards 0.</summary>
    /// <exception cref="InputException">It is not from 0 to 50.</exception>
    public int BlendYears
    {
        get;
        init => field = Guard.InRange(value, 0, 50, "The number of blend years");
    } = 2;

    /// <summary>
    /// What is added to LPI and AWE inflation in each state, in every year. A state that is absent has none.
    /// </summary>
    /// <exception cref="InputException">A modifier is not from −5% to 5%.</exception>
    public IReadOnlyDictionary<AustralianState, double> StateModifiers
    {
        get;
        init => field = CheckModifiers(Guard.NotNull(value));
    } = PaperModifiers;

    /// <summary>The inflation that goes with a yield curve.</summary>
    /// <param name="curve">The curve whose forwards drive it.</param>
    /// <param name="index">What is inflating.</param>
    /// <param name="state">Where, or null for Australia.</param>
    /// <param name="forecast">
    /// The national forecast for each of the first years. If it stops before the blend ends, its last rate is held.
    /// Without one, equation (4) applies from the first year, and the result says so.
    /// </param>
    /// <exception cref="InputException">
    /// The forecast stops within the forecast years, runs past the blend or has a rate that is not from −20% to 50%; or
    /// long-term CPI inflation is outside its band.
    /// </exception>
    public InflationCurve Project(
        YieldCurve curve,
        InflationIndex index,
        AustralianState? state = null,
        IEnumerable<double>? forecast = null
    )
    {
        Guard.NotNull(curve);
        double[] rates = [.. forecast ?? []];
        CheckForecast(rates);
        if (index == InflationIndex.Cpi && CpiBand is var (floor, cap))
        {
            Guard.Require(
                LongTermCpi >= floor && LongTermCpi <= cap,
                $"Long-term CPI inflation of {LongTermCpi:0.0#%} is outside the CPI band, "
                    + $"so it would never be reached. Widen or remove the band (CpiBand, or --cpi-band)."
            );
        }

        return new(this, curve, index, state, rates);
    }

    internal static string Label(Enum name) => name.ToString().ToUpperInvariant();

    internal double LongTermInflation(InflationIndex index) =>
        index switch
        {
            InflationIndex.Cpi => LongTermCpi,
            InflationIndex.Lpi => LongTermLpi,
            _ => LongTermAwe,
        };

    internal double LongTermRateOn(YieldCurve curve) => LongTermRate ?? curve.LongTermRate ?? UsualLongTermRate;

    private static double CheckInflation(double rate, string name) => Guard.Rate(rate, -0.2, 0.5, name);

    private static IReadOnlyDictionary<AustralianState, double> CheckModifiers(
        IReadOnlyDictionary<AustralianState, double> modifiers
    )
    {
        foreach (var (state, modifier) in modifiers)
        {
            Guard.Rate(modifier, -0.05, 0.05, $"The modifier for {Label(state)}");
        }

        return Frozen.Map(modifiers.OrderBy(modifier => modifier.Key));
    }

    private void CheckForecast(double[] rates)
    {
        foreach (var rate in rates)
        {
            CheckInflation(rate, "A forecast inflation rate");
        }

        var blendEnd = ForecastYears + BlendYears;
        var unit = rates.Length == 1 ? "year" : "years";
        Guard.Require(
            rates.Length == 0 || (rates.Length >= ForecastYears && rates.Length <= blendEnd),
            $"The forecast covers {rates.Length} {unit}. "
                + $"Give rates for {ForecastYears} to {blendEnd} years, or change the number of forecast years."
        );
    }
}
