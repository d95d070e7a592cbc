using CsCheck;
using Supa.Data;
using Supa.Mortality;

namespace Supa.Tests;

public sealed class MortalityReaderTests : IDisposable
{
    private const string Deaths = "Deaths";
    private const string Exposure = "Exposure to risk";
    private const string Xml = """
        <XTbML><ContentClassification><ContentType>Annuitant Mortality</ContentType>
        <TableName>Own, Female</TableName></ContentClassification>
        <Table><MetaData><ScalingFactor>0</ScalingFactor><AxisDef><AxisName>Age</AxisName></AxisDef></MetaData>
        <Values><Axis><Y t="60">0.1</Y><Y t="61">0.2</Y><Y t="62">1</Y></Axis></Values></Table></XTbML>
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("as published")]
    [InlineData("split by a spreadsheet")]
    [InlineData("semicolons and decimal commas")]
    [InlineData("each line in one cell")]
    [InlineData("each line quoted")]
    [InlineData("long, by sex")]
    [InlineData("years across")]
    [InlineData("ages across")]
    public void Every_layout_gives_the_same_surface(string layout)
    {
        var surface = MortalitySurfaces.Read(
            scratch.Write("d.csv", Text(Deaths, layout)),
            scratch.Write("e.csv", Text(Exposure, layout)),
            Sex.Female
        );
        Assert.Equal((Ages.From(108, 110), Years.From(2000, 2002)), (surface.Ages, surface.Years));
        Assert.Equal(
            (3.25, 32.5, double.NaN),
            (surface.Deaths(110, 2000), surface.Exposure(110, 2000), surface.Deaths(109, 2001))
        );
        Assert.Equal(
            layout.Contains("across", StringComparison.Ordinal) || layout == "long, by sex"
                ? "d, female"
                : "Utopia, female",
            surface.Name
        );
    }

    [Fact]
    public void Bad_pairs_of_files_name_the_cell_or_cause()
    {
        var deaths = Text(Deaths);
        var exposures = Text(Exposure);
        void Refused(string first, string second, params string[] phrases) =>
            Expect.Refusal(
                () => MortalitySurfaces.Read(scratch.Write("d.txt", first), scratch.Write("e.txt", second), Sex.Female),
                phrases
            );
        Refused(exposures, deaths, "d.txt", "swapped");
        Refused(Text(Exposure, "years across"), Text(Deaths, "years across"), "swapped");
        Refused(
            deaths.Replace("3.25", "-3.25", StringComparison.Ordinal),
            exposures,
            "d.txt, row 6",
            "age 110 in 2000",
            "negative"
        );
        Refused(deaths[..deaths.IndexOf("  2002", StringComparison.Ordinal)], exposures, "2000-2001", "2000-2002");
        Refused(
            deaths[..deaths.LastIndexOf("  2002", StringComparison.Ordinal)],
            exposures,
            "no row for age 110 in 2002"
        );
        Refused(deaths, exposures.Replace("Utopia", "Erewhon", StringComparison.Ordinal), "Utopia", "Erewhon");
        Refused(deaths.Replace(" 108 ", " 105-109 ", StringComparison.Ordinal), exposures, "105-109", "single year");
        Refused("Year,Age,Deaths\n2000,60,1\n2000,65,2\n", exposures, "five-year");
        Refused("Year,60,65-69\n2000,1,2\n", exposures, "65-69");
        Refused("Year,Age,Sex,Deaths\n2000,60,male,1\n", exposures, "rows for male");
        Refused("Deaths of males\nYear,Age,Deaths\n2000,60,1\n", exposures, "labelled male");
        Refused("a,b\n1,2\n", exposures, "Year, Age and Deaths");
    }

    [Fact]
    public void Rates_and_life_tables_from_the_database_match_the_files()
    {
        var rates = Outside.DataFile("AUS.Mx_1x1.txt");
        Assert.Equal(
            1 - Math.Exp(-0.014523),
            MortalityTables.ReadRates(rates, Sex.Male).DeathProbability(65, 2000),
            1e-15
        );
        var fromRates = MortalitySurfaces.ReadRates(rates, Outside.DataFile("AUS.Exposures_1x1.txt"), Sex.Female);
        Assert.Equal(1, fromRates.Deaths(65, 2000) / Surfaces.AustralianFemales.Deaths(65, 2000), 1e-4);

        var path = Outside.DataFile("AUS.fltper_1x1.txt");
        var table = LifeTables.Read(path, year: 2000);
        Assert.Equal(
            (0.00766, Ages.From(0, 110), "Australia, female, 2000"),
            (table.DeathProbability(65), table.Ages, table.Name)
        );
        Assert.Equal(20.58, table.CompleteExpectancy(65), 0.01);
        Assert.Equal(0.00766, MortalityTables.Read(path).DeathProbability(65, 2000));
        Expect.Refusal(() => LifeTables.Read(path), "from 1921");
        Expect.Refusal(() => LifeTables.Read(path, Sex.Male, 2000), "female");
        Expect.Refusal(() => MortalityTables.Read(rates, Sex.Male), "death rates");
        Assert.Equal("The United States of America, total", Surfaces.Hmd("USA", Sex.Total).Name);
    }

    // q and e at birth as each workbook prints them.
    [Theory]
    [InlineData("Australian_Life_Tables_2015-17_Males.xlsx", null, null, 0.003547, 80.758)]
    [InlineData("Australian_Life_Tables_2015-17_Females.xlsx", Sex.Female, null, 0.00302, 84.849)]
    [InlineData("australian-life-tables-2020-22_0.xlsx", Sex.Male, null, 0.003394, 81.31)]
    [InlineData("australian-life-tables-2020-22_0.xlsx", Sex.Female, null, 0.00295, 85.34)]
    [InlineData("3302055001DO001_20212023.xlsx", Sex.Male, null, 0.00343, 81.0737)]
    [InlineData("3302055001DO001_20212023.xlsx", Sex.Female, "New South Wales", 0.00251, 85.21449)]
    public void Official_tables_give_their_printed_figures(
        string file,
        Sex? sex,
        string? region,
        double q,
        double expectancy
    )
    {
        var table = LifeTables.Read(Outside.DataFile(file), sex, region: region);
        Assert.Equal(q, table.DeathProbability(0), 1e-12);

        // The Bureau's tables stop at 100, where a few per cent are still alive.
        Assert.Equal(expectancy, table.CompleteExpectancy(0), table.Ages.Last > 101 ? 0.01 : 0.05);
    }

    [Fact]
    public void Official_scales_and_choices_are_read_as_published()
    {
        var factors = Outside.DataFile("improvement-factors_2.xlsx");
        var tables = Outside.DataFile("3302055001DO001_20212023.xlsx");
        Assert.Equal(0.025666, ImprovementScales.ReadGovernmentActuary(factors, Sex.Male).Rate(66, 2030), 1e-12);
        Assert.Equal(0.013863, ImprovementScales.ReadGovernmentActuary(factors, Sex.Female, 125).Rate(66, 2030), 1e-12);
        Expect.Refusal(() => ImprovementScales.ReadGovernmentActuary(factors, Sex.Male, 50), "50 year");
        Expect.Refusal(() => LifeTables.Read(tables), "Choose the sex");
        Expect.Refusal(() => LifeTables.Read(tables, Sex.Male, region: "Narnia"), "Tasmania");
    }

    [Fact]
    public void The_Societys_tables_give_their_printed_figures()
    {
        var aggregate = Outside.DataFile("t1438.xml");
        var scale = Outside.DataFile("t3136.xml");
        var select = Outside.DataFile("t3242.xml");
        Assert.Equal(0.00679, LifeTables.Read(aggregate, Sex.Female).DeathProbability(65));
        Assert.Equal(
            (0.0188, 0.01),
            (ImprovementScales.Read(scale).Rate(65, 2015), ImprovementScales.Read(scale).Rate(65, 2060))
        );
        var selected = LifeTables.ReadSelect(select, 40);
        Assert.Equal(
            (0.00018, 0.00648, 0.00725),
            (selected.DeathProbability(40), selected.DeathProbability(64), selected.DeathProbability(65))
        );
        Assert.Equal("t3242.xml", Assert.Single(selected.Sources).File);
        Assert.Equal("t3136.xml", Assert.Single(ImprovementScales.Read(scale).Sources).File);
        Assert.Contains(LifeTables.Read(select).Warnings, warning =>
            warning.Contains("ReadSelect", StringComparison.Ordinal)
        );
        Expect.Refusal(() => LifeTables.Read(scale), "improvement scale");
        Expect.Refusal(() => ImprovementScales.Read(aggregate), "not a projection scale");
        Expect.Refusal(() => LifeTables.Read(aggregate, Sex.Male), "not male");
        Expect.Refusal(() => LifeTables.ReadSelect(select, 17), "18-95");
    }

    [Theory]
    [InlineData("Age,qx\n60,0.1\n61,0.2\n62,1\n")]
    [InlineData("My table\n\nq;AGE\n100%;62\n20%;61\n10,0%;60\n")]
    [InlineData("age,lx\n60,1000\n61,900\n62,720\n")]
    [InlineData("Age,Male,Female\n60,0.3,0.1\n61,0.4,0.2\n62,1,1\n")]
    [InlineData("Sex,Age,qx\nM,60,1\nF,60,0.1\nF,61,0.2\nF,62,1\n")]
    [InlineData(Xml)]
    public void Your_own_life_table_loads_in_any_usual_form(string text) =>
        Assert.Equal(
            0.9 + 0.72,
            LifeTables.Read(scratch.Write("table.txt", text), Sex.Female).CurtateExpectancy(60),
            1e-12
        );

    [Fact]
    public void Your_own_forecast_may_hold_just_one_cohort_and_your_own_scale_just_ages()
    {
        var table = MortalityTables.Read(scratch.Write("own.csv", "age,year,q\n65,2010,0.1\n66,2011,0.2\n"));
        Assert.Equal(0.9 + 0.72, table.CurtateExpectancy(65, 2010), 1e-12);
        Expect.Refusal(() => table.PeriodTable(2010), "age 66 in 2010");
        Assert.Equal(
            0.015,
            ImprovementScales.Read(scratch.Write("scale.csv", "Age,Improvement\n60,2%\n61,1.5%\n")).Rate(61, 2030),
            1e-15
        );
        Expect.Refusal(
            () => LifeTables.Read(scratch.Write("abridged.csv", "Age,qx\n60,0.1\n65,0.2\n")),
            "row 3",
            "age groups"
        );
    }

    [Fact]
    public void Xml_entities_are_never_resolved()
    {
        var outside = new Uri(scratch.Write("value.txt", "0.1")).AbsoluteUri;
        var text =
            $"<!DOCTYPE XTbML [<!ENTITY q SYSTEM \"{outside}\">]>"
            + Xml.Replace(">0.1<", ">&q;<", StringComparison.Ordinal);
        Expect.Refusal(() => LifeTables.Read(scratch.Write("entity.xml", text)), "DOCTYPE");
        Expect.Refusal(() => LifeTables.Read(scratch.Write("cut.xml", Xml[..200])), "cut.xml, line 3");
    }

    [Fact]
    public void A_damaged_file_gives_a_result_or_the_kits_own_error()
    {
        var exposures = scratch.Write("e.txt", Text(Exposure));
        var overlay = MortalityModel.M3.Fit(Surfaces.Small).Forecast().Overlay(new LognormalShocks(0.1), 2000);
        (string Text, Func<string, object> Read)[] readers =
        [
            (Text(Deaths), path => MortalitySurfaces.Read(path, exposures, Sex.Female)),
            (Text(Deaths, "ages across"), path => MortalitySurfaces.Read(path, exposures, Sex.Female)),
            ("Sex,Age,qx\nF,60,0.1\nF,61,0.2\nF,62,1\n", path => LifeTables.Read(path)),
            (Xml, path => LifeTables.Read(path)),
            (MortalityFiles.Write(overlay), path => Calibrations.LoadMortality(path).CohortTable(65, 2010)),
        ];
        string[] inserts = ["", "-", "9", "\n", ",", "null", "1e400", "\"", "0"];
        var anyInsert = Gen.Int[0, inserts.Length - 1].Select(i => inserts[i]);
        var draws = Gen.Select(Gen.Int[0, readers.Length - 1], Gen.Int[0, 9999], Gen.Int[0, 12], anyInsert);
        foreach (var (reader, place, cut, insert) in draws.Cases(1000))
        {
            var (text, read) = readers[reader];
            var at = place * text.Length / 10_000;
            var damaged = text.Remove(at, Math.Min(cut, text.Length - at)).Insert(at, insert);
            var failure = Record.Exception(() => read(scratch.Write("damaged.txt", damaged)));
            Assert.True(failure is null or InputException, failure?.ToString());
        }
    }

    [Theory]
    [InlineData("Year,Age,Male qx,Female qx,Female lx\n2000,60,0.3,0.1,7\n")]
    [InlineData("Year,Age,Male,Female\n2000,60,0.3,0.1\n")]
    [InlineData("Year,Age,Gender,Value\n2000,60,men,0.3\n2000,60,women,0.1\n")]
    [InlineData("Age,X2000\n60,10%\n")]
    public void A_table_by_year_is_found_under_any_usual_heading(string text) =>
        Assert.Equal(0.1, MortalityTables.Read(scratch.Write("q.csv", text), Sex.Female).DeathProbability(60, 2000));

    [Theory]
    [InlineData("Year,Age,Male,Female\n2000,60,0.3,0.1\n", "a column for each sex")]
    [InlineData("Year,Age,Other\n2000,60,0.3\n", "no one column named qx")]
    [InlineData("Year,Age,qx\n2000,60,0.3\n2000,60,0.1\n", "age 60 in 2000 appears twice")]
    [InlineData("Year,Age,Sex,qx\n2000,60,X,0.3\n", "the sex is 'X'")]
    [InlineData("Year,Age,Sex,qx\n2000,60,F,0.3\n2000,60,M,0.3\n", "rows for female and male")]
    public void An_unclear_table_by_year_is_refused(string text, string cause) =>
        Expect.Refusal(() => MortalityTables.Read(scratch.Write("q.csv", text)), "q.csv", cause);

    [Theory]
    [InlineData("<ScalingFactor>0", "<ScalingFactor>3", "scaling factor")]
    [InlineData("t=\"61\"", "t=\"60\"", "appears twice")]
    [InlineData("t=\"62\"", "t=\"63\"", "skips values")]
    [InlineData(">0.2<", ">many<", "t=\"61\" is not a number")]
    [InlineData(">Age<", ">Year<", "no table by age alone")]
    public void A_faulty_XTbML_table_is_refused(string right, string wrong, string cause)
    {
        var path = scratch.Write("table.xml", Xml.Replace(right, wrong, StringComparison.Ordinal));
        Expect.Refusal(() => LifeTables.Read(path), "table.xml", cause);
    }

    private static string Text(string quantity, string layout = "as published")
    {
        var years = Years.From(2000, 2002);
        var ages = Ages.From(108, 110);
        var title = $"Utopia, {quantity} (period 1x1), ";
        string[][] rows =
        [
            ["Year", "Age", "Female", "Male", "Total"],
            .. years.SelectMany(year => ages.Select(age => Row(year, age))),
        ];
        var commaRows = rows.Select(row => "," + string.Join(',', row));
        var semicolonRows = rows.Select(row => string.Join(';', row.Select(WithDecimalComma)));
        var packedRows = rows.Select(row => "  " + string.Join("     ", row));
        IEnumerable<string> lines = layout switch
        {
            "split by a spreadsheet" =>
            [
                $"\"Utopia,\",{quantity.Replace(' ', ',')},(period,\"1x1),\"",
                ",,,,,",
                .. commaRows,
            ],
            "semicolons and decimal commas" => [$"{title};;;;", ";;;;", .. semicolonRows],
            "each line in one cell" =>
            [
                $"\"{title}\",Last modified: 1 May 2020",
                ",",
                .. packedRows.Select(row => row + ","),
            ],
            "each line quoted" => [$"\"{title}\"\tLast modified", "\t", .. packedRows.Select(row => $"\"{row}\"\t")],
            "long, by sex" => [$"sex,age,year,{quantity.Split(' ')[0]}", .. rows.Skip(1).Reverse().SelectMany(BySex)],
            "years across" => ["Age,2000,2001,2002", .. ages.Select(YearsAcross)],
            "ages across" => ["Year,108,109,110+", .. years.Select(AgesAcross)],
            _ => [$"{title}\tLast modified: 1 May 2020;  Methods Protocol: v6 (2017)", "", .. packedRows],
        };
        return string.Join('\n', lines) + "\n";

        string Value(int year, int age)
        {
            var figure = (age - 106.75 + year - 2000) * (quantity == Deaths ? 1 : 10);
            return (year, age) == (2001, 109) ? "." : Invariant($"{figure:0.00}");
        }

        string[] Row(int year, int age) => [Invariant($"{year}"), Age(age), Value(year, age), "7.00", "9.00"];
        string YearsAcross(int age) => $"{Age(age)},{string.Join(',', years.Select(year => Value(year, age)))}";
        string AgesAcross(int year) => Invariant($"{year},{string.Join(',', ages.Select(age => Value(year, age)))}");
        static string Age(int age) => age == 110 ? "110+" : Invariant($"{age}");
        static string WithDecimalComma(string cell) => cell == "." ? cell : cell.Replace('.', ',');
        static string[] BySex(string[] row) => [$"F,{row[1]},{row[0]},{row[2]}", $"M,{row[1]},{row[0]},{row[3]}"];
    }
}
