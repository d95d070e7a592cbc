namespace Supa.Curves;

/// <summary>The exponential splines of Li and others (2001): the discount factor is Σ z(k) exp(−kκt) for k from 1, where the z sum to 1.</summary>
public sealed record ExponentialSplines : LeastSquaresModel
{
    /// <summary>The number of exponentials.</summary>
    public int Terms { get; init => field = Guard.InRange(value, 2, 15, "The number of exponentials"); } = 9;

    /// <summary>The least value of κ, which is the forward rate in the far limit.</summary>
    public double LeastDecay { get; init => field = Guard.Rate(value, 1e-4, 1, "The least decay"); } = 0.005;

    /// <summary>The greatest value of κ.</summary>
    public double GreatestDecay { get; init => field = Guard.Rate(value, 1e-4, 1, "The greatest decay"); } = 0.3;

    /// <inheritdoc/>
    public override string Name => ExponentialSplineCurve.Title;

    private protected override int FewestBonds => Terms + 1;

    private protected override string[] ParameterNames => ExponentialSplineCurve.ParameterNames(Terms - 1);

    internal override YieldCurve Curve(IReadOnlyList<CurveParameter> parameters) =>
        new ExponentialSplineCurve(Values(parameters, ExponentialSplineCurve.ParameterNames(Math.Max(1, parameters.Count - 2))));

    internal override PricingProblem Problem(BondMarket market)
    {
        Guard.Require(LeastDecay < GreatestDecay, $"The least decay, {LeastDecay}, is not below the greatest, {GreatestDecay}. Widen the range.");
        return new ExponentialSplineProblem(market, this);
    }

    private protected override double[] Assumed(BondMarket market) => [market.LongestTerm];
}
