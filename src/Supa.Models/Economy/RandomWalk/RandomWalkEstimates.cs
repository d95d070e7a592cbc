namespace Supa.Economy;

/// <summary>A random walk's parameters as a fit gives them: NaN for a series that was not fitted.</summary>
internal sealed class RandomWalkEstimates(EconomyFit fit)
{
    public static string CorrelationSymbol(Series earlier, Series later) => $"rho_{earlier.Key()}_{later.Key()}";

    public NormalReturn Return(Series series) =>
        new(series, fit.Value($"mu_{series.Key()}"), fit.Deviation(series.Key()));

    public double Correlation(Series one, Series other) =>
        fit.Find(CorrelationSymbol(one, other))?.Value ?? fit.Value(CorrelationSymbol(other, one));
}
