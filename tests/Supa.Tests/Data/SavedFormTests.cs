using System.Text;
using Supa.Data;
using Supa.Mortality;

namespace Supa.Tests;

/// <summary>However a file is saved, it gives the clean file's result.</summary>
public sealed class SavedFormTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Tables => [.. FileKinds.Tables.Keys];

    public static TheoryData<string> TomlFiles =>
        [.. Bundled.Files.Where(file => file.EndsWith(".toml", StringComparison.Ordinal))];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_sample_is_tried()
    {
        var samples = Bundled.Files.Where(file => file.StartsWith("samples/", StringComparison.Ordinal));
        var tables = samples.Where(file => !file.EndsWith(".toml", StringComparison.Ordinal));
        Assert.Empty(tables.Select(Path.GetFileName).Except(FileKinds.Tables.Keys));
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_table_reads_alike_in_every_form(string kind) =>
        AssertAlike(FileKinds.Tables[kind].Clean, FileKinds.Tables[kind].Read, SavedForms.All);

    [Theory]
    [MemberData(nameof(TomlFiles))]
    public void A_scenario_or_rule_file_reads_alike_in_every_form(string file)
    {
        var forms = new Dictionary<string, Func<string, byte[]>>(SavedForms.Encodings)
        {
            ["tabs"] = text => Encoding.UTF8.GetBytes(text.Replace(" = ", "\t=\t", StringComparison.Ordinal)),
            ["keys in capitals"] = text => Encoding.UTF8.GetBytes(string.Join('\n', text.Split('\n').Select(Shouted))),
        };
        Func<string, string> read =
            file.StartsWith("rules/", StringComparison.Ordinal) ? ReadRules
            : file == "samples/problem.toml" ? Solve
            : RunScenario;
        AssertAlike(Bundled.Open(file).Text(), read, forms);

        static string Solve(string path) => RetirementProblems.Read(path).Solve().ToCsv();
        static string ReadRules(string path) => RuleSets.Read(path).ToCsv();
        static string RunScenario(string path) => (Scenario.Read(path) with { Options = new(64, 1) }).Run().ToCsv();
        static string Shouted(string line)
        {
            var parts = line.Split('=', 2);
            return string.Join('=', [parts[0].ToUpperInvariant(), .. parts[1..]]);
        }
    }

    [Fact]
    public void A_saved_calibration_reads_alike_in_every_encoding() =>
        AssertAlike(
            Bundled.Open("calibrations/supa.json").Text(),
            path => Calibrations.SupaFile.Write(Calibrations.LoadSupa(path)),
            SavedForms.Encodings.Where(form => form.Key != "Windows-1252")
        );

    [Fact]
    public void A_mortality_database_file_reads_alike_once_a_spreadsheet_has_saved_it()
    {
        const string title =
            "Atlantis, Deaths (period 1x1), \tLast modified: 01 Jan 2020;  Methods Protocol: v6 (2017)";
        const string splitTitle = "\"Atlantis,\",Deaths,(period,\"1x1),\",Last,modified:";
        var figures =
            from year in Years.From(2000, 2003)
            from age in Ages.From(105, 110)
            select new[] { $"{year}", age == 110 ? "110+" : $"{age}", $"{year - age}.25", ".", "9.50" };
        string[][] rows =
        [
            ["Year", "Age", "Female", "Male", "Total"],
            .. figures,
        ];
        string[] lines = [.. rows.Select(row => string.Concat(row.Select(cell => cell.PadLeft(12))))];
        string[] footnotes = ["", "Source: Human Mortality Database, 2020", "Figures at the last ages are estimates"];
        var exposureRows = string.Concat(figures.Select(row => $"{row[0]},{row[1]},50000\n"));
        var exposures = scratch.Write("exposures.csv", "Year,Age,Exposure\n" + exposureRows);
        var forms = new Dictionary<string, Func<string, byte[]>>
        {
            ["in columns"] = _ => Text(splitTitle, rows.Select(row => $",{string.Join(',', row)},,")),
            ["with tabs"] = _ => Text(title, rows.Select(row => string.Join('\t', row))),
            ["with decimal commas"] = _ => Text(title, rows.Select(row => string.Join(';', row.Select(WithComma)))),
            ["a line to a cell"] = _ => Text(title, lines.Select(line => line + ",,")),
            ["a line to a cell, with tabs"] = _ => Text(title, lines.Select(line => line + "\t")),
            ["a line to a cell, in xlsx"] = _ =>
                Workbooks.Xlsx([
                    [title],
                    [],
                    .. lines.Select(line => new[] { line }),
                ]),
            ["with a footnote"] = _ => Text(title, [.. lines, .. footnotes]),
        };

        AssertAlike(Encoding.UTF8.GetString(Text(title, lines)), Read, forms);

        string Read(string path) => FileKinds.Write(MortalitySurfaces.Read(path, exposures, Sex.Female));
        static string WithComma(string cell) => cell == "." ? cell : cell.Replace('.', ',');
        static byte[] Text(string heading, IEnumerable<string> body) =>
            Encoding.UTF8.GetBytes($"{heading}\n\n{string.Join('\n', body)}\n");
    }

    private void AssertAlike(
        string clean,
        Func<string, string> read,
        IEnumerable<KeyValuePair<string, Func<string, byte[]>>> forms
    )
    {
        var path = scratch.Write("theirs.txt", clean);
        var expected = read(path);
        Assert.Contains(expected, char.IsAsciiDigit);
        Assert.All(forms, form =>
        {
            File.WriteAllBytes(path, form.Value(clean));
            Assert.Equal(expected, read(path));
        });
    }
}
