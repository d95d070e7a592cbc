using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// A table in the Society of Actuaries' XTbML: by age, by age and duration since selection, or by age and year.
/// </summary>
internal sealed class Xtbml(XtbmlDocument document, DataSource source)
{
    private string File => source.File;

    private string Name => document.Name;

    private bool IsScale => document.ContentType.Contains("Projection Scale", StringComparison.OrdinalIgnoreCase);

    /// <summary>Null if the file is not XML.</summary>
    public static Xtbml? Open(InputFile file) =>
        XtbmlDocument.Open(file) is { } document ? new(document, new(file.Name, file.Sha256)) : null;

    /// <summary>Refuses a table that is named for another sex.</summary>
    public Xtbml For(Sex? sex)
    {
        if (sex is { } wanted && MortalitySheets.SexIn(Name) is { } named)
        {
            Guard.Require(
                named == wanted,
                $"{File} holds '{Name}', which is not {wanted.Word()}. Choose another file."
            );
        }

        return this;
    }

    public LifeTable Ultimate()
    {
        var rates = UltimateRates();
        var hasSelectRates = document.Find("Age", "Duration") is not null;
        var table = LifeTable.FromDeathProbabilities(Name, rates.Keys.First(), rates.Values).WithSources(source);
        var unused = $"{Name} also has select rates, which are not used here. LifeTables.ReadSelect gives them.";
        return hasSelectRates ? table.WithWarnings(unused) : table;
    }

    /// <summary>The select rates of those selected at an age, and then the ultimate rates.</summary>
    public LifeTable Select(int age)
    {
        var byDuration = document.Find("Age", "Duration")
            ?? throw Guard.Error($"{File} has no select rates. Use LifeTables.Read.");
        var rows = document.Rows(byDuration);
        Guard.Require(
            rows.ContainsKey(age),
            $"{Name} has select rates for ages {rows.Keys.First()}-{rows.Keys.Last()}, not {age}. "
                + $"Use an age in that range."
        );

        var select = rows[age];
        var ultimate = UltimateRates();
        var firstUltimateAge = age + select.Count;

        // Tables count durations from 0 or from 1.
        Guard.Require(
            select.Keys.First() <= 1 && ultimate.Keys.First() <= firstUltimateAge,
            $"{Name} has no rate for some years after selection at age {age}. Use another age."
        );
        var later = ultimate.Where(rate => rate.Key >= firstUltimateAge).Select(rate => rate.Value);
        var name = Invariant($"{Name}, selected at {age}");
        return LifeTable.FromDeathProbabilities(name, age, select.Values.Concat(later)).WithSources(source);
    }

    public ImprovementScale Scale()
    {
        Guard.Require(IsScale, $"{File} holds '{document.ContentType}', not a projection scale. Use LifeTables.Read.");
        if (document.Find("Age", "Year") is not { } byYear)
        {
            var rates = ByAge();
            return ImprovementScale.FromSource(Name, AgesOf(rates.Keys), age => rates[age], source);
        }

        var rows = document.Rows(byYear);
        var allYears = rows.Values.SelectMany(row => row.Keys);
        var years = Years.From(allYears.Min(), allYears.Max());
        double Rate(int age, int year) => rows[age].GetValueOrDefault(year, double.NaN);
        return new(AgeYearValues.FromSources(Name, AgesOf(rows.Keys), years, Rate, source));
    }

    private static Ages AgesOf(IEnumerable<int> keys) => Ages.From(keys.First(), keys.Last());

    private SortedDictionary<int, double> UltimateRates()
    {
        Guard.Require(!IsScale, $"{File} holds an improvement scale, not a life table. Use ImprovementScales.Read.");
        return ByAge();
    }

    private SortedDictionary<int, double> ByAge()
    {
        var table = document.Find("Age")
            ?? throw Guard.Error($"{File} has no table by age alone. Choose a file with one.");
        return document.Values(table);
    }
}
