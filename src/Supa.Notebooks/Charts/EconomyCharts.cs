using Plotly.NET;
using Supa.Economy;

namespace Supa.Notebooks;

/// <summary>Charts of economic models and their data.</summary>
public static class EconomyCharts
{
    /// <summary>Some series' history, marked if it is synthetic.</summary>
    /// <exception cref="InputException">No series is named.</exception>
    public static GenericChart Chart(this EconomicHistory history, params Series[] series)
    {
        Guard.NotNull(history);
        Guard.NotNull(series);
        var observed = Theme.MarkedProxies("History", history.HasProxyReturns);
        var title = history.IsSynthetic ? "A synthetic history (not observations)" : observed;
        var lines = series.Select(one => Layer.Line(one.Label(), history.Years, year => history.Value(one, year)));
        return Charts.Of(title, "Year to 30 June", Axis.Percent("Rate or log return, a year"), lines);
    }

    /// <summary>Which of SUPA's variables drive which. Inflation also enters the short rate.</summary>
    public static GenericChart SupaCascade(string title) => CascadeDiagram.Draw(title);
}
