namespace Supa.Curves;

/// <summary>
/// Smith and Wilson (2001), as EIOPA applies it. The curve passes through every price, and α is the least at which the
/// forward rate is within a tolerance of the long-term rate at the reversion term.
/// </summary>
public sealed record SmithWilson : CurveModel
{
    private const double GreatestAlpha = 2;
    private const double AlphaStride = 0.05;
    private const double AlphaPrecision = 1e-7;

    /// <summary>The ultimate forward rate ω, continuously compounded. For an annual effective UFR, give ln(1 + UFR).</summary>
    public double LongTermRate { get; init => field = CheckLongTermRate(value); } = 0.06;

    /// <summary>The convergence point in years. Null gives EIOPA's rule: 40 years beyond the last payment, and at least 60.</summary>
    public double? ReversionTerm { get; init => field = value is { } term ? Guard.InRange(term, 1.0, 200, "The reversion term in years") : null; }

    /// <summary>A fixed α, or null to search for it.</summary>
    public double? Alpha { get; init => field = value is { } alpha ? Guard.InRange(alpha, 0.001, GreatestAlpha, "Alpha") : null; }

    /// <summary>The least α that the search may give.</summary>
    public double LeastAlpha { get; init => field = Guard.InRange(value, 0.001, 1, "The least alpha"); } = 0.05;

    /// <summary>How near the forward rate must come to the long-term rate at the reversion term.</summary>
    public double Tolerance { get; init => field = Guard.Rate(value, 1e-8, 0.01, "The tolerance"); } = YieldCurve.BasisPoint;

    /// <inheritdoc/>
    public override string Name => SmithWilsonCurve.Title;

    private protected override int FewestBonds => 2;

    /// <summary>The curve through some discount factors.</summary>
    public SmithWilsonCurve Through(IEnumerable<(double Term, double Discount)> points)
    {
        var zeros = points.Select(point => new WilsonSystem.Instrument([(Guard.Positive(point.Term, "A term"), 1)], Guard.Positive(point.Discount, "A discount factor"))).ToArray();
        Guard.InRange(zeros.Length, 1, 1000, "The number of discount factors");
        var (curve, converged, _) = Search(new(zeros, LongTermRate));
        return converged ? curve : throw Guard.Error($"No alpha up to {GreatestAlpha} brings the forward rate to the long-term rate by the reversion term. Use a longer reversion term.");
    }

    internal override YieldCurve Curve(IReadOnlyList<CurveParameter> parameters)
    {
        var values = Values(parameters, ParameterNames(Math.Max(1, (parameters.Count - 3) / 2)));
        return new SmithWilsonCurve(values[1], values[0], values[3..].Chunk(2).Select(node => (node[0], node[1])));
    }

    private protected override CurveSolution Solve(BondMarket market)
    {
        var bonds = market.Quotes.Select(quote => new WilsonSystem.Instrument(
            [.. quote.Bond.Payments(market.Date).Select(payment => ((payment.Date.DayNumber - market.Date.DayNumber) / Bond.DaysInYear, payment.Amount))], quote.DirtyPrice));
        var system = new WilsonSystem([.. bonds], LongTermRate);
        var (curve, converged, trials) = Search(system);
        double[] values = [curve.Alpha, LongTermRate, ConvergencePoint(system), .. curve.Nodes.SelectMany(node => new[] { node.Term, node.Weight })];
        return new(
            [.. ParameterNames(curve.Nodes.Count).Select((name, i) => new CurveParameter(name, values[i], IsAssumed: i is 1 or 2 || (i == 0 && Alpha is not null)))],
            Alpha is null ? Invariant($"exact interpolation, with the least alpha that converges to within {Tolerance / YieldCurve.BasisPoint:0.####} bp") : "exact interpolation, with a given alpha",
            converged,
            trials,
            Alpha is null && curve.Alpha == LeastAlpha ? ["alpha is at its least"] : []);
    }

    private static string[] ParameterNames(int nodes) =>
        ["alpha", "long_term_rate", "reversion_term", .. Enumerable.Range(1, nodes).SelectMany(k => new[] { Invariant($"node{k}_term"), Invariant($"node{k}_weight") })];

    private double ConvergencePoint(WilsonSystem system) => ReversionTerm ?? Math.Max(system.LastTerm + 40, 60);

    /// <summary>Strides up to the first α that converges, since the gap need not fall steadily, and then bisects that stride.</summary>
    private (SmithWilsonCurve Curve, bool Converged, int Trials) Search(WilsonSystem system)
    {
        var point = ConvergencePoint(system);
        RequireBeyondData(point, system.LastTerm);
        bool Converges(SmithWilsonCurve curve) => Alpha is not null || Math.Abs(curve.Forward(point) - LongTermRate) <= Tolerance;
        var best = system.Curve(Alpha ?? LeastAlpha);
        var (tooSlow, trials) = (best.Alpha, 1);
        for (; !Converges(best); trials++)
        {
            if (best.Alpha >= GreatestAlpha)
            {
                return (best, false, trials);
            }

            (tooSlow, best) = (best.Alpha, system.Curve(Math.Min(best.Alpha + AlphaStride, GreatestAlpha)));
        }

        for (; best.Alpha - tooSlow > AlphaPrecision; trials++)
        {
            var middle = system.Curve((tooSlow + best.Alpha) / 2);
            (tooSlow, best) = Converges(middle) ? (tooSlow, middle) : (middle.Alpha, best);
        }

        return (best, true, trials);
    }
}
