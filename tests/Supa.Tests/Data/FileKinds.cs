using Supa.Data;
using Supa.Mortality;
using Supa.Tables;

namespace Supa.Tests;

/// <summary>A clean file of each kind of table, and a reader that writes out every figure that it got.</summary>
internal static class FileKinds
{
    private static readonly DateOnly[] Quarters = [.. Enumerable.Range(0, 48).Select(quarter => new DateOnly(2000, 4, 1).AddMonths(3 * quarter).AddDays(-1))];

    public static IReadOnlyDictionary<string, (string Clean, Func<string, string> Read)> Tables { get; } = new Dictionary<string, (string, Func<string, string>)>
    {
        ["bond-quotes.csv"] = (Sample("bond-quotes.csv"), path => BondQuotes.Read(path) is var quotes ? Lines(quotes.Dates.Select(date => quotes.On(date).ToCsv())) : ""),
        ["economic-history.csv"] = (Sample("economic-history.csv"), path => Lines(EconomicHistories.Read(path).Observations.Select(Write))),
        ["market-returns-template.csv"] = (FilledTemplate(), ReadMarketReturns),
        ["mortality.csv"] = (Sample("mortality.csv"), path => Write(MortalitySurfaces.Read(path, Sex.Female))),
        ["survey-responses.csv"] = (Sample("survey-responses.csv"), ReadSurvey),
        ["yearly returns"] = (Sample("economic-history.csv"), path => Figures(AssetHistories.ReadYearly(path).ToTable())),
        ["quarters"] = (
            Quarterly("date,gdp,cpi,share_price_index,long_rate_pct", n => Invariant($"{250_000 + (n * n)},{70 + (0.5 * n)},{3000.5 + (n * 17 % 90)},{5 + (0.25 * (n % 7))}")),
            path => Figures(AssetHistories.ReadQuarterly(path).ToTable())),
        ["series"] = (Quarterly("date,OTHER,GDP", n => Invariant($"{n},{1200.25 + n}")), path => TimeSeries.Read(path, "GDP", Frequency.Quarterly).ToCsv()),
        ["yields by term"] = (
            Quarterly("Date,1Y,10Y", n => Invariant($"{(0.25 * n) - 1},{2 + (0.125 * n)}")),
            path => YieldHistory.Read(path, YieldKind.Zero) is var yields ? Lines(yields.Terms.SelectMany(yields.AtTerm).Select(at => Invariant($"{at.Date:O} {at.Yield}"))) : ""),
        ["life table"] = ("Age,lx\n60,100000\n61,90000.5\n62,72000\n63,1250\n", path => Figures(LifeTables.Read(path).ToTable())),
        ["improvement scale"] = ("Age,Improvement\n60,0.02\n61,0.015\n62,-0.001\n", path => Figures(ImprovementScales.Read(path).ToTable())),
    };

    public static string Sample(string name) => Bundled.Open($"samples/{name}").Text();

    public static string Write(MortalitySurface surface) =>
        Lines(surface.Years.SelectMany(year => surface.Ages.Select(age => Invariant($"{year} {age} {surface.Deaths(age, year)} {surface.Exposure(age, year)}"))));

    private static string Write(Economy.EconomicYear year) => Invariant(
        $"{year.Year} {year.Cpi} {year.Wages} {year.LongRate} {year.ShortRate} {year.Market?.SharePriceIndex} {year.Market?.AustralianShares} {year.Market?.InternationalShares} {year.Market?.AustralianBonds} {year.Market?.InternationalBonds}");

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);

    private static string Figures(Table table) => table.ToCsv();

    private static string Quarterly(string header, Func<int, string> figures) => Lines(Quarters.Select((date, n) => Invariant($"{date:O},{figures(n)}")).Prepend(header)) + "\n";

    private static string FilledTemplate()
    {
        var (template, history) = (SavedForms.Rows(Sample("market-returns-template.csv")), SavedForms.Rows(Sample("economic-history.csv")));
        return Lines(history.Select(row => string.Join(',', template[0].Select(heading => row[Array.IndexOf(history[0], heading)])))) + "\n";
    }

    private static string ReadMarketReturns(string path)
    {
        using var folder = new EconomyFolder();
        File.Copy(path, Path.Combine(folder.Data.Location!, EconomicHistories.MarketFile));
        return Lines(EconomicHistories.Build(folder.Data).Observations.Select(Write));
    }

    // The order of the questions and the case of their headings are the user's own.
    private static string ReadSurvey(string path)
    {
        var survey = SurveyFiles.Read(path);
        var counts = survey.Questions.SelectMany(question => new[] { "Essential", "Life", "3", "At work" }.Select(answer => Invariant($"{question.ToUpperInvariant()} {answer} {Count(question, answer)}")));
        return Lines(counts.Order(StringComparer.Ordinal).Prepend(Invariant($"{survey.Count}")));

        int Count(string question, string answer)
        {
            try
            {
                return survey.Where(question, answer).Count;
            }
            catch (InputException)
            {
                return 0;
            }
        }
    }
}
