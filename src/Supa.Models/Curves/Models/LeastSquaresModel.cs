namespace Supa.Curves;

/// <summary>A model fitted by minimising Σ((dirty price − fitted price) / modified duration)², which is equation (3) of Miller and Yip.</summary>
public abstract record LeastSquaresModel : CurveModel
{
    private protected LeastSquaresModel()
    {
    }

    /// <summary>How many of the best points on a grid of shapes are refined. The objective has local minima, so more are safer and slower.</summary>
    public int Starts { get; init => field = Guard.InRange(value, 1, 1000, "The number of starts"); } = 8;

    /// <summary>The most iterations from one start. A fit that needs more is reported as not converged.</summary>
    public int IterationLimit { get; init => field = Guard.InRange(value, 1, 100_000, "The iteration limit"); } = 500;

    /// <summary>The fitted parameters, then the assumed ones.</summary>
    private protected abstract string[] ParameterNames { get; }

    /// <summary>Whether the problem holds the shape parameters as logarithms.</summary>
    private protected virtual bool ShapeIsLogarithmic => true;

    internal abstract PricingProblem Problem(BondMarket market);

    private protected virtual double[] Assumed(BondMarket market) => [];

    private protected sealed override CurveSolution Solve(BondMarket market)
    {
        var problem = Problem(market);
        var optimiser = new LeastSquares(problem, IterationLimit);
        var (x, _, iterations, converged) = optimiser.Search(Starts);
        var errors = optimiser.StandardErrors(x, market.Quotes.Count);
        var names = ParameterNames;
        CurveParameter Fitted(double value, int i)
        {
            var logarithmic = ShapeIsLogarithmic && i >= problem.LinearCount;
            return new(names[i], logarithmic ? Math.Exp(value) : value, errors[i] > 0 ? errors[i] * (logarithmic ? Math.Exp(value) : 1) : null);
        }

        return new(
            [.. x.Select(Fitted), .. Assumed(market).Select((value, i) => new CurveParameter(names[x.Length + i], value, IsAssumed: true))],
            Invariant($"least squares on dirty prices over modified durations, by Levenberg-Marquardt from up to {Starts} points of a grid"),
            converged,
            iterations,
            [.. problem.Limits.Where(limit => limit.Binds(x)).Select(limit => limit.Description)]);
    }
}
