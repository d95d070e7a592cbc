using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A coherent model fitted to several populations.</summary>
public sealed class CoherentFit : ITabular
{
    private static readonly ArimaOrder RandomWalk = new(Lags: 0, Differences: 1);

    internal CoherentFit(CoherentModel model, IEnumerable<CoherentPopulation> populations)
    {
        Model = model;
        Populations = Frozen.List(populations);
        Sources = Frozen.List(Populations.SelectMany(population => population.Surface.Sources).Distinct());
        Warnings = Frozen.List(DataSource.WarningsOf(Sources).Distinct());
    }

    /// <summary>The model.</summary>
    public CoherentModel Model { get; }

    /// <summary>Each population's terms, in the order given.</summary>
    public IReadOnlyList<CoherentPopulation> Populations { get; }

    /// <summary>The files behind every population.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <summary>Synthetic or doubtful data.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// A forecast for each population, in the order given. On any one path and seed they meet the same shocks, so they
    /// can be given to the members of a couple, and can be saved apart.
    /// </summary>
    /// <remarks>
    /// Each has the common indexes, and then every population's own, with no response to the others'. The options'
    /// <see cref="ForecastOptions.Periods"/> and <see cref="ForecastOptions.LookBack"/> are for the common indexes.
    /// </remarks>
    /// <exception cref="InputException">
    /// The own indexes' order is differenced, or an order or the look-back is out of range or needs more years.
    /// </exception>
    public IReadOnlyList<MortalityForecast> Forecast(ForecastOptions? options = null)
    {
        options ??= new();
        Guard.Require(
            Model.OwnOrder.Differences == 0,
            $"{Model.Name}'s own indexes are given an {Model.OwnOrder}, under which the populations would drift apart. "
                + $"Use no differences."
        );

        var years = options.YearsLookedAt(Populations[0].Surface.Years);
        var common = CommonTerms.Select(term => FitCommon(term.From(years.First), options.Periods));
        var own = Populations.SelectMany(population => OwnTerms(population).Select(term => FitOwn(population, term)));
        var walk = PeriodWalk.Of([.. common, .. own], changes: years.Count - 1);
        return Frozen.List(Populations.Select(population => Forecast(population, walk, options)));
    }

    /// <inheritdoc/>
    public Table ToTable() => MortalityFitTables.Of(this);

    private IEnumerable<MortalityTerm> CommonTerms => Populations[0].Parameters.PeriodTerms.Take(Model.CommonTerms);

    private static ArimaFit FitCommon(MortalityTerm term, ArimaOrder? order)
    {
        var series = new IndexSeries("values of a common index", term.Index, Missing: []);
        return order is null ? ArimaFit.ByLeastSquares(series, RandomWalk) : ArimaFit.ByLikelihood(series, order);
    }

    private IEnumerable<MortalityTerm> OwnTerms(CoherentPopulation population) =>
        population.Parameters.PeriodTerms.Skip(Model.CommonTerms);

    private ArimaFit FitOwn(CoherentPopulation population, MortalityTerm term)
    {
        var series = new IndexSeries($"values of the own index of {population.Surface.Name}", term.Index, Missing: []);
        return ArimaFit.By(Model.OwnEstimator, series, Model.OwnOrder);
    }

    private MortalityForecast Forecast(CoherentPopulation population, PeriodWalk walk, ForecastOptions options)
    {
        var surface = population.Surface;
        var noResponse = new double[surface.Ages.Count];
        IEnumerable<MortalityTerm> AsFelt(CoherentPopulation owner) =>
            OwnTerms(owner).Select(term => owner == population ? term : term with { AgeResponse = noResponse });

        var names = string.Join("; ", Populations.Select(one => one.Surface.Name));
        var plain = new MortalityForecast(
            $"{Model.Name} ({surface.Name}, {surface.Years})",
            $"{Model.Estimator}. The common indexes come first, and then the own indexes of: {names}",
            population.Parameters with
            {
                PeriodTerms = [.. CommonTerms, .. Populations.SelectMany(AsFelt)],
            },
            walk,
            options.DriftUncertainty,
            cohorts: null,
            jumpOffShifts: null,
            Sources,
            Warnings
        );
        var forecast = plain.WithWarnings(ForecastCautions.For(plain, model: null, options));
        return options.JumpOff == JumpOff.Observed ? forecast.FromObserved(surface) : forecast;
    }
}
