namespace Supa.Economy;

internal sealed class Iaa92Calibrator(SeriesHistory history, Years window)
{
    private static readonly Series[] Needed =
    [
        Series.DividendGrowth,
        Series.DividendYield,
        Series.LongRate,
        Series.ShortRate,
    ];

    private readonly EquationFitter fitter = history.Fitter(window, Needed);

    private bool HasProperty =>
        history.Observed.Contains(Series.RentGrowth) && history.Observed.Contains(Series.PropertyYield);

    public Iaa92Model Calibrate()
    {
        EquationFit[] equations =
        [
            FitYield("y", Series.DividendYield),
            FitIncome("d", Series.DividendGrowth),
            .. FitProperty(),
            FitYield("l", Series.LongRate),
            fitter.Noise("c", "Cash margin", CashMargin),
        ];
        var fit = new EconomyFit(window, equations, history.Sources, fitter.Warnings);
        var estimates = new Iaa92Estimates(fit);

        var propertyYield = HasProperty ? Last(Series.PropertyYield) : estimates.Property.Yield.Median;
        var start = new Iaa92State(
            Last(Series.DividendYield),
            propertyYield,
            Last(Series.LongRate),
            Last(Series.ShortRate)
        );
        return new()
        {
            Shares = estimates.Shares,
            Property = estimates.Property,
            BondYield = estimates.BondYield,
            CashMargin = estimates.CashMargin,
            CashVolatility = estimates.CashVolatility,
            StartingState = start,
            Fit = fit with { StartingState = start },
        };
    }

    private EquationFit[] FitProperty()
    {
        if (HasProperty)
        {
            return [FitYield("p", Series.PropertyYield), FitIncome("r", Series.RentGrowth)];
        }

        fitter.Warnings.Add(
            "The history lacks rent_growth or property_yield, so property keeps the parameters published in 1992."
        );
        return [];
    }

    private EquationFit FitIncome(string symbol, Series growth) =>
        fitter.Noise(symbol, growth.Label(), year => history.Value(growth, year));

    private EquationFit FitYield(string symbol, Series series)
    {
        var badYear = window.Prepend(window.First - 1).FirstOrDefault(year => history.Value(series, year) <= 0);
        Guard.Require(
            badYear == 0,
            $"{history.Name}, {badYear}: {series.Key()} is not above zero, and IAA92 models its logarithm. "
                + $"Choose other years or another model."
        );

        double LogYield(int year) => Math.Log(history.Value(series, year));
        var fit = fitter.Autoregression(symbol, series.Label(), LogYield, $"ln_mu_{symbol}");

        var median = Math.Exp(fit.Parameters[$"ln_mu_{symbol}"].Value);
        var persistence = fit.Parameters[$"phi_{symbol}"].Value;
        Guard.Require(
            median is >= RevertingYield.LeastYield and <= 1,
            $"{history.Name}: over {window}, {series.Key()} trends (its persistence is {persistence:0.###}) "
                + $"and shows no level to revert to. Use a longer window."
        );
        return fit.WithDeviation(coefficients: 2);
    }

    private double CashMargin(int year) => history.Value(Series.ShortRate, year) - history.Value(Series.LongRate, year);

    private double Last(Series series) => history.Value(series, window.Last);
}
