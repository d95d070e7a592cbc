using Supa.Curves;
using Supa.Data;
using Supa.Finance;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>A result's record changes with every input.</summary>
public class MortalityRecordTests
{
    private const double Nudge = 1e-13;

    private static readonly LeeCarter Central = Calibrations.LongevityForecast;
    private static readonly MortalityFit M3 = MortalityModel.M3.Fit(Surfaces.Small);
    private static readonly CohortAnnuity Annuity = new(65, 2010, InterestRate.Effective(0.04));
    private static readonly DataSource SampleFile = Surfaces.Sample.Sources[0];

    [Fact]
    public void No_two_mortalities_share_a_record_although_many_share_a_name()
    {
        static LifeTable Table(double q, int firstAge = 64) =>
            LifeTable.FromDeathProbabilities("Own", firstAge, [0.1, q, 1]);
        static AgeYearValues Grid(double value, int firstYear = 2000) =>
            new("Own", Ages.From(50, 90), Years.From(firstYear, firstYear + 10), (_, _) => value);
        static MortalityShocks Pooled(double shock, int blockYears = 1, bool recentred = false) =>
            new ShockPool(
                "Own",
                [
                    [0.1, shock],
                ],
                [],
                []
            ).Bootstrap(blockYears, recentred);
        var nudged = Central with { Volatility = Central.Volatility + Nudge };
        IMortality[] mortalities =
        [
            Central,
            nudged,
            Central.Forecast(),
            nudged.Forecast(),
            (Central with { AgeLevel = [.. Central.AgeLevel.Select(level => level + Nudge)] }).Forecast(),
            Central.Forecast(driftUncertainty: true),
            M3.Forecast(),
            M3.Forecast(new() { JumpOff = JumpOff.Observed }),
            M3.Forecast(new() { Cohorts = new(1, 1, Constant: false) }),
            ParameterBootstrap.Run(M3, refits: 2, seed: 1).Forecast(),
            ParameterBootstrap.Run(M3, refits: 2, seed: 2).Forecast(),
            Table(0.2),
            Table(0.2 + Nudge),
            Table(0.2, firstAge: 65),
            new MortalityTable(Grid(0.1)),
            new MortalityTable(Grid(0.1 + Nudge)),
            new MortalityTable(Grid(0.1, firstYear: 2001)),
            Table(0.2).Improved(new(Grid(0.01)), 2005),
            Table(0.2).Improved(new(Grid(0.01)), 2006),
            Table(0.3).Improved(new(Grid(0.01)), 2005),
            Table(0.2).Improved(new(Grid(0.01 + Nudge)), 2005),
            Central.Stressed(0.8),
            Central.Stressed(0.8 + Nudge),
            nudged.Stressed(0.8),
            Table(0.2).WithYoungerAges(Central),
            Table(0.3).WithYoungerAges(Central),
            Table(0.2).WithYoungerAges(nudged),
            Central.Overlay(new LognormalShocks(0.05), 2010),
            Central.Overlay(new LognormalShocks(0.05 + Nudge), 2010),
            Central.Overlay(new LognormalShocks(0.05), 2011),
            Central.Overlay(new LognormalShocks(0.05), 2010, ShockStructure.ByAge),
            nudged.Overlay(new LognormalShocks(0.05), 2010),
            Central.Overlay(Pooled(0.2), 2010),
            Central.Overlay(Pooled(0.2 + Nudge), 2010),
            Central.Overlay(Pooled(0.2, blockYears: 2), 2010),
            Central.Overlay(Pooled(0.2, recentred: true), 2010),
        ];

        AssertAllDiffer(mortalities.Select(RecordOf));
    }

    [Fact]
    public void A_record_gives_each_layer_of_a_mortality_under_its_own_name()
    {
        var table = LifeTable.FromDeathProbabilities("Own", 65, [0.125, 1]);

        var record = table.Stressed(0.75).SimulateLifetimes(65, 2020, paths: 3, seed: 9).Record!;

        string[] expected =
        [
            "Simulation: SimulateLifetimes",
            "Age: 65",
            "Year: 2020",
            "Mortality: Own × 0.75",
            "Mortality.Basis: Own",
            "Mortality.Basis.Ages: 65-66",
            "Mortality.Basis.DeathProbabilities: 0.125; 1",
            "Mortality.Factor: 0.75",
        ];
        Assert.Equal(expected, record.Assumptions.Select(setting => $"{setting.Key}: {setting.Value}"));
        Assert.Equal((3, 9), (record.Paths, record.Seed));
    }

    [Fact]
    public void Every_argument_of_a_simulation_changes_its_record()
    {
        var years = Years.From(2010, 2011);
        var later = Years.From(2011, 2012);
        var ages = Ages.From(65, 66);
        var other = Central.ApraStress();
        RunRecord?[] records =
        [
            Central.SimulateLifetimes(65, 2010, 2).Record,
            Central.SimulateLifetimes(66, 2010, 2).Record,
            Central.SimulateLifetimes(65, 2011, 2).Record,
            Central.SimulateLifetimes(65, 2010, 3).Record,
            Central.SimulateLifetimes(65, 2010, 2, seed: 2).Record,
            Central.SimulateAge(65, years, 2).Record,
            Central.SimulateAge(66, years, 2).Record,
            Central.SimulateAge(65, later, 2).Record,
            Central.SimulateAge(65, years, 3).Record,
            Central.SimulateAge(65, years, 2, seed: 2).Record,
            other.SimulateAge(65, years, 2).Record,
            Central.SimulateRatio(65, years, 2).Record,
            Central.SimulateRatio(66, years, 2).Record,
            Central.SimulateRatio(65, later, 2).Record,
            Central.SimulateRatio(65, years, 2, seed: 2).Record,
            other.SimulateRatio(65, years, 2).Record,
            Central.SimulateSurfaces(ages, years, 2)[1].Record,
            Central.SimulateSurfaces(Ages.From(65, 67), years, 2)[1].Record,
            Central.SimulateSurfaces(ages, later, 2)[1].Record,
            Central.SimulateSurfaces(ages, years, 2, seed: 2)[1].Record,
            other.SimulateSurfaces(ages, years, 2)[1].During(Years.From(2011, 2011)).Record,
        ];

        AssertAllDiffer(records);
    }

    [Fact]
    public void Every_input_of_an_annuity_changes_its_record()
    {
        var flat = YieldCurve.Flat(InterestRate.Effective(0.04));
        CohortAnnuity[] annuities =
        [
            Annuity,
            Annuity with
            {
                Age = 66,
            },
            Annuity with
            {
                Year = 2011,
            },
            Annuity with
            {
                Years = 60,
            },
            Annuity with
            {
                Discount = InterestRate.Effective(0.04 + Nudge),
            },
            Annuity with
            {
                Discount = flat.Shifted(_ => 0.01),
            },
            Annuity with
            {
                Discount = flat.Shifted(_ => 0.02),
            },
        ];

        AssertAllDiffer([
            .. annuities.Select(annuity => annuity.Simulate(Central, paths: 2).Record),
            Annuity.Simulate(Central, paths: 3).Record,
            Annuity.Simulate(Central, paths: 2, seed: 2).Record,
            Annuity.Simulate(Central.Forecast(driftUncertainty: true), paths: 2).Record,
        ]);
    }

    [Fact]
    public void An_annuitys_record_has_the_files_behind_its_mortality_and_its_curve()
    {
        var market = BondQuotes.Sample.Latest;
        var onCurve = Annuity with { Discount = new MillerYip().Fit(market).Curve };

        Assert.Equal([.. Central.Sources, .. market.Sources], onCurve.Simulate(Central, paths: 2).Record.Sources);
    }

    [Fact]
    public void Every_input_of_a_bootstrap_changes_its_record()
    {
        MortalityModel[] models =
        [
            MortalityModel.M1,
            MortalityModel.M1 with
            {
                Link = Link.Logit,
            },
            MortalityModel.M1 with
            {
                Likelihood = Likelihood.Binomial,
            },
            MortalityModel.M1 with
            {
                IterationLimit = 50,
            },
            MortalityModel.M1 with
            {
                Starts = 2,
            },
            MortalityModel.M1 with
            {
                ClippedCohorts = 1,
            },
            MortalityModel.M1 with
            {
                Weights = (_, _) => 1,
            },
            MortalityModel.M1 with
            {
                Weights = (_, _) => 2,
            },
            MortalityModel.M1 with
            {
                Constraints = [Constraint.OnPeriod("own", 1, year => year == 1980 ? 1 : 0)],
            },
            MortalityModel.M1 with
            {
                Constraints = [Constraint.OnPeriod("own", 1, year => year == 1990 ? 1 : 0)],
            },
        ];
        var otherDeaths = Surfaces.Small.With((age, year) => (age, year) == (60, 1980), deaths: 1);

        AssertAllDiffer([
            .. models.Select(model => ParameterBootstrap.Run(model.Fit(Surfaces.Small), 2).Record),
            ParameterBootstrap.Run(MortalityModel.M3.Fit(otherDeaths), 2).Record,
            ParameterBootstrap.Run(M3, 2).Record,
            ParameterBootstrap.Run(M3, 3).Record,
            ParameterBootstrap.Run(M3, 2, seed: 2).Record,
            ParameterBootstrap.Run(M3, 2, resampling: Resampling.Residual).Record,
        ]);
    }

    [Fact]
    public void A_bootstraps_record_has_its_data_and_every_digit_of_the_penalties()
    {
        var splines = MortalityModel.M4 with { Penalties = (12.345678, 0.5) };

        var record = ParameterBootstrap.Run(splines.Fit(Surfaces.Small), 2).Record;

        string[] names =
        [
            "Model.Penalties.Age",
            "Model.Penalties.Year",
            "Model.Intervals.Age",
            "Model.Intervals.Year",
            "Data.Ages",
            "Data.Years",
        ];
        Assert.Equal(
            ["12.345678", "0.5", "3", "4", "60-74", "1980-1999"],
            names.Select(name => record.Assumptions[name])
        );
        Assert.Equal([SampleFile], record.Sources);
    }

    [Fact]
    public void Every_input_of_a_backtest_changes_its_record()
    {
        var outcome = Surfaces.Sample.Slice(Ages.From(65, 66), Years.From(2000, 2001));
        var unsourced = outcome.With((_, _) => false);
        MortalityBacktest[] backtests =
        [
            MortalityBacktest.Of(Central, outcome, paths: 2),
            MortalityBacktest.Of(Central, outcome, paths: 3),
            MortalityBacktest.Of(Central, outcome, paths: 2, seed: 2),
            MortalityBacktest.Of(Central, outcome, level: 0.8, paths: 2),
            MortalityBacktest.Of(Central.ApraStress(), outcome, paths: 2),
            MortalityBacktest.Of(Central, unsourced, paths: 2),
            MortalityBacktest.Of(Central, unsourced.With((age, _) => age == 65, deaths: 1), paths: 2),
            MortalityBacktest.Of(Central, unsourced.With((age, _) => age == 65, exposure: 1e5), paths: 2),
            MortalityBacktest.Of(MortalityModel.M5, Surfaces.Small, 1997, paths: 2),
            MortalityBacktest.Of(MortalityModel.M5, Surfaces.Small, 1998, paths: 2),
            MortalityBacktest.Of(MortalityModel.M5, Surfaces.Small, 1997, options: new(), paths: 2),
            MortalityBacktest.Of(MortalityModel.M5 with { IterationLimit = 50 }, Surfaces.Small, 1997, paths: 2),
        ];

        AssertAllDiffer(backtests.Select(backtest => backtest.Record));
        Assert.Equal([.. Central.Sources, SampleFile], backtests[0].Record.Sources);
    }

    private static RunRecord RecordOf(IMortality mortality) => mortality.SimulateLifetimes(65, 2010, paths: 1).Record!;

    private static string Text(RunRecord? record) =>
        string.Join('\n', record!.ToTable().Columns.SelectMany(column => column.Cells).Select(cell => cell.Value));

    private static void AssertAllDiffer(IEnumerable<RunRecord?> records) =>
        Assert.Distinct(records.Select(Text).ToArray());
}
