using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Lays out models, their fits and their forecasts.</summary>
internal static class MortalityFitTables
{
    public const string NotComparable =
        "These fits differ in their data, weights or likelihood, so their criteria cannot be compared.";

    public static Table Of(MortalityModel model) =>
        Table.OfValues(
            model.Name,
            ("Equation", model.Equation, Formats.General),
            ("Identified by", model.Restrictions, Formats.General),
            ("Likelihood", model.Likelihood, Formats.General),
            ("Cohorts clipped at each end", model.ClippedCohorts, Formats.General)
        );

    public static Table Of(LeeCarter model) =>
        Table
            .OfValues(
                model.Name,
                ("Ages fitted", model.Bands ?? (object)model.Ages, Formats.General),
                ("Drift of the period index, a year", model.Drift, "0.000"),
                ("Volatility of the period index, a year", model.Volatility, "0.000")
            )
            .WithNotes($"{model.Estimator}. Sources: {string.Join("; ", model.Sources)}.")
            .WithWarnings(model.Warnings);

    public static Table Of(MortalityFit fit)
    {
        var sources = fit.Sources.Count > 0 ? string.Join("; ", fit.Sources) : "none recorded";
        return Table
            .OfValues(
                fit.Name,
                ("Ages fitted", fit.Surface.Bands ?? (object)fit.Surface.Ages, Formats.General),
                ("Cells with weight", fit.Observations, Formats.Count),
                ("Parameters", fit.ParameterCount, "0.##"),
                ("Log-likelihood", fit.LogLikelihood, "#,##0.00"),
                ("Deviance", fit.Deviance, "#,##0.00"),
                ("Deviance per degree of freedom", fit.Dispersion, "0.000"),
                ("AIC", fit.Aic, "#,##0.00"),
                ("BIC", fit.Bic, "#,##0.00"),
                ("Converged", fit.Converged, Formats.General),
                ("Iterations", fit.Iterations, Formats.General),
                (
                    "Starts that reached this fit",
                    Invariant($"{fit.StartsAtBest} of {fit.Starts.Count}"),
                    Formats.General
                )
            )
            .WithNotes($"{fit.Estimator}.", $"Sources: {sources}.")
            .WithWarnings(fit.Warnings);
    }

    public static Table Compare(IReadOnlyList<MortalityFit> fits)
    {
        var areComparable = fits.All(fit => fit.IsComparableWith(fits[0]));
        return Table
            .Of("Mortality models compared", fits)
            .Column("Model", fit => fit.Model.Name)
            .Column("Parameters", fit => fit.ParameterCount, "0.#")
            .Column("Log-likelihood", fit => fit.LogLikelihood, "#,##0.0")
            .Column("Deviance", fit => fit.Deviance, "#,##0.0")
            .Column("AIC", fit => fit.Aic, Formats.Count)
            .Column("BIC", fit => fit.Bic, Formats.Count)
            .Column("Rank by BIC", fit => 1 + fits.Count(other => other.Bic < fit.Bic))
            .Column("Converged", fit => fit.Converged)
            .WithNotes("Lower AIC and BIC are better.")
            .WithWarnings(fits.SelectMany(fit => fit.Warnings))
            .WithWarnings(areComparable ? [] : [NotComparable]);
    }

    public static Table Of(CoherentFit fit)
    {
        var grid = fit.Populations[0].Surface;
        return Table
            .Of($"{fit.Model.Name}, ages {grid.Bands ?? (object)grid.Ages}, {grid.Years}", fit.Populations)
            .Column("Population", population => population.Surface.Name)
            .Column("Explained by the common terms", population => population.CommonShare, Formats.Percent1)
            .Column("With its own terms", population => population.Share, Formats.Percent1)
            .WithNotes($"{fit.Model.Estimator}. Shares are of the log rates' variation about each age's mean.")
            .WithWarnings(fit.Warnings);
    }

    public static Table Of(MortalityParameters parameters)
    {
        var firstAge = parameters.Ages.First;
        ParameterRow[] rows =
        [
            .. Rows("Age level", firstAge, parameters.AgeLevel),
            .. parameters.PeriodTerms.SelectMany((term, i) => Rows(Invariant($"Period term {i + 1}"), firstAge, term)),
            .. parameters.CohortTerm is { } cohort ? Rows("Cohort term", firstAge, cohort) : [],
        ];
        return Table
            .Of("Parameters", rows)
            .Column("Parameter", row => row.Name)
            .Column("Age or year", row => row.AgeOrYear)
            .Column("Value", row => row.Value);
    }

    public static Table Of(MortalityForecast forecast)
    {
        var walk = forecast.Walk;
        var indexes = ByPeriodIndex($"Forecast of {forecast.Name}", forecast.Parameters)
            .Column("Last value", term => forecast.Parameters.PeriodTerms[term].Index[^1]);
        var table = walk.Processes is { } processes
            ? ArimaTables.WithEstimates(indexes, term => processes[term])
            : indexes
                .Column("Drift, a year", term => walk.DriftWithError(term))
                .Column("Volatility, a year", term => walk.Volatility(term));
        return table.WithNotes(Notes(forecast)).WithWarnings(forecast.Warnings);
    }

    public static Table Of(ParameterBootstrap bootstrap)
    {
        var refits = bootstrap.Refits.Count;
        var note = Invariant(
            $"{bootstrap.Resampling} resampling, seed {bootstrap.Record.Seed}; "
                + $"{refits - bootstrap.Failures:N0} of {refits:N0} refits converged. "
                + $"± is one bootstrap standard error."
        );
        return ByPeriodIndex($"Parameter bootstrap of {bootstrap.Fit.Name}", bootstrap.Fit.Parameters)
            .Column("Last value", term => WithError(term, index => index[^1]))
            .Column("Mean yearly change", term => WithError(term, index => (index[^1] - index[0]) / (index.Count - 1)))
            .WithNotes(note)
            .WithWarnings(bootstrap.Warnings);

        Estimate WithError(int term, Func<IReadOnlyList<double>, double> statistic) =>
            bootstrap.WithError(parameters => statistic(parameters.PeriodTerms[term].Index));
    }

    private static Table<int> ByPeriodIndex(string title, MortalityParameters parameters) =>
        Table.Of(title, Enumerable.Range(0, parameters.PeriodTerms.Count)).Column("Period index", term => term + 1);

    private static IEnumerable<string> Notes(MortalityForecast forecast)
    {
        yield return $"Ages {forecast.Parameters.Bands ?? (object)forecast.Parameters.Ages}. {forecast.Estimator}.";

        var jumpOff = forecast.JumpOffShifts is null ? "fitted" : "observed";
        var drift = forecast.DriftUncertainty ? "drawn for each path" : "taken as known";
        yield return $"Sets out from {jumpOff} rates, with the drift {drift}.";

        // A straight line on from a spline has one change, and no look-back.
        var years = forecast.Parameters.Years;
        if (forecast.Walk.Changes > 1 && forecast.Walk.Changes < years.Count - 1)
        {
            yield return Invariant(
                $"The period indexes' time series looks back to {years.Last - forecast.Walk.Changes}."
            );
        }

        if (forecast.Offset is { } offset)
        {
            yield return $"The offset is {offset.Name}.";
        }

        if (forecast.Cohorts is { } cohorts)
        {
            var estimator = cohorts.Estimator == CohortEstimator.LeastSquares ? "least squares" : "maximum likelihood";
            var moving = cohorts.MovingAverage is { } terms ? $"moving averages [{string.Join(", ", terms)}], " : "";
            yield return Invariant(
                $"Cohort effects: {cohorts.Order}, by {estimator}; intercept {cohorts.Intercept}, "
                    + $"lags [{string.Join(", ", cohorts.Coefficients)}], {moving}volatility {cohorts.Volatility:G4}."
            );
        }
    }

    private static IEnumerable<ParameterRow> Rows(string name, int firstAge, MortalityTerm term) =>
        [
            .. Rows($"{name}: age response", firstAge, term.AgeResponse),
            .. Rows($"{name}: index", term.FirstYear, term.Index),
        ];

    private static IEnumerable<ParameterRow> Rows(string name, int first, IEnumerable<double> values) =>
        values.Select((value, i) => new ParameterRow(name, first + i, value));

    private sealed record ParameterRow(string Name, int AgeOrYear, double Value);
}
