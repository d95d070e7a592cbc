using Supa.Economy;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// A company whose assets and liabilities are both at market value. Its book is renewed to the same size every year,
/// and whatever shareholders' funds have gained or lost since the start is held in cash. Amounts are in millions of
/// dollars.
/// </summary>
public abstract record Insurer
{
    private protected Insurer(Variation variation) => Variation = variation;

    /// <summary>The sources of variation that are switched on.</summary>
    public Variation Variation { get; init; }

    /// <summary>The rate of tax on profit. Losses are carried forward. The paper's examples mention no tax.</summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double TaxRate
    {
        get;
        init => field = Guard.Fraction(value, "The tax rate");
    }

    /// <summary>The share of any surplus above the opening funds that is paid out at the end of each year.</summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double PayoutShare
    {
        get;
        init => field = Guard.Fraction(value, "The payout share");
    } = 1;

    /// <summary>
    /// The surplus, in millions, below which the company counts as ruined: zero for insolvency, or more for a
    /// regulator's minimum.
    /// </summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double MinimumSurplus
    {
        get;
        init => field = Guard.NotNegative(value, "The minimum surplus");
    }

    /// <summary>
    /// The duration of the economy's bond index in years, used only where it has no yields. Five years gives the random
    /// walk's bond volatility of 4.6% from yields that move by a little over a point a year.
    /// </summary>
    /// <exception cref="InputException">It is not from 2 to 20.</exception>
    public double BondIndexDuration
    {
        get;
        init => field = Markets.CheckedIndexDuration(value);
    } = 5;

    internal abstract string Name { get; }

    internal abstract double OpeningFunds { get; }

    internal abstract IReadOnlyList<ProfitSource> Sources { get; }

    /// <summary>The series needed beyond those of <see cref="Markets"/>.</summary>
    internal virtual IEnumerable<Series> Needs => [];

    internal virtual IEnumerable<string> Warnings => [];

    /// <summary>Simulates the company. Runs with the same seed share their scenarios.</summary>
    /// <exception cref="InputException">
    /// The years are not from 1 to 100, the economy lacks a series that is needed, or a general insurer's balance sheet
    /// does not balance or cannot fund its shares.
    /// </exception>
    public InsurerOutcome Simulate(IEconomy economy, int years = 1, int paths = 100_000, int seed = 1) =>
        Simulate(economy, years, new RunOptions(paths, seed));

    /// <summary>Simulates the company, with control over threads, progress and cancellation.</summary>
    /// <inheritdoc cref="Simulate(IEconomy, int, int, int)" path="/exception"/>
    public InsurerOutcome Simulate(IEconomy economy, int years, RunOptions options) =>
        new(new InsurerRun(this, economy, years, options), options);

    /// <summary>Checks that involve more than one property.</summary>
    internal virtual void Validate() { }

    /// <summary>The company with any assumption that it left to the economy filled in.</summary>
    internal virtual Insurer In(IEconomy economy, RunOptions options) => this;

    internal abstract InsurerPaths Start(PathBlock block, Markets markets);
}
