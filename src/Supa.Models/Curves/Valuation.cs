using Supa.Finance;
using Supa.Tables;

namespace Supa.Curves;

/// <summary>Payments inflated and discounted on a curve, and how their value moves with it. Shifts are to continuously compounded zero rates.</summary>
/// <example><code>Valuation.Of(CashFlows.Level(1_000, years: 20), new InflationLinkage().Project(curve, InflationIndex.Awe)).KeyRateTable()</code></example>
public sealed class Valuation : ITabular
{
    private const double Bump = YieldCurve.BasisPoint / 10;
    private const double Point = 0.01;

    private static readonly double[] UsualKeyTerms = [1, 2, 5, 10, 20, 30, 50];

    private readonly CashFlows payments;
    private readonly YieldCurve curve;
    private readonly InflationCurve? inflation;

    private Valuation(CashFlows payments, YieldCurve curve, InflationCurve? inflation)
    {
        (this.payments, this.curve, this.inflation) = (payments, curve, inflation);
        Inflated = inflation?.Inflate(payments) ?? payments.WithWarnings(curve.Warnings);
        PresentValue = Inflated.Sum(payment => payment.Amount * payment.Probability * curve.Discount(Defined(curve, payment.Term)));
    }

    /// <summary>The amounts that will be paid.</summary>
    public CashFlows Inflated { get; }

    /// <summary>Their expected present value.</summary>
    public double PresentValue { get; }

    /// <summary>The mean term weighted by present value, which is the sensitivity to a parallel shift with inflation held fixed.</summary>
    public double Duration => Inflated.Duration(curve);

    /// <summary>The sensitivity to a parallel shift when inflation follows the curve by equation (4), in years.</summary>
    public double LinkedDuration => Sensitivity(_ => 1, linked: true);

    /// <summary>The mean squared term weighted by present value, in years squared.</summary>
    public double Convexity => Share(Inflated.Sum(payment => payment.Term * payment.Term * payment.PresentValue(curve)));

    /// <summary>Values payments that are fixed in dollars.</summary>
    public static Valuation Of(CashFlows payments, YieldCurve curve) => new(payments, curve, null);

    /// <summary>Values payments in today's money, on an inflation curve and the yield curve that it is linked to.</summary>
    public static Valuation Of(CashFlows payments, InflationCurve inflation) => new(payments, inflation.Curve, inflation);

    /// <summary>The same payments on another curve. Any inflation follows it, with f* and the forecast unchanged.</summary>
    public Valuation On(YieldCurve other) => new(payments, other, inflation?.With(other, inflation.Linkage with { LongTermRate = inflation.Linkage.LongTermRateOn(curve) }));

    /// <summary>
    /// The duration due to each key term, with inflation fixed and with it following. Each shift is 1 at its term and falls in a line
    /// to 0 at the terms beside it, and the first and last stay at 1 outside them, so the durations sum to the totals.
    /// </summary>
    public IReadOnlyList<(double Term, double Duration, double LinkedDuration)> KeyRates(params IEnumerable<double> terms)
    {
        double[] keys = terms.Any() ? [.. terms.Select(term => Guard.Positive(term, "A key term")).Distinct().Order()] : UsualKeyTerms;
        Func<double, double> Tent(int k) => term => Math.Max(
            0, term < keys[k] ? (k == 0 ? 1 : (term - keys[k - 1]) / (keys[k] - keys[k - 1])) : (k == keys.Length - 1 ? 1 : (keys[k + 1] - term) / (keys[k + 1] - keys[k])));
        return [.. keys.Select((key, k) => (key, Sensitivity(Tent(k), linked: false), Sensitivity(Tent(k), linked: true)))];
    }

    /// <summary><see cref="KeyRates"/>, with the change in value for a rise of one basis point.</summary>
    public Table KeyRateTable(params IEnumerable<double> terms)
    {
        var keys = KeyRates(terms);
        return Table.Of("Key-rate sensitivities", keys.Append((Term: double.NaN, Duration: keys.Sum(key => key.Duration), LinkedDuration: keys.Sum(key => key.LinkedDuration))))
            .Column("Key term (years)", key => double.IsNaN(key.Term) ? "All" : key.Term)
            .Column("Duration, inflation fixed (years)", key => key.Duration, "0.000")
            .Column("Duration, inflation following (years)", key => key.LinkedDuration, "0.000")
            .Column("Change for +1 bp, inflation fixed", key => -key.Duration * PresentValue * YieldCurve.BasisPoint, AmountFormat)
            .Column("Change for +1 bp, inflation following", key => -key.LinkedDuration * PresentValue * YieldCurve.BasisPoint, AmountFormat)
            .WithWarnings(Inflated.Warnings);
    }

    /// <summary>The same valuation with another θ.</summary>
    public Valuation WithTheta(double theta) => inflation is null
        ? throw Guard.Error($"These payments are not inflated, so theta has no effect. Value them on an inflation curve.")
        : Of(payments, inflation.With(curve, inflation.Linkage with { Theta = theta }));

    /// <summary>The value, and how it moves with the curve, at each θ. By default 0, 0.3, 0.5 and 1.</summary>
    public Table ThetaEffect(params IEnumerable<double> thetas) => Table.Of("The effect of θ", (thetas.Any() ? thetas : [0, 0.3, 0.5, 1]).Select(theta => (Theta: theta, Value: WithTheta(theta))))
        .Column("θ", row => row.Theta)
        .Column("Present value", row => row.Value.PresentValue, AmountFormat)
        .Column("Duration, inflation following (years)", row => row.Value.LinkedDuration, "0.00")
        .ColumnForEach([-Point, Point], shift => shift < 0 ? "Change if rates fall 1 point" : "Change if rates rise 1 point", (row, shift) => row.Value.Share(row.Value.On(curve.Shifted(shift)).PresentValue) - 1, Formats.Percent1)
        .WithWarnings(Inflated.Warnings);

    /// <summary>The valuation, payment by payment.</summary>
    public Table Working() => Table.Of("Inflated and discounted", payments.Zip(Inflated))
        .Column("Term (years)", pair => pair.First.Term, "0.###")
        .Column("Expected payment before inflation", pair => pair.First.Amount * pair.First.Probability, AmountFormat)
        .Column("Inflated", pair => pair.Second.Amount * pair.Second.Probability, AmountFormat)
        .Column("Discount factor", pair => curve.Discount(pair.Second.Term), "0.0000")
        .Column("Present value", pair => pair.Second.PresentValue(curve), AmountFormat)
        .WithWarnings(Inflated.Warnings);

    /// <inheritdoc/>
    public Table ToTable() => Table.OfValues(
        $"Valuation on {curve.Name}{(inflation is null ? "" : $", with {inflation.Name} inflation")}",
        ("Payments before inflation", payments.PresentValue(InterestRate.Zero), AmountFormat),
        ("Inflated", Inflated.PresentValue(InterestRate.Zero), AmountFormat),
        ("Inflated and discounted", PresentValue, AmountFormat),
        ("Duration, inflation fixed (years)", Duration, "0.00"),
        ("Duration, inflation following (years)", LinkedDuration, "0.00"),
        ("Convexity (years²)", Convexity, "0.0"))
        .WithWarnings(Inflated.Warnings);

    /// <summary>The term, if the curve can discount it.</summary>
    internal static double Defined(YieldCurve curve, double term) => double.IsNaN(curve.MeanForward(Math.Floor(term), Math.Ceiling(term)))
        ? throw Guard.Error($"{curve.Name} has no positive discount factor near {term:0.##} years. Use a model that reverts to a long-term rate, such as Miller-Yip.")
        : term;

    private string AmountFormat => Math.Abs(PresentValue) >= 10_000 ? Formats.Dollars : Formats.General;

    private double Share(double amount) =>
        PresentValue != 0 ? amount / PresentValue : throw Guard.Error($"These payments are worth 0, so they have no duration. Value receipts and outgoings separately.");

    private double Sensitivity(Func<double, double> shape, bool linked)
    {
        double Shifted(double size) => On(curve.Shifted(term => size * shape(term))).PresentValue;
        return Share(linked ? (Shifted(-Bump) - Shifted(Bump)) / (2 * Bump) : Inflated.Sum(payment => shape(payment.Term) * payment.Term * payment.PresentValue(curve)));
    }
}
