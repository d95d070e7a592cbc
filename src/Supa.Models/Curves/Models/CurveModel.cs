namespace Supa.Curves;

/// <summary>A way to fit a curve to bond prices, with its assumptions. None needs a starting guess.</summary>
/// <example><code>new MillerYip { LongTermRate = 0.05 }.Fit(market).Curve.Discount(30)</code></example>
public abstract record CurveModel
{
    private const int NamesShown = 12;

    private protected CurveModel() { }

    /// <summary>
    /// Miller and Yip's spline and the four alternatives that they name, with their default assumptions.
    /// </summary>
    public static IReadOnlyList<CurveModel> All { get; } =
    [new MillerYip(), new NelsonSiegel(), new Svensson(), new ExponentialSplines(), new SmithWilson()];

    /// <summary>The name in tables and charts.</summary>
    public abstract string Name { get; }

    /// <summary>The name on the command line and in saved files, such as "miller-yip".</summary>
    public string Key => SavedAs;

    private protected abstract string SavedAs { get; }

    private protected abstract int FewestBonds { get; }

    /// <summary>The model with this <see cref="Key"/>, in any case.</summary>
    /// <exception cref="InputException">There is no such model.</exception>
    public static CurveModel Named(string key)
    {
        var named = All.FirstOrDefault(model => string.Equals(model.Key, key, StringComparison.OrdinalIgnoreCase));
        var keys = All.Select(model => model.Key);
        return named
            ?? throw Guard.Error($"There is no curve model named '{key}'. Use one of: {string.Join(", ", keys)}.");
    }

    /// <summary>Fits the model to one day's quotes. A search that does not converge is reported in the fit.</summary>
    /// <exception cref="InputException">
    /// There are too few bonds, they do not suit the model's settings, or no curve of its shape comes near them.
    /// </exception>
    public CurveFit Fit(BondMarket market)
    {
        Guard.NotNull(market);
        var afterLeavingOut = market.LeftOut.Count > 0 ? Invariant($" after leaving out {market.LeftOut.Count}") : "";
        Guard.Require(
            market.Quotes.Count >= FewestBonds,
            $"{Name} needs at least {FewestBonds} bonds, and {market.Date:O} has only {market.Quotes.Count}"
                + $"{afterLeavingOut}. Add more bonds, or use a model with fewer parameters."
        );
        return new(this, market, Solve(market));
    }

    internal static double CheckLongTermRate(double rate) => Guard.Rate(rate, -0.05, 0.25, "The long-term rate");

    /// <summary>The curve that a fit's parameters describe.</summary>
    internal abstract YieldCurve Curve(IReadOnlyList<CurveParameter> parameters);

    private protected static double CheckReversionTerm(double term) =>
        Guard.InRange(term, 1.0, 200, "The reversion term in years");

    private protected static void RequireBeyondData(double reversionTerm, double longestTerm) =>
        Guard.Require(
            reversionTerm > longestTerm,
            $"The reversion term, {reversionTerm:0.##} years, is inside the data: the longest bond runs "
                + $"{longestTerm:0.##} years. Use a longer reversion term, or leave out the bonds beyond it."
        );

    /// <summary>The parameters' values, if they have just these names.</summary>
    private protected double[] Values(IReadOnlyList<CurveParameter> parameters, IReadOnlyList<string> names)
    {
        Guard.Require(
            parameters.Select(parameter => parameter.Name).SequenceEqual(names),
            $"{Name} needs the parameters {string.Join(", ", names.Take(NamesShown))}, in that order. "
                + $"Fit and save the curve again."
        );
        return [.. parameters.Select(parameter => parameter.Value)];
    }

    private protected abstract CurveSolution Solve(BondMarket market);
}
