using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A mortality model fitted to a surface.</summary>
public sealed class MortalityFit : ITabular
{
    private const double SamePeak = 1e-3;
    private const int GenerationYears = 25;

    private readonly MortalityEstimate best;

    internal MortalityFit(MortalityModel model, FitCells cells, IReadOnlyList<MortalityEstimate> starts, IEnumerable<string> warnings)
    {
        (Model, Cells, Starts) = (model, cells, starts);
        var least = starts.Min(start => start.Deviance);
        var leaders = starts.Where(start => start.Deviance <= least + SamePeak).ToArray();
        Guard.Require(leaders.Length > 0 && double.IsFinite(least), $"{Name} cannot be fitted: its likelihood overflows. Check that the deaths and exposures are in the same units.");
        best = leaders.FirstOrDefault(start => start.Converged) ?? leaders[0];
        StartsAtBest = leaders.Length;
        LogLikelihood = cells.SaturatedLogLikelihood() - (Deviance / 2);
        string[] failure = Converged ? [] :
        [
            Invariant($"{Name} did not converge: the best of {starts.Count} starts had found no distinct peak after {best.Iterations} iterations, so its parameters and forecasts are unreliable. ")
            + "The likelihood may have only a flat or ever-rising ridge. Try a simpler model, other ages or years, more starts or a higher iteration limit.",
        ];
        string[] strays = Converged && starts.Where(start => !start.Converged).ToArray() is [_, ..] lost
            ? [Invariant($"{Name} reached a peak, but {lost.Length} of its {starts.Count} starts did not converge, the best of them {(lost.Min(start => start.Deviance) - Deviance) / 2:0.00} lower in log-likelihood. ")
               + "A gap under 2 means that very different parameters fit about as well, and would forecast differently."]
            : [];
        Warnings = [.. failure, .. strays, .. warnings, .. DataSource.SyntheticWarnings(Surface.Sources)];
    }

    /// <summary>The model, with any choices that the fit made, such as penalties, filled in.</summary>
    public MortalityModel Model { get; }

    /// <summary>The data.</summary>
    public MortalitySurface Surface => Cells.Surface;

    /// <summary>The model, population and years.</summary>
    public string Name => $"{Model.Name} ({Surface.Name}, {Surface.Years})";

    /// <summary>The fitted terms.</summary>
    public MortalityParameters Parameters => best.Parameters;

    /// <summary>Whether the highest likelihood found is a peak.</summary>
    public bool Converged => best.Converged;

    /// <summary>The steps taken from the best start.</summary>
    public int Iterations => best.Iterations;

    /// <summary>Where each starting point led.</summary>
    public IReadOnlyList<MortalityEstimate> Starts { get; }

    /// <summary>How many of the starts reached the highest likelihood.</summary>
    public int StartsAtBest { get; }

    /// <summary>The log-likelihood, with its factorials.</summary>
    public double LogLikelihood { get; }

    /// <summary>Twice the shortfall of the log-likelihood from that of a perfect fit.</summary>
    public double Deviance => best.Deviance;

    /// <summary>The number of free parameters; for P-splines, the trace of the hat matrix.</summary>
    public double ParameterCount => best.ParameterCount;

    /// <summary>The number of cells with weight.</summary>
    public int Observations => Cells.Observations;

    /// <summary>Akaike's criterion, 2k − 2ℓ. Lower is better.</summary>
    public double Aic => (2 * ParameterCount) - (2 * LogLikelihood);

    /// <summary>The Bayes criterion, k ln n − 2ℓ. Lower is better. Cairns and others print −1/2 times this.</summary>
    public double Bic => (Math.Log(Observations) * ParameterCount) - (2 * LogLikelihood);

    /// <summary>The deviance per degree of freedom, which is near 1 if chance alone explains the residuals.</summary>
    public double Dispersion => Observations > ParameterCount ? Deviance / (Observations - ParameterCount) : double.NaN;

    /// <summary>Non-convergence, cells left out and synthetic data.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal FitCells Cells { get; }

    /// <summary>Several fits side by side.</summary>
    public static Table Compare(params IEnumerable<MortalityFit> fits)
    {
        var all = fits.ToArray();
        var comparable = all.All(fit => fit.Model.Likelihood == all[0].Model.Likelihood && fit.Cells.Weights.SequenceEqual(all[0].Cells.Weights) && fit.Cells.Deaths.SequenceEqual(all[0].Cells.Deaths));
        return Table.Of("Mortality models compared", all)
            .Column("Model", fit => fit.Model.Name)
            .Column("Parameters", fit => fit.ParameterCount, "0.#")
            .Column("Log-likelihood", fit => fit.LogLikelihood, "#,##0.0")
            .Column("Deviance", fit => fit.Deviance, "#,##0.0")
            .Column("AIC", fit => fit.Aic, Formats.Count)
            .Column("BIC", fit => fit.Bic, Formats.Count)
            .Column("Rank by BIC", fit => 1 + all.Count(other => other.Bic < fit.Bic))
            .Column("Converged", fit => fit.Converged)
            .WithNotes("Lower AIC and BIC are better.")
            .WithWarnings(all.SelectMany(fit => fit.Warnings).Concat(comparable ? [] : ["These fits differ in their data, weights or likelihood, so their criteria cannot be compared."]));
    }

    /// <summary>The fitted central death rate, m. A cohort that had no weight gets a cohort effect of zero.</summary>
    public double Rate(int age, int year)
    {
        _ = Surface.Deaths(age, year);
        return Model.Link.Rate(Parameters.Predictor(age, year));
    }

    /// <summary>The fitted chance of dying within the year, q, in every cell.</summary>
    public AgeYearValues DeathProbabilities() => Grid($"{Model.Name} death probability", (age, year) => Hazards.ToProbability(Rate(age, year)));

    /// <summary>Observed less fitted deaths, over their standard deviation.</summary>
    /// <param name="includeUnweighted">Whether to fill the cells that have data but had no weight, such as those of clipped cohorts.</param>
    public AgeYearValues PearsonResiduals(bool includeUnweighted = false) => Residuals("Pearson", Cells.PearsonResidual, includeUnweighted);

    /// <summary>The signed square root of each cell's share of the deviance.</summary>
    /// <inheritdoc cref="PearsonResiduals" path="/param"/>
    public AgeYearValues DevianceResiduals(bool includeUnweighted = false) => Residuals("deviance", Cells.DevianceResidual, includeUnweighted);

    /// <summary>Carries the period indexes and cohort effects into the future.</summary>
    public MortalityForecast Forecast(ForecastOptions? options = null) => Forecast(Parameters, options ?? new());

    /// <inheritdoc/>
    public Table ToTable() => Table.OfValues(
            Name,
            ("Ages fitted", Surface.Ages, Formats.General),
            ("Cells with weight", Observations, Formats.Count),
            ("Parameters", ParameterCount, "0.##"),
            ("Log-likelihood", LogLikelihood, "#,##0.00"),
            ("Deviance", Deviance, "#,##0.00"),
            ("Deviance per degree of freedom", Dispersion, "0.000"),
            ("AIC", Aic, "#,##0.00"),
            ("BIC", Bic, "#,##0.00"),
            ("Converged", Converged, Formats.General),
            ("Iterations", Iterations, Formats.General),
            ("Starts that reached this fit", Invariant($"{StartsAtBest} of {Starts.Count}"), Formats.General))
        .WithNotes(Estimator + ".", $"Sources: {string.Join("; ", Surface.Sources.Select(source => source.ToString()).DefaultIfEmpty("none recorded"))}.")
        .WithWarnings(Warnings);

    internal string Estimator => Invariant($"{Model.Equation}; {Model.Restrictions}; {Model.Likelihood} likelihood; {Model.ClippedCohorts} cohorts clipped at each end");

    internal MortalityForecast Forecast(MortalityParameters parameters, ForecastOptions options)
    {
        var cohorts = parameters.CohortTerm is { } term ? CohortProcess.Fit(term.Index, options.Cohorts) : null;
        var walk = Model.Walk(parameters);
        MortalityForecast With(IReadOnlyList<string> warnings) => new(Name, Estimator, parameters, walk, options.DriftUncertainty, cohorts, null, Surface.Sources, warnings);
        var forecast = With([.. Warnings, .. Cautions(With([]))]);
        return options.JumpOff == JumpOff.Observed ? forecast.FromObserved(Surface) : forecast;
    }

    private IEnumerable<string> Cautions(MortalityForecast forecast)
    {
        if (forecast.Cohorts is { IsStationary: false })
        {
            yield return $"The cohort effects of {Name} have an explosive autoregression, so forecasts for later cohorts run away. Difference them, or lower the order.";
        }

        if (Model is PSplineModel)
        {
            yield return $"{Name} is forecast along its final slope, with no uncertainty. Add an overlay for risk.";
        }

        if (TrendsCancel(forecast.Parameters))
        {
            yield return $"The period and cohort trends of {Name} largely cancel within the data, and need not beyond it, so its forecasts may be far out. Compare them with a simpler model's.";
        }

        var (first, last) = (Surface.Years.First, Surface.Years.Last);
        var reversed = Surface.Ages.Count(age => age <= MortalityForecast.LastAge && forecast.Rate(age, last) < Math.Min(forecast.Rate(age, first), forecast.Rate(age, last + GenerationYears)));
        if (4 * reversed > Surface.Ages.Count)
        {
            yield return Invariant($"{Name} forecasts higher death rates in {last + GenerationYears} than in {last} at {reversed} ages where they fell in the data. Compare it with another model before relying on it.");
        }
    }

    // Where responses are formulas, such trends come from the constraints and cancel exactly. Where they are free, only nearly.
    private bool TrendsCancel(MortalityParameters parameters)
    {
        var age = (parameters.Ages.First + parameters.Ages.Last) / 2;
        double Range(Func<int, int, double> part) => parameters.Years.Max(year => part(age, year)) - parameters.Years.Min(year => part(age, year));
        return Model is AgePeriodCohortModel { HasFreeResponse: true, CohortTerm: not null } && Range(parameters.AgePeriodPart) > 2 * Range(parameters.Predictor);
    }

    private AgeYearValues Grid(string name, Func<int, int, double> value) => new(name, Surface.Ages, Surface.Years, value, Warnings);

    private AgeYearValues Residuals(string kind, Func<int, double, double> residual, bool includeUnweighted) => Grid(
        $"{Model.Name} {kind} residual",
        (age, year) => Cells.At(age, year) is var cell && Cells.Weights[cell] > 0 ? Math.Sqrt(Cells.Weights[cell]) * residual(cell, Rate(age, year))
            : includeUnweighted && Cells.Exposures[cell] > 0 ? residual(cell, Rate(age, year))
            : double.NaN);
}
