using Supa.Finance;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// A sum in dollars, paid on death, or on surviving a term, or on whichever comes first. By default a death benefit is
/// level, and is paid at the end of the year.
/// </summary>
/// <example><code>LifeInsurance.Term(500_000, years: 20).Premium(life, rate, years: 20)</code></example>
public sealed record LifeInsurance : LifePolicy, IHasSettings
{
    private LifeInsurance(double onDeath, double onSurvival, int? years)
    {
        DeathBenefit = Guard.NotNegative(onDeath, "The sum insured");
        SurvivalBenefit = Guard.NotNegative(onSurvival, "The sum insured");
        Years = years is { } term ? Guard.InRange(term, 1, LongestTerm, "The policy's term, in years,") : null;
    }

    /// <summary>What is paid for a death in the first year of cover, and later unless it changes.</summary>
    public double DeathBenefit { get; }

    /// <summary>What is paid on surviving the term. It is never increased or indexed.</summary>
    public double SurvivalBenefit { get; }

    /// <summary>The term, counted from the end of any deferral, or null for the whole of life.</summary>
    public int? Years { get; }

    /// <summary>The years before the cover begins. Nothing is paid for a death in them.</summary>
    /// <exception cref="InputException">It is not from 0 to 131.</exception>
    public int DeferredYears
    {
        get;
        init => field = CheckedYears(value, "The deferral");
    }

    /// <summary>
    /// A death benefit is paid at the end of one of this many periods a year: 12 for the month of death.
    /// </summary>
    /// <exception cref="InputException">It is not from 1 to 366.</exception>
    public int PeriodsPerYear
    {
        get;
        init => field = Guard.InRange(value, 1, 366, "The number of periods a year");
    } = 1;

    /// <summary>Whether a death benefit is paid at once, in place of at the end of a period.</summary>
    public bool PaidAtDeath { get; init; }

    /// <summary>The death benefit's rise at the start of each year of cover after the first, as a decimal.</summary>
    /// <exception cref="InputException">It is not from −1 to 1.</exception>
    public double Indexation
    {
        get;
        init => field = Guard.Rate(value, -1, 1, "The indexation rate");
    }

    /// <summary>
    /// The dollars added to the death benefit at the start of each year after the first, before any indexation. It is
    /// negative for a decreasing benefit.
    /// </summary>
    /// <exception cref="InputException">It is not finite.</exception>
    public double Increase
    {
        get;
        init => field = Guard.Finite(value, "The yearly increase");
    }

    /// <summary>
    /// Whether <see cref="Increase"/> and <see cref="Indexation"/> accrue up to the moment of payment, in place of
    /// yearly steps.
    /// </summary>
    public bool ChangesContinuously { get; init; }

    /// <summary>The one cause of a <see cref="DecrementTable"/> that is insured, or null for any.</summary>
    public string? Cause { get; init; }

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            new(nameof(DeathBenefit), DeathBenefit),
            new(nameof(SurvivalBenefit), SurvivalBenefit),
            new(nameof(Years), Years),
            .. Setting.Properties(this),
        ];

    internal override int? CoverYears => DeferredYears + Years;

    internal override bool IsContinuous => PaidAtDeath;

    private BenefitSteps Steps => new(DeathBenefit, Increase, Indexation, ChangesContinuously);

    /// <summary>Pays on death, whenever it comes.</summary>
    /// <exception cref="InputException">The sum is negative.</exception>
    public static LifeInsurance WholeLife(double sumInsured = 1) => new(sumInsured, onSurvival: 0, years: null);

    /// <summary>Pays on death within the term.</summary>
    /// <exception cref="InputException">The sum is negative, or the years are not from 1 to 131.</exception>
    public static LifeInsurance Term(double sumInsured, int years) => new(sumInsured, onSurvival: 0, years);

    /// <summary>Pays on death within the term, or else at its end.</summary>
    /// <inheritdoc cref="Term" path="/exception"/>
    public static LifeInsurance Endowment(double sumInsured, int years) => new(sumInsured, sumInsured, years);

    /// <summary>Pays only on surviving the term.</summary>
    /// <inheritdoc cref="Term" path="/exception"/>
    public static LifeInsurance PureEndowment(double sumInsured, int years) => new(onDeath: 0, sumInsured, years);

    /// <inheritdoc/>
    /// <exception cref="InputException">
    /// The benefit falls below 0, is paid both at death and at the end of a period, is for a cause that the life lacks,
    /// or outlasts its decrement table.
    /// </exception>
    public override CashFlows Benefits(Life life)
    {
        Guard.NotNull(life);
        Guard.Require(
            !PaidAtDeath || PeriodsPerYear == 1,
            $"The insurance is paid both at death and at the end of one of {PeriodsPerYear} periods a year. Choose one."
        );
        Guard.Require(
            (Increase == 0 && Indexation == 0) || DeathBenefit > 0 || SurvivalBenefit == 0,
            $"Increase and Indexation change only a death benefit, and a pure endowment has none. "
                + $"Leave them unset, or use Endowment."
        );
        life.RequireKnown(CoverYears);
        if (Cause is not null)
        {
            _ = life.Exit(Cause);
        }

        var years = Math.Min(Years ?? int.MaxValue, Math.Max(0, life.Horizon - DeferredYears));
        var onDeath = PaidAtDeath
            ? Quadrature.Over(life.Lifetime, DeferredYears, years).Select(AtDeath)
            : Enumerable.Range(0, years * PeriodsPerYear).Select(AtEndOf);
        var maturity = DeferredYears + years;
        var onSurvival = new CashFlow(maturity, SurvivalBenefit, life.Survival(maturity));
        var possible = onDeath.Append(onSurvival).Where(flow => flow.Amount > 0 && flow.Probability > 0);
        return CashFlows.Of(possible).WithWarnings(life.Warnings);

        CashFlow AtDeath(Quadrature.Point point) =>
            ForDeathAt(point.Time) with
            {
                Probability = point.Death * InsuredShare(life, point.Time),
            };

        CashFlow AtEndOf(int period)
        {
            var start = StartOf(period);
            var length = StartOf(period + 1) - start;
            var chance = Cause is null ? life.Death(length, start) : life.Exit(Cause, length, start);
            return ForDeathIn(period) with { Probability = chance };
        }
    }

    /// <summary>The standard deviation of the benefit's present value, Z, for one policy: √(E[Z²] − E[Z]²).</summary>
    public double StandardDeviation(Life life, IDiscount discount)
    {
        var mean = Value(life, discount);

        // At most one benefit is ever paid, so the second moment needs no cross terms.
        var secondMoment = Benefits(life).Sum(flow => flow.Probability * Math.Pow(ValueIfPaid(flow), 2));
        return Math.Sqrt(Math.Max(0, secondMoment - Math.Pow(mean, 2)));

        double ValueIfPaid(CashFlow flow) => flow.Amount * discount.Discount(flow.Term);
    }

    /// <summary>
    /// The net premium reserve after some years, just before that year's premium, with level yearly premiums for the
    /// whole term.
    /// </summary>
    /// <remarks>
    /// The value of the benefits still to come, less that of the premiums, for lives that are all still alive.
    /// <see cref="LifeContract.PolicyValue"/> also takes expenses, a curve and any time.
    /// </remarks>
    /// <exception cref="InputException">The years are negative, or beyond the term or the life.</exception>
    public double Reserve(Life life, InterestRate rate, int afterYears)
    {
        Guard.NotNull(life);
        Guard.NotNull(rate);
        var isLevelAndYearly = this == new LifeInsurance(DeathBenefit, SurvivalBenefit, Years);
        if (!isLevelAndYearly)
        {
            return new LifeContract(this).PolicyValue(life, rate, afterYears);
        }

        Guard.InRange(afterYears, 0, Years ?? Ages.Limit, "The number of years in force");
        if (afterYears == Years)
        {
            return SurvivalBenefit;
        }

        var older = life.After(afterYears);
        var yearsLeft = Years - afterYears;
        var benefits = new LifeInsurance(DeathBenefit, SurvivalBenefit, yearsLeft);
        var premiums = new LifeAnnuity
        {
            Amount = Premium(life, rate, Years),
            Timing = Timing.Advance,
            Years = yearsLeft,
        };
        return benefits.Value(older, rate) - premiums.Value(older, rate);
    }

    internal override Func<Exit, double> PresentValueOnExit(Life life, IDiscount discount, double perClaim)
    {
        // It refuses what cannot be valued.
        _ = Benefits(life);
        return exit =>
            PaidOn(exit) is { Amount: > 0 } paid ? (paid.Amount + perClaim) * discount.Discount(paid.Term) : 0;

        CashFlow? PaidOn(Exit exit)
        {
            if (exit.Time > CoverYears)
            {
                return new(CoverYears.Value, SurvivalBenefit);
            }

            var sinceDeferral = exit.Time - DeferredYears;
            if (sinceDeferral <= 0 || exit.CauseDraw > InsuredShare(life, exit.Time))
            {
                return null;
            }

            return PaidAtDeath
                ? ForDeathAt(exit.Time)
                : ForDeathIn((int)Math.Ceiling(sinceDeferral * PeriodsPerYear) - 1);
        }
    }

    private double InsuredShare(Life life, double time) => Cause is null ? 1 : life.Lifetime.ShareOf(Cause, time);

    private double StartOf(int period) => DeferredYears + ((double)period / PeriodsPerYear);

    private CashFlow ForDeathIn(int period)
    {
        var term = StartOf(period + 1);
        return new(term, Steps.At(year: period / PeriodsPerYear, term - DeferredYears));
    }

    private CashFlow ForDeathAt(double time)
    {
        var sinceDeferral = time - DeferredYears;
        return new(time, Steps.At(year: (int)Math.Ceiling(sinceDeferral) - 1, sinceDeferral));
    }
}
