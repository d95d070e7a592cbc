using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>
/// Sneddon, Zhu and O'Hare (2016): the SUPA economy, and a graduate's retirement under two guarantee schedules.
/// </summary>
public sealed class SupaStudy
{
    internal static readonly Series[] Table3Series =
    [
        Series.PriceInflation,
        Series.WageInflation,
        Series.Cash,
        Series.AustralianShares,
        Series.InternationalShares,
        Series.AustralianBonds,
        Series.InternationalBonds,
    ];

    // Section 3.1 says that Table 3 averages 20 years, and section 4 that it averages the 85 of the projection.
    private const int Table3Years = 20;
    private const int ProjectionYears = 85;

    /// <summary>
    /// Calibrates from the raw files where the data folder has them, and otherwise takes the bundled calibrations.
    /// </summary>
    /// <exception cref="InputException">
    /// The window is not the bundled one and the data do not cover it, or the growth share is not from 0 to 1.
    /// </exception>
    public SupaStudy(SupaAssumptions assumptions, DataFolder? data = null)
        : this(assumptions, data ?? DataFolder.Default, earlier: null) { }

    private SupaStudy(SupaAssumptions assumptions, DataFolder data, SupaStudy? earlier)
    {
        Assumptions = Guard.NotNull(assumptions);
        Data = data;
        History = earlier?.History ?? EconomicHistories.BuildOrSample(data);
        Economy = assumptions.Economy ?? (Calibrate() with { CorrelatedShocks = assumptions.CorrelatedShocks });
        MortalityIsBundled = !data.HasSet("mortality");
        Mortality = earlier?.Assumptions.Sex == assumptions.Sex ? earlier.Mortality : FitMortality();
        Member = CaseMember(assumptions);
    }

    /// <summary>The assumptions.</summary>
    public SupaAssumptions Assumptions { get; }

    /// <summary>The observations, which are the synthetic sample when the real ones are absent.</summary>
    public EconomicHistory History { get; }

    /// <summary>The calibrated economy of Table 1. The study never fits it to the sample.</summary>
    public SupaModel Economy { get; }

    /// <summary>The fitted mortality of section 3.4.</summary>
    public LeeCarter Mortality { get; }

    /// <summary>The member, on the 2014 schedule.</summary>
    public Member Member { get; }

    /// <summary>Which inputs were fitted now and which were bundled.</summary>
    public Table Provenance => field ??= SupaTables.Provenance(this);

    /// <summary>The twenty-year scenarios behind Table 3, unless <see cref="SupaReading.LifetimeMoments"/>.</summary>
    public Scenarios Scenarios => field ??= Simulate(Economy, Table3Years);

    /// <summary>The same scenarios over all 85 years of the projection.</summary>
    public Scenarios LifetimeScenarios => field ??= Simulate(Economy, ProjectionYears);

    /// <summary>The outcome on the schedule legislated before September 2014.</summary>
    public Outcome Old => Schedules[0];

    /// <summary>The outcome on the 2014 schedule.</summary>
    public Outcome New => Schedules[1];

    /// <summary>Every printed figure beside ours.</summary>
    public Ledger Ledger =>
        field ??= SharedLedgers.Of("supa", Assumptions.AreTheAudits, Data, () => new SupaLedger(this).Build());

    internal DataFolder Data { get; }

    internal bool MortalityIsBundled { get; }

    internal Scenarios Table3Scenarios => Assumptions.Reading.LifetimeMoments ? LifetimeScenarios : Scenarios;

    /// <summary>The last fitted year's death rates, with no later improvement.</summary>
    internal LeeCarter FixedMortality => field ??= Mortality with { Drift = 0, Volatility = 0 };

    /// <summary>Warnings of the user's settings that <see cref="Old"/> and <see cref="New"/> do not follow.</summary>
    internal IReadOnlyList<string> Overrides => field ??= [.. SupaOverrides.In(Assumptions)];

    private IReadOnlyList<Outcome> Schedules => field ??= RunSchedules(WarnedEconomy.Of(Economy, Overrides), Mortality);

    /// <summary>
    /// Projects a member or household, just as given, on the study's paths and mortality, and by default its economy.
    /// </summary>
    /// <exception cref="InputException">
    /// A setting is out of range, or the economy lacks a series that is needed.
    /// </exception>
    public Outcome Run(Household household, IEconomy? economy = null) =>
        Projection.Run(Guard.NotNull(household), economy ?? Economy, Mortality, Assumptions.Paths, Assumptions.Seed);

    /// <summary>A study of other assumptions on the same data, which are not read again.</summary>
    /// <exception cref="InputException">
    /// The window is not the bundled one and the data do not cover it, or the growth share is not from 0 to 1.
    /// </exception>
    public SupaStudy With(SupaAssumptions assumptions) => new(assumptions, Data, earlier: this);

    /// <summary>Every parameter of Table 1 that is simulated, and the plain fit's where that differs.</summary>
    public Table Estimates() => SupaTables.Estimates(this);

    /// <summary>
    /// What each change of <see cref="SupaReading"/> moves, alone and when left out, beside the printed figures, the
    /// plain fit and the rival reading. It uses the paper's member, and at most 20,000 of this study's paths.
    /// </summary>
    public Table ReadingEffects() => SupaReadingTable.Of(this);

    /// <summary>
    /// Table 8's nominal means over its real ones, printed and ours. They show whether its columns share scenarios.
    /// </summary>
    public Table PriceLevels() => SupaPriceLevels.Of(this);

    /// <summary>What the window, the mortality, the shocks and the starting state each move.</summary>
    public Table OpenChoices() => SupaChoicesTable.Of(this);

    /// <summary>Table 3: the simulated moments beside history's, which are recorded if the data are absent.</summary>
    public Table Table3() => SupaTables.Table3(this);

    /// <summary>Table 6: the two contribution schedules.</summary>
    public static Table Table6() => SupaTables.Table6();

    /// <summary>Table 8: the outcomes under the two schedules.</summary>
    public Table Table8() => SupaTables.Table8(this);

    /// <summary>
    /// A diagnostic, never a replication: the economy with dividend growth moved until the simulated mean return on
    /// Australian shares, over the 85 years of the projection, is the one that Table 3 prints.
    /// </summary>
    public SupaModel WithPublishedShareReturn()
    {
        var published = SupaFigures.Printed("t3.australian_shares.generated_mean").Value;
        double Excess(Scenarios scenarios) => scenarios.Moments(Series.AustralianShares).Mean.Value - published;

        // The mean return moves almost one for one with dividend growth, so two corrections leave a gap under 0.001
        // points.
        var correctedOnce = LowerDividendGrowth(Economy, Excess(LifetimeScenarios));
        return LowerDividendGrowth(correctedOnce, Excess(Simulate(correctedOnce, ProjectionYears)));
    }

    /// <summary>The member on the old schedule, and then on the new.</summary>
    internal IReadOnlyList<Outcome> RunSchedules(IEconomy economy, IMortality mortality)
    {
        Household onOld = Member with { ContributionRate = RateSchedule.GuaranteeBefore2014 };
        return Projection.RunAll([onOld, Member], economy, mortality, Assumptions.Paths, Assumptions.Seed);
    }

    /// <summary>Replays both schedules' balances at once, for a table that is about to read them all.</summary>
    internal void FindBalances() =>
        BalanceFans.FindTogether(Table8Statistic.YearsToMid2025(Member), Old.Balances, New.Balances);

    /// <summary>Table 3's "actual" moments over the window, or null without real observations of the series.</summary>
    internal SeriesMoments? HistoricalMoments(Series series)
    {
        var isMissing = History.IsSynthetic || double.IsNaN(History.Value(series, Assumptions.Window.First));
        return isMissing ? null : History.Moments(series, Assumptions.Window);
    }

    private static Member CaseMember(SupaAssumptions assumptions)
    {
        var member = assumptions.Member;
        var reading = assumptions.Reading;
        return member with
        {
            ContributionRate = RateSchedule.Guarantee2014,
            Investment = assumptions.GrowthShare is { } share ? reading.Mix(share) : member.Investment,
            IndexesSalaryFirst = member.IndexesSalaryFirst || reading.IndexesSalaryFirst,
            AveragesLogReturns = member.AveragesLogReturns || reading.AveragesLogReturns,
        };
    }

    private static SupaModel LowerDividendGrowth(SupaModel model, double amount)
    {
        var growth = model.Parameters.RealDividendGrowth - amount;
        return model with { Parameters = model.Parameters with { RealDividendGrowth = growth } };
    }

    private SupaModel Calibrate()
    {
        var window = Assumptions.Window;
        var estimator = Assumptions.Reading.Estimator;
        const string otherRoute = "For later years, set Economy to a calibration, such as Calibrations.SupaToday.";
        if (!History.IsSynthetic)
        {
            Guard.Require(
                window.All(History.Years.Contains),
                $"The economic history covers {History.Years}, not all of {window}. Choose years within it. {otherRoute}"
            );

            var fallback = History.HasMarketReturns ? null : SupaCalibration.Read(estimator);
            return estimator.Calibrate(History, window, fallback);
        }

        Guard.Require(
            window == SupaCalibration.Window,
            $"Calibrating on {window} needs the real data. Run 'supa-research data fetch economy', "
                + $"or keep the bundled window, {SupaCalibration.Window}. {otherRoute}"
        );
        return SupaCalibration.Read(estimator);
    }

    private LeeCarter FitMortality() =>
        MortalityIsBundled ? Calibrations.LeeCarter(Assumptions.Sex) : LeeCarterCalibration.Fit(Data, Assumptions.Sex);

    private Scenarios Simulate(IEconomy economy, int years) =>
        economy.Simulate(years, Assumptions.Paths, Assumptions.Seed);
}
