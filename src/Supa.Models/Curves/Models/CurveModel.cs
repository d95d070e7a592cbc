namespace Supa.Curves;

/// <summary>A way to fit a curve to bond prices, with its assumptions. None needs a starting guess.</summary>
/// <example><code>new MillerYip { LongTermRate = 0.05 }.Fit(market).Curve.Discount(30)</code></example>
public abstract record CurveModel
{
    private protected CurveModel()
    {
    }

    /// <summary>The paper's spline and the four alternatives that it names, with their default assumptions.</summary>
    public static IReadOnlyList<CurveModel> All { get; } = [new MillerYip(), new NelsonSiegel(), new Svensson(), new ExponentialSplines(), new SmithWilson()];

    /// <summary>The name in tables and charts.</summary>
    public abstract string Name { get; }

    /// <summary>The name on the command line and in saved files, such as "miller-yip".</summary>
    public string Key => Name.ToLowerInvariant().Replace(' ', '-');

    private protected abstract int FewestBonds { get; }

    /// <summary>The model with this <see cref="Key"/>.</summary>
    public static CurveModel Named(string key) => All.FirstOrDefault(model => string.Equals(model.Key, key, StringComparison.OrdinalIgnoreCase))
        ?? throw Guard.Error($"There is no curve model named '{key}'. Use one of: {string.Join(", ", All.Select(model => model.Key))}.");

    /// <summary>Fits the model to one day's quotes.</summary>
    public CurveFit Fit(BondMarket market)
    {
        Guard.Require(
            market.Quotes.Count >= FewestBonds,
            $"{Name} needs at least {FewestBonds} bonds, and {market.Date:O} has only {market.Quotes.Count}{(market.LeftOut.Count > 0 ? Invariant($" after leaving out {market.LeftOut.Count}") : "")}. Add more bonds, or use a model with fewer parameters.");
        return new(this, market, Solve(market));
    }

    internal static double CheckLongTermRate(double rate) => Guard.Rate(rate, -0.05, 0.25, "The long-term rate");

    /// <summary>The curve that a fit's parameters describe.</summary>
    internal abstract YieldCurve Curve(IReadOnlyList<CurveParameter> parameters);

    private protected static void RequireBeyondData(double reversionTerm, double longestTerm) => Guard.Require(
        reversionTerm > longestTerm,
        $"The reversion term, {reversionTerm:0.##} years, is inside the data: the longest bond runs {longestTerm:0.##} years. Use a longer reversion term, or leave out the bonds beyond it.");

    private protected double[] Values(IReadOnlyList<CurveParameter> parameters, IReadOnlyList<string> names) => parameters.Select(parameter => parameter.Name).SequenceEqual(names)
        ? [.. parameters.Select(parameter => parameter.Value)]
        : throw Guard.Error($"{Name} needs the parameters {string.Join(", ", names.Take(12))}, in that order. Fit and save the curve again.");

    private protected abstract CurveSolution Solve(BondMarket market);
}
