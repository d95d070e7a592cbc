using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Curves;

/// <summary>The parameters are the betas, then the logarithm of each hump's time.</summary>
internal sealed class SvenssonProblem(BondMarket market, int humps, double shortestTime, double longestTime)
    : PricingProblem(market, linearCount: 2 + humps, count: 2 + (2 * humps))
{
    private const int OneHumpGridSize = 24;
    private const int TwoHumpGridSize = 16;
    private const double NeighbourSteps = 1.5;

    private readonly double[] logTimes = LogGrid(
        shortestTime,
        longestTime,
        humps == 1 ? OneHumpGridSize : TwoHumpGridSize
    );
    private readonly double meanYield = market.Quotes.Average(quote => quote.Yield);
    private Trial trial;

    public override Limit[] Limits { get; } =
    [.. Enumerable.Range(1, humps).SelectMany(hump => TimeLimits(hump, 1 + humps + hump, shortestTime, longestTime))];

    /// <summary>A flat curve, with each time or each pair of different times.</summary>
    public override IEnumerable<double[]> Grid()
    {
        if (humps == 1)
        {
            return logTimes.Select(time => new[] { meanYield, 0, 0, time });
        }

        return from first in logTimes
            from second in logTimes
            where second != first
            select new[] { meanYield, 0, 0, 0, first, second };
    }

    public override bool AreNeighbours(double[] first, double[] second)
    {
        var reach = NeighbourSteps * (logTimes[1] - logTimes[0]);
        bool Near(Index time) => Math.Abs(first[time] - second[time]) < reach;
        return Near(LinearCount) && Near(^1);
    }

    protected override void Prepare(ReadOnlySpan<double> x, bool withShape) =>
        trial = new(
            Beta0: x[0],
            Beta1: x[1],
            Beta2: x[2],
            Beta3: humps == 2 ? x[3] : 0,
            Tau1: PortableExp(x[LinearCount]),
            Tau2: PortableExp(x[^1])
        );

    [MethodImpl(Hot)]
    protected override Lanes Price(ReadOnlySpan<Payment> payments, Span<Lanes> slopes)
    {
        // The discount factor is exp(−Σ β × loading), so each β is held with its sign changed.
        var beta0 = All(-trial.Beta0);
        var beta1 = All(-trial.Beta1);
        var beta2 = All(-trial.Beta2);
        var beta3 = All(-trial.Beta3);
        var tau1 = All(trial.Tau1);
        var tau2 = All(trial.Tau2);
        var rate1 = All(-1 / trial.Tau1);
        var rate2 = All(-1 / trial.Tau2);

        var withShape = slopes.Length > LinearCount;

        // Sums of present value × loading, from which every derivative follows.
        var price = Lanes.Zero;
        var byLevel = Lanes.Zero;
        var bySlope = Lanes.Zero;
        var byHump1 = Lanes.Zero;
        var byHump2 = Lanes.Zero;
        var byPeak1 = Lanes.Zero;
        var byPeak2 = Lanes.Zero;
        foreach (ref readonly var payment in payments)
        {
            var t = payment.Term;
            var decay1 = Exp(t * rate1);
            var decay2 = Exp(t * rate2);

            // Each loading is integrated from 0 to the payment's term.
            var slope = tau1 - (tau1 * decay1);
            var hump1 = slope - (t * decay1);
            var hump2 = tau2 - ((tau2 + t) * decay2);
            var logDiscount = MultiplyAdd(beta0, t, beta1 * slope) + MultiplyAdd(beta2, hump1, beta3 * hump2);
            var value = payment.Amount * Exp(logDiscount);

            price += value;
            byLevel = MultiplyAdd(value, t, byLevel);
            bySlope = MultiplyAdd(value, slope, bySlope);
            byHump1 = MultiplyAdd(value, hump1, byHump1);
            byHump2 = MultiplyAdd(value, hump2, byHump2);
            if (withShape)
            {
                byPeak1 = MultiplyAdd(value, t * t * decay1, byPeak1);
                byPeak2 = MultiplyAdd(value, t * t * decay2, byPeak2);
            }
        }

        // In ln τ, the slope's loading has the hump's as its derivative, and the hump's has hump − t² exp(−t/τ) / τ.
        var byTime1 = (beta1 * byHump1) + (beta2 * MultiplyAdd(byPeak1, rate1, byHump1));
        var byTime2 = beta3 * MultiplyAdd(byPeak2, rate2, byHump2);
        var byFourthParameter = humps == 1 ? byTime1 : -byHump2;
        ReadOnlySpan<Lanes> all = [-byLevel, -bySlope, -byHump1, byFourthParameter, byTime1, byTime2];
        all[..slopes.Length].CopyTo(slopes);
        return price;
    }

    private static Limit[] TimeLimits(int hump, int parameter, double shortest, double longest) =>
        [
            Limit.AtLeast(parameter, Math.Log(shortest), Invariant($"tau{hump} is at its least")),
            Limit.AtMost(parameter, Math.Log(longest), Invariant($"tau{hump} is at its greatest")),
        ];

    private readonly record struct Trial(
        double Beta0,
        double Beta1,
        double Beta2,
        double Beta3,
        double Tau1,
        double Tau2
    );
}
