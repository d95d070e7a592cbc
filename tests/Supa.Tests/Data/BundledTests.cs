using System.Text.RegularExpressions;
using Supa.Data;

namespace Supa.Tests;

public partial class BundledTests
{
    [Fact]
    public void Every_bundled_calibration_and_sample_matches_a_refit()
    {
        var rebuilt = Bundled.Rebuild(Outside.AllData).ToArray();
        var calibrations = Bundled.Files.Where(file => file.StartsWith("calibrations/", StringComparison.Ordinal));

        Assert.Empty(calibrations.Except(rebuilt.Select(made => made.File)));
        Assert.All(rebuilt, made => AssertAlike(made.Text, Bundled.Open(made.File).Text()));
    }

    [Fact]
    public void The_catalogue_has_the_hash_of_every_real_file()
    {
        var data = Outside.AllData;
        Assert.All(CatalogueEntry.All, entry => Assert.Equal(entry.Sha256, data.Open(entry.File).Sha256));
    }

    // Maths libraries differ in their last bits, so figures are compared as numbers and the rest as text.
    private static void AssertAlike(string rebuilt, string shipped)
    {
        Assert.Equal(Figure().Replace(rebuilt, "#"), Figure().Replace(shipped, "#"));
        foreach (var (made, kept) in Figures(rebuilt).Zip(Figures(shipped)))
        {
            Assert.Equal(made, kept, 1e-7 * (1 + Math.Abs(made)));
        }
    }

    private static IEnumerable<double> Figures(string text) =>
        Figure().Matches(text).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"-?\d+\.\d+(E[+-]\d+)?")]
    private static partial Regex Figure();
}
