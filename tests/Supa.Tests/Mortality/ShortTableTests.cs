using Supa.Data;
using Supa.Mortality;

namespace Supa.Tests;

/// <summary>Tables whose evidence stops well before old age.</summary>
public class ShortTableTests
{
    [Theory]
    [InlineData(80_000, 1)]
    [InlineData(500, 0)]
    public void Survivors_who_are_all_taken_to_die_in_the_last_band_are_warned_of(double last, int warnings) =>
        Assert.Equal(
            warnings,
            LifeTableColumns.FromSurvivors("T", new([60, 65, 70], 74), [90_000, 86_000, last]).Warnings.Count
        );

    [Theory]
    [InlineData("60-70", true)]
    [InlineData("60-89", false)]
    public async Task A_law_fitted_below_old_age_says_so_when_it_is_saved(string ages, bool isWarned)
    {
        using var scratch = new Scratch();
        var (sample, saved) = (scratch.PathOf("sample.csv"), scratch.PathOf("law.json"));
        MortalitySurfaces.Sample.SaveCsv(sample);

        var result = await CommandResult.Of(
            "fit",
            "mortality",
            "--deaths",
            sample,
            "--sex",
            "female",
            "--model",
            "gompertz",
            "--ages",
            ages,
            "--years",
            "2000-2000",
            "--save",
            saved
        );

        result.Succeeded();
        Assert.Equal(
            isWarned,
            Calibrations.LoadMortality(saved).Warnings.Any(one => one.Contains("no guide", StringComparison.Ordinal))
        );
    }
}
