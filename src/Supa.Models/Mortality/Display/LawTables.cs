using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Lays out fitted laws.</summary>
internal static class LawTables
{
    public static Table Of(LawFit fit)
    {
        var sources = fit.Surface.Sources.Count > 0 ? string.Join("; ", fit.Surface.Sources) : "none recorded";
        var ages = fit.Surface.Bands ?? (object)fit.Surface.Ages;
        return Table
            .Of(fit.Name, fit.Parameters)
            .Column("Parameter", parameter => parameter.Key)
            .Column("Estimate", parameter => parameter.Value.Value, "G6")
            .Column("Standard error", parameter => parameter.Value.StandardError, "G3")
            .WithNotes(
                $"{fit.Model.Equation}, by Poisson likelihood at x + ½, on ages {ages}.",
                Invariant(
                    $"Log-likelihood {fit.LogLikelihood:#,##0.00}; "
                        + $"deviance {fit.Deviance:#,##0.00} on {fit.Observations:N0} cells."
                ),
                "The standard errors allow only for chance in the number of deaths. They are too small if the deviance "
                    + $"for each degree of freedom, here {Formats.Apply(fit.Dispersion, "0.00")}, is well above 1.",
                $"Sources: {sources}."
            )
            .WithWarnings(fit.Warnings);
    }

    public static Table Compare(IReadOnlyList<LawFit> fits)
    {
        var areComparable = fits.All(fit => fit.Cells.HasObservationsOf(fits[0].Cells));
        return Table
            .Of("Laws of mortality compared", fits)
            .Column("Law", fit => fit.Model.Name)
            .Column("Parameters", fit =>
                string.Join(", ", fit.Parameters.Select(one => Invariant($"{one.Key} = {one.Value.Value:G4}")))
            )
            .Column("Log-likelihood", fit => fit.LogLikelihood, "#,##0.0")
            .Column("Deviance per degree of freedom", fit => fit.Dispersion, "0.00")
            .Column("BIC", fit => fit.Bic, "#,##0.0")
            .Column("Converged", fit => fit.Converged)
            .WithNotes("A lower BIC is better.")
            .WithWarnings(fits.SelectMany(fit => fit.Warnings))
            .WithWarnings(areComparable ? [] : [MortalityFitTables.NotComparable]);
    }
}
