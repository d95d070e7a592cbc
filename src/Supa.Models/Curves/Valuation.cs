using Supa.Finance;
using Supa.Tables;

namespace Supa.Curves;

/// <summary>
/// Payments inflated and discounted on a curve, and how their value moves with it. Shifts are to continuously
/// compounded zero rates.
/// </summary>
/// <example><code>
/// var wages = new InflationLinkage().Project(curve, InflationIndex.Awe);
/// Valuation.Of(CashFlows.Level(1_000, years: 20), wages).KeyRateTable()
/// </code></example>
public sealed class Valuation : ITabular
{
    private const double Bump = YieldCurve.BasisPoint / 10;

    private static readonly double[] UsualKeyTerms = [1, 2, 5, 10, 20, 30, 50];

    private Valuation(CashFlows payments, YieldCurve curve, InflationCurve? inflation)
    {
        Payments = payments;
        Curve = curve;
        Inflation = inflation;
        Inflated = inflation?.Inflate(payments) ?? payments.WithWarnings(curve.Warnings);
        curve.RequireCanDiscount(Inflated);
        PresentValue = Inflated.PresentValue(curve);
    }

    /// <summary>The amounts that will be paid.</summary>
    public CashFlows Inflated { get; }

    /// <summary>Their expected present value.</summary>
    public double PresentValue { get; }

    /// <summary>
    /// The mean term in years, weighted by present value, which is the sensitivity to a parallel shift with inflation
    /// held fixed.
    /// </summary>
    /// <exception cref="InputException">The payments are worth 0.</exception>
    public double Duration => Inflated.Duration(Curve);

    /// <summary>The sensitivity to a parallel shift when inflation follows the curve, in years.</summary>
    /// <remarks>−(dV/ds)/V by central differences, with inflation from equation (4) of Miller and Yip.</remarks>
    /// <exception cref="InputException">The payments are worth 0.</exception>
    public double LinkedDuration => LinkedSensitivity(_ => 1);

    /// <summary>The mean squared term weighted by present value, in years squared.</summary>
    /// <exception cref="InputException">The payments are worth 0.</exception>
    public double Convexity => WeightedMean(term => term * term);

    /// <summary>The payments before any inflation.</summary>
    internal CashFlows Payments { get; }

    internal YieldCurve Curve { get; }

    internal InflationCurve? Inflation { get; }

    /// <summary>Values payments that are fixed in dollars.</summary>
    /// <exception cref="InputException">The curve has no positive discount factor for a payment.</exception>
    public static Valuation Of(CashFlows payments, YieldCurve curve) =>
        new(Guard.NotNull(payments), Guard.NotNull(curve), inflation: null);

    /// <summary>
    /// Values payments in today's money, on an inflation curve and the yield curve that it is linked to.
    /// </summary>
    /// <exception cref="InputException">
    /// A payment is beyond 500 years, or the curve has no positive discount factor for it.
    /// </exception>
    public static Valuation Of(CashFlows payments, InflationCurve inflation)
    {
        Guard.NotNull(payments);
        Guard.NotNull(inflation);
        return new(payments, inflation.Curve, inflation);
    }

    /// <summary>
    /// The same payments on another curve. Any inflation follows it, with f* and the forecast unchanged.
    /// </summary>
    /// <exception cref="InputException">That curve has no positive discount factor for a payment.</exception>
    public Valuation On(YieldCurve other)
    {
        Guard.NotNull(other);
        return new(Payments, other, Inflation?.Following(other));
    }

    /// <summary>
    /// The duration in years due to each key term, with inflation fixed and with it following. By default the terms are
    /// 1, 2, 5, 10, 20, 30 and 50 years.
    /// </summary>
    /// <remarks>
    /// Each shift is 1 at its term and falls in a line to 0 at the terms beside it, and the first and last stay at 1
    /// outside them, so the durations sum to the totals.
    /// </remarks>
    /// <exception cref="InputException">A term is not above 0, or the payments are worth 0.</exception>
    public IReadOnlyList<(double Term, double Duration, double LinkedDuration)> KeyRates(
        params IEnumerable<double> terms
    )
    {
        double[] given = [.. Guard.NotNull(terms).Select(term => Guard.Positive(term, "A key term"))];
        double[] keys = given.Length > 0 ? [.. given.Distinct().Order()] : UsualKeyTerms;
        return [.. keys.Select(AtKey)];

        (double, double, double) AtKey(double key, int k)
        {
            double Shift(double term) => Tent(keys, k, term);
            return (key, WeightedMean(term => Shift(term) * term), LinkedSensitivity(Shift));
        }
    }

    /// <summary><see cref="KeyRates"/>, with the change in value for a rise of one basis point.</summary>
    /// <exception cref="InputException">A term is not above 0, or the payments are worth 0.</exception>
    public Table KeyRateTable(params IEnumerable<double> terms) => ValuationTables.KeyRates(this, terms);

    /// <summary>The same valuation with another θ.</summary>
    /// <exception cref="InputException">The payments are not inflated, or θ is not from 0 to 1.</exception>
    public Valuation WithTheta(double theta)
    {
        if (Inflation is null)
        {
            throw Guard.Error(
                $"These payments are not inflated, so theta has no effect. Value them on an inflation curve."
            );
        }

        return Of(Payments, Inflation.WithTheta(theta));
    }

    /// <summary>The value, and how it moves with the curve, at each θ. By default 0, 0.3, 0.5 and 1.</summary>
    /// <exception cref="InputException">
    /// The payments are not inflated or are worth 0, or a θ is not from 0 to 1.
    /// </exception>
    public Table ThetaEffect(params IEnumerable<double> thetas) =>
        ValuationTables.ThetaEffect(this, Frozen.List(thetas));

    /// <summary>The valuation, payment by payment.</summary>
    public Table Working() => ValuationTables.Working(this);

    /// <inheritdoc/>
    public Table ToTable() => ValuationTables.Of(this);

    /// <summary>The proportional change in value after a parallel shift, which any inflation follows.</summary>
    internal double ChangeAfter(double shift) => ShareOfValue(On(Curve.Shifted(shift)).PresentValue) - 1;

    /// <summary>The height at some term of the shift for key term k.</summary>
    private static double Tent(double[] keys, int k, double term)
    {
        var isBefore = term < keys[k];
        var beside = isBefore ? k - 1 : k + 1;
        if (beside < 0 || beside == keys.Length)
        {
            return 1;
        }

        return Math.Max(0, (term - keys[beside]) / (keys[k] - keys[beside]));
    }

    /// <summary>The mean of a function of the term, weighted by present value.</summary>
    private double WeightedMean(Func<double, double> ofTerm) =>
        ShareOfValue(Inflated.Sum(payment => ofTerm(payment.Term) * payment.PresentValue(Curve)));

    private double LinkedSensitivity(Func<double, double> shape)
    {
        double ValueAfter(double size) => On(Curve.Shifted(term => size * shape(term))).PresentValue;
        var fallPerUnit = (ValueAfter(-Bump) - ValueAfter(Bump)) / (2 * Bump);
        return ShareOfValue(fallPerUnit);
    }

    private double ShareOfValue(double amount)
    {
        Guard.Require(
            PresentValue != 0,
            $"These payments are worth 0, so they have no duration. Value receipts and outgoings separately."
        );
        return amount / PresentValue;
    }
}
