using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Curves;

/// <summary>The parameters are the betas, then the logarithm of each hump's time.</summary>
internal sealed class SvenssonProblem(BondMarket market, int humps, double shortestTime, double longestTime) : PricingProblem(market, 2 + humps, 2 + (2 * humps))
{
    private readonly double[] times = LogGrid(shortestTime, longestTime, humps == 1 ? 24 : 16);
    private readonly double flat = market.Quotes.Average(quote => quote.Yield);
    private double level, slope, hump1, hump2, time1, time2;

    public override Limit[] Limits { get; } =
    [
        .. Enumerable.Range(1, humps).SelectMany(hump => new[]
        {
            Limit.AtLeast(1 + humps + hump, Math.Log(shortestTime), Invariant($"tau{hump} is at its least")),
            Limit.AtMost(1 + humps + hump, Math.Log(longestTime), Invariant($"tau{hump} is at its greatest")),
        }),
    ];

    public override IEnumerable<double[]> Grid() => humps == 1
        ? times.Select(time => new[] { flat, 0, 0, time })
        : times.SelectMany(first => times.Where(second => second != first).Select(second => new[] { flat, 0, 0, 0, first, second }));

    public override bool AreNeighbours(double[] first, double[] second)
    {
        bool Near(Index time) => Math.Abs(first[time] - second[time]) < 1.5 * (times[1] - times[0]);
        return Near(LinearCount) && Near(^1);
    }

    protected override void Prepare(ReadOnlySpan<double> x, bool withShape) =>
        (level, slope, hump1, hump2, time1, time2) = (x[0], x[1], x[2], humps == 2 ? x[3] : 0, Exp(All(x[LinearCount]))[0], Exp(All(x[^1]))[0]);

    [MethodImpl(Hot)]
    protected override Lanes Price(ReadOnlySpan<(Lanes Term, Lanes Amount)> payments, Span<Lanes> slopes)
    {
        Lanes price = default, byLevel = default, bySlope = default, byHump1 = default, byHump2 = default, peak1 = default, peak2 = default;
        Lanes rate1 = All(-1 / time1), rate2 = All(-1 / time2), tau1 = All(time1), tau2 = All(time2);
        Lanes beta0 = All(-level), beta1 = All(-slope), beta2 = All(-hump1), beta3 = All(-hump2);
        foreach (ref readonly var payment in payments)
        {
            // Each loading is integrated from 0 to the payment's term.
            var t = payment.Term;
            Lanes decay1 = Exp(t * rate1), decay2 = Exp(t * rate2);
            Lanes fading = tau1 - (tau1 * decay1), first = fading - (t * decay1), second = tau2 - ((tau2 + t) * decay2);
            var value = payment.Amount * Exp(MultiplyAdd(beta0, t, beta1 * fading) + MultiplyAdd(beta2, first, beta3 * second));
            price += value;
            byLevel = MultiplyAdd(value, t, byLevel);
            bySlope = MultiplyAdd(value, fading, bySlope);
            byHump1 = MultiplyAdd(value, first, byHump1);
            byHump2 = MultiplyAdd(value, second, byHump2);
            peak1 = MultiplyAdd(value, t * t * decay1, peak1);
            peak2 = MultiplyAdd(value, t * t * decay2, peak2);
        }

        var byTime1 = (beta1 * byHump1) + (beta2 * MultiplyAdd(peak1, rate1, byHump1));
        ReadOnlySpan<Lanes> all = [-byLevel, -bySlope, -byHump1, humps == 1 ? byTime1 : -byHump2, byTime1, beta3 * MultiplyAdd(peak2, rate2, byHump2)];
        all[..slopes.Length].CopyTo(slopes);
        return price;
    }
}
