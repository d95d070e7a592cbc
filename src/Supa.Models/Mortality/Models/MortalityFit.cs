using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A mortality model fitted to a surface.</summary>
public sealed class MortalityFit : ITabular
{
    // Starts whose deviances are this close have climbed the same peak.
    private const double SamePeak = 1e-3;

    private readonly MortalityEstimate best;

    internal MortalityFit(
        MortalityModel model,
        FitCells cells,
        IReadOnlyList<MortalityEstimate> starts,
        IEnumerable<string> warnings
    )
    {
        Model = model;
        Cells = cells;
        Starts = Frozen.List(starts);

        var leastDeviance = starts.Min(start => start.Deviance);
        Guard.Require(
            double.IsFinite(leastDeviance),
            $"{Name} cannot be fitted: its likelihood overflows. "
                + $"Check that the deaths and exposures are in the same units."
        );
        var leaders = starts.Where(start => start.Deviance <= leastDeviance + SamePeak).ToArray();
        best = leaders.FirstOrDefault(start => start.Converged) ?? leaders[0];
        StartsAtBest = leaders.Length;

        LogLikelihood = cells.SaturatedLogLikelihood() - (Deviance / 2);
        string[] own = [.. ConvergenceWarnings(), .. warnings, .. DataSource.WarningsOf(Surface.Sources)];
        Warnings = [.. own, .. model.Offset?.Warnings.Except(own) ?? []];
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

    /// <summary>The log-likelihood, ℓ, with its factorials.</summary>
    public double LogLikelihood { get; }

    /// <summary>Twice the shortfall of the log-likelihood from that of a perfect fit.</summary>
    public double Deviance => best.Deviance;

    /// <summary>The number of free parameters, k; for P-splines, the trace of the hat matrix.</summary>
    public double ParameterCount => best.ParameterCount;

    /// <summary>The number of cells with weight, n.</summary>
    public int Observations => Cells.Observations;

    /// <summary>Akaike's criterion, 2k − 2ℓ. Lower is better.</summary>
    public double Aic => (2 * ParameterCount) - (2 * LogLikelihood);

    /// <summary>The Bayes criterion, k ln n − 2ℓ. Lower is better. Cairns and others print −1/2 times this.</summary>
    public double Bic => (Math.Log(Observations) * ParameterCount) - (2 * LogLikelihood);

    /// <summary>The deviance over n − k, which is near 1 if chance alone explains the residuals.</summary>
    public double Dispersion => Observations > ParameterCount ? Deviance / (Observations - ParameterCount) : double.NaN;

    /// <summary>Non-convergence, cells left out and synthetic data.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal FitCells Cells { get; }

    /// <summary>The files behind the data and any offset.</summary>
    internal IReadOnlyList<DataSource> Sources =>
        [.. Surface.Sources, .. Model.Offset?.Sources.Except(Surface.Sources) ?? []];

    /// <summary>The model and how it was fitted, as a saved forecast records them.</summary>
    internal string Estimator =>
        Invariant(
            $"{Model.Equation}; {Model.Restrictions}; {Model.Likelihood} likelihood; "
                + $"{Model.ClippedCohorts} cohorts clipped at each end"
        );

    /// <summary>
    /// For a run's record. The weights and parameters tell apart models that differ only in a rule written as code.
    /// </summary>
    internal IEnumerable<Setting> Settings =>
        [
            .. MortalitySettings.Named(nameof(Model), Model.Name, Model),
            .. MortalitySettings.Named("Data", Surface.Name, Surface),
            new("Fit.Weights", Model.Weights is null ? null : Cells.Weights),
            new("Fit.Parameters", Parameters),
        ];

    /// <summary>Several fits side by side, with a warning if their criteria cannot be compared.</summary>
    public static Table Compare(params IEnumerable<MortalityFit> fits) => MortalityFitTables.Compare(Frozen.List(fits));

    /// <summary>
    /// The fitted central death rate, m, a year. A cohort that had no weight gets a cohort effect of zero.
    /// </summary>
    /// <exception cref="InputException">The cell is outside the data fitted.</exception>
    public double Rate(int age, int year)
    {
        Surface.RequireCell(age, year);
        var offset = Cells.Offsets?[Cells.At(age, year)] ?? 0;
        return Model.Link.Rate(Parameters.Predictor(age, year) + offset);
    }

    /// <summary>The fitted chance of dying within the year, q, in every cell.</summary>
    public AgeYearValues DeathProbabilities() =>
        Grid($"{Model.Name} death probability", (age, year) => Hazards.ToProbability(Rate(age, year)));

    /// <summary>
    /// Observed less fitted deaths, over their standard deviation, times the root of the cell's weight.
    /// </summary>
    /// <param name="includeUnweighted">
    /// Whether to fill the cells that have data but had no weight, such as those of clipped cohorts.
    /// </param>
    public AgeYearValues PearsonResiduals(bool includeUnweighted = false) =>
        Residuals("Pearson", Cells.PearsonResidual, includeUnweighted);

    /// <summary>The signed square root of each cell's share of the deviance.</summary>
    /// <inheritdoc cref="PearsonResiduals" path="/param"/>
    public AgeYearValues DevianceResiduals(bool includeUnweighted = false) =>
        Residuals("deviance", Cells.DevianceResidual, includeUnweighted);

    /// <summary>Carries the period indexes and cohort effects into the future.</summary>
    /// <exception cref="InputException">
    /// An order or look-back is out of range or needs more data, or an observed jump-off meets an age without deaths.
    /// </exception>
    public MortalityForecast Forecast(ForecastOptions? options = null) => Forecast(Parameters, options ?? new());

    /// <inheritdoc/>
    public Table ToTable() => MortalityFitTables.Of(this);

    /// <summary>Whether the two likelihoods are of the same observations.</summary>
    internal bool IsComparableWith(MortalityFit other) =>
        Model.Likelihood == other.Model.Likelihood && Cells.HasObservationsOf(other.Cells);

    /// <summary>The model fitted to revised deaths on the same exposures, starting from these parameters.</summary>
    internal MortalityFit Refit(MortalitySurface revised)
    {
        var cells = CellSelection.Of(revised, Model);
        return new(Model, cells, [Model.Refitter(this)(cells)], warnings: []);
    }

    /// <summary>The forecast from these parameters, which may be a bootstrap refit's.</summary>
    internal MortalityForecast Forecast(MortalityParameters parameters, ForecastOptions options)
    {
        var cohorts = parameters.CohortTerm is { } term ? options.FitCohorts(term.Index) : null;
        var walk = Model.Walk(parameters, Cells.Gaps, options);
        var plain = new MortalityForecast(
            Name,
            Estimator,
            parameters,
            walk,
            options.DriftUncertainty,
            cohorts,
            jumpOffShifts: null,
            Sources,
            Warnings
        ).Over(Model.Offset);
        var forecast = plain.WithWarnings(ForecastCautions.For(plain, Model, options));
        return options.JumpOff == JumpOff.Observed ? forecast.FromObserved(Surface) : forecast;
    }

    private IEnumerable<string> ConvergenceWarnings()
    {
        var strays = Starts.Where(start => !start.Converged).ToArray();
        if (!Converged)
        {
            yield return Invariant(
                $"{Name} did not converge: the best of {Starts.Count} starts had found no distinct peak after "
                    + $"{Iterations} iterations, so its parameters and forecasts are unreliable. "
                    + $"The likelihood may have only a flat or ever-rising ridge. "
                    + $"Try a simpler model, other ages or years, more starts or a higher iteration limit."
            );
        }
        else if (strays.Length > 0)
        {
            var gap = (strays.Min(start => start.Deviance) - Deviance) / 2;
            yield return Invariant(
                $"{Name} reached a peak, but {strays.Length} of its {Starts.Count} starts did not converge, "
                    + $"the best of them {gap:0.00} lower in log-likelihood. A gap under 2 means that "
                    + $"very different parameters fit about as well, and would forecast differently."
            );
        }
    }

    private AgeYearValues Grid(string name, Func<int, int, double> value) =>
        new(name, Surface.Ages, Surface.Years, value, Warnings) { Sources = Sources };

    private AgeYearValues Residuals(string kind, Func<int, double, double> residual, bool includeUnweighted)
    {
        return Grid($"{Model.Name} {kind} residual", Residual);

        double Residual(int age, int year)
        {
            // A band is one observation, so it has one residual, at its first age.
            var cell = Cells.At(age, year);
            if (Cells.Age(cell) != age)
            {
                return double.NaN;
            }

            if (Cells.Weights[cell] > 0)
            {
                return Math.Sqrt(Cells.Weights[cell]) * residual(cell, Rate(age, year));
            }

            return includeUnweighted && Cells.Exposures[cell] > 0 ? residual(cell, Rate(age, year)) : double.NaN;
        }
    }
}
