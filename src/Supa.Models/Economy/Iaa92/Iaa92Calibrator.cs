namespace Supa.Economy;

internal sealed class Iaa92Calibrator(SeriesHistory history, Years window)
{
    private readonly EquationFitter fitter = history.Fitter(window, Series.DividendGrowth, Series.DividendYield, Series.LongRate, Series.ShortRate);
    private readonly List<EquationFit> equations = [];

    public Iaa92Model Calibrate()
    {
        var shares = Asset("d", Series.DividendGrowth, "y", Series.DividendYield);
        var hasProperty = history.Observed.Contains(Series.RentGrowth) && history.Observed.Contains(Series.PropertyYield);
        var property = hasProperty ? Asset("r", Series.RentGrowth, "p", Series.PropertyYield) : Iaa92Model.Published.Property;
        if (!hasProperty)
        {
            fitter.Warnings.Add("The history lacks rent_growth or property_yield, so property keeps the parameters published in 1992.");
        }

        var bonds = Yield("l", Series.LongRate);
        var (margin, volatility) = Noise("c", "Cash margin", year => history.Value(Series.ShortRate, year) - history.Value(Series.LongRate, year));
        return new()
        {
            Shares = shares,
            Property = property,
            BondYield = bonds,
            CashMargin = margin,
            CashVolatility = volatility,
            StartingState = new(Last(Series.DividendYield), hasProperty ? Last(Series.PropertyYield) : property.Yield.Median, Last(Series.LongRate), Last(Series.ShortRate)),
            Fit = new(window, equations, history.Sources, fitter.Warnings),
        };
    }

    private double Last(Series series) => history.Value(series, window.Last);

    private IncomeAsset Asset(string incomeSymbol, Series income, string yieldSymbol, Series yield)
    {
        var reverting = Yield(yieldSymbol, yield);
        var (growth, volatility) = Noise(incomeSymbol, income.Label(), year => history.Value(income, year));
        return new(growth, volatility, reverting);
    }

    private (double Mean, double Deviation) Noise(string symbol, string name, Yearly observed)
    {
        var fit = fitter.Linear(symbol, name, observed, ($"mu_{symbol}", EquationFitter.Constant)).WithDeviation(coefficients: 1);
        equations.Add(fit);
        return (fit.Parameters[$"mu_{symbol}"].Value, fit.ResidualDeviation);
    }

    private RevertingYield Yield(string symbol, Series series)
    {
        var unloggable = window.Prepend(window.First - 1).FirstOrDefault(year => history.Value(series, year) <= 0);
        Guard.Require(unloggable == 0, $"{history.Name}, {unloggable}: {series.Key()} is not above zero, and IAA92 models its logarithm. Choose other years or another model.");
        var fit = fitter.Autoregression(symbol, series.Label(), year => Math.Log(history.Value(series, year)), $"ln_mu_{symbol}").WithDeviation(coefficients: 2);
        equations.Add(fit);
        var (median, persistence) = (Math.Exp(fit.Parameters[$"ln_mu_{symbol}"].Value), fit.Parameters[$"phi_{symbol}"].Value);
        Guard.Require(median is >= 1e-6 and <= 1, $"{history.Name}: over {window}, {series.Key()} trends (its persistence is {persistence:0.###}) and shows no level to revert to. Use a longer window.");
        return new(median, persistence, fit.ResidualDeviation);
    }
}
