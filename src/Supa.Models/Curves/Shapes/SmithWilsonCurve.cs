using Supa.Simulation;

namespace Supa.Curves;

/// <summary>The Smith-Wilson discount function, in the form whose parameters EIOPA publishes.</summary>
/// <remarks>
/// The discount factor is exp(−ωt)(1 + Σ weight × H(t, node)), where
/// H(t, u) = α min(t, u) − exp(−α max(t, u)) sinh(α min(t, u)).
/// </remarks>
public sealed class SmithWilsonCurve : YieldCurve
{
    internal const string Title = "Smith-Wilson";

    private readonly double ultimate;
    private readonly (double Term, double Weight)[] nodes;

    /// <summary>Builds the curve from its parameters.</summary>
    /// <param name="longTermRate">The ultimate forward rate ω, continuously compounded: ln(1 + UFR).</param>
    /// <param name="alpha">The speed of convergence, a year.</param>
    /// <param name="nodes">Each payment term in years, with its entry in the calibration vector Qb.</param>
    /// <exception cref="InputException">
    /// The rate is not from −5% to 25%, α or a term is not above 0, or a weight is not finite.
    /// </exception>
    public SmithWilsonCurve(double longTermRate, double alpha, IEnumerable<(double Term, double Weight)> nodes)
    {
        this.nodes = [.. Guard.NotNull(nodes)];
        ultimate = CurveModel.CheckLongTermRate(longTermRate);
        Alpha = Guard.Positive(alpha, "Alpha");
        foreach (var (term, weight) in this.nodes)
        {
            Guard.Positive(term, "A node's term");
            Guard.Finite(weight, "A node's weight");
        }
    }

    /// <summary>The speed of convergence, α, a year.</summary>
    public double Alpha { get; }

    /// <summary>Each payment term in years, with its entry in the calibration vector.</summary>
    public IReadOnlyList<(double Term, double Weight)> Nodes => field ??= Frozen.List(nodes);

    /// <inheritdoc/>
    public override string Name => Title;

    /// <inheritdoc/>
    public override double? LongTermRate => ultimate;

    private protected override IEnumerable<Setting> Parameters =>
        [
            new(nameof(LongTermRate), ultimate),
            new(nameof(Alpha), Alpha),
            new("NodeTerms", Array.ConvertAll(nodes, node => node.Term)),
            new("NodeWeights", Array.ConvertAll(nodes, node => node.Weight)),
        ];

    /// <inheritdoc/>
    protected override double DiscountAt(double term) => Math.Exp(-ultimate * term) * Factor(term);

    /// <inheritdoc/>
    protected override double ForwardAt(double term)
    {
        var factorSlope = Alpha * nodes.Sum(node => node.Weight * HeartSlope(term, node.Term));
        return ultimate - (factorSlope / Factor(term));
    }

    private double Factor(double term) => 1 + nodes.Sum(node => node.Weight * Heart(term, node.Term));

    /// <summary>H(t, u), with the sinh multiplied out so that nothing overflows.</summary>
    private double Heart(double t, double u)
    {
        var near = Math.Exp(-Alpha * Math.Abs(t - u));
        var far = Math.Exp(-Alpha * (t + u));
        return (Alpha * Math.Min(t, u)) + ((far - near) / 2);
    }

    /// <summary>The derivative of H(t, u) in t, over α.</summary>
    private double HeartSlope(double t, double u)
    {
        var near = Math.Exp(-Alpha * Math.Abs(t - u)) / 2;
        var far = Math.Exp(-Alpha * (t + u)) / 2;
        return t < u ? 1 - near - far : near - far;
    }
}
