using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A law of mortality fitted to a surface.</summary>
public sealed class LawFit : ITabular
{
    private const int YoungestOldAge = 80;
    private const int NearbyYears = 5;

    internal LawFit(LawModel model, MortalitySurface surface)
    {
        Model = model;
        Surface = surface;
        var data = new LawData(surface, model);
        var agesWithDeaths = data.Totals.Count(total => total.Deaths > 0);
        Guard.Require(
            agesWithDeaths >= model.ParameterNames.Count,
            $"{surface.Name} has deaths at {agesWithDeaths} of the ages {surface.Ages} in {surface.Years}, and "
                + $"{model.Name} has {model.ParameterNames.Count} parameters. Fit more ages."
        );

        var form = model.Form(data);
        var fitter = new LawFitter(data.Totals, form);
        Guard.Require(
            fitter.CanStart,
            $"{model.Name}'s force is not a number above 0 at every one of the ages {surface.Ages}, at its first "
                + $"guess. Start from other values, or fit other ages."
        );
        Converged = fitter.Climb();
        Iterations = fitter.Iterations;

        var estimates = fitter.Estimates(Converged);
        Parameters = Frozen.Map(model.ParameterNames.Zip(estimates, KeyValuePair.Create));
        Law = form.Law(Array.ConvertAll(estimates, estimate => estimate.Value));

        Cells = data.Cells;
        Deviance = Cells.Weighted.Sum(cell => Math.Pow(Residual(cell), 2));
        LogLikelihood = Cells.SaturatedLogLikelihood() - (Deviance / 2);
        Warnings = [.. OwnWarnings(), .. data.Omissions, .. DataSource.WarningsOf(surface.Sources)];
    }

    /// <summary>The law that was fitted.</summary>
    public LawModel Model { get; }

    /// <summary>The data.</summary>
    public MortalitySurface Surface { get; }

    /// <summary>The law, population and years.</summary>
    public string Name => $"{Model.Name} ({Surface.Name}, {Surface.Years})";

    /// <summary>
    /// Each parameter by its name. The errors allow only for Poisson noise, and are NaN if there is no peak.
    /// </summary>
    public IReadOnlyDictionary<string, Estimate> Parameters { get; }

    /// <summary>The law at those parameters.</summary>
    public MortalityLaw Law { get; }

    /// <inheritdoc cref="MortalityFit.Converged"/>
    public bool Converged { get; }

    /// <summary>The steps taken.</summary>
    public int Iterations { get; }

    /// <inheritdoc cref="MortalityFit.LogLikelihood"/>
    public double LogLikelihood { get; }

    /// <inheritdoc cref="MortalityFit.Deviance"/>
    public double Deviance { get; }

    /// <inheritdoc cref="MortalityFit.Observations"/>
    public int Observations => Cells.Observations;

    /// <inheritdoc cref="MortalityFit.Aic"/>
    public double Aic => (2 * Parameters.Count) - (2 * LogLikelihood);

    /// <summary>The Bayes criterion, k ln n − 2ℓ. Lower is better.</summary>
    public double Bic => (Math.Log(Observations) * Parameters.Count) - (2 * LogLikelihood);

    /// <inheritdoc cref="MortalityFit.Dispersion"/>
    public double Dispersion =>
        Observations > Parameters.Count ? Deviance / (Observations - Parameters.Count) : double.NaN;

    /// <summary>Non-convergence, a negative constant, cells left out and synthetic data.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal FitCells Cells { get; }

    /// <summary>Several fits side by side, with a warning if their criteria cannot be compared.</summary>
    public static Table Compare(params IEnumerable<LawFit> fits) => LawTables.Compare(Frozen.List(fits));

    /// <summary>
    /// The signed square root of each cell's share of the deviance. A band's stands at its first age.
    /// </summary>
    public AgeYearValues DevianceResiduals()
    {
        return new($"{Model.Name} deviance residual", Surface.Ages, Surface.Years, At, Warnings)
        {
            Sources = Surface.Sources,
        };

        double At(int age, int year)
        {
            var cell = Cells.At(age, year);
            return Cells.Age(cell) == age && Cells.Weights[cell] > 0 ? Residual(cell) : double.NaN;
        }
    }

    /// <summary>The fitted law at whole ages, with the fit's warnings and sources.</summary>
    /// <param name="ages">The table's ages: from the first fitted to 130, unless given.</param>
    /// <exception cref="InputException">The force is negative at one of the ages.</exception>
    public LifeTable ToLifeTable(Ages? ages = null)
    {
        var table = Law.ToLifeTable(ages ?? Ages.From(Surface.Ages.First, Ages.Limit));
        var named = LifeTable.FromDeathProbabilities(Name, table.Ages.First, table.Ages.Select(table.DeathProbability));
        return named.WithWarnings(WarningsAt(table.Ages)).WithSources(Surface.Sources);
    }

    /// <inheritdoc/>
    public Table ToTable() => LawTables.Of(this);

    /// <summary>The fit's warnings, and any for using the law at ages far from those fitted.</summary>
    internal IEnumerable<string> WarningsAt(Ages used)
    {
        var fitted = Surface.Ages;
        string NoGuide(string where) =>
            $"{Name} was fitted to ages {fitted} alone, so it is no guide to deaths {where}.";

        var reachesOld = fitted.Last < YoungestOldAge && used.Last > fitted.Last;
        var reachesYoung = used.First < fitted.First - NearbyYears;
        string[] ofOld = reachesOld ? [NoGuide("in old age")] : [];
        string[] ofYoung = reachesYoung ? [NoGuide(Invariant($"at {used.First}"))] : [];
        return [.. Warnings, .. ofOld, .. ofYoung];
    }

    private double Residual(int cell)
    {
        var exactAge = Cells.Bands.Middle(cell % Cells.Bands.Count) + 0.5;
        return Math.Sqrt(Cells.Weights[cell]) * Cells.DevianceResidual(cell, Law.Force(exactAge));
    }

    private IEnumerable<string> OwnWarnings()
    {
        if (!Converged)
        {
            yield return Invariant(
                $"{Name} did not converge: it had found no peak after {Iterations} iterations, so its parameters are "
                    + $"unreliable. The data may not tell them apart. "
                    + $"Try a simpler law, more ages or another first guess."
            );
        }

        if (Model.Form == LawModel.Makeham.Form && Parameters["A"].Value < 0)
        {
            yield return NegativeConstant(Parameters["A"].Value, Parameters["B"].Value, Parameters["c"].Value);
        }
    }

    private string NegativeConstant(double a, double b, double c)
    {
        var crossing = Math.Log(-a / b) / Math.Log(c);
        var side = c > 1 ? "below" : "above";
        var where = crossing > 0 ? Invariant($", and the force is negative {side} age {crossing:0.0}") : "";
        return Invariant(
            $"{Name} has a negative constant, A = {a:G4}. It cannot be read as a rate of accidents{where}. "
                + $"Held at 0 or more, A would be 0, which is Gompertz's law. At old ages, try Kannisto's."
        );
    }
}
