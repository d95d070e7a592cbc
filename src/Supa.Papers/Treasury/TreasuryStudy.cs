using System.Collections.Concurrent;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>Price and Suryadi (2011): a cameo's retirement under the 2010-11 rules, in the Butt-Deng economy.</summary>
public sealed class TreasuryStudy
{
    internal static readonly TreasurySeries[] TableASeries =
    [
        TreasurySeries.Wages,
        TreasurySeries.Defensive,
        TreasurySeries.Growth,
        TreasurySeries.Portfolio,
    ];
    internal static readonly TreasurySeries[] TableBSeries =
    [
        TreasurySeries.Inflation,
        TreasurySeries.Wages,
        TreasurySeries.Growth,
        TreasurySeries.Defensive,
    ];

    private const int Vintiles = 20;
    private const int MostTrialPaths = 10_000;

    private readonly ConcurrentDictionary<(double GrowthShare, double Target), Outcome> retirees = [];
    private readonly ConcurrentDictionary<ButtDengParameters, Dictionary<TreasurySeries, RunAverages>> averages = [];

    /// <summary>Sets the study up. Each run is made when first asked for.</summary>
    /// <exception cref="InputException">The growth share is not from 0 to 1.</exception>
    public TreasuryStudy(TreasuryAssumptions assumptions)
    {
        Assumptions = Guard.NotNull(assumptions);
        var member = new Member
        {
            Age = 30,
            StartYear = 2010,
            Sex = Sex.Female,
            RetirementAge = assumptions.RetirementAge,
            DiesAt = 91,
            Salary = assumptions.Salary,
            Investment = Mix(assumptions.GrowthShare),
            EarningsTax = 0.07,
            RetirementEarningsTax = -0.07,
            TaxesLosses = true,
            MidYearCashFlows = assumptions.MidYearCashFlows,
        };
        var rules = RuleSets.Year2010;
        if (assumptions.PensionFollowsWages)
        {
            rules = rules.WithIndexation(Indexation.Wages, Rule.BasicRateSingle, Rule.BasicRateCouple);
        }

        if (assumptions.TaxFollowsWages)
        {
            rules = rules.WithTaxIndexation(Indexation.Wages);
        }

        Cameo = new(member)
        {
            Rules = rules,
            Drawdown = Drawdown.Midway,
            SavesSurplus = false,
        };
        Economy = assumptions.WithoutYieldLag ? ButtDengModel.TreasuryWithoutYieldLag : ButtDengModel.Treasury;
    }

    /// <summary>Section 6's five shares in growth assets.</summary>
    public static IReadOnlyList<double> GrowthShares { get; } = [0.2, 0.4, 0.6, 0.8, 1];

    /// <summary>The assumptions.</summary>
    public TreasuryAssumptions Assumptions { get; }

    /// <summary>The economy of Appendix A, or its variant if the assumptions choose that.</summary>
    public ButtDengModel Economy { get; }

    /// <summary>The main cameo: a single woman, 30 in 2010, who dies at 91.</summary>
    public Household Cameo { get; }

    /// <summary>
    /// The cameo with the means tests' limits indexed to wages, where the law indexes them to prices.
    /// </summary>
    public Household CameoWithWageIndexedLimits =>
        Cameo with
        {
            Rules = Rules.WithIndexation(
                Indexation.Wages,
                Rule.IncomeFreeAreaSingle,
                Rule.AssetsOwnerSingle,
                Rule.DeemingThresholdSingle
            ),
        };

    /// <summary>Section 3: the cameo with the guarantee rising to 12%.</summary>
    public Outcome Twelve => Readings.Own.Twelve;

    /// <summary>Section 4: the cameo with the guarantee held at 9%.</summary>
    public Outcome Nine => Readings.Own.Nine;

    /// <summary>
    /// The cameo in Treasury's standard fixed economy: prices 2.5%, wages 4.14%, and returns 6.5% after fees, whatever
    /// the growth share.
    /// </summary>
    public Outcome Deterministic => Readings.Own.Deterministic;

    /// <summary>Every printed figure beside ours.</summary>
    public Ledger Ledger =>
        field ??= SharedLedgers.Of("treasury", !AssumptionsChanged, data: null, () => TreasuryLedger.Build(this));

    internal RunOptions Options => new(Assumptions.Paths, Assumptions.Seed);

    /// <summary>For the many runs that test causes.</summary>
    internal RunOptions TrialOptions => Options with { Paths = Math.Min(Assumptions.Paths, MostTrialPaths) };

    internal RuleSet Rules => Cameo.Rules!;

    internal Dictionary<TreasurySeries, RunAverages> Averages => AveragesOf(Economy.Parameters);

    internal Dictionary<TreasurySeries, RunAverages> AveragesWithoutYieldLag =>
        AveragesOf(ButtDengModel.TreasuryWithoutYieldLag.Parameters);

    internal CameoReadings Readings => field ??= new(this);

    internal PrintedFigures Printed => field ??= new();

    internal bool AssumptionsChanged => Assumptions != new TreasuryAssumptions();

    /// <summary>Treasury's growth and defensive portfolios, blended.</summary>
    /// <exception cref="InputException">The share is not from 0 to 1.</exception>
    public static AssetMix Mix(double growthShare) =>
        AssetMix.Blend(growthShare, AssetMix.TreasuryGrowth, AssetMix.TreasuryDefensive);

    /// <summary>Projects a household on the study's paths, and by default its economy.</summary>
    /// <exception cref="InputException">
    /// A setting is out of range, or a member has neither a mortality nor an age at death.
    /// </exception>
    public Outcome Run(Household household, IEconomy? economy = null) =>
        Projection.Run(Guard.NotNull(household), economy ?? Economy, mortality: null, Options);

    /// <summary>
    /// Section 6's retiree: a single home owner, 65 in 2010, who dies at 87. The paper gives no sex; we take a man's
    /// deduction amount.
    /// </summary>
    /// <param name="growthShare">The share in growth assets.</param>
    /// <param name="target">Yearly spending in 2010 dollars. By default, the assumptions' target.</param>
    /// <exception cref="InputException">The share is not from 0 to 1, or the target is negative.</exception>
    public Household RetireeHousehold(double growthShare, double? target = null)
    {
        var retiree = Cameo.Member with
        {
            Age = 65,
            RetirementAge = 65,
            DiesAt = 87,
            Sex = Sex.Male,
            Salary = 0,
            Balance = Assumptions.RetireeBalance,
            Investment = Mix(growthShare),
        };
        var drawdown = Drawdown.SpendingTarget(target ?? Assumptions.SpendingTarget);
        return Cameo with { Member = retiree, Drawdown = drawdown, GuaranteeComesFromWages = false };
    }

    /// <summary>The outcome for <see cref="RetireeHousehold"/>.</summary>
    /// <exception cref="InputException">The share is not from 0 to 1, or the target or balance is negative.</exception>
    public Outcome Retiree(double growthShare, double? target = null)
    {
        var retiree = (growthShare, target ?? Assumptions.SpendingTarget);
        RunRetirees([retiree]);
        return retirees[retiree];
    }

    /// <summary>Table A: average real growth, after fees and before tax.</summary>
    public Table TableA() => TreasuryTables.TableA(this);

    /// <summary>Table B: the variation of nominal growth between runs and within them.</summary>
    public Table TableB() => TreasuryTables.TableB(this);

    /// <summary>Every parameter of the economy, by equation, and where it departs from Appendix A.</summary>
    public Table EconomyTable() => TreasuryInputTables.Economy(Economy);

    /// <summary>The pension, tax and super rules that a single home owner meets.</summary>
    public Table RulesTable() => TreasuryInputTables.Rules(Rules);

    /// <summary>What variants of the dividend equation give for Tables A and B, under the printed figures.</summary>
    public Table DividendVariants() => TreasuryVariantTables.Dividends(this);

    /// <summary>The cameo's main figures as each choice that the paper leaves open is changed in turn.</summary>
    public Table OtherReadings() => TreasuryVariantTables.Cameo(this);

    /// <summary>
    /// Chart F: mean wage-deflated totals, in dollars before tax, in each twentieth of the runs, ranked by total
    /// spending.
    /// </summary>
    public IReadOnlyList<(int Percentile, double Pension, double Private)> SpendingByVintile() =>
        [
            .. from vintile in Enumerable.Range(1, Vintiles)
            let band = SpendingBand.Of(Twelve, (vintile - 1.0) / Vintiles, (double)vintile / Vintiles)
            select (100 * vintile / Vintiles, band.Pension.Value, band.Private.Value),
        ];

    /// <summary>Runs together those of some retirees that have not been run.</summary>
    internal void RunRetirees(IEnumerable<(double GrowthShare, double Target)> wanted)
    {
        var missing = wanted.Except(retirees.Keys).ToArray();
        if (missing.Length > 0)
        {
            var households = missing.Select(one => RetireeHousehold(one.GrowthShare, one.Target));
            foreach (var (retiree, outcome) in missing.Zip(Projection.RunAll(households, Economy, null, Options)))
            {
                retirees.TryAdd(retiree, outcome);
            }
        }
    }

    internal Dictionary<TreasurySeries, RunAverages> AveragesIn(IEconomy economy) =>
        RunAverages.Simulate(economy, Mix(Assumptions.GrowthShare), Options);

    internal Dictionary<TreasurySeries, RunAverages> AveragesOf(ButtDengParameters parameters) =>
        averages.GetOrAdd(parameters, _ => AveragesIn(Economy with { Parameters = parameters }));
}
