using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Curves;

/// <summary>
/// The parameters are the coefficients of <see cref="ExponentialSplineCurve"/>, then ln κ. Prices are exactly linear in
/// the coefficients.
/// </summary>
internal sealed class ExponentialSplineProblem(BondMarket market, ExponentialSplines model)
    : PricingProblem(market, linearCount: model.Terms - 1, count: model.Terms)
{
    private const int GridSize = 40;
    private const double NeighbourSteps = 2.5;

    private readonly double[] logDecays = LogGrid(model.LeastDecay, model.GreatestDecay, GridSize);
    private readonly double[] coefficients = new double[model.Terms - 1];
    private readonly double span = market.LongestTerm;
    private double decay;
    private double xAtSpan;

    public override Limit[] Limits { get; } =
    [
        Limit.AtLeast(model.Terms - 1, Math.Log(model.LeastDecay), "kappa is at its least"),
        Limit.AtMost(model.Terms - 1, Math.Log(model.GreatestDecay), "kappa is at its greatest"),
    ];

    public override IEnumerable<double[]> Grid() =>
        logDecays.Select(logDecay => (double[])[.. new double[LinearCount], logDecay]);

    public override bool AreNeighbours(double[] first, double[] second) =>
        Math.Abs(first[^1] - second[^1]) < NeighbourSteps * (logDecays[1] - logDecays[0]);

    protected override void Prepare(ReadOnlySpan<double> x, bool withShape)
    {
        x[..LinearCount].CopyTo(coefficients);
        decay = PortableExp(x[^1]);
        xAtSpan = PortableExp(-decay * span);
    }

    [MethodImpl(Hot)]
    protected override Lanes Price(ReadOnlySpan<Payment> payments, Span<Lanes> slopes)
    {
        var one = All(1);
        var scale = 1 / (1 - xAtSpan);
        var price = Lanes.Zero;
        var byDecay = Lanes.Zero;
        slopes.Clear();
        foreach (ref readonly var payment in payments)
        {
            var x = Exp(payment.Term * -decay);
            var s = (one - x) * scale;
            var z = s + s - one;
            var weight = payment.Amount * x;

            // Σ c T(z) and its derivative in z, by the same recurrence as the curve's own.
            var sum = Lanes.Zero;
            var sumSlope = Lanes.Zero;
            var previous = z;
            var previousSlope = one;
            var current = one;
            var currentSlope = Lanes.Zero;
            for (var k = 0; k < coefficients.Length; k++)
            {
                slopes[k] = MultiplyAdd(weight * s, current, slopes[k]);
                sum = MultiplyAdd(All(coefficients[k]), current, sum);
                sumSlope = MultiplyAdd(All(coefficients[k]), currentSlope, sumSlope);

                var next = ((z + z) * current) - previous;
                var nextSlope = (MultiplyAdd(z, currentSlope, current) * 2) - previousSlope;
                previous = current;
                previousSlope = currentSlope;
                current = next;
                currentSlope = nextSlope;
            }

            var value = weight * MultiplyAdd(s, sum, one);
            price += value;

            // κ moves the value through s, by ds/dκ = (tx − s span x(span)) × scale, and through the leading x.
            var valueByS = weight * MultiplyAdd(s + s, sumSlope, sum);
            var throughS = valueByS * ((payment.Term * x) - (s * (span * xAtSpan))) * scale;
            byDecay += throughS - (payment.Term * value);
        }

        if (slopes.Length == Count)
        {
            slopes[^1] = byDecay * decay;
        }

        return price;
    }
}
