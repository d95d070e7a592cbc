using Supa.Economy;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>An insurer's simulated results. Profits and returns are the first year's; solvency covers every year.</summary>
public sealed class InsurerOutcome : ITabular
{
    /// <summary>How amounts in millions of dollars are shown.</summary>
    internal const string Millions = "#,##0.0";

    private const int YearLimit = 100;

    private readonly IEconomy simulated;
    private readonly Dictionary<ProfitSource, Distribution> parts;
    private readonly Distribution shortfall;
    private readonly Distribution solventYears;

    internal InsurerOutcome(Insurer insurer, IEconomy economy, int years, RunOptions options)
    {
        options.Validate();
        insurer.Validate();
        economy.Require(insurer.Name, Markets.Needs(economy).Union(insurer.Needs));
        (Insurer, Economy, Horizon, Options) = (insurer.In(economy, options), economy, Guard.InRange(years, 1, YearLimit, "The number of years"), options);
        simulated = insurer.Variation.HasFlag(Variation.Investments) ? economy : new ExpectedEconomy(economy, years, options);

        double[] profit = options.NewResults(), assets = options.NewResults(), shares = options.NewResults(), cash = options.NewResults(), worst = options.NewResults();
        var solvent = new double[options.Paths];
        var byPart = insurer.Sources.ToDictionary(source => source, _ => options.NewResults());
        Replay(options, (block, year, paths) =>
        {
            if (year == 1)
            {
                block.Store(paths.Profit, profit);
                block.Store(paths.AssetReturn, assets);
                block.Store(paths.Markets.Shares, shares);
                block.Store(paths.Markets.Cash, cash);
                foreach (var (source, values) in byPart)
                {
                    block.Store(paths[source], values);
                }
            }

            block.Store(paths.Shortfall, worst);
            for (var path = block.First; path < block.First + block.Count; path++)
            {
                solvent[path] += worst[path] > 0 ? 0 : 1;
            }
        });

        Profit = new("Profit, $m", profit, Millions);
        AssetReturn = new("Return on assets", assets, Formats.Percent1);
        ShareReturn = new("Return on shares", shares, Formats.Percent1);
        CashReturn = new("Return on cash", cash, Formats.Percent1);
        parts = byPart.ToDictionary(part => part.Key, part => new Distribution($"{part.Key.Label()} profit, $m", part.Value, Millions));
        (shortfall, solventYears) = (new("Shortfall, $m", worst), new("Years before ruin", solvent));
    }

    /// <summary>The company.</summary>
    public Insurer Insurer { get; }

    /// <summary>The economy that it ran on.</summary>
    public IEconomy Economy { get; }

    /// <summary>The number of years.</summary>
    public int Horizon { get; }

    /// <summary>The paths and seed.</summary>
    public RunOptions Options { get; }

    /// <summary>The whole company's profit after tax, in millions.</summary>
    public Distribution Profit { get; }

    /// <summary>That profit over the opening shareholders' funds. Its standard deviation is the surplus risk.</summary>
    public Distribution ReturnOnEquity => field ??= Profit.Select("Return on equity", profit => profit / Insurer.OpeningFunds, Formats.Percent1);

    /// <summary>The return on the assets alone, leaving out those of investment-linked policyholders: what an asset-only frontier sees.</summary>
    public Distribution AssetReturn { get; }

    /// <summary>The return on Australian shares, on the same paths.</summary>
    public Distribution ShareReturn { get; }

    /// <summary>The return on cash, on the same paths.</summary>
    public Distribution CashReturn { get; }

    /// <summary>The parts that have a profit of their own.</summary>
    public IReadOnlyList<ProfitSource> Sources => Insurer.Sources;

    /// <summary>The slope of the return on equity against the return on shares, or NaN if that does not vary.</summary>
    public Estimate Beta
    {
        get
        {
            var (market, own, variance) = (ShareReturn.Mean.Value, ReturnOnEquity.Mean.Value, Math.Pow(ShareReturn.StandardDeviation.Value, 2) * (Options.Paths - 1) / Options.Paths);
            if (variance == 0)
            {
                return double.NaN;
            }

            // The error is White's, since a put or tax makes the scatter about the line uneven.
            var slope = ShareReturn.Combine(ReturnOnEquity, "Beta", (x, y) => (x - market) * (y - own) / variance).Mean.Value;
            return new(slope, ShareReturn.Combine(ReturnOnEquity, "Beta", (x, y) => (x - market) * (y - own - (slope * (x - market))) / variance).Mean.StandardError);
        }
    }

    /// <summary>The chance of a loss.</summary>
    public Estimate LossProbability => Profit.Probability(profit => profit < 0);

    /// <summary>The chance that shareholders earn less than cash.</summary>
    public Estimate BelowCashProbability => ReturnOnEquity.Minus(CashReturn).Probability(excess => excess < 0);

    /// <summary>Assets less liabilities at the end of each year, before its dividend. A ruined company trades on, so this can go below zero.</summary>
    public Fan Surplus => field ??= SurplusFan();

    /// <summary>What a reader of these results must be told.</summary>
    public IReadOnlyList<string> Warnings => [.. Economy.Warnings, .. Insurer.Warnings];

    internal string Note => $"{Economy.Name} economy; {Options}; ± is one Monte Carlo standard error.";

    /// <summary>One part's profit before tax, in millions.</summary>
    public Distribution ProfitOf(ProfitSource source) => parts.GetValueOrDefault(source)
        ?? throw Guard.Error($"{Insurer.Name} has no part {source}. Choose from {string.Join(", ", Sources)}.");

    /// <summary>The chance that the surplus is below its minimum at some year end: by default, in any year simulated.</summary>
    public Estimate RuinProbability(int? withinYears = null)
    {
        var years = Guard.InRange(withinYears ?? Horizon, 1, Horizon, "The number of years");
        return solventYears.Probability(solvent => solvent < years);
    }

    /// <summary>
    /// The opening capital, in millions, that holds the chance of ruin over the horizon to <paramref name="ruinProbability"/>.
    /// The difference from the present funds is kept apart in cash, so it changes neither the investments nor the dividends.
    /// </summary>
    public Estimate CapitalFor(double ruinProbability)
    {
        var extra = TailQuantile.Of(shortfall, 1 - Guard.Fraction(ruinProbability, "The chance of ruin"));
        return extra with { Value = Insurer.OpeningFunds + extra.Value };
    }

    /// <summary>Each part's profit and the company's, with the range for four years in five.</summary>
    public Table ProfitTable() => Table.Of("Profit by source, $m", Sources.Select(source => (Name: source.Label(), Profit: ProfitOf(source))).Append((Name: "Whole company", Profit)))
        .Column("Source", row => row.Name)
        .WithRange(row => row.Profit, Millions)
        .WithNotes($"The parts are before tax. {Note}")
        .WithWarnings(Warnings);

    /// <inheritdoc/>
    public Table ToTable() => Table.OfValues(
            $"{Insurer.Name}'s results",
            ("Mean profit, $m", Profit.Mean, Millions),
            ("Return on equity: 10th percentile", ReturnOnEquity.Quantile(0.1), Formats.Percent1),
            ("Return on equity: median", ReturnOnEquity.Median, Formats.Percent1),
            ("Return on equity: 90th percentile", ReturnOnEquity.Quantile(0.9), Formats.Percent1),
            ("Beta", Beta, "0.00"),
            ("Chance of a loss", LossProbability, Formats.Percent1),
            ("Chance of earning less than cash", BelowCashProbability, Formats.Percent1),
            (Invariant($"Chance of ruin by year {Horizon}"), RuinProbability(), Formats.Percent2))
        .WithNotes(Note)
        .WithWarnings(Warnings);

    /// <summary>Runs the same paths again, showing each year of each block to <paramref name="observe"/>.</summary>
    internal void Replay(RunOptions options, Action<PathBlock, int, InsurerPaths> observe) => BlockRunner.Run(options, block =>
    {
        var paths = Insurer.Start(block, new(block, simulated, Insurer.BondIndexDuration));
        for (var year = 1; year <= Horizon; year++)
        {
            paths.Advance();
            observe(block, year, paths);
        }
    });

    private Fan SurplusFan()
    {
        var (kept, values) = Fan.Prepare(Options, Horizon);
        Replay(kept, (block, year, paths) => block.Store(paths.Surplus, values[year - 1]));
        return new("Surplus, $m", "Year", 1, values, Millions);
    }
}
