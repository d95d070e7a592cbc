using Supa.Data;

namespace Supa.Tests;

/// <summary>
/// These change the current folder and the environment, which the whole process shares, so they run alone.
/// </summary>
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(DataFolderTests))]
public sealed class DataFolderTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string startingFolder = Environment.CurrentDirectory;
    private readonly string? dataVariable = Environment.GetEnvironmentVariable("SUPA_DATA");

    public void Dispose()
    {
        Environment.CurrentDirectory = startingFolder;
        Environment.SetEnvironmentVariable("SUPA_DATA", dataVariable);
        scratch.Dispose();
    }

    [Fact]
    public void A_relative_folder_stays_where_it_was_when_it_was_given()
    {
        Directory.CreateDirectory(scratch.PathOf("data"));
        scratch.Write("data/cpi.csv", "mine");
        Environment.CurrentDirectory = scratch.Folder;
        DataFolder[] folders = [new("data"), DataFolder.None with { Location = "data" }];
        var here = new DataFolder("");

        Environment.CurrentDirectory = startingFolder;

        Assert.All(folders, folder => Assert.Equal("mine", File.ReadAllText(folder.PathOf("cpi.csv"))));
        Assert.True(here.Has("data/cpi.csv"));
    }

    [Fact]
    public void A_relative_variable_starts_from_where_the_process_did()
    {
        Environment.SetEnvironmentVariable("SUPA_DATA", "my data");

        Environment.CurrentDirectory = scratch.Folder;

        Assert.Equal(Path.Combine(startingFolder, "my data"), DataFolder.Default.Location);
    }

    [Fact]
    public void An_absolute_variable_is_taken_as_it_is_and_a_blank_one_means_the_cache()
    {
        Environment.SetEnvironmentVariable("SUPA_DATA", scratch.Folder);
        Assert.Equal(scratch.Folder, DataFolder.Default.Location);

        Environment.SetEnvironmentVariable("SUPA_DATA", "");
        Assert.Equal("supa-research", Path.GetFileName(DataFolder.Default.Location));
    }

    [Fact]
    public void A_set_is_there_only_when_all_its_files_are()
    {
        using var economy = new EconomyFolder();
        Assert.True(economy.Data.HasSet("economy"));

        File.Delete(economy.Data.PathOf("g1-data.csv"));

        Assert.False(economy.Data.HasSet("economy"));
        Expect.Refusal(() => economy.Data.HasSet("weather"), "'weather'", "economy, ");
    }

    [Theory]
    [InlineData("g1-data.csv", "Run 'supa-research data fetch economy'.")]
    [InlineData("market-returns.csv", "licensed index data")]
    [InlineData("mine.csv", "Put it there.")]
    public void An_absent_file_comes_with_the_way_to_get_it(string file, string remedy) =>
        Expect.Refusal(() => DataFolder.None.PathOf(file), file, "(none)", remedy);
}
