using System.Collections.Concurrent;
using Supa.Data;
using Supa.Finance;
using Supa.Mortality;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>
/// Shi and Browne (2016): a central forecast for Australian females, made stochastic by resampling a smoother's
/// residuals.
/// </summary>
/// <remarks>
/// Section 3.1: q(x, t) = q̂(x, t) C(t), where C(t) = e^X C(t − 1), and section 3.2 draws each X from the past.
/// </remarks>
public sealed class LongevityStudy
{
    /// <summary>The year in which the annuity starts, which is also the first that is shocked.</summary>
    public const int StartYear = 2010;

    // The paper does not name the two periods of its back-tests.
    internal const int FirstBacktestEnd = 1980;
    internal const int SecondBacktestEnd = 1990;

    internal static readonly Table2Percentile[] Table2Percentiles =
    [
        new("10", 0.1),
        new("90", 0.9),
        new("995", AnnuityOutcome.ApraSufficiency),
    ];

    internal static readonly ForecastOptions UncertainDrift = new() { DriftUncertainty = true };

    private const int BacktestPaths = 1000;

    private static readonly string[] ModelsWithOutlyingCorners = ["M6", "M7", "M8"];

    private readonly ShockPool observedOverFitted;

    private readonly DataFolder data;

    // The ledger and the exhibits ask for the same runs.
    private readonly ConcurrentDictionary<(ShockReading, ShockStructure, int BlockYears), AnnuityOutcome> outcomes = [];

    /// <summary>
    /// Fits the raw files where the data folder has them. Otherwise it simulates from the bundled calibrations, and
    /// fits a synthetic surface.
    /// </summary>
    /// <exception cref="InputException">There is no such smoother, or an assumption is out of range.</exception>
    public LongevityStudy(LongevityAssumptions assumptions, DataFolder? data = null)
    {
        Assumptions = Guard.NotNull(assumptions);
        this.data = data ??= DataFolder.Default;

        HasData = data.HasSet(LongevityLedger.DataSet);
        var population = HasData ? MortalitySurfaces.Australia(data, Sex.Female) : MortalitySurfaces.Sample;
        Surface = population.Slice(LongevityCalibration.Ages, LongevityCalibration.Years);
        Central = HasData ? LongevityCalibration.Forecast(population) : Calibrations.LongevityForecast;
        Smoothed = Clipped(MortalityModel.Named(assumptions.Smoother)).Fit(Surface);

        var isBundledSmoother =
            Smoothed.Model.Name == MortalityModel.M3.Name
            && assumptions.ClippedCohorts == LongevityCalibration.ClippedCohorts;
        PoolIsBundled = !HasData && isBundledSmoother;
        observedOverFitted = PoolIsBundled ? Calibrations.LongevityShocks : ShockPool.Of(Smoothed, ResidualYears);
        Pool = assumptions.FittedOverObserved ? observedOverFitted.Inverted() : observedOverFitted;
        Annuity = new(assumptions.Age, StartYear, InterestRate.Effective(assumptions.Interest), assumptions.Term);
    }

    /// <summary>The years whose residuals the paper uses: all but two at each end.</summary>
    public static Years ResidualYears => LongevityCalibration.PoolYears;

    /// <summary>The assumptions.</summary>
    public LongevityAssumptions Assumptions { get; }

    /// <summary>Which inputs are real, bundled or synthetic.</summary>
    public Table Provenance =>
        field ??= LongevityTables.Provenance(this, "a synthetic sample").WithWarnings(Smoothed.Warnings);

    /// <summary>The page's tables, which show recorded results where the data are absent.</summary>
    public LongevityExhibits Exhibits => field ??= new(this);

    /// <summary>Females aged 55 to 89 in 1954-2008.</summary>
    public MortalitySurface Surface { get; }

    /// <summary>
    /// Booth-Maindonald-Smith for ages 50 to 95 in 1985-2009, which stands in for Tickle and Booth's unpublished
    /// forecast.
    /// </summary>
    public LeeCarter Central { get; }

    /// <summary>The smoother's fit.</summary>
    public MortalityFit Smoothed { get; }

    /// <summary>The shocks that are resampled.</summary>
    public ShockPool Pool { get; }

    /// <summary>The annuity that is valued.</summary>
    public CohortAnnuity Annuity { get; }

    /// <summary>The years over which it is paid.</summary>
    public Years Horizon => Years.From(StartYear, StartYear + Assumptions.Term - 1);

    /// <summary>M1 to M8, each with the same cohorts clipped.</summary>
    public IReadOnlyList<MortalityFit> Fits => field ??= [.. PaperModels.Select(model => Clipped(model).Fit(Surface))];

    /// <summary>Table 1: the regressions of the shocks on year and age.</summary>
    public AgeYearAnova Table1 => field ??= ShockPool.Shocks(Smoothed, ResidualYears).Anova();

    /// <summary>The outcome with one shock a year for all ages: the paper's Xₜ, which it prefers.</summary>
    public AnnuityOutcome Shared => Outcome(Reading, ShockStructure.Shared);

    /// <summary>The outcome with separate shocks at each age: the paper's X.</summary>
    public AnnuityOutcome ByAge => Outcome(Reading, ShockStructure.ByAge);

    /// <summary>
    /// Figures 16 and 17: the smoother fitted to 1980 and to 1990, and scored to 2008, always on 1,000 paths. The paper
    /// does not name its two periods.
    /// </summary>
    public IReadOnlyList<MortalityBacktest> Backtests =>
        field ??= [
            Backtest(FitUpTo(Smoothed.Model, FirstBacktestEnd).Forecast(UncertainDrift), FirstBacktestEnd),
            Backtest(FitUpTo(Smoothed.Model, SecondBacktestEnd).Forecast(UncertainDrift), SecondBacktestEnd),
        ];

    /// <summary>Published beside computed.</summary>
    public Ledger Ledger => field ??= SharedLedgers.Of("longevity", IsAudit, data, () => LongevityLedger.Build(this));

    internal bool HasData { get; }

    private bool IsAudit => Assumptions == LongevityAssumptions.PaperReading;

    internal bool PoolIsBundled { get; }

    internal ShockReading Reading => new(Assumptions.FittedOverObserved, Assumptions.Recentred);

    internal LongevityAlternatives Alternatives => field ??= new(this);

    private static IEnumerable<MortalityModel> PaperModels =>
        MortalityModel.Presets.Where(model => model != MortalityModel.Plat);

    /// <summary>A fit's Pearson residuals over the paper's years.</summary>
    /// <param name="fit">The fit.</param>
    /// <param name="withCorners">Whether to keep the cells of clipped cohorts, at a cohort effect of zero.</param>
    /// <exception cref="InputException">The fit does not cover those years.</exception>
    public static AgeYearValues Residuals(MortalityFit fit, bool withCorners = false) =>
        Guard.NotNull(fit).PearsonResiduals(withCorners).During(ResidualYears);

    /// <summary>
    /// A fit's residuals as the ledger assesses them, which follows <see cref="LongevityAssumptions.CornerCells"/>.
    /// </summary>
    /// <exception cref="InputException">The fit does not cover the paper's years.</exception>
    public AgeYearValues AssessedResiduals(MortalityFit fit) => Residuals(fit, KeepsCorners(Guard.NotNull(fit)));

    /// <summary>The outcome with shared shocks that are drawn in runs of consecutive years.</summary>
    /// <exception cref="InputException">The length is under 1, or longer than the pool's runs.</exception>
    public AnnuityOutcome InBlocks(int years) => Outcome(Reading, ShockStructure.Shared, years);

    /// <summary>Values the annuity under any mortality, on the study's paths and seed.</summary>
    /// <exception cref="InputException">The mortality does not cover the annuitants' age.</exception>
    public AnnuityOutcome Run(IMortalityForecast mortality) =>
        Annuity.Simulate(Guard.NotNull(mortality), Assumptions.Paths, Assumptions.Seed);

    /// <summary>Values the annuity with other shocks, shared by all ages.</summary>
    public AnnuityOutcome Run(MortalityShocks shocks) => Run(Central.Overlay(Guard.NotNull(shocks), StartYear));

    /// <summary>Table 2: life expectancy and annuity values.</summary>
    public Table Table2() => LongevityTables.Table2(this);

    /// <summary>
    /// Table 3: the moments of each model's residuals, with and without the cells that were not fitted.
    /// </summary>
    public Table Table3() => LongevityTables.Table3(this);

    /// <summary>The standard deviation that the shocks would have if Poisson noise were their only cause.</summary>
    /// <remarks>
    /// A shock is the change in ln C over a year, so its variance is the sum of two years' variances of ln q.
    /// </remarks>
    public double PoissonDeviation()
    {
        var variances =
            from age in Surface.Ages
            from year in ResidualYears.Skip(1)
            select PoissonVariance(age, year) + PoissonVariance(age, year - 1);
        return Math.Sqrt(variances.Average());
    }

    internal bool KeepsCorners(MortalityFit fit) =>
        Assumptions.CornerCells && ModelsWithOutlyingCorners.Contains(fit.Model.Name);

    internal MortalityFit FitOf(MortalityModel model) => Fits.First(fit => fit.Model.Name == model.Name);

    internal AnnuityOutcome Outcome(ShockReading reading, ShockStructure structure, int? blockYears = null)
    {
        var years = blockYears ?? Assumptions.BlockYears;
        MortalityOverlay Overlay() => Central.Overlay(Shocks(observedOverFitted, reading, years), StartYear, structure);
        return outcomes.GetOrAdd((reading, structure, years), _ => Run(Overlay()));
    }

    /// <summary>The outcome with shared shocks from another fit's residuals.</summary>
    internal AnnuityOutcome SmoothedBy(MortalityFit fit) =>
        Run(Shocks(ShockPool.Of(fit, ResidualYears), Reading, Assumptions.BlockYears));

    internal MortalityFit FitUpTo(MortalityModel model, int lastFitted)
    {
        var past = Surface.Slice(Surface.Ages, Years.From(Surface.Years.First, lastFitted));
        return Clipped(model).Fit(past);
    }

    internal MortalityBacktest Backtest(MortalityForecast forecast, int lastFitted)
    {
        var outcome = Surface.Slice(Surface.Ages, Years.From(lastFitted + 1, Surface.Years.Last));
        return MortalityBacktest.Of(forecast, outcome, paths: BacktestPaths, seed: Assumptions.Seed);
    }

    private static BootstrapShocks Shocks(ShockPool pool, ShockReading reading, int blockYears) =>
        (reading.FittedOverObserved ? pool.Inverted() : pool).Bootstrap(blockYears, reading.Recentred);

    private MortalityModel Clipped(MortalityModel model) => model with { ClippedCohorts = Assumptions.ClippedCohorts };

    // The variance of ln q is that of ln m, 1 over the expected deaths, times the square of the elasticity of q in m.
    private double PoissonVariance(int age, int year)
    {
        var rate = Smoothed.Rate(age, year);
        var expectedDeaths = rate * Surface.Exposure(age, year);
        var elasticity = rate / (Math.Exp(rate) - 1);
        return Math.Pow(elasticity, 2) / expectedDeaths;
    }
}

/// <summary>One of Table 2's percentiles, with its name in the ledger's keys.</summary>
internal sealed record Table2Percentile(string Key, double Level);
