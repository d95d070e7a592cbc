using Supa.Data;
using Supa.Mortality;
using static Supa.Tests.TablesByAge;

namespace Supa.Tests;

/// <summary>A small invented file, the kind that <c>inspect</c> should take it for, and its own reader.</summary>
internal sealed record Layout(string Kind, string Clean, Func<string, string> Read);

/// <summary>The publishers' and programs' layouts, other than those of <see cref="FileKinds"/>.</summary>
internal static class Layouts
{
    private const string Yields = "yields by term";
    private const string Deaths = "deaths by age and year";
    private const string LifeTable = "life table";
    private const string Xtbml = "XTbML table";

    private const string TableF17 = """
        F17 INVENTED RATES
        Title,Zero-coupon yield – 0 yrs,Zero-coupon yield – 0.25 yrs,Zero-coupon yield – 1 yr,Zero-coupon yield – 10 yrs
        Units,Per cent,Per cent,Per cent,Per cent
        Series ID,FZCY0D,FZCY25D,FZCY100D,FZCY1000D
        25-Mar-2025,4.1,4.05,3.8,4.4
        26-Mar-2025,4.1,4.04,3.9,4.5
        """;
    private const string Treasury = """
        Date,"1 Mo","1.5 Mo","3 Mo","6 Mo","1 Yr","7 Yr","10 Yr"
        02/14/2025,4.51,4.50,4.45,4.36,4.23,4.28,4.41
        02/13/2025,4.48,,4.42,4.33,4.20,4.24,4.38
        """;
    private const string SeriesSideBySide =
        ",Nominal,,Real,\nDate,1Y,10Y,1Y,10Y\n2025-03-25,4,4.5,1,2\n2025-03-26,4.1,4.6,1.1,2.1";
    private const string SeriesStacked =
        "date,country,tenor,yield\n2025-03-26,AU,3M,4\n2025-03-26,AU,10Y,4.5\n2025-03-26,NZ,3M,3\n2025-03-26,NZ,10Y,4";
    private const string Prices =
        "date,settlement_date,bond,price,price_type\n"
        + "2025-03-26,2025-03-28,4.75% 21 Apr 2027,101.5,clean\n2025-03-26,2025-03-28,3.25% 21 Apr 2029,97.9,clean";
    private const string EiopaParameters =
        "Country,Euro_Maturities,Euro_Values\nCoupon_freq,1,1\nLLP,3,3\nConvergence,40,40\nUFR,3.45,3.45\n"
        + "alpha,0.12,0.12\nCRA,10,10\n1,1,0.4\n2,2,-0.5\n3,3,0.2";
    private const string ScenarioSet =
        "path,year,inflation,long_rate\n1,0,,0.04\n1,1,0.02,0.041\n1,2,0.03,0.045\n2,0,,0.04\n2,1,0.01,0.03\n2,2,0.025,0.035";

    private static readonly int[] SomeYears = [2010, 2011, 2012];
    private static readonly string[] SingleAges = ["80", "81", "82", "83"];

    public static IReadOnlyDictionary<string, Layout> All { get; } =
        new Dictionary<string, Layout>
        {
            ["table F16"] = new("bond quotes", QuoteFileTests.TableF16, path => BondQuotes.Read(path).Latest.ToCsv()),
            ["prices"] = new("bond quotes", Prices, path => BondQuotes.Read(path).Latest.ToCsv()),
            ["table F17"] = new(Yields, TableF17, path => LastMarket(path, YieldKind.Zero)),
            ["US Treasury"] = new(Yields, Treasury, path => LastMarket(path, YieldKind.Par)),
            ["series side by side"] = new(Yields, SeriesSideBySide, path => LastMarket(path + "#real", YieldKind.Zero)),
            ["series stacked"] = new(Yields, SeriesStacked, path => LastMarket(path + "#NZ", YieldKind.Par)),
            ["cash rate"] = new(
                "cash rate history",
                "Series ID,ARBAMPCNCRT\n23-Jan-1990,17.00 to 17.50\n04-Nov-2020,0.1\n04-May-2022,0.35",
                path => CashRateHistory.Read(path).ToCsv()
            ),
            ["EIOPA parameters"] = new("EIOPA curve parameters", EiopaParameters, path =>
                string.Concat(EiopaCurves.ReadParameters(path).Values.Select(one => one.Curve.ToCsv()))
            ),
            ["scenario set"] = new("scenario set", ScenarioSet, path => ScenarioSets.Read(path).Name),
            ["bands"] = new(Deaths, Database("Deaths (period 5x1)", ["0", "1-4", "5-9", "10+"], 40), ReadSurface),
            ["population"] = new(
                "population counts by age and year",
                Database("Population size (abridged)", SingleAges, 9000),
                ReadAsExposure
            ),
            ["cohort rates"] = new(
                "death rates by age and year",
                Database("Death rates (cohort 1x1)", SingleAges, 0.04),
                path => Write(MortalityTables.ReadRates(path, Sex.Male))
            ),
            ["sexes side by side"] = new(
                "deaths and exposures by age and year",
                ",,Males,,Females,\nYear,Age,Deaths,Exposure (thousands),Deaths,Exposure (thousands)\n"
                    + ByAgeAndYear(SingleAges, (age, year) => $"{year},{age},600,8.5,500,9.5"),
                path => FileKinds.Write(MortalitySurfaces.Read(path, Sex.Female))
            ),
            ["R matrix"] = new(
                "unnamed figures by age and year",
                "\"X2010\" \"X2011\"\n\"65\" 0.011 0.010\n\"66\" 0.012 0.011\n\"67\" 0.014 0.013",
                path => Write(MortalityTables.Read(path))
            ),
            ["Eurostat"] = new(LifeTable, Eurostat(), ReadLifeTable),
            ["Social Security"] = new(
                LifeTable,
                Text("Females\nYear,x,q(x),l(x)", age => $"2018,{age},{Female(age)},{100_000 * Alive(Female, age):0}"),
                ReadLifeTable
            ),
            ["National Statistics"] = new(
                LifeTable,
                Text("Males,,,Females\nage,qx per 1000,,age,qx (%)", age =>
                    $"{age},{1000 * Male(age):0.###},,{age},{100 * Female(age):0.####}"
                ),
                ReadLifeTable
            ),
            ["Government Actuary's factors"] = new(
                "improvement scale",
                Text(",25 year,,125 year,\nAge,Males,Females,Males,Females", age => $"{age},-2.5,-2.1,-1.1,-1.2"),
                path => ImprovementScales.ReadGovernmentActuary(path, Sex.Female).ToCsv()
            ),
            ["XTbML by sex"] = new(
                Xtbml,
                Xml("78", "Example", XmlByAge("Female", Female, 100), XmlByAge("Male", Male, 100)),
                ReadLifeTable
            ),
            ["XTbML select"] = new(
                Xtbml,
                Xml("4", "Example", XmlGrid("Duration", [1, 2]), XmlByAge("", Female, 100, Axis("Duration", 3))),
                path => LifeTables.ReadSelect(path, 101).ToCsv()
            ),
            ["XTbML by year"] = new(Xtbml, Xml("3", "Example", XmlGrid("Year", SomeYears)), path =>
                LifeTables.Read(path, year: 2011).ToCsv()
            ),
            ["XTbML scale"] = new(
                Xtbml,
                Xml("22", "Example", XmlRows("", ["Age", "Year"], [60, 61, 62], SomeYears, (_, _) => 0.015)),
                path => ImprovementScales.Read(path).ToCsv()
            ),
        };

    private static string ByAgeAndYear(string[] ages, Func<string, int, FormattableString> row) =>
        string.Join('\n', from year in SomeYears from age in ages select FormattableString.Invariant(row(age, year)));

    private static string Database(string title, string[] ages, double figure) =>
        $"Utopia, {title}\tLast modified: 01 Jan 2024\n\n  Year  Age  Female  Male  Total\n"
        + ByAgeAndYear(ages, (age, year) => $"  {year}  {age}  {figure}  {1.25 * figure}  {1.125 * figure}");

    private static string Eurostat() =>
        Text(
            "freq,indic_de,sex,age,geo\\TIME_PERIOD\t2022 ",
            age => $"A,PROBDEATH,F,Y{age},XX\t{Female(age)} p",
            80,
            94
        ) + "A,PROBDEATH,F,Y_GE95,XX\t1 \nA,DEATHRATE,F,Y_GE95,XX\t0.3 \n";

    private static string XmlGrid(string axis, int[] keys) =>
        XmlRows("", ["Age", axis], Ages.From(100, 103), keys, (age, _) => 0.8 * Female(age));

    private static string LastMarket(string path, YieldKind kind)
    {
        var yields = YieldHistory.Read(path, kind);
        return yields.Market(yields.Dates[^1]).ToCsv();
    }

    private static string ReadLifeTable(string path) => LifeTables.Read(path, Sex.Female).ToCsv();

    private static string Write(MortalityTable table) =>
        string.Join(' ', table.Values.Cells.Select(cell => Invariant($"{cell.Value}")));

    private static string ReadSurface(string path) =>
        ReadPair(new(path), new(Text: Database("Exposure to risk (period 5x1)", ["0", "1-4", "5-9", "10+"], 9000)));

    private static string ReadAsExposure(string path) =>
        ReadPair(new(Text: Database("Deaths (period 1x1)", SingleAges, 400)), new(path));

    private static string ReadPair(Given deaths, Given exposures)
    {
        var surface = MortalitySurfaces.Read(deaths.Open(), exposures.Open(), Sex.Female);
        return surface.ToCsv();
    }

    /// <summary>A file on disk, or a clean one's text.</summary>
    private sealed record Given(string? Path = null, string Text = "")
    {
        public InputFile Open() =>
            Path is null ? new("clean.txt", System.Text.Encoding.UTF8.GetBytes(Text)) : InputFile.Open(Path);
    }
}
