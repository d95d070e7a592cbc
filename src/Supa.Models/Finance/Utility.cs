using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Finance;

/// <summary>What wealth is worth to someone who prefers more to less and dislikes risk.</summary>
/// <example><code>
/// Utility.Exponential(0.005).CertaintyEquivalent(DiscreteDistribution.EquallyLikely(0, 200))
/// </code></example>
public sealed class Utility
{
    // Power utility is taken as logarithmic when its power is this near to 0.
    private const double LeastPower = 1e-8;
    private const double JustInside = 1 - 1e-12;

    private readonly string name;
    private readonly Domain domain;
    private readonly Func<double, double> value;

    // The utility up to a linear change, measured from the worst outcome. Raw utilities of large sums are all equal to
    // machine precision.
    private readonly Func<double, Scale> scaleFrom;

    private Utility(string name, Domain domain, Func<double, double> value, Func<double, Scale> scaleFrom)
    {
        this.name = name;
        this.domain = domain;
        this.value = value;
        this.scaleFrom = scaleFrom;
    }

    /// <summary>U(w) = w: only the mean matters.</summary>
    public static Utility RiskNeutral { get; } =
        new(
            "Risk-neutral utility",
            Domain.Any,
            value: wealth => wealth,
            scaleFrom: _ => new(wealth => wealth, level => level)
        );

    /// <summary>U(w) = ln w, for wealth above 0.</summary>
    public static Utility Logarithmic { get; } =
        new("Logarithmic utility", Domain.AboveZero, value: Math.Log, scaleFrom: _ => new(Math.Log, Math.Exp));

    /// <summary>
    /// U(w) = (1 − exp(−a w)) / a, with a for each dollar. The price of a risk does not depend on wealth.
    /// </summary>
    /// <exception cref="InputException">The risk aversion is negative.</exception>
    public static Utility Exponential(double absoluteRiskAversion)
    {
        var a = Guard.NotNegative(absoluteRiskAversion, "The absolute risk aversion");
        if (a == 0)
        {
            return RiskNeutral;
        }

        double Value(double wealth) => (1 - Math.Exp(-a * wealth)) / a;
        Scale From(double worst) =>
            new(Level: wealth => Math.Exp(-a * (wealth - worst)), Wealth: level => worst - (Math.Log(level) / a));
        return new(Invariant($"Exponential utility (a = {a})"), Domain.Any, Value, From);
    }

    /// <summary>
    /// U(w) = (w^(1 − γ) − 1) / (1 − γ), or ln w where γ is 1, for wealth above 0 (or from 0 if γ is below 1). The
    /// price of a proportional risk is in proportion to wealth.
    /// </summary>
    /// <exception cref="InputException">The risk aversion is not from 0 to 50.</exception>
    public static Utility Power(double relativeRiskAversion)
    {
        Guard.InRange(relativeRiskAversion, 0, 50, "The relative risk aversion");
        var power = 1 - relativeRiskAversion;
        if (Math.Abs(power) < LeastPower)
        {
            return Logarithmic;
        }

        var domain = power > 0 ? Domain.FromZero : Domain.AboveZero;
        return new(Invariant($"Power utility (γ = {relativeRiskAversion})"), domain, Value, From);

        double Value(double wealth) => (Math.Pow(wealth, power) - 1) / power;

        Scale From(double worst)
        {
            var unit = power > 0 ? 1 : worst;
            return new(
                Level: wealth => Math.Pow(wealth / unit, power),
                Wealth: level => unit * Math.Pow(level, 1 / power)
            );
        }
    }

    /// <summary>U(w) = w − b w², for wealth up to 1 / 2b, beyond which it would fall.</summary>
    /// <exception cref="InputException">The curvature b is negative.</exception>
    public static Utility Quadratic(double curvature)
    {
        Guard.NotNegative(curvature, "The curvature");
        if (curvature == 0)
        {
            return RiskNeutral;
        }

        var peak = 0.5 / curvature;
        double Value(double wealth) => wealth - (curvature * wealth * wealth);
        var belowPeak = new Scale(
            Level: wealth => (peak - wealth) * (peak - wealth),
            Wealth: level => peak - Math.Sqrt(level)
        );
        return new(Invariant($"Quadratic utility (b = {curvature})"), Domain.UpTo(peak), Value, _ => belowPeak);
    }

    /// <summary>The utility of a sure amount.</summary>
    /// <exception cref="InputException">The utility has no value at that wealth.</exception>
    public double Of(double wealth) => value(Checked(wealth));

    /// <summary>The expected utility of an uncertain amount.</summary>
    /// <exception cref="InputException">The utility has no value at some outcome.</exception>
    public double Expected(DiscreteDistribution wealth) => Guard.NotNull(wealth).Expect(Of);

    /// <summary>The sure amount c that is as good as an uncertain one: U(c) = E[U(W)].</summary>
    /// <exception cref="InputException">The utility has no value at some outcome.</exception>
    public double CertaintyEquivalent(DiscreteDistribution wealth)
    {
        Guard.NotNull(wealth);
        var worst = Checked(wealth.Outcomes[0].Value);
        var scale = scaleFrom(worst);
        var meanLevel = wealth.Expect(amount => scale.Level(Checked(amount)));
        return scale.Wealth(meanLevel);
    }

    /// <summary>The certainty equivalent of a simulated amount, with its Monte Carlo standard error.</summary>
    /// <remarks>The error is how far the amount moves when the mean utility moves by its own standard error.</remarks>
    /// <exception cref="InputException">The utility has no value on some path.</exception>
    public Estimate CertaintyEquivalent(Distribution wealth)
    {
        Guard.NotNull(wealth);
        var worst = Checked(wealth.Values.Min());
        var scale = scaleFrom(worst);
        var (meanLevel, error) = wealth.Select("Utility", amount => scale.Level(Checked(amount))).Mean;
        var equivalent = scale.Wealth(meanLevel);
        return new(equivalent, Math.Abs(scale.Wealth(meanLevel + error) - equivalent));
    }

    /// <summary>
    /// The highest premium P at which full insurance against a loss is worth buying: U(w − P) = E[U(w − loss)].
    /// </summary>
    /// <exception cref="InputException">The utility has no value after some loss.</exception>
    public double MostToInsure(double wealth, DiscreteDistribution loss)
    {
        Guard.NotNull(loss);
        var uninsured = loss.Select(lost => wealth - lost);
        return wealth - CertaintyEquivalent(uninsured);
    }

    /// <summary>The highest price P at which an uncertain prize is worth buying: U(w) = E[U(w + prize − P)].</summary>
    /// <exception cref="InputException">The utility has no value at that wealth, or after some prize.</exception>
    public double MostToPay(double wealth, DiscreteDistribution prize)
    {
        Guard.NotNull(prize);

        // The price cannot exceed the mean prize, nor leave the worst outcome outside the utility's domain.
        var worst = prize.Outcomes[0].Value;
        var canLose = (Checked(wealth) - domain.Least) * JustInside;
        var dearest = Math.Min(prize.Mean, worst + canLose);

        double Gain(double price) => CertaintyEquivalent(prize.Select(won => wealth + (won - price))) - wealth;
        if (Gain(dearest) >= 0)
        {
            return dearest;
        }

        // Buying at the worst prize cannot lose, so the search fails only if rounding hides a root at that very price.
        return Root.Narrow(Gain, new(worst, dearest))?.Middle ?? worst;
    }

    /// <summary>The kind of utility and its parameter.</summary>
    public override string ToString() => name;

    private double Checked(double wealth)
    {
        Guard.Finite(wealth, "The wealth");
        if (wealth >= domain.Least && wealth <= domain.Most)
        {
            return wealth;
        }

        var allowed = wealth > domain.Most ? Invariant($"at or below {domain.Most}") : "above 0";
        throw Guard.Error(
            $"{name} has no value at a wealth of {wealth}. Keep every outcome {allowed}, or use exponential utility."
        );
    }

    /// <summary>The wealths at which a utility has a value.</summary>
    private readonly record struct Domain(double Least, double Most)
    {
        public static Domain Any => UpTo(double.MaxValue);

        public static Domain FromZero => new(0, double.MaxValue);

        public static Domain AboveZero => new(double.Epsilon, double.MaxValue);

        public static Domain UpTo(double most) => new(double.MinValue, most);
    }

    /// <summary>A linear function of the utility of some wealth, and its inverse.</summary>
    private readonly record struct Scale(Func<double, double> Level, Func<double, double> Wealth);
}
