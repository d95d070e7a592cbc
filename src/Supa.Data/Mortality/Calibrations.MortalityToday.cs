using Supa.Mortality;

namespace Supa.Data;

public static partial class Calibrations
{
    private const string LifeTablesFile = "australian-life-tables-2020-22_0.xlsx";
    private const string ImprovementFile = "improvement-factors_2.xlsx";

    // The middle of the three years that the tables describe.
    private const int LifeTablesYear = 2021;

    /// <summary>
    /// Current Australian mortality that needs no data: M1 for ages 0 to 100, fitted by this kit to the Human Mortality
    /// Database for 1970-2019, with uncertainty in its drift.
    /// </summary>
    public static MortalityForecast MortalityToday(Sex sex) =>
        (MortalityForecast)MortalityFiles.Read(Bundled.Open(MortalityTodayCalibration.File(sex)));

    /// <summary>
    /// The Australian Life Tables 2020-22, carried forward by the Government Actuary's improvement factors. The kit
    /// ships no copy, so it needs the "life-tables" data set.
    /// </summary>
    /// <remarks>q(x, t) = q(x) (1 + I(x) / 100)^(t − 2021). It has no trend risk, which an overlay can add.</remarks>
    /// <param name="sex">Male or female.</param>
    /// <param name="pastYears">The span of history behind the factors: 25, or 125 for slower improvement.</param>
    /// <param name="data">The folder with the files. By default, <see cref="DataFolder.Default"/>.</param>
    /// <exception cref="InputException">The folder lacks the files, or the sex or span has no table.</exception>
    public static ImprovedTable LifeTablesToday(Sex sex, int pastYears = 25, DataFolder? data = null)
    {
        Guard.Require(
            sex is Sex.Male or Sex.Female,
            $"The Australian Life Tables are for males and for females, and not for both together. "
                + $"Choose one, or use Calibrations.MortalityToday (model = \"today\")."
        );
        var folder = data ?? DataFolder.Default;
        Guard.Require(
            folder.Has(LifeTablesFile) && folder.Has(ImprovementFile),
            $"The Australian Life Tables 2020-22 need {LifeTablesFile} and {ImprovementFile} in "
                + $"{folder.Description}. Run 'supa-research data fetch life-tables', "
                + $"or use Calibrations.MortalityToday (model = \"today\"), which needs no data."
        );

        var table = LifeTables.Read(folder.PathOf(LifeTablesFile), sex);
        var factors = ImprovementScales.ReadGovernmentActuary(folder.PathOf(ImprovementFile), sex, pastYears);
        return table.Improved(factors, LifeTablesYear);
    }
}
