using Supa.Data;
using Supa.Economy;
using Supa.Tables;

namespace Supa.Tests;

/// <summary>Reading and writing through symbolic links.</summary>
public sealed class LinkTests : IDisposable
{
    private const string Written = "x\n1\n";

    private static readonly Table Result = Table.Of("Result", [1]).Column("x", value => value);

    private readonly Scratch scratch = new();

    public LinkTests() => Directory.CreateDirectory(scratch.PathOf("store/inner"));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_write_through_a_link_updates_its_file_and_keeps_the_link(bool fileExists)
    {
        var target = fileExists ? scratch.Write("store/result.csv", "earlier") : scratch.PathOf("store/result.csv");
        var link = Link("latest.csv", "store/result.csv");

        Result.SaveCsv(link);

        Assert.Equal(Written, File.ReadAllText(target));
        Assert.Equal("store/result.csv", new FileInfo(link).LinkTarget);
        Assert.Equal([target], Directory.GetFiles(scratch.PathOf("store")));
    }

    [Theory]
    [InlineData("out.csv", "store/history.csv", "out.csv")]
    [InlineData("out", "store", "out/history.csv")]
    public void No_writer_follows_a_link_onto_an_input(string link, string target, string writtenAs)
    {
        var text = FileKinds.Sample("economic-history.csv");
        var input = scratch.Write("store/history.csv", text);
        Link(link, target);
        var history = EconomicHistories.Read(input);
        var path = scratch.PathOf(writtenAs);

        AssertRefused(() => history.SaveCsv(path), writtenAs, "through a link", "history.csv, which was read as input");
        AssertRefused(() => Calibrations.Supa.Simulate(years: 1, paths: 2).Export(path), "through a link");
        AssertRefused(() => Calibrations.Supa.Save(path), "not a saved calibration");
        Assert.Equal(text, File.ReadAllText(input));
    }

    [Fact]
    public void An_input_is_replaced_under_its_real_name_or_the_one_that_it_was_read_by()
    {
        var real = RealPath.Of(scratch.Write("store/result.csv", "earlier"));
        var link = Link("latest.csv", real);
        InputFile.Open(link);

        AtomicFile.Write(link, "by the link");
        Assert.Equal("by the link", File.ReadAllText(real));

        AtomicFile.Write(real, "by its real name");
        Assert.Equal("by its real name", File.ReadAllText(link));
    }

    [Fact]
    public void A_result_that_was_read_back_can_be_written_again_through_the_same_link()
    {
        var link = Link("latest.csv", "store/result.csv");
        AtomicFile.Write(link, "earlier");
        InputFile.Open(scratch.PathOf("store/result.csv"));

        Result.SaveCsv(link);

        Assert.Equal(Written, File.ReadAllText(link));
    }

    [Fact]
    public void A_calibration_replaces_only_a_calibration_behind_a_link()
    {
        var link = Link("model.json", "store/file");
        var target = scratch.Write("store/file", "my notes");
        AssertRefused(() => Calibrations.Supa.Save(link), "not a saved calibration");
        Assert.Equal("my notes", File.ReadAllText(target));

        scratch.Write("store/file", "");
        Calibrations.AustralianCurve.Save(link);
        Calibrations.Supa.Save(link);
        Assert.Equal(Calibrations.Supa.Parameters, Calibrations.LoadSupa(target).Parameters);
    }

    [Fact]
    public void A_loop_of_links_is_neither_read_nor_replaced()
    {
        var link = Link("loop.csv", "loop.csv");

        AssertRefused(() => InputFile.Open(link), "loop of links");
        AssertRefused(() => Result.SaveCsv(link), "loop of links");
        Assert.Equal("loop.csv", new FileInfo(link).LinkTarget);
    }

    [Fact]
    public void A_file_behind_a_relative_link_in_a_linked_folder_is_read_whole()
    {
        const string whole = "a,x\n1,2\n3,4\n";
        scratch.Write("store/data.csv", whole);
        Link("store/inner/data.csv", "../data.csv");
        Link("shortcut", "store/inner");

        // This is where the link would lead if its ".." were struck out with "shortcut".
        scratch.Write("data.csv", "shorter");

        Assert.Equal(whole, InputFile.Open(scratch.PathOf("shortcut/data.csv")).Text());
    }

    [Theory]
    [InlineData("/dev/null", true)]
    [InlineData("/dev/shm/result.csv", false)]
    [InlineData("/home/dev/result.csv", false)]
    public void A_device_is_told_from_a_file(string path, bool isDevice) =>
        Assert.Equal(isDevice && !OperatingSystem.IsWindows(), AtomicFile.IsDevice(path));

    private static void AssertRefused(Action action, params string[] phrases)
    {
        var message = Assert.Throws<InputException>(action).Message;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message, StringComparison.Ordinal));
    }

    private string Link(string name, string target)
    {
        var path = scratch.PathOf(name);
        var leadsToFolder = Directory.Exists(Path.Combine(Path.GetDirectoryName(path)!, target));
        _ = leadsToFolder ? Directory.CreateSymbolicLink(path, target) : File.CreateSymbolicLink(path, target);
        return path;
    }
}
