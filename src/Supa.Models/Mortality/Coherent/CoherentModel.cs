namespace Supa.Mortality;

/// <summary>
/// A model of several populations whose rates cannot drift apart: ln m(x, t, i) = a(x, i) + Σ B(x) K(t) + Σ b(x, i)
/// k(t, i). The common indexes K have a trend, and each population's own indexes k are stationary.
/// </summary>
/// <example><code>CoherentModel.LiLee.Fit(females, males).Forecast()</code></example>
public sealed record CoherentModel
{
    internal const int MostTerms = 6;

    private CoherentModel(string name, bool poolsDeaths)
    {
        Name = name;
        PoolsDeaths = poolsDeaths;
    }

    /// <summary>
    /// Li and Lee (2005). The common term is fitted to the rates of the populations pooled, and each one's own term to
    /// what that leaves of its log rates. Its own index is an AR(1) with a mean.
    /// </summary>
    public static CoherentModel LiLee { get; } = new("Li-Lee", poolsDeaths: true);

    /// <summary>
    /// Hyndman, Booth and Yasmeen (2013), on unsmoothed rates. Two common terms are fitted to the geometric mean of the
    /// rates, and two of each population's own to its ratio to that mean. Its own indexes are ARMA, chosen by AICc.
    /// </summary>
    public static CoherentModel ProductRatio { get; } =
        new("Product-ratio", poolsDeaths: false)
        {
            CommonTerms = 2,
            OwnTerms = 2,
            OwnOrder = ArimaOrder.ByAicc(differences: 0, 2, 2),
        };

    /// <summary>A short name for tables and messages.</summary>
    public string Name { get; init; }

    /// <summary>How many terms the populations share, from 1 to 6.</summary>
    public int CommonTerms { get; init; } = 1;

    /// <summary>How many terms each has of its own, from 0 to 6.</summary>
    public int OwnTerms { get; init; } = 1;

    /// <summary>The time series of each population's own indexes. It may not be differenced.</summary>
    public ArimaOrder OwnOrder
    {
        get;
        init => field = Guard.NotNull(value);
    } = new(Lags: 1, Differences: 0);

    /// <summary>
    /// How that is fitted. Only maximum likelihood, the default, is sure to give a stationary result.
    /// </summary>
    public CohortEstimator OwnEstimator { get; init; } = CohortEstimator.MaximumLikelihood;

    internal bool PoolsDeaths { get; }

    internal string Estimator =>
        PoolsDeaths
            ? "First singular vectors of the pooled log rates, and then of what they leave of each population's"
            : "First singular vectors of the mean log rates, and of each population's difference from them";

    /// <summary>Fits two or more populations that have the same ages and years, and deaths in every cell.</summary>
    /// <exception cref="InputException">
    /// There are under 2 populations, 3 ages or 5 years, their grids differ, a cell has no deaths, or the number of
    /// terms is out of range.
    /// </exception>
    public CoherentFit Fit(params IEnumerable<MortalitySurface> populations) =>
        new(this, CoherentFitter.Fit(this, Frozen.List(populations)));
}
