using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// An insurer's simulated results. Profits and returns are the first year's; solvency covers every year.
/// </summary>
public sealed class InsurerOutcome : ITabular
{
    /// <summary>How amounts in millions of dollars are shown.</summary>
    internal const string Millions = "#,##0.0";

    private readonly InsurerRun run;
    private readonly Dictionary<ProfitSource, Distribution> parts;
    private readonly Origin origin;
    private readonly Distribution shortfall;

    internal InsurerOutcome(InsurerRun run, RunOptions options, YearObserver? alsoObserve = null)
    {
        this.run = run;
        Options = options.ForReplay();
        EconomyName = Economy.Name;
        Warnings = [.. Economy.Warnings, .. Insurer.Warnings];
        Record = new(options, run.Settings, Economy.Sources);
        origin = new(Record, Warnings);

        var tally = new InsurerTally(Sources, options);
        run.Simulate(options, observe: tally.Observe + alsoObserve);

        Profit = Part("Profit, $m", tally.Profit, Millions);
        AssetReturn = Part("Return on assets", tally.AssetReturn, Formats.Percent1);
        ShareReturn = Part("Return on shares", tally.ShareReturn, Formats.Percent1);
        CashReturn = Part("Return on cash", tally.CashReturn, Formats.Percent1);
        parts = Sources.ToDictionary(
            source => source,
            source => Part($"{source.Label()} profit, $m", tally.Parts[source], Millions)
        );
        shortfall = new("Shortfall, $m", tally.Shortfall);
        YearsBeforeRuin = new("Years before ruin", tally.YearsBeforeRuin);
    }

    /// <summary>The company, with any assumption that it left to the economy filled in.</summary>
    public Insurer Insurer => run.Insurer;

    /// <summary>The economy that it ran on.</summary>
    public IEconomy Economy => run.Economy;

    /// <summary>The number of years.</summary>
    public int Horizon => run.Years;

    /// <summary>The paths and seed.</summary>
    public RunOptions Options { get; }

    /// <summary>How to repeat the run: the company, the years, the economy and its files.</summary>
    public RunRecord Record { get; }

    /// <summary>The whole company's profit after tax, in millions.</summary>
    public Distribution Profit { get; }

    /// <summary>That profit over the opening shareholders' funds. Its standard deviation is the surplus risk.</summary>
    public Distribution ReturnOnEquity =>
        field ??= Profit.Select("Return on equity", profit => profit / Insurer.OpeningFunds, Formats.Percent1);

    /// <summary>
    /// The return on the assets alone, leaving out those of investment-linked policyholders: what an asset-only
    /// frontier sees.
    /// </summary>
    public Distribution AssetReturn { get; }

    /// <summary>The return on Australian shares, on the same paths.</summary>
    public Distribution ShareReturn { get; }

    /// <summary>The return on cash, on the same paths.</summary>
    public Distribution CashReturn { get; }

    /// <summary>The parts that have a profit of their own.</summary>
    public IReadOnlyList<ProfitSource> Sources => Insurer.Sources;

    /// <summary>The slope of the return on equity against the return on shares, or NaN if that does not vary.</summary>
    /// <remarks>
    /// Their covariance over the variance of shares. The error is White's, since a put or tax makes the scatter about
    /// the line uneven.
    /// </remarks>
    public Estimate Beta => Slope(ShareReturn, ReturnOnEquity);

    /// <summary>The chance of a loss.</summary>
    public Estimate LossProbability => Profit.Probability(profit => profit < 0);

    /// <summary>The chance that shareholders earn less than cash.</summary>
    public Estimate BelowCashProbability => ReturnOnEquity.Minus(CashReturn).Probability(excess => excess < 0);

    /// <summary>
    /// Assets less liabilities at the end of each year, before its dividend, in millions. A ruined company trades on,
    /// so this can go below zero.
    /// </summary>
    /// <exception cref="InputException">
    /// An economy of your own no longer gives the paths that it gave the run.
    /// </exception>
    public Fan Surplus => field ??= SurplusFan();

    /// <summary>What a reader of these results must be told.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal string EconomyName { get; }

    internal Distribution YearsBeforeRuin { get; }

    /// <summary>One part's profit before tax, in millions.</summary>
    /// <exception cref="InputException">It is not one of the <see cref="Sources"/>.</exception>
    public Distribution ProfitOf(ProfitSource source) =>
        parts.GetValueOrDefault(source)
        ?? throw Guard.Error($"{Insurer.Name} has no part {source}. Choose from {string.Join(", ", Sources)}.");

    /// <summary>
    /// The chance that the surplus is below its minimum at some year end: by default, in any year simulated.
    /// </summary>
    /// <exception cref="InputException">The years are not from 1 to the <see cref="Horizon"/>.</exception>
    public Estimate RuinProbability(int? withinYears = null)
    {
        var years = Guard.InRange(withinYears ?? Horizon, 1, Horizon, "The number of years");
        return YearsBeforeRuin.Probability(solvent => solvent < years);
    }

    /// <summary>
    /// The opening capital, in millions, that holds the chance of ruin over the horizon to
    /// <paramref name="ruinProbability"/>. The difference from the present funds is kept apart in cash, so it changes
    /// neither the investments nor the dividends.
    /// </summary>
    /// <exception cref="InputException">The chance is not from 0 to 1, or covers fewer than 10 paths.</exception>
    public Estimate CapitalFor(double ruinProbability)
    {
        Guard.Fraction(ruinProbability, "The chance of ruin");
        var extra = TailQuantile.Of(shortfall, confidence: 1 - ruinProbability);
        return extra with { Value = Insurer.OpeningFunds + extra.Value };
    }

    /// <summary>Each part's profit and the company's, with the range for four years in five.</summary>
    public Table ProfitTable() => InsurerTables.Profits(this);

    /// <inheritdoc/>
    public Table ToTable() => InsurerTables.Of(this);

    private static Estimate Slope(Distribution xs, Distribution ys)
    {
        var xMean = xs.Mean.Value;
        var yMean = ys.Mean.Value;
        var xVariance = Math.Pow(xs.StandardDeviation.Value, 2) * (xs.Count - 1) / xs.Count;
        if (xVariance == 0)
        {
            return double.NaN;
        }

        var slope = MeanOf((x, y) => (x - xMean) * (y - yMean) / xVariance).Value;
        var error = MeanOf((x, y) => (x - xMean) * Residual(x, y) / xVariance).StandardError;
        return new(slope, error);

        double Residual(double x, double y) => y - yMean - (slope * (x - xMean));

        Estimate MeanOf(Func<double, double, double> function) => xs.Combine(ys, "Beta", function).Mean;
    }

    /// <summary>A quantity of this run, with its record and warnings.</summary>
    internal Distribution Part(string name, double[] values, string format) =>
        new(name, values, format) { Origin = origin };

    private Fan SurplusFan()
    {
        var (kept, values) = Fan.Prepare(Options, Horizon);
        run.Replay(kept, (block, year, insurer) => block.Store(insurer.Surplus, values[year - 1]));
        return new("Surplus, $m", "Year", first: 1, values, Millions, origin);
    }
}
