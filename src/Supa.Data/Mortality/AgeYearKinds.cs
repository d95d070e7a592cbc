using Supa.Mortality;

namespace Supa.Data;

/// <summary>Deaths and exposures in one file.</summary>
internal sealed class SurfaceKind : IFileKind
{
    public string Name => "deaths and exposures by age and year";

    public int Order => 29;

    public bool Recognises(InputFile file, IReadOnlyList<Sheet> sheets)
    {
        var held = AgeYearInspector.Quantities(file, sheets);
        return held.Contains(GridQuantity.Deaths) && held.Any(GridQuantity.Exposures.IsServedBy);
    }

    public Inspection Inspect(InputFile file, string path)
    {
        var inspector = new AgeYearInspector(file, GridQuantity.Deaths, GridQuantity.Exposures);
        var sources = inspector.Sexes.SelectMany(sex => MortalitySurfaces.Read(file, file, sex ?? Sex.Total).Sources);
        return inspector.Describe(
            $"supa-research fit mortality --deaths {Inspection.Word(path)} --sex {inspector.SexWord}",
            sources
        );
    }
}

/// <summary>One quantity by age and year.</summary>
internal abstract class GridKind(GridQuantity quantity, int order) : IFileKind
{
    public string Name => $"{quantity.Name} by age and year";

    public int Order => order;

    public bool Recognises(InputFile file, IReadOnlyList<Sheet> sheets) =>
        AgeYearInspector.Quantities(file, sheets).Contains(quantity);

    public Inspection Inspect(InputFile file, string path)
    {
        var inspector = new AgeYearInspector(file, quantity);
        var word = Inspection.Word(path);
        return quantity.IsRatio ? inspector.DescribeTable(path)
            : quantity == GridQuantity.Deaths ? inspector.Describe(inspector.Fitting(word, "EXPOSURES"))
            : inspector.Describe(inspector.Fitting("DEATHS", word));
    }
}

internal sealed class DeathsKind() : GridKind(GridQuantity.Deaths, order: 31);

internal sealed class DeathProbabilitiesKind() : GridKind(GridQuantity.Probabilities, order: 32);

internal sealed class DeathRatesKind() : GridKind(GridQuantity.Rates, order: 33);

internal sealed class ExposuresKind() : GridKind(GridQuantity.Exposures, order: 34);

internal sealed class PopulationKind() : GridKind(GridQuantity.Population, order: 35);

/// <summary>A table, such as a matrix from R, that does not say what its figures are.</summary>
internal sealed class UnnamedGridKind : IFileKind
{
    public string Name => "unnamed figures by age and year";

    public int Order => 90;

    public bool Recognises(InputFile file, IReadOnlyList<Sheet> sheets) =>
        AgeYearInspector.Quantities(file, sheets).Contains(null);

    public Inspection Inspect(InputFile file, string path)
    {
        var counts = new DeathsKind().Inspect(file, path);
        return counts.Columns.All(column => column.Greatest <= 1)
            ? new DeathProbabilitiesKind().Inspect(file, path)
            : counts with
            {
                Columns = [.. counts.Columns.Select(column => column with { Unit = "deaths or person-years" })],
            };
    }
}
