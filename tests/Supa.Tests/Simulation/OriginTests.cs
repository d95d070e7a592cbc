using Supa.Data;
using Supa.Economy;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;
using Supa.Notebooks;
using Supa.Retirement;
using Supa.Review;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Tests;

/// <summary>A fan or distribution that is shown by itself still says where it came from.</summary>
public class OriginTests
{
    private static readonly RunOptions Options = new(Paths: 64, Seed: 5);
    private static readonly SupaModel Economy = SupaModel.Calibrate(EconomicHistories.Sample, Years.From(1997, 2013));
    private static readonly MortalityFit Fit = MortalityModel.M1.Fit(MortalitySurfaces.Sample);

    private static readonly Dictionary<string, Func<object>> Results = new()
    {
        ["projection"] = Project,
        ["income"] = () => Project().Real,
        ["returns"] = () => Project().Returns,
        ["insurer"] = () => new GeneralInsurer().Simulate(Economy, years: 2, Options),
        ["crediting"] = () => new LifeCompany().Simulate(new CreditingStrategy(), Economy, years: 2, Options),
        ["annuity book"] = () => Book.Simulate(InterestRate.Zero, Economy, Fit.Forecast(), Options),
        ["annuity"] = () => new CohortAnnuity(65, 2020, InterestRate.Zero).Simulate(Fit.Forecast(), Options),
        ["scenarios"] = () => Economy.Simulate(years: 2, Options).Fan(Series.Cash),
        ["rates"] = () => Fit.Forecast().SimulateAge(65, Years.From(2020, 2021), Options.Paths, Options.Seed),
        ["lifetimes"] = () => Fit.Forecast().SimulateLifetimes(65, 2020, Options.Paths, Options.Seed),
        ["refits"] = () => ParameterBootstrap.Run(Fit, refits: 3, Options.Seed).Of("Terms", refit => 1),
        ["draws"] = () => SupaBootstrap.Run(Economy, draws: 10, Options.Seed).Of("Draws", draw => 1),
    };

    public static TheoryData<string> Names => [.. Results.Keys];

    private static AnnuityBook Book =>
        new()
        {
            Year = 2025,
            Age = 85,
            Lives = 10,
            Payment = 1,
        };

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_part_of_a_result_has_its_record_and_its_warnings(string name)
    {
        var parts = PartsOf(Results[name]()).ToArray();

        Assert.NotEmpty(parts);
        Assert.All(parts, part => Assert.Contains("is a synthetic sample", part.ToTable().ToString()));
        Assert.All(parts.Select(RecordOf), record => Assert.Equal(Options.Seed, record?.Seed));
    }

    [Fact]
    public void Charts_of_synthetic_results_are_marked()
    {
        var outcome = Project();

        Assert.EndsWith("(synthetic data)", new Drawn(outcome.RealBalance.FanChart()).Title);
        Assert.EndsWith("(synthetic data)", new Drawn(outcome.RuinAge.Histogram("Mine")).Title);
        Assert.EndsWith("(synthetic data)", new Drawn(Fit.DevianceResiduals().AlongYears().QuantileChart()).Title);
    }

    [Fact]
    public void A_blend_of_two_runs_has_both_their_warnings_and_no_record()
    {
        var real = Projection.Run(Member.Graduate, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), Options);

        var change = real.RuinAge.Minus(Project().RuinAge);

        Assert.Null(change.Record);
        Assert.Contains(change.Warnings, warning => warning.Contains("synthetic", StringComparison.Ordinal));
        Assert.Same(real.Record, real.RuinAge.Minus(real.AgeAtDeath).Record);
    }

    private static Outcome Project() =>
        Projection.Run(Member.Graduate, Economy, Calibrations.LeeCarter(Sex.Male), Options);

    private static RunRecord? RecordOf(ITabular part) => part is Fan fan ? fan.Record : ((Distribution)part).Record;

    private static IEnumerable<ITabular> PartsOf(object result) =>
        result is Fan or Distribution
            ? [(ITabular)result]
            : result
                .GetType()
                .GetProperties()
                .Where(property =>
                    property.PropertyType == typeof(Fan) || property.PropertyType == typeof(Distribution)
                )
                .Select(property => (ITabular)property.GetValue(result)!);
}
