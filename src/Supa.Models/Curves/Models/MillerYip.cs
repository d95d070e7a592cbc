namespace Supa.Curves;

/// <summary>The constrained cubic spline of Miller and Yip (2017), with fitted knots.</summary>
/// <remarks>
/// By their equation (1), the forward rate is a + bx + dx³ + e[x − t1]³ + f[x − t2]³ + g[x − t3]³, where [x] is
/// max(x, 0). Constraints (2a) to (2c) make it straight from t3 to the reversion term, where it reaches the long-term
/// rate and stays.
/// </remarks>
public sealed record MillerYip : LeastSquaresModel
{
    /// <summary>The forward rate f* from the reversion term on, continuously compounded.</summary>
    /// <exception cref="InputException">It is not from −5% to 25%.</exception>
    public double LongTermRate
    {
        get;
        init => field = CheckLongTermRate(value);
    } = 0.06;

    /// <summary>
    /// The term t4, in years, at which the forward rate reaches the long-term rate. It must be beyond the longest bond.
    /// </summary>
    /// <exception cref="InputException">It is not from 1 to 200.</exception>
    public double ReversionTerm
    {
        get;
        init => field = CheckReversionTerm(value);
    } = 50;

    /// <summary>
    /// The least distance, in years, from 0 to the first knot and between knots. The paper has none, and its knots then
    /// tend to merge.
    /// </summary>
    /// <exception cref="InputException">It is not from 0.01 to 10.</exception>
    public double KnotGap
    {
        get;
        init => field = Guard.InRange(value, 0.01, 10, "The knot gap in years");
    } = 0.5;

    /// <inheritdoc/>
    public override string Name => MillerYipCurve.Title;

    private protected override string SavedAs => "miller-yip";

    private protected override int FewestBonds => 7;

    private protected override string[] ParameterNames => MillerYipCurve.ParameterNames;

    private protected override bool ShapeIsLogarithmic => false;

    internal override YieldCurve Curve(IReadOnlyList<CurveParameter> parameters) =>
        new MillerYipCurve(Values(parameters, ParameterNames));

    internal override PricingProblem Problem(BondMarket market)
    {
        RequireBeyondData(ReversionTerm, market.LongestTerm);
        Guard.Require(
            market.LongestTerm > 3 * KnotGap,
            $"Three knots {KnotGap} years apart do not fit before the longest bond, "
                + $"at {market.LongestTerm:0.##} years. Add longer bonds, or use a smaller knot gap."
        );
        return new MillerYipProblem(market, this);
    }

    private protected override double[] Assumed(BondMarket market) => [LongTermRate, ReversionTerm];
}
