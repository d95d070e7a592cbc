using Supa.Data;
using Supa.Finance;
using Supa.Mortality;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>Shi and Browne (2016): a central forecast for Australian females, made stochastic by resampling a smoother's residuals.</summary>
public sealed class LongevityStudy
{
    /// <summary>The year in which the annuity starts, which is also the first that is shocked.</summary>
    public const int StartYear = 2010;

    /// <summary>Table 2's percentiles, by the names in its ledger keys.</summary>
    internal static readonly (string Key, double Level)[] Percentiles = [("10", 0.1), ("90", 0.9), ("995", 0.995)];

    private const int BacktestPaths = 1000;

    /// <summary>Fits the raw files where the data folder has them. Otherwise it simulates from the bundled calibrations, and fits a synthetic surface.</summary>
    public LongevityStudy(LongevityAssumptions assumptions, DataFolder? data = null)
    {
        data ??= DataFolder.Default;
        Assumptions = assumptions;
        var population = data.HasSet("mortality") ? MortalitySurfaces.Australia(data, Sex.Female) : null;
        Surface = (population ?? MortalitySurfaces.Sample).Slice(LongevityCalibration.Ages, LongevityCalibration.Years);
        Central = population is null ? Calibrations.LongevityForecast : LongevityCalibration.Forecast(population);
        Smoothed = Clipped(MortalityModel.Named(assumptions.Smoother)).Fit(Surface);
        var bundled = population is null && Smoothed.Model.Name == MortalityModel.M3.Name && assumptions.ClippedCohorts == LongevityCalibration.ClippedCohorts;
        Pool = bundled ? Calibrations.LongevityShocks : ShockPool.Of(Smoothed, ResidualYears);
        Annuity = new(assumptions.Age, StartYear, InterestRate.Effective(assumptions.Interest), assumptions.Term);
        Provenance = Table.OfValues(
                "Where the inputs came from",
                ("Deaths and exposures", population is null ? "a synthetic sample: run 'supa-research data fetch mortality' for the real ones" : "the Human Mortality Database files in the data folder", ""),
                ("Pool of shocks", bundled ? "the bundled pool, which this kit made from the real data" : $"made now from {Pool.Name}", ""),
                ("Central forecast", population is null ? "the bundled fit, which this kit made from the real data" : "fitted now from the files in the data folder", ""),
                ("Simulation", Invariant($"{assumptions.Paths:N0} paths, seed {assumptions.Seed}"), ""))
            .WithWarnings(Smoothed.Warnings);
    }

    /// <summary>The years whose residuals the paper uses: all but two at each end.</summary>
    public static Years ResidualYears => LongevityCalibration.PoolYears;

    /// <summary>The assumptions.</summary>
    public LongevityAssumptions Assumptions { get; }

    /// <summary>Which inputs are real, bundled or synthetic.</summary>
    public Table Provenance { get; }

    /// <summary>Females aged 55 to 89 in 1954-2008.</summary>
    public MortalitySurface Surface { get; }

    /// <summary>Booth-Maindonald-Smith for ages 50 to 95 in 1985-2009, which stands in for Tickle and Booth's unpublished forecast.</summary>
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
    public IReadOnlyList<MortalityFit> Fits => field ??= [.. MortalityModel.Presets.Where(model => model != MortalityModel.Plat).Select(model => Clipped(model).Fit(Surface))];

    /// <summary>Table 1: the regressions of the shocks on year and age.</summary>
    public AgeYearAnova Table1 => field ??= ShockPool.Shocks(Smoothed, ResidualYears).Anova();

    /// <summary>The outcome with one shock a year for all ages: the paper's Xₜ, which it prefers.</summary>
    public AnnuityOutcome Shared => field ??= Run(Overlay(ShockStructure.Shared));

    /// <summary>The outcome with separate shocks at each age: the paper's X.</summary>
    public AnnuityOutcome ByAge => field ??= Run(Overlay(ShockStructure.ByAge));

    /// <summary>The smoother fitted to 1980 and to 1990, and scored to 2008. The paper does not name its two periods.</summary>
    public IReadOnlyList<MortalityBacktest> Backtests => field ??= [Backtest(Smoothed.Model, 1980), Backtest(Smoothed.Model, 1990)];

    /// <summary>Published beside computed.</summary>
    public Ledger Ledger => field ??= new LongevityLedger(this).Build();

    /// <summary>A fit's Pearson residuals over the paper's years.</summary>
    /// <param name="fit">The fit.</param>
    /// <param name="withCorners">Whether to keep the cells of clipped cohorts, at a cohort effect of zero.</param>
    public static AgeYearValues Residuals(MortalityFit fit, bool withCorners = false) => fit.PearsonResiduals(withCorners).During(ResidualYears);

    /// <summary>Values the annuity under any mortality, on the study's paths and seed.</summary>
    public AnnuityOutcome Run(IMortalityForecast mortality) => Annuity.Simulate(mortality, Assumptions.Paths, Assumptions.Seed);

    /// <summary>Values the annuity with other shocks, shared by all ages.</summary>
    public AnnuityOutcome Run(MortalityShocks shocks) => Run(Central.Overlay(shocks, StartYear));

    /// <summary>Table 2: life expectancy and annuity values.</summary>
    public Table Table2()
    {
        var rows = new[] { (Name: "X", Outcome: ByAge), (Name: "Xₜ", Outcome: Shared) }.SelectMany(structure => Percentiles.Select(percentile => (
            Invariant($"{structure.Name}, {100 * percentile.Level:0.#}th percentile"), structure.Outcome.Expectancy.Quantile(percentile.Level), structure.Outcome.Value.Quantile(percentile.Level))));
        return Shared.Tabulate(Invariant($"Table 2. Females aged {Annuity.Age} in {StartYear}, over {Assumptions.Term} years at {Assumptions.Interest:0.##%}"), rows).WithWarnings(ByAge.Warnings);
    }

    /// <summary>Table 3: the moments of each model's residuals, with and without the cells that were not fitted.</summary>
    public Table Table3() => Table.Of("Table 3. Standardised residuals, 1956-2006", Fits.Select(fit => (fit.Model.Name, Fitted: Residuals(fit).AlongYears(), All: Residuals(fit, withCorners: true).AlongYears())))
        .Column("Model", row => row.Name)
        .Column("Mean", row => row.Fitted.Mean, "0.0000")
        .Column("Variance", row => row.Fitted.Variance, "0.000")
        .Column("Skewness", row => row.Fitted.Skewness, "0.000")
        .Column("Skewness with the unfitted corners", row => row.All.Skewness, "0.000")
        .Column("Correlation with the year before", row => row.Fitted.Autocorrelation(1).Value, "0.00")
        .WithWarnings(Fits.SelectMany(fit => fit.Warnings));

    /// <summary>The standard deviation that the shocks would have if Poisson noise were their only cause.</summary>
    public double PoissonDeviation() => Math.Sqrt(Surface.Ages.SelectMany(age => ResidualYears.Skip(1).Select(year => Noise(age, year) + Noise(age, year - 1))).Average());

    internal MortalityModel Clipped(MortalityModel model) => model with { ClippedCohorts = Assumptions.ClippedCohorts };

    internal MortalityBacktest Backtest(MortalityModel model, int lastFitted) => MortalityBacktest.Of(model, Surface, lastFitted, paths: BacktestPaths, seed: Assumptions.Seed);

    // The variance of ln q is that of ln m, 1 over the expected deaths, times the square of the elasticity of q in m.
    private double Noise(int age, int year) => Smoothed.Rate(age, year) is var rate ? Math.Pow(rate / (Math.Exp(rate) - 1), 2) / (rate * Surface.Exposure(age, year)) : 0;

    private MortalityOverlay Overlay(ShockStructure structure) => Central.Overlay(Pool.Bootstrap(Assumptions.BlockYears, Assumptions.Recentred), StartYear, structure);
}
