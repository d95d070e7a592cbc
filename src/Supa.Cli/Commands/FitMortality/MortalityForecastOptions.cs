using System.CommandLine;
using Supa.Mortality;

namespace Supa.Cli;

/// <summary>The options of <c>fit mortality</c> that lead from a fit to a forecast.</summary>
internal sealed class MortalityForecastOptions
{
    public Option<JumpOff?> JumpOff { get; } =
        TypedOptions.Choice<JumpOff>("--jump-off", "The rates from which the saved forecast sets out.");

    public Option<bool> DriftUncertainty { get; } =
        new("--drift-uncertainty") { Description = "Let each path of the saved forecast draw its own drift." };

    public Option<string?> PeriodArima { get; } =
        new("--period-arima")
        {
            Description = "Give each period index an ARIMA model: p,d,q, or auto or auto,d to choose p and q by AICc.",
        };

    public Option<int?> LookBack { get; } =
        new("--look-back") { Description = "Fit the period indexes' time series to only this many of the last years." };

    public Option<string?> CohortArima { get; } =
        new("--cohort-arima") { Description = "The same as --period-arima, for cohort effects. By default, 1,1,0." };

    public Option<int?> CohortLookBack { get; } =
        new("--cohort-look-back")
        {
            Description = "Fit the cohort effects' time series to only this many of the last cohorts.",
        };

    public Option<bool> CohortLeastSquares { get; } =
        new("--cohort-least-squares")
        {
            Description = "Fit the saved forecast's cohort autoregression by least squares, not maximum likelihood.",
        };

    public Option[] ForPeriods => [PeriodArima, LookBack];

    public Option[] ForCohorts => [CohortArima, CohortLookBack];

    /// <summary>The order that an option names, if it was given.</summary>
    public static ArimaOrder? Order(ParseResult arguments, Option<string?> option, int usualDifferences = 1)
    {
        if (arguments.GetValue(option) is not { } text)
        {
            return null;
        }

        return text.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries) switch
        {
            ["auto"] => ArimaOrder.ByAicc(usualDifferences),
            ["auto", var differences] => ArimaOrder.ByAicc(Whole(differences)),
            [var lags, var differences, var movingAverages] => new(
                Whole(lags),
                Whole(differences),
                Whole(movingAverages)
            ),
            _ => throw Malformed(),
        };

        int Whole(string digits) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                ? number
                : throw Malformed();

        InputException Malformed() =>
            Guard.Error($"{option.Name} is '{text}'. Give p,d,q as in 1,1,0, or auto, or auto,d as in auto,0.");
    }

    public static object Json(MortalityForecast forecast) =>
        new
        {
            forecast.Walk,
            forecast.Cohorts,
            forecast.Warnings,
        };

    public ForecastOptions Read(ParseResult arguments) =>
        new()
        {
            JumpOff = arguments.GetValue(JumpOff) ?? default,
            DriftUncertainty = arguments.GetValue(DriftUncertainty),
            Periods = Order(arguments, PeriodArima),
            LookBack = arguments.GetValue(LookBack),
            Cohorts = Order(arguments, CohortArima) is { } order ? (CohortOrder)order : null,
            CohortLookBack = arguments.GetValue(CohortLookBack),
            CohortEstimator = arguments.GetValue(CohortLeastSquares)
                ? CohortEstimator.LeastSquares
                : CohortEstimator.MaximumLikelihood,
        };
}
