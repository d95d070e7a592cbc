using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Finance;

/// <summary>What wealth is worth to someone who prefers more to less and dislikes risk.</summary>
/// <example><code>Utility.Exponential(0.005).CertaintyEquivalent(DiscreteDistribution.EquallyLikely(0, 200))</code></example>
public sealed class Utility
{
    private readonly string name;
    private readonly (double Least, double Most) domain;
    private readonly Func<double, double> value;

    // The utility up to a linear change, measured from the worst outcome. Raw utilities of large sums are all equal to machine precision.
    private readonly Func<double, Scale> scaleFrom;

    private Utility(string name, (double, double) domain, Func<double, double> value, Func<double, Scale> scaleFrom) =>
        (this.name, this.domain, this.value, this.scaleFrom) = (name, domain, value, scaleFrom);

    /// <summary>U(w) = w: only the mean matters.</summary>
    public static Utility RiskNeutral { get; } = new("Risk-neutral utility", (double.MinValue, double.MaxValue), wealth => wealth, _ => new(wealth => wealth, level => level));

    /// <summary>U(w) = ln w.</summary>
    public static Utility Logarithmic { get; } = new("Logarithmic utility", (double.Epsilon, double.MaxValue), Math.Log, _ => new(Math.Log, Math.Exp));

    /// <summary>U(w) = (1 - exp(-a w)) / a. The price of a risk does not depend on wealth.</summary>
    public static Utility Exponential(double absoluteRiskAversion)
    {
        var a = Guard.NotNegative(absoluteRiskAversion, "The absolute risk aversion");
        return a == 0 ? RiskNeutral : new(
            Invariant($"Exponential utility (a = {a})"),
            RiskNeutral.domain,
            wealth => (1 - Math.Exp(-a * wealth)) / a,
            worst => new(wealth => Math.Exp(-a * (wealth - worst)), level => worst - (Math.Log(level) / a)));
    }

    /// <summary>U(w) = (w^(1 - γ) - 1) / (1 - γ), or ln w where γ is 1. The price of a proportional risk is in proportion to wealth.</summary>
    public static Utility Power(double relativeRiskAversion)
    {
        var power = 1 - Guard.InRange(relativeRiskAversion, 0, 50, "The relative risk aversion");
        Scale InUnitsOf(double unit) => new(wealth => Math.Pow(wealth / unit, power), level => unit * Math.Pow(level, 1 / power));
        return Math.Abs(power) < 1e-8 ? Logarithmic : new(
            Invariant($"Power utility (γ = {relativeRiskAversion})"),
            (power > 0 ? 0 : double.Epsilon, double.MaxValue),
            wealth => (Math.Pow(wealth, power) - 1) / power,
            worst => InUnitsOf(power > 0 ? 1 : worst));
    }

    /// <summary>U(w) = w - b w², for wealth up to 1 / 2b, beyond which it would fall.</summary>
    public static Utility Quadratic(double curvature)
    {
        var peak = 0.5 / Guard.NotNegative(curvature, "The curvature");
        return curvature == 0 ? RiskNeutral : new(
            Invariant($"Quadratic utility (b = {curvature})"),
            (double.MinValue, peak),
            wealth => wealth - (curvature * wealth * wealth),
            _ => new(wealth => (peak - wealth) * (peak - wealth), level => peak - Math.Sqrt(level)));
    }

    /// <summary>The utility of a sure amount.</summary>
    public double Of(double wealth) => value(Checked(wealth));

    /// <summary>The expected utility of an uncertain amount.</summary>
    public double Expected(DiscreteDistribution wealth) => wealth.Expect(Of);

    /// <summary>The sure amount that is as good as an uncertain one.</summary>
    public double CertaintyEquivalent(DiscreteDistribution wealth)
    {
        var scale = scaleFrom(Checked(wealth.Outcomes[0].Value));
        return scale.Wealth(wealth.Expect(amount => scale.Level(Checked(amount))));
    }

    /// <summary>The certainty equivalent of a simulated amount, with its Monte Carlo standard error.</summary>
    public Estimate CertaintyEquivalent(Distribution wealth)
    {
        var scale = scaleFrom(Checked(wealth.Values.Min()));
        var (mean, error) = wealth.Select("Utility", amount => scale.Level(Checked(amount))).Mean;
        return new(scale.Wealth(mean), Math.Abs(scale.Wealth(mean + error) - scale.Wealth(mean)));
    }

    /// <summary>The highest premium at which full insurance against a loss is worth buying.</summary>
    public double MostToInsure(double wealth, DiscreteDistribution loss) => wealth - CertaintyEquivalent(loss.Select(lost => wealth - lost));

    /// <summary>The highest price at which an uncertain prize is worth buying.</summary>
    public double MostToPay(double wealth, DiscreteDistribution prize)
    {
        // The price cannot exceed the mean prize, nor leave the worst outcome outside the utility's domain.
        var worst = prize.Outcomes[0].Value;
        var dearest = Math.Min(prize.Mean, worst + ((Checked(wealth) - domain.Least) * (1 - 1e-12)));
        double Gain(double price) => CertaintyEquivalent(prize.Select(won => wealth + (won - price))) - wealth;
        return Gain(dearest) >= 0 ? dearest : Root.Narrow(Gain, new(worst, dearest))?.Middle ?? worst;
    }

    /// <summary>The kind of utility and its parameter.</summary>
    public override string ToString() => name;

    private double Checked(double wealth) => Guard.Finite(wealth, "The wealth") >= domain.Least && wealth <= domain.Most
        ? wealth
        : throw Guard.Error($"{name} has no value at a wealth of {wealth}. Keep every outcome {(wealth > domain.Most ? Invariant($"at or below {domain.Most}") : "above 0")}, or use exponential utility.");

    private readonly record struct Scale(Func<double, double> Level, Func<double, double> Wealth);
}
