using Supa.Simulation;

namespace Supa.Curves;

/// <summary>The Smith-Wilson discount function, exp(−ωt)(1 + Σ weight × H(t, node)), in the form whose parameters EIOPA publishes.</summary>
public sealed class SmithWilsonCurve : YieldCurve
{
    internal const string Title = "Smith-Wilson";

    private readonly double ultimate;
    private readonly (double Term, double Weight)[] nodes;

    /// <summary>Builds the curve from its parameters.</summary>
    /// <param name="longTermRate">The ultimate forward rate ω, continuously compounded: ln(1 + UFR).</param>
    /// <param name="alpha">The speed of convergence.</param>
    /// <param name="nodes">Each payment term, with its entry in the calibration vector Qb.</param>
    public SmithWilsonCurve(double longTermRate, double alpha, IEnumerable<(double Term, double Weight)> nodes)
    {
        ultimate = CurveModel.CheckLongTermRate(longTermRate);
        Alpha = Guard.Positive(alpha, "Alpha");
        this.nodes = [.. nodes.Select(node => (Guard.Positive(node.Term, "A node's term"), Guard.Finite(node.Weight, "A node's weight")))];
    }

    /// <summary>The speed of convergence, α.</summary>
    public double Alpha { get; }

    /// <summary>Each payment term, with its entry in the calibration vector.</summary>
    public IReadOnlyList<(double Term, double Weight)> Nodes => nodes;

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

    /// <summary>The heart of the Wilson function: α min(t, u) − exp(−α max(t, u)) sinh(α min(t, u)).</summary>
    internal static double Heart(double alpha, double t, double u) => (alpha * Math.Min(t, u)) + ((Math.Exp(-alpha * (t + u)) - Math.Exp(-alpha * Math.Abs(t - u))) / 2);

    /// <inheritdoc/>
    protected override double DiscountAt(double term) => Math.Exp(-ultimate * term) * Factor(term);

    /// <inheritdoc/>
    protected override double ForwardAt(double term)
    {
        double Slope(double node) => Math.Exp(-Alpha * Math.Abs(term - node)) / 2 is var near && term < node ? 1 - near : near;
        return ultimate - (Alpha * nodes.Sum(node => node.Weight * (Slope(node.Term) - (Math.Exp(-Alpha * (term + node.Term)) / 2))) / Factor(term));
    }

    private double Factor(double term) => 1 + nodes.Sum(node => node.Weight * Heart(Alpha, term, node.Term));
}
