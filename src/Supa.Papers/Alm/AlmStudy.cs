using Supa.Economy;
using Supa.Insurance;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>Lang (1998): three asset models, a general insurer and a life company. The paper does not say which model drives its insurers; we use the random walk.</summary>
/// <param name="assumptions">The assumptions.</param>
public sealed class AlmStudy(AlmAssumptions assumptions)
{
    /// <summary>The assumptions.</summary>
    public AlmAssumptions Assumptions => assumptions;

    /// <summary>The paths and seed that every run shares.</summary>
    public RunOptions Options { get; } = new(assumptions.Paths, assumptions.Seed);

    /// <summary>The random walk.</summary>
    public RandomWalkModel RandomWalk { get; } = RandomWalkModel.Published.WithReturn(Series.AustralianShares, mean: assumptions.ShareMean);

    /// <summary>IAA92, from its long-run distribution.</summary>
    public Iaa92Model Iaa92 { get; } = Iaa92Model.Published;

    /// <summary>The regime-switching model, which has neither dividends nor cash.</summary>
    public RegimeSwitchingModel RegimeSwitching { get; } =
        RegimeSwitchingModel.Published with { StartingState = RegimeSwitchingModel.Published.StartingState with { LongRate = assumptions.StartingYield } };

    /// <summary>Figures 1 to 3: a year of the random walk, IAA92 and RSVAR, in that order.</summary>
    public IReadOnlyList<AssetModelReturns> Models => field ??= [Returns("Random walk", RandomWalk), Returns("IAA92", Iaa92), Returns("RSVAR", RegimeSwitching)];

    /// <summary>Paragraphs 4.13 and 4.14: the general insurer as shares go from none to 150% of shareholders' funds.</summary>
    public InsurerComparison MoreShares => field ??= Sweep("Shares held, as a proportion of shareholders' funds", 6, share => assumptions.GeneralInsurer with { SharesHeld = share });

    /// <summary>Paragraph 4.16: with all of those funds in shares, the matching bonds are moved to cash.</summary>
    public InsurerComparison MoreCash => field ??= Sweep("Matching bonds moved to cash", 4, share => assumptions.GeneralInsurer with { SharesHeld = 1, BondsMovedToCash = share });

    /// <summary>Paragraph 5.5: the life company.</summary>
    public InsurerOutcome Life => field ??= Run(assumptions.LifeCompany);

    /// <summary>Paragraph 5.9: the same with claims as expected.</summary>
    public InsurerOutcome LifeWithFixedClaims => field ??= Run(assumptions.LifeCompany with { Variation = assumptions.LifeCompany.Variation & ~Variation.Claims });

    /// <summary>Paragraphs 5.12 and 5.14: the same with lapses as expected.</summary>
    public InsurerOutcome LifeWithFixedLapses => field ??= Run(assumptions.LifeCompany with { Variation = assumptions.LifeCompany.Variation & ~Variation.Lapses });

    /// <summary>The same with investments as expected.</summary>
    public InsurerOutcome LifeWithFixedInvestments => field ??= Run(assumptions.LifeCompany with { Variation = assumptions.LifeCompany.Variation & ~Variation.Investments });

    /// <summary>Paragraph 5.7: the profit on term insurance when matching bonds, cash or shares stand behind it, in that order.</summary>
    public IReadOnlyList<(string Name, Distribution Profit)> TermByAssets => field ??=
    [
        .. new (string Name, AssetMix? Mix)[] { ("Matching bonds", null), ("Cash", AssetMix.Of(cash: 1)), ("Shares", AssetMix.Of(australianShares: 1)) }
            .Select(one => (one.Name, Run(assumptions.LifeCompany with { Term = assumptions.LifeCompany.Term with { Assets = one.Mix } }).ProfitOf(ProfitSource.TermInsurance))),
    ];

    /// <summary>Every printed figure and finding beside its recomputation.</summary>
    public Ledger Ledger => field ??= new AlmLedger(this).Build();

    /// <summary>A year of any economy, on the study's paths and seed.</summary>
    public AssetModelReturns Returns(string name, IEconomy economy) => new(name, economy, Options);

    /// <summary>Any insurer on the study's paths and seed: by default for one year of the random walk.</summary>
    public InsurerOutcome Run(Insurer insurer, IEconomy? economy = null, int years = 1) => insurer.Simulate(economy ?? RandomWalk, years, Options);

    /// <summary>The table of paragraph 3.31, for the three models and any others.</summary>
    public Table SharePercentiles(params IEnumerable<AssetModelReturns> others) => Table.Of("Paragraph 3.31. A year's return on shares", Models.Concat(others))
        .Column("Model", model => model.Name)
        .WithRange(model => model.Shares, Formats.Percent1)
        .WithNotes($"RSVAR has no dividends unless they are named. {Options}; ± is one Monte Carlo standard error.");

    /// <summary>The width of each part's range of profit, with each source of variation switched off in turn.</summary>
    public Table LifeRanges() => Table.Of("Width of the range of profit in four years out of five, $m", Life.Sources.Select(source => (ProfitSource?)source).Append(null))
        .Column("Source", source => source?.Label() ?? "Whole company")
        .ColumnForEach(
            new (string Name, InsurerOutcome Outcome)[] { ("All vary", Life), ("Claims fixed", LifeWithFixedClaims), ("Lapses fixed", LifeWithFixedLapses), ("Investments fixed", LifeWithFixedInvestments) },
            run => run.Name,
            (source, run) => (source is { } part ? run.Outcome.ProfitOf(part) : run.Outcome.Profit).Width(),
            InsurerOutcome.Millions)
        .WithNotes($"The 90th percentile less the 10th, on shared scenarios. {Options}.")
        .WithWarnings(Life.Warnings);

    private InsurerComparison Sweep(string title, int quarters, Func<double, Insurer> insurer) =>
        InsurerComparison.Of(title, Enumerable.Range(0, quarters + 1).Select(step => (Formats.Apply(step / 4.0, "0%"), Run(insurer(step / 4.0)))));
}
