namespace Supa.Economy;

/// <summary>Estimates the Butt-Deng economy. Local names are its symbols.</summary>
internal sealed class ButtDengCalibrator(EconomicHistory history, Years window)
{
    private readonly CascadeEquations cascade = new(history, window);

    public ButtDengModel Calibrate()
    {
        RequireUsableHistory();
        var prices = cascade.FitPrices();
        var wages = cascade.FitWages();
        var longRate = new ButtDengLongRate(history, window, cascade.Fitter.Warnings).Fit();
        var spread = FitLogSpread();
        var markets = cascade.FitMarkets(prices);

        var fit = new EconomyFit(window, [prices, wages, longRate, spread, .. markets], history.Sources, []);
        var parameters = new ButtDengParameters(fit);
        return new()
        {
            Parameters = parameters,
            Fit = fit with { Warnings = [.. cascade.Fitter.Warnings, .. parameters.NonStationary()] },
        };
    }

    private void RequireUsableHistory()
    {
        Guard.Require(
            history.HasMarketReturns,
            $"{history.Name} has no share or bond returns. Add those five columns."
        );
        var il = cascade.Observed(Series.LongRate);
        var s = cascade.Observed(Series.ShortRate);
        var badYear = window.FirstOrDefault(year => il(year) <= 0 || s(year) <= 0);
        Guard.Require(
            badYear == 0,
            $"{history.Name}, {badYear}: an interest rate is not positive, and this model takes its logarithm. "
                + $"Use other years, or SUPA."
        );
    }

    private EquationFit FitLogSpread()
    {
        var il = cascade.Observed(Series.LongRate);
        var s = cascade.Observed(Series.ShortRate);
        return cascade.Fitter.Autoregression("is", "Log spread", year => Math.Log(il(year) / s(year)), "mu_is");
    }
}
