using Supa.Economy;
using Supa.Insurance;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>
/// Lang (1998): three asset models, a general insurer and a life company. The paper does not say which model drives its
/// insurers; we use the random walk.
/// </summary>
public sealed class AlmStudy
{
    private const double SweepStep = 0.25;
    private const int RivalPaths = 20_000;

    /// <summary>Sets the study up. Each run is made when first asked for.</summary>
    /// <param name="assumptions">The assumptions.</param>
    /// <exception cref="InputException">The mean return on shares is out of range.</exception>
    public AlmStudy(AlmAssumptions assumptions)
    {
        Assumptions = Guard.NotNull(assumptions);
        Options = new(assumptions.Paths, assumptions.Seed);
        RandomWalk = RandomWalkModel.Published.WithReturn(Series.AustralianShares, mean: assumptions.ShareMean);
        RegimeSwitching = RegimeSwitchingFrom(assumptions.StartingYield);
    }

    /// <summary>The assumptions.</summary>
    public AlmAssumptions Assumptions { get; }

    /// <summary>The paths and seed that every run shares.</summary>
    public RunOptions Options { get; }

    /// <summary>The random walk.</summary>
    public RandomWalkModel RandomWalk { get; }

    /// <summary>IAA92, from its long-run distribution.</summary>
    public Iaa92Model Iaa92 { get; } = Iaa92Model.Published;

    /// <summary>The regime-switching model, which has neither dividends nor cash.</summary>
    public RegimeSwitchingModel RegimeSwitching { get; }

    /// <summary>Figures 1 to 3: a year of the random walk, IAA92 and RSVAR, in that order.</summary>
    public IReadOnlyList<AssetModelReturns> Models =>
        field ??= [Returns("Random walk", RandomWalk), Returns("IAA92", Iaa92), Returns("RSVAR", RegimeSwitching)];

    /// <summary>
    /// Paragraphs 4.13 and 4.14: the general insurer as shares go from none to 150% of shareholders' funds.
    /// </summary>
    public InsurerComparison MoreShares =>
        field ??= Sweep(
            "Shares held, as a proportion of shareholders' funds",
            upTo: 1.5,
            held => Assumptions.GeneralInsurer with { SharesHeld = held },
            [.. AlmOverrides.OfShares(Assumptions)]
        );

    /// <summary>Paragraph 4.16: with all of those funds in shares, the matching bonds are moved to cash.</summary>
    public InsurerComparison MoreCash =>
        field ??= Sweep(
            "Matching bonds moved to cash",
            upTo: 1,
            moved => Assumptions.GeneralInsurer with { SharesHeld = 1, BondsMovedToCash = moved },
            [.. AlmOverrides.OfShares(Assumptions), .. AlmOverrides.OfBonds(Assumptions)]
        );

    /// <summary>Paragraph 5.5: the life company.</summary>
    public InsurerOutcome Life => field ??= Run(Assumptions.LifeCompany);

    /// <summary>Paragraph 5.9: the same with claims as expected.</summary>
    public InsurerOutcome LifeWithFixedClaims => field ??= LifeWithout(Variation.Claims);

    /// <summary>Paragraphs 5.12 and 5.14: the same with lapses as expected.</summary>
    public InsurerOutcome LifeWithFixedLapses => field ??= LifeWithout(Variation.Lapses);

    /// <summary>The same with investments as expected.</summary>
    public InsurerOutcome LifeWithFixedInvestments => field ??= LifeWithout(Variation.Investments);

    /// <summary>
    /// Paragraph 5.7: the profit on term insurance, in millions, when matching bonds, cash or shares stand behind it,
    /// in that order.
    /// </summary>
    public IReadOnlyList<(string Name, Distribution Profit)> TermByAssets =>
        field ??= [
            ("Matching bonds", TermProfit(assets: null)),
            ("Cash", TermProfit(AssetMix.Of(cash: 1))),
            ("Shares", TermProfit(AssetMix.Of(australianShares: 1))),
        ];

    /// <summary>Every printed figure and finding beside its recomputation.</summary>
    public Ledger Ledger =>
        field ??= SharedLedgers.Of("alm", Assumptions == new AlmAssumptions(), data: null, () => AlmLedger.Build(this));

    internal AssetModelReturns RandomWalkReturns => Models[0];

    internal AssetModelReturns Iaa92Returns => Models[1];

    internal AssetModelReturns RsvarReturns => Models[2];

    internal AssetModelReturns Iaa92FromMedians =>
        field ??= Returns("IAA92 from its medians", Iaa92 with { StartingState = Iaa92.LongRunState });

    internal RsvarReading[] OtherRsvarReadings => field ??= RsvarReading.Others(RegimeSwitching, Options);

    internal IEconomy InsurersEconomy
    {
        get => field ?? RandomWalk;
        init;
    }

    /// <summary>A year of any economy, on the study's paths and seed.</summary>
    /// <exception cref="InputException">The economy has no shares or no bonds.</exception>
    public AssetModelReturns Returns(string name, IEconomy economy) => new(name, economy, Options);

    /// <summary>
    /// Any insurer, just as given, on the study's paths and seed: by default for one year of the random walk.
    /// </summary>
    /// <exception cref="InputException">
    /// A setting is out of range, or the economy lacks a series that is needed.
    /// </exception>
    public InsurerOutcome Run(Insurer insurer, IEconomy? economy = null, int years = 1) =>
        Guard.NotNull(insurer).Simulate(economy ?? InsurersEconomy, years, Options);

    /// <summary>The table of paragraph 3.31, for the three models and any others.</summary>
    public Table SharePercentiles(params IEnumerable<AssetModelReturns> others) =>
        AlmTables.SharePercentiles(this, Frozen.List(others));

    /// <summary>
    /// The width of each part's range of profit, in millions, with each source of variation switched off in turn.
    /// </summary>
    public Table LifeRanges() => AlmTables.LifeRanges(this);

    /// <summary>The correlations of RSVAR's shocks in each regime, which its own table leaves out.</summary>
    public Table RegimeCorrelations() => AlmTables.RegimeCorrelations(RegimeSwitching);

    /// <summary>RSVAR's printed percentiles, beside each way that we tried to make a year of its quarters.</summary>
    public Table RsvarReadings() => AlmTables.RsvarReadings(this);

    /// <summary>The general insurer's settings beyond its balance sheet, and how each default was set.</summary>
    public Table GeneralInsurerParameters() => CompanyParameters.Of(Assumptions.GeneralInsurer);

    /// <summary>The life company's settings, and how each default was set.</summary>
    public Table LifeCompanyParameters() => CompanyParameters.Of(Assumptions.LifeCompany);

    /// <summary>
    /// How many of the default companies and their rivals bear out each finding about insurers. Each rival changes one
    /// of our choices, and runs on at most 20,000 paths.
    /// </summary>
    public Table Rivals() => new RivalCompanies(Options with { Paths = Math.Min(Options.Paths, RivalPaths) }).ToTable();

    internal static RegimeSwitchingModel RegimeSwitchingFrom(double startingYield)
    {
        var published = RegimeSwitchingModel.Published;
        return published with { StartingState = published.StartingState with { LongRate = startingYield } };
    }

    private InsurerOutcome LifeWithout(Variation source)
    {
        var company = Assumptions.LifeCompany;
        return Run(company with { Variation = company.Variation & ~source });
    }

    private Distribution TermProfit(AssetMix? assets)
    {
        var company = Assumptions.LifeCompany;
        var outcome = Run(company with { Term = company.Term with { Assets = assets } });
        return outcome.ProfitOf(ProfitSource.TermInsurance);
    }

    private InsurerComparison Sweep(string title, double upTo, Func<double, Insurer> insurerAt, string[] overrides)
    {
        var economy = WarnedEconomy.Of(InsurersEconomy, overrides);
        var proportions = Enumerable.Range(0, (int)(upTo / SweepStep) + 1).Select(step => step * SweepStep);
        var cases = proportions.Select(share => (Formats.Apply(share, "0%"), Run(insurerAt(share), economy)));
        return InsurerComparison.Of(title, cases);
    }
}
