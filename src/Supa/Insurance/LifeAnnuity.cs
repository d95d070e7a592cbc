using Supa.Finance;

namespace Supa.Insurance;

/// <summary>Regular payments while a life lasts. By default 1 a year, in arrears, for life.</summary>
/// <example><code>
/// new LifeAnnuity { Amount = 30_000, Timing = Timing.Advance, PaymentsPerYear = 12 }.Value(life, rate)
/// </code></example>
public sealed record LifeAnnuity : LifePolicy
{
    /// <summary>The total paid in the first year of payment, in dollars.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double Amount
    {
        get;
        init => field = Guard.NotNegative(value, "The annuity's amount");
    } = 1;

    /// <summary>Whether each instalment falls at the end or the start of its period.</summary>
    public Timing Timing { get; init; }

    /// <summary>The number of instalments a year: 12 for a monthly annuity.</summary>
    /// <exception cref="InputException">It is not from 1 to 366.</exception>
    public int PaymentsPerYear
    {
        get;
        init => field = Guard.InRange(value, 1, 366, "The number of payments a year");
    } = 1;

    /// <summary>The most years of payment, or null for life.</summary>
    /// <exception cref="InputException">It is not from 0 to 131.</exception>
    public int? Years
    {
        get;
        init => field = value is { } years ? CheckedYears(years, "The annuity's term") : null;
    }

    /// <summary>The years before the first year of payment begins. Nothing is paid if the life ends in them.</summary>
    /// <exception cref="InputException">It is not from 0 to 131.</exception>
    public int DeferredYears
    {
        get;
        init => field = CheckedYears(value, "The deferral");
    }

    /// <summary>The first years of payment, which are paid even if the life ends in them.</summary>
    /// <exception cref="InputException">It is not from 0 to 131.</exception>
    public int GuaranteedYears
    {
        get;
        init => field = CheckedYears(value, "The guarantee");
    }

    /// <summary>The rise at the start of each year of payment after the first, as a decimal.</summary>
    /// <exception cref="InputException">It is not from −1 to 1.</exception>
    public double Indexation
    {
        get;
        init => field = Guard.Rate(value, -1, 1, "The indexation rate");
    }

    /// <summary>
    /// The dollars added to the yearly amount at the start of each year after the first, before any indexation. It is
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

    /// <summary>
    /// Whether the amount flows continuously, in place of instalments. <see cref="Timing"/> is then unused.
    /// </summary>
    public bool PaidContinuously { get; init; }

    internal override int? CoverYears => DeferredYears + Years;

    internal override bool IsContinuous => PaidContinuously;

    private BenefitSteps Steps => new(Amount, Increase, Indexation, ChangesContinuously);

    /// <inheritdoc/>
    /// <exception cref="InputException">
    /// The guarantee is longer than the annuity, the amount falls below 0, a continuous annuity has instalments, or it
    /// outlasts a decrement table.
    /// </exception>
    public override CashFlows Benefits(Life life)
    {
        Guard.NotNull(life);
        var possible = Payments(life)
            .Select(payment => new CashFlow(payment.Term, payment.Amount, life.Survival(payment.MustSurvive)))
            .Where(flow => flow.Probability > 0);
        return CashFlows.Of(possible).WithWarnings(life.Warnings);
    }

    internal override CashFlows BenefitsWithExpense(Life life, double perClaim) =>
        base.BenefitsWithExpense(life, CheckedExpense(perClaim));

    internal override Func<Exit, double> PresentValueOnExit(Life life, IDiscount discount, double perClaim)
    {
        CheckedExpense(perClaim);
        var payments = Payments(life).ToArray();
        if (PaidContinuously)
        {
            return FlowValueOnExit(life, discount);
        }

        // What the first so many instalments are worth.
        var running = new double[payments.Length + 1];
        foreach (var (index, payment) in payments.Index())
        {
            var cost = payment.Amount > 0 ? payment.Amount + perClaim : 0;
            running[index + 1] = running[index] + (cost * discount.Discount(payment.Term));
        }

        var mustSurvive = Array.ConvertAll(payments, payment => payment.MustSurvive);
        return exit =>
        {
            var found = Array.BinarySearch(mustSurvive, exit.Time);
            var paid = found < 0 ? ~found : Array.IndexOf(mustSurvive, exit.Time);
            return running[paid];
        };
    }

    private double CheckedExpense(double perClaim)
    {
        Guard.Require(
            !PaidContinuously || perClaim == 0,
            $"A continuous annuity has no separate payments to charge PerClaim on. Add the cost to its Amount."
        );
        return perClaim;
    }

    private int PayableYears(Life life) =>
        Math.Min(Years ?? int.MaxValue, Math.Max(life.Horizon - DeferredYears, GuaranteedYears));

    private IEnumerable<Payment> Payments(Life life)
    {
        Guard.Require(
            !(GuaranteedYears > Years),
            $"The guarantee of {GuaranteedYears} years is longer than the annuity's {Years}. Shorten the guarantee."
        );
        Guard.Require(
            !PaidContinuously || PaymentsPerYear == 1,
            $"The annuity is paid both continuously and {PaymentsPerYear} times a year. Choose one."
        );

        var isDueEarly = Timing == Timing.Advance && !PaidContinuously;
        life.RequireKnown(CoverYears - (isDueEarly ? 1.0 / PaymentsPerYear : 0));

        var years = PayableYears(life);
        return PaidContinuously
            ? Quadrature.Over(life.Lifetime, DeferredYears, years).Select(Flow)
            : Enumerable.Range(0, years * PaymentsPerYear).Select(Instalment);
    }

    private Payment Instalment(int period)
    {
        var year = period / PaymentsPerYear;
        double periodsUntilDue = Timing == Timing.Arrears ? period + 1 : period;
        var sinceDeferral = periodsUntilDue / PaymentsPerYear;
        return Due(year, sinceDeferral + DeferredYears, Steps.At(year, sinceDeferral) / PaymentsPerYear);
    }

    private Payment Flow(Quadrature.Point point)
    {
        var sinceDeferral = point.Time - DeferredYears;
        var year = (int)sinceDeferral;
        return Due(year, point.Time, Steps.At(year, sinceDeferral) * point.Years);
    }

    private Payment Due(int year, double term, double amount) =>
        new(term, amount, MustSurvive: year < GuaranteedYears ? DeferredYears : term);

    private Func<Exit, double> FlowValueOnExit(Life life, IDiscount discount)
    {
        double ValueBetween(double start, double end) =>
            Quadrature
                .Between(DeferredYears + start, DeferredYears + end)
                .Select(Flow)
                .Sum(flow => flow.Amount * discount.Discount(flow.Term));

        // What the first so many whole years are worth.
        var years = PayableYears(life);
        var running = new double[years + 1];
        for (var year = 0; year < years; year++)
        {
            running[year + 1] = running[year] + ValueBetween(year, year + 1);
        }

        return exit =>
        {
            var lived = exit.Time - DeferredYears;
            var paid = lived < 0 ? 0 : Math.Clamp(lived, GuaranteedYears, years);
            var whole = (int)paid;
            return paid == whole ? running[whole] : running[whole] + ValueBetween(whole, paid);
        };
    }

    private readonly record struct Payment(double Term, double Amount, double MustSurvive);
}
