using System.Collections.Concurrent;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>Price and Suryadi (2011): a cameo's retirement under the 2010-11 rules, in the Butt-Deng economy.</summary>
public sealed class TreasuryStudy
{
    internal static readonly string[] TableASeries = ["wages", "defensive", "growth", "portfolio"];
    internal static readonly string[] TableBSeries = ["inflation", "wages", "growth", "defensive"];

    private const int Vintiles = 20;

    private readonly ConcurrentDictionary<(double, double), Outcome> retirees = [];

    /// <summary>Sets the study up. Each run is made when first asked for.</summary>
    public TreasuryStudy(TreasuryAssumptions assumptions)
    {
        Assumptions = assumptions;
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
        Cameo = new(member) { Rules = assumptions.TaxFollowsWages ? RuleSets.Year2010.WithTaxIndexation(Indexation.Wages) : RuleSets.Year2010, Drawdown = Drawdown.Midway };
    }

    /// <summary>Section 6's five shares in growth assets.</summary>
    public static IReadOnlyList<double> GrowthShares { get; } = [0.2, 0.4, 0.6, 0.8, 1];

    /// <summary>The assumptions.</summary>
    public TreasuryAssumptions Assumptions { get; }

    /// <summary>The economy.</summary>
    public ButtDengModel Economy { get; } = ButtDengModel.Treasury;

    /// <summary>The main cameo: a single woman, 30 in 2010, who dies at 91.</summary>
    public Household Cameo { get; }

    /// <summary>The cameo with the means tests' limits indexed to wages, where the law indexes them to prices.</summary>
    public Household CameoWithWageIndexedLimits => Cameo with
    {
        Rules = Cameo.Rules!.WithIndexation(Indexation.Wages, Rule.IncomeFreeAreaSingle, Rule.AssetsOwnerSingle, Rule.DeemingThresholdSingle),
    };

    /// <summary>The cameo with the guarantee rising to 12%.</summary>
    public Outcome Twelve => field ??= Run(Cameo);

    /// <summary>The cameo with the guarantee held at 9%.</summary>
    public Outcome Nine => field ??= Run(Cameo with { Rules = Cameo.Rules!.With(Rule.GuaranteeRate, 0.09) });

    /// <summary>The cameo in Treasury's standard fixed economy: prices 2.5%, wages 4.14%, and returns 6.5% after fees.</summary>
    public Outcome Deterministic => field ??= Projection.Run(
        Cameo with { Member = Cameo.Member with { Investment = AssetMix.EqualWeights } }, FixedEconomy.FromYearlyRates(0.025, 0.0414, 0.065), paths: 1);

    /// <summary>Every printed figure beside ours.</summary>
    public Ledger Ledger => field ??= new TreasuryLedger(this).Build();

    internal Dictionary<string, RunAverages> Averages => field ??= RunAverages.Simulate(Economy, Assumptions.GrowthShare, new(Assumptions.Paths, Assumptions.Seed));

    /// <summary>Treasury's growth and defensive portfolios, blended.</summary>
    public static AssetMix Mix(double growthShare) => AssetMix.Blend(growthShare, AssetMix.TreasuryGrowth, AssetMix.TreasuryDefensive);

    /// <summary>Projects a household on the study's paths, and by default its economy.</summary>
    public Outcome Run(Household household, IEconomy? economy = null) => Projection.Run(household, economy ?? Economy, paths: Assumptions.Paths, seed: Assumptions.Seed);

    /// <summary>Section 6's retiree: a single home owner, 65 in 2010, who dies at 87. The paper gives no sex; we take a man's deduction amount.</summary>
    public Household RetireeHousehold(double growthShare, double? target = null) => Cameo with
    {
        Member = Cameo.Member with { Age = 65, RetirementAge = 65, DiesAt = 87, Sex = Sex.Male, Salary = 0, Balance = Assumptions.RetireeBalance, Investment = Mix(growthShare) },
        Drawdown = Drawdown.SpendingTarget(target ?? Assumptions.SpendingTarget),
        GuaranteeComesFromWages = false,
    };

    /// <summary>That retiree's outcome.</summary>
    public Outcome Retiree(double growthShare, double? target = null) =>
        retirees.GetOrAdd((growthShare, target ?? Assumptions.SpendingTarget), _ => Run(RetireeHousehold(growthShare, target)));

    /// <summary>Table A: average real growth, after fees and before tax.</summary>
    public Table TableA() => Table.Of("Table A. Compound growth over 61 years, after fees and before tax", TableASeries)
        .Column("Series", Label)
        .Column("Mean real growth", name => Averages[name].Real.Mean, Formats.Percent2)
        .Column("Median real growth", name => Averages[name].Real.Median, Formats.Percent2)
        .Column("Nominal, at 2.5% inflation", name => AtTargetInflation(name), Formats.Percent2)
        .WithNotes($"{Twelve.Options}. Mean inflation is {Averages["inflation"].Nominal.Mean.ToString(Formats.Percent2)}.");

    /// <summary>Table B: the variation of nominal growth between runs and within them.</summary>
    public Table TableB() => Table.Of("Table B. Variation in nominal growth", TableBSeries)
        .Column("Series", Label)
        .Column("S.d. of the runs' compound growth", name => Averages[name].Nominal.StandardDeviation, Formats.Percent2)
        .Column("Mean of the runs' yearly s.d.", name => Averages[name].Deviation.Mean, Formats.Percent2);

    /// <summary>Chart F: mean wage-deflated totals in each twentieth of the runs, ranked by total spending.</summary>
    public IReadOnlyList<(int Percentile, double Pension, double Private)> SpendingByVintile() =>
        [.. Enumerable.Range(1, Vintiles).Select(vintile => Band((vintile - 1.0) / Vintiles, (double)vintile / Vintiles) is var (pension, own) ? (100 * vintile / Vintiles, pension.Value, own.Value) : default)];

    internal Estimate AtTargetInflation(string name) => Averages[name].Real.Select(name, real => (1.025 * (1 + real)) - 1).Mean;

    /// <summary>The mean pension and drawdowns, before tax, of the runs between two ranks.</summary>
    internal (Estimate Pension, Estimate Private) Band(double from, double to)
    {
        var (total, pension, tax) = (Twelve.WageDeflated.TotalSpending, Twelve.WageDeflated.PensionReceived, Twelve.WageDeflated.TaxPaid);
        var (least, most) = (total.Quantile(from).Value, total.Quantile(to).Value);
        var runs = total.Values.Zip(pension.Values, tax.Values).Where(run => run.First >= least && run.First <= most).ToArray();
        return (Simulation.Distribution.Of("Pension", runs.Select(run => run.Second)).Mean, Simulation.Distribution.Of("Private", runs.Select(run => run.First + run.Third - run.Second)).Mean);
    }

    private string Label(string name) => name switch
    {
        "portfolio" => Invariant($"Portfolio ({Assumptions.GrowthShare:0%} growth)"),
        "growth" or "defensive" => $"{char.ToUpperInvariant(name[0])}{name[1..]} assets",
        _ => char.ToUpperInvariant(name[0]) + name[1..],
    };
}
