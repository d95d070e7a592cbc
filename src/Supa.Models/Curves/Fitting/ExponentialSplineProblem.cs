using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Curves;

/// <summary>The parameters are the coefficients of <see cref="ExponentialSplineCurve"/>, then ln κ. Prices are exactly linear in the coefficients.</summary>
internal sealed class ExponentialSplineProblem(BondMarket market, ExponentialSplines model) : PricingProblem(market, model.Terms - 1, model.Terms)
{
    private readonly double[] decays = LogGrid(model.LeastDecay, model.GreatestDecay, 40), coefficients = new double[model.Terms - 1];
    private readonly double span = market.LongestTerm;
    private double decay, atSpan;

    public override Limit[] Limits { get; } =
    [
        Limit.AtLeast(model.Terms - 1, Math.Log(model.LeastDecay), "kappa is at its least"),
        Limit.AtMost(model.Terms - 1, Math.Log(model.GreatestDecay), "kappa is at its greatest"),
    ];

    public override IEnumerable<double[]> Grid() => decays.Select(logDecay => (double[])[.. new double[LinearCount], logDecay]);

    public override bool AreNeighbours(double[] first, double[] second) => Math.Abs(first[^1] - second[^1]) < 2.5 * (decays[1] - decays[0]);

    protected override void Prepare(ReadOnlySpan<double> x, bool withShape)
    {
        x[..LinearCount].CopyTo(coefficients);
        decay = Exp(All(x[^1]))[0];
        atSpan = Exp(All(-decay * span))[0];
    }

    [MethodImpl(Hot)]
    protected override Lanes Price(ReadOnlySpan<(Lanes Term, Lanes Amount)> payments, Span<Lanes> slopes)
    {
        Lanes price = default, byDecay = default, one = All(1);
        var scale = 1 / (1 - atSpan);
        slopes.Clear();
        foreach (ref readonly var payment in payments)
        {
            var x = Exp(payment.Term * -decay);
            Lanes s = (one - x) * scale, z = s + s - one, weight = payment.Amount * x;
            Lanes previous = z, current = one, previousSlope = one, currentSlope = default, sum = default, sumSlope = default;
            for (var k = 0; k < coefficients.Length; k++)
            {
                slopes[k] = MultiplyAdd(weight * s, current, slopes[k]);
                sum = MultiplyAdd(All(coefficients[k]), current, sum);
                sumSlope = MultiplyAdd(All(coefficients[k]), currentSlope, sumSlope);
                (previous, current, previousSlope, currentSlope) = (current, ((z + z) * current) - previous, currentSlope, (MultiplyAdd(z, currentSlope, current) * 2) - previousSlope);
            }

            var value = weight * MultiplyAdd(s, sum, one);
            price += value;
            byDecay += (weight * MultiplyAdd(s + s, sumSlope, sum) * ((payment.Term * x) - (s * (span * atSpan))) * scale) - (payment.Term * value);
        }

        if (slopes.Length == Count)
        {
            slopes[^1] = byDecay * decay;
        }

        return price;
    }
}
