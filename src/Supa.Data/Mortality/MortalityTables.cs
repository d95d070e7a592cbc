using Supa.Mortality;

namespace Supa.Data;

/// <summary>Reads a central forecast, or any other table by age and calendar year, long or wide.</summary>
public static class MortalityTables
{
    /// <summary>Reads death probabilities, q: a column named q or qx, a column for each sex, or a wide table.</summary>
    /// <param name="path">The file.</param>
    /// <param name="sex">Needed if the file holds more than one.</param>
    /// <param name="ages">The ages to keep, if not all.</param>
    /// <exception cref="InputException">
    /// The file lacks the sex or ages, ages are grouped, or a cell is repeated or out of range.
    /// </exception>
    public static MortalityTable Read(string path, Sex? sex = null, Ages? ages = null) =>
        Read(path, GridQuantity.Probabilities, q => q, sex, ages);

    /// <summary>
    /// Reads central death rates, m, such as the Human Mortality Database's Mx files, and takes q = 1 − e^(−m).
    /// </summary>
    /// <inheritdoc cref="Read(string, Sex?, Ages?)" path="/param|/exception"/>
    public static MortalityTable ReadRates(string path, Sex? sex = null, Ages? ages = null) =>
        Read(path, GridQuantity.Rates, Hazards.ToProbability, sex, ages);

    private static MortalityTable Read(
        string path,
        GridQuantity quantity,
        Func<double, double> toProbability,
        Sex? sex,
        Ages? ages
    )
    {
        var grid = AgeYearReader.Read(InputFile.Open(Guard.NotNull(path)), quantity, sex);
        var kept = ages ?? grid.Ages;
        Guard.Require(
            grid.Ages.Contains(kept.First) && grid.Ages.Contains(kept.Last),
            $"{grid.Source.File} covers ages {grid.Ages}, not all of {kept}. Choose ages within the data."
        );
        double Probability(int age, int year) => toProbability(grid.At(age, year));
        return new(AgeYearValues.FromSources(grid.Name(sex), kept, grid.Years, Probability, grid.Source));
    }
}
