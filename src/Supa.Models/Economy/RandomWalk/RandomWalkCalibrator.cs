using Supa.Statistics;

namespace Supa.Economy;

internal static class RandomWalkCalibrator
{
    // Share prices and dividends are left out by default: with the total return they are nearly an identity.
    private static readonly Series[] Usual =
    [
        Series.PriceInflation, Series.WageInflation, Series.Cash, Series.AustralianBonds, Series.IndexedBonds, Series.InternationalBonds,
        Series.Property, Series.AustralianShares, Series.InternationalShares,
    ];

    public static RandomWalkModel Calibrate(SeriesHistory history, Years window, IReadOnlyList<Series> chosen)
    {
        var series = chosen.Count > 0 ? chosen : [.. Usual.Intersect(history.Observed)];
        Guard.Require(series.Count > 0, $"{history.Name} has no asset returns or inflation rates. Add some, or name the series to fit.");
        var fitter = history.Fitter(window, series);
        var fits = series
            .Select(one => fitter.Linear(one.Key(), one.Label(), year => Math.Exp(history.Value(one, year)) - 1, ($"mu_{one.Key()}", EquationFitter.Constant)).WithDeviation(coefficients: 1))
            .ToArray();

        // A series that starts late shortens the years behind every correlation, which keeps the matrix positive definite.
        var shared = fits.Min(fit => fit.Years.Count);
        Guard.Require(shared > series.Count, $"{history.Name}: {shared} years cannot give the correlations of {series.Count} series. Use more years or fewer series.");
        var correlation = CorrelationMatrix.OfResiduals([.. fits.Select(fit => Centred([.. fit.Residuals.TakeLast(shared)]))]);
        return new()
        {
            Returns = [.. series.Zip(fits, (one, fit) => new NormalReturn(one, fit.Parameters[$"mu_{one.Key()}"].Value, fit.ResidualDeviation))],
            Correlation = correlation,
            Fit = new(window, [.. fits.Select((fit, row) => WithCorrelations(fit, fits[..row].Zip(correlation[row]), shared))], history.Sources, fitter.Warnings),
        };
    }

    private static double[] Centred(double[] values)
    {
        var mean = values.Average();
        return Array.ConvertAll(values, value => value - mean);
    }

    private static EquationFit WithCorrelations(EquationFit fit, IEnumerable<(EquationFit Other, double Rho)> earlier, int years) => fit with
    {
        Parameters = new OrderedDictionary<string, Estimate>(fit.Parameters.Concat(
            earlier.Select(pair => KeyValuePair.Create($"rho_{pair.Other.Symbol}_{fit.Symbol}", new Estimate(pair.Rho, (1 - (pair.Rho * pair.Rho)) / Math.Sqrt(years - 1)))))),
    };
}
