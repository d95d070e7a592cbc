namespace Supa.Data;

/// <summary>What <see cref="RetirementProblems.Read"/> reads.</summary>
internal sealed class ProblemFileKind : IFileKind
{
    public string Name => "problem file";

    public int Order => 11;

    public bool Recognises(InputFile file, IReadOnlyList<Sheet> sheets) => TomlKinds.IsProblem(file);

    public Inspection Inspect(InputFile file, string path)
    {
        var problem = ProblemReader.Read(file, ScenarioReader.FolderOf(path));
        string[] doubts = [.. problem.Doubts, .. problem.Sources.SelectMany(source => source.Doubts)];
        var keys = TomlSection.Parse(file).Figures.GroupBy(figure => figure.Key, figure => figure.Value);
        var who = problem.IsCouple ? "a couple" : "one person";

        return new(
            new(file.Name, file.Sha256) { Doubts = doubts },
            Sheet: null,
            [.. keys.Select(key => InspectedColumn.Of(key.Key, UnitOf(key.Key), key))],
            Invariant($"{who}, from age {problem.Age} to age {problem.LastAge}"),
            $"supa-research optimise {Inspection.Word(path)}"
        );
    }

    private static string UnitOf(string key) =>
        key[(key.LastIndexOf('.') + 1)..] switch
        {
            "age" or "last_age" or "late_age" or "ages" or "from_ages" or "gompertz_mode" => "years of age",
            "gompertz_dispersion" => "years",
            "start_year" => "year",
            "balance" or "balances" or "assets_threshold" or "deeming_threshold" or "other_assets" => "dollars",
            "maximum" or "threshold" or "income_free_area" or "rent" => "dollars a year",
            "format_version" or "risk_aversion" => "number",
            _ => "decimal",
        };
}
