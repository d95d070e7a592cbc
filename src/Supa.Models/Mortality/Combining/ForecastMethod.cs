namespace Supa.Mortality;

/// <summary>
/// A way to get a forecast from any years of a surface: an entrant in a <see cref="RollingBacktest"/>.
/// </summary>
public sealed class ForecastMethod
{
    private const int ClippedCohorts = 4;

    private static readonly ForecastOptions Usual = new() { DriftUncertainty = true };

    private ForecastMethod(string name, Func<MortalitySurface, IMortalityForecast> forecast)
    {
        Name = name;
        Forecast = forecast;
    }

    /// <summary>A short name for tables and messages.</summary>
    public string Name { get; }

    internal Func<MortalitySurface, IMortalityForecast> Forecast { get; }

    /// <summary>Those that the user gave it, if the kit made it.</summary>
    internal ForecastOptions? Options { get; private init; }

    /// <summary>
    /// M1 to M8, Plat, M2 with Hunt and Villegas's constraint, and classical Lee-Carter. Those with cohort effects have
    /// four cohorts clipped at each end.
    /// </summary>
    /// <param name="options">How each is forecast. By default the drift is uncertain.</param>
    public static IReadOnlyList<ForecastMethod> All(ForecastOptions? options = null)
    {
        static MortalityModel Clipped(MortalityModel model) =>
            model is AgePeriodCohortModel { CohortTerm: not null }
                ? model with
                {
                    ClippedCohorts = ClippedCohorts,
                }
                : model;

        var models = MortalityModel.Presets.Append(MortalityModel.M2HuntVillegas).Select(Clipped);
        var classical = Of("Lee-Carter", past => LeeCarter.Fit(past).ForecastWith(options ?? Usual, past));
        return [.. models.Select(model => Of(model, options)), classical];
    }

    /// <summary>A model, which fails in any window where its fit does not converge.</summary>
    /// <param name="model">The model.</param>
    /// <param name="options">How it is forecast. By default the drift is uncertain.</param>
    public static ForecastMethod Of(MortalityModel model, ForecastOptions? options = null)
    {
        return new(Guard.NotNull(model).Name, FitAndForecast) { Options = options };

        MortalityForecast FitAndForecast(MortalitySurface past)
        {
            var fit = model.Fit(past);
            Guard.Require(fit.Converged, $"Its fit did not converge.");
            return fit.Forecast(options ?? Usual);
        }
    }

    /// <summary>
    /// A coherent model of the population that is tested and some others, cut to the same ages and years.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="others">The other populations.</param>
    /// <param name="options">How it is forecast. By default the drift is uncertain.</param>
    public static ForecastMethod Of(
        CoherentModel model,
        IEnumerable<MortalitySurface> others,
        ForecastOptions? options = null
    )
    {
        var companions = Frozen.List(others);
        return new(Guard.NotNull(model).Name, FitAndForecast) { Options = options };

        MortalityForecast FitAndForecast(MortalitySurface past)
        {
            var alongside = companions.Select(other => other.Slice(past.Ages, past.Years));
            return model.Fit(alongside.Prepend(past)).Forecast(options ?? Usual)[0];
        }
    }

    /// <summary>Your own function of the years that it may see. It is called from several threads at once.</summary>
    public static ForecastMethod Of(string name, Func<MortalitySurface, IMortalityForecast> forecast) =>
        new(Guard.NotNull(name), Guard.NotNull(forecast));

    /// <summary>The method's name.</summary>
    public override string ToString() => Name;
}
