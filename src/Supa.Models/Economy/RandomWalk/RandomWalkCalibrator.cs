using Supa.Statistics;

namespace Supa.Economy;

internal static class RandomWalkCalibrator
{
    // Share prices and dividends are left out by default: with the total return they are nearly an identity.
    private static readonly Series[] Usual =
    [
        Series.PriceInflation,
        Series.WageInflation,
        Series.Cash,
        Series.AustralianBonds,
        Series.IndexedBonds,
        Series.InternationalBonds,
        Series.Property,
        Series.AustralianShares,
        Series.InternationalShares,
    ];

    public static RandomWalkModel Calibrate(SeriesHistory history, Years window, IReadOnlyList<Series> chosen)
    {
        var series = chosen.Count > 0 ? chosen : [.. Usual.Intersect(history.Observed)];
        Guard.Require(
            series.Count > 0,
            $"{history.Name} has no asset returns or inflation rates. Add some, or name the series to fit."
        );

        var fitter = history.Fitter(window, series);
        Yearly Effective(Series one) => year => Math.Exp(history.Value(one, year)) - 1;
        EquationFit[] fits = [.. series.Select(one => fitter.Noise(one.Key(), one.Label(), Effective(one)))];

        // A series that starts late shortens the years behind every correlation, which keeps the matrix positive
        // definite.
        var sharedYears = fits.Min(fit => fit.Years.Count);
        Guard.Require(
            sharedYears > series.Count,
            $"{history.Name}: {sharedYears} years cannot give the correlations of {series.Count} series. "
                + $"Use more years or fewer series."
        );
        var correlation = CorrelationMatrix.OfResiduals(Array.ConvertAll(fits, fit => Centred(fit, sharedYears)));

        var estimates = new RandomWalkEstimates(new(window, fits, history.Sources, []));
        return new()
        {
            Returns = [.. series.Select(estimates.Return)],
            Correlation = correlation,
            Fit = new(window, [.. fits.Select(WithCorrelations)], history.Sources, fitter.Warnings),
        };

        // Each equation lists its correlations with the earlier ones, whose errors are (1 − ρ²) / √(n − 1).
        EquationFit WithCorrelations(EquationFit fit, int row)
        {
            for (var column = 0; column < row; column++)
            {
                var symbol = RandomWalkEstimates.CorrelationSymbol(series[column], series[row]);
                var rho = correlation[row][column];
                fit = fit.WithParameter(symbol, new(rho, (1 - (rho * rho)) / Math.Sqrt(sharedYears - 1)));
            }

            return fit;
        }
    }

    private static double[] Centred(EquationFit fit, int lastYears)
    {
        double[] residuals = [.. fit.Residuals.TakeLast(lastYears)];
        var mean = residuals.Average();
        return Array.ConvertAll(residuals, residual => residual - mean);
    }
}
