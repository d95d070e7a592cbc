namespace Supa.Mortality;

/// <summary>The ways in which a sound fit can give an unsound forecast.</summary>
internal static class ForecastCautions
{
    private const int GenerationYears = 25;
    private const double TolerableShareReversed = 0.25;

    // How much more than the rates the period part may vary before the cohort part is said to cancel it.
    private const double TolerableRangeRatio = 2;

    /// <summary>The model is null where the terms came from a singular value decomposition.</summary>
    public static IEnumerable<string> For(MortalityForecast forecast, MortalityModel? model, ForecastOptions options)
    {
        var name = forecast.Name;
        if (forecast.Cohorts is { IsStationary: false })
        {
            yield return $"The cohort effects of {name} have an explosive autoregression, "
                + "so forecasts for later cohorts run away. Difference them, or lower the order.";
        }
        else if (forecast.Cohorts is { IsBarelyStationary: true })
        {
            yield return $"The autoregression of the cohort effects of {name} is at the edge of stationarity, "
                + "so its estimates are unreliable. Difference them, or lower the order.";
        }

        if (forecast.Cohorts?.Recursion.LargestShockRoot > ArimaSearch.GreatestShockRoot)
        {
            yield return ArimaSearch.CancellingShocks($"the cohort effects of {name}");
        }

        var fitted = forecast.Parameters;
        var ends = model is PSplineModel ? [] : OfEnds(name, options.YearsLookedAt(fitted.Years), fitted.PeriodTerms);
        var processes = (forecast.Walk.Processes ?? []).SelectMany(
            (process, term) => process.Cautions(Invariant($"period index {term + 1} of {name}"))
        );
        foreach (var caution in OfBands(name, fitted.Bands).Concat(ends).Concat(processes))
        {
            yield return caution;
        }

        if (model is PSplineModel)
        {
            yield return $"{name} is forecast along its final slope, with no uncertainty. Add an overlay for risk.";
        }

        if (model is PSplineModel && (options.Periods is not null || options.LookBack is not null))
        {
            yield return $"{name} has no time series, so the ARIMA order and the look-back are not used.";
        }

        // Where responses are formulas, such trends come from the constraints and cancel exactly. Where they are free,
        // only nearly.
        var mayCancel = model is AgePeriodCohortModel { HasFreeResponse: true, CohortTerm: not null };
        if (mayCancel && TrendsCancel(forecast.Parameters))
        {
            yield return $"The period and cohort trends of {name} largely cancel within the data, and need not "
                + "beyond it, so its forecasts may be far out. Compare them with a simpler model's.";
        }

        var ages = forecast.Parameters.Ages;
        var reversed = ages.Count(age => age <= MortalityForecast.LastAge && FallsThenRises(forecast, age));
        if (reversed > TolerableShareReversed * ages.Count)
        {
            var last = forecast.Parameters.Years.Last;
            yield return Invariant(
                $"{name} forecasts higher death rates in {last + GenerationYears} than in {last} at {reversed} ages "
                    + $"where they fell in the data. Compare it with another model before relying on it."
            );
        }
    }

    public static IEnumerable<string> OfBands(string name, AgeBands? bands)
    {
        if (bands is { AreWide: true })
        {
            yield return $"{name} was fitted to age bands, and gives every age of a band the same death rate: "
                + "too high at its first age, and too low at its last, wherever rates rise with age.";
        }

        if (bands is { IsOpenEarly: true })
        {
            yield return Invariant(
                $"{name} spreads the open age group {bands.Ages.Last}+ over single ages by Gompertz's law, and "
                    + $"improves them all alike. That tends to overstate survival, the more so the younger the group."
            );
        }
    }

    public static IEnumerable<string> OfEnds(string name, Years years, IReadOnlyList<MortalityTerm> periodTerms)
    {
        double[] meanResponses = [.. periodTerms.Select(term => term.AgeResponse.DefaultIfEmpty().Average())];
        double Level(int year) => periodTerms.Select((term, i) => meanResponses[i] * term.At(year)).Sum();
        return OutlyingEnds.Warnings(name, years, [.. years.Select(Level)]);
    }

    private static bool FallsThenRises(MortalityForecast forecast, int age)
    {
        var years = forecast.Parameters.Years;
        var latest = forecast.Rate(age, years.Last);
        return latest < forecast.Rate(age, years.First) && latest < forecast.Rate(age, years.Last + GenerationYears);
    }

    private static bool TrendsCancel(MortalityParameters parameters)
    {
        var middleAge = (parameters.Ages.First + parameters.Ages.Last) / 2;
        return Range(parameters.AgePeriodPart) > TolerableRangeRatio * Range(parameters.Predictor);

        double Range(Func<int, int, double> part)
        {
            double[] values = [.. parameters.Years.Select(year => part(middleAge, year))];
            return values.Max() - values.Min();
        }
    }
}
