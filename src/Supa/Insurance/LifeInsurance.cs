using Supa.Finance;

namespace Supa.Insurance;

/// <summary>A sum paid at the end of the year of death, or on surviving a term, or on whichever comes first.</summary>
/// <example><code>LifeInsurance.Term(500_000, years: 20).Premium(life, rate, years: 20)</code></example>
public sealed record LifeInsurance : LifePolicy
{
    private LifeInsurance(double onDeath, double onSurvival, int? years) => (DeathBenefit, SurvivalBenefit, Years) = (
        Guard.NotNegative(onDeath, "The sum insured"),
        Guard.NotNegative(onSurvival, "The sum insured"),
        years is { } term ? Guard.InRange(term, 1, Ages.Limit + 1, "The policy's term, in years,") : null);

    /// <summary>What is paid for a death within the term.</summary>
    public double DeathBenefit { get; }

    /// <summary>What is paid on surviving the term.</summary>
    public double SurvivalBenefit { get; }

    /// <summary>The term, or null for the whole of life.</summary>
    public int? Years { get; }

    private protected override int? CoverYears => Years;

    /// <summary>Pays on death, whenever it comes.</summary>
    public static LifeInsurance WholeLife(double sumInsured = 1) => new(sumInsured, 0, null);

    /// <summary>Pays on death within the term.</summary>
    public static LifeInsurance Term(double sumInsured, int years) => new(sumInsured, 0, years);

    /// <summary>Pays on death within the term, or else at its end.</summary>
    public static LifeInsurance Endowment(double sumInsured, int years) => new(sumInsured, sumInsured, years);

    /// <summary>Pays only on surviving the term.</summary>
    public static LifeInsurance PureEndowment(double sumInsured, int years) => new(0, sumInsured, years);

    /// <inheritdoc/>
    public override CashFlows Benefits(Life life)
    {
        var years = Math.Min(Years ?? int.MaxValue, life.Horizon);
        var outcomes = Enumerable.Range(1, years).Select(year => new CashFlow(year, DeathBenefit, life.Death(after: year - 1)))
            .Append(new(years, SurvivalBenefit, life.Survival(years)));
        return CashFlows.Of(outcomes.Where(flow => flow.Amount > 0 && flow.Probability > 0)).WithWarnings(life.Warnings);
    }

    /// <summary>The standard deviation of the benefit's present value for one policy.</summary>
    public double StandardDeviation(Life life, IDiscount discount)
    {
        // At most one benefit is ever paid, so the second moment needs no cross terms.
        var secondMoment = Benefits(life).Sum(flow => flow.Probability * Math.Pow(flow.Amount * discount.Discount(flow.Term), 2));
        return Math.Sqrt(Math.Max(0, secondMoment - Math.Pow(Value(life, discount), 2)));
    }

    /// <summary>The net premium reserve after some years, just before that year's premium, with level yearly premiums for the whole term.</summary>
    public double Reserve(Life life, InterestRate rate, int afterYears)
    {
        if (Guard.InRange(afterYears, 0, Years ?? Ages.Limit, "The number of years in force") == Years)
        {
            return SurvivalBenefit;
        }

        var (older, left) = (life.After(afterYears), Years - afterYears);
        var premiums = new LifeAnnuity { Amount = Premium(life, rate, Years), Timing = Timing.Advance, Years = left };
        return new LifeInsurance(DeathBenefit, SurvivalBenefit, left).Value(older, rate) - premiums.Value(older, rate);
    }
}
