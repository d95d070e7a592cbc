using Supa.Data;

namespace Supa.Tests;

/// <summary>In the scratch folder, "link" leads to the folder "deep/lessons", which holds "sum.txt".</summary>
public sealed class RealPathTests : IDisposable
{
    private readonly Scratch scratch = new();

    public RealPathTests()
    {
        Directory.CreateDirectory(scratch.PathOf("deep/lessons"));
        Directory.CreateSymbolicLink(scratch.PathOf("link"), scratch.PathOf("deep/lessons"));
        scratch.Write("deep/lessons/sum.txt", "1 + 1");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("deep/lessons/sum.txt", "deep/lessons/sum.txt")]
    [InlineData("link", "deep/lessons")]
    [InlineData("link/", "deep/lessons")]
    [InlineData("./link//./sum.txt", "deep/lessons/sum.txt")]
    [InlineData("link/not/yet.txt", "deep/lessons/not/yet.txt")]
    [InlineData("absent/../link/sum.txt", "deep/lessons/sum.txt")]
    public void A_link_is_followed_in_any_part(string path, string real) => AssertLeadsTo(real, path);

    [Fact]
    public void Two_dots_after_a_link_lead_above_its_target()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows strikes out '..' before it follows links.");

        AssertLeadsTo("deep/other.txt", "link/../other.txt");
        Assert.True(AreSame("link/../lessons/sum.txt", "deep/lessons/sum.txt"));
    }

    [Fact]
    public void The_file_that_dotnet_would_open_counts_as_the_same_too()
    {
        scratch.Write("top.txt", "at the top");

        Assert.Equal("at the top", File.ReadAllText(scratch.PathOf("link/../top.txt")));
        Assert.True(AreSame("link/../top.txt", "top.txt"));
        Assert.True(AreSame("top.txt", "link/../top.txt"));
    }

    [Fact]
    public void A_relative_link_starts_from_its_own_folder_and_may_lead_to_another_or_to_nothing()
    {
        File.CreateSymbolicLink(scratch.PathOf("deep/lessons/up.txt"), "../next.txt");
        File.CreateSymbolicLink(scratch.PathOf("deep/next.txt"), "lessons/unwritten.txt");

        AssertLeadsTo("deep/lessons/unwritten.txt", "link/up.txt");
    }

    [Fact]
    public void A_relative_path_starts_from_the_current_folder_and_none_rises_above_the_root()
    {
        var root = Path.GetPathRoot(scratch.Folder)!;

        Assert.Equal(Path.Join(RealPath.Of(Environment.CurrentDirectory), "absent.txt"), RealPath.Of("absent.txt"));
        Assert.Equal(root, RealPath.Of(Path.Join(root, "..", "..")));
    }

    [Fact]
    public void A_loop_of_links_is_refused()
    {
        File.CreateSymbolicLink(scratch.PathOf("one"), "two");
        File.CreateSymbolicLink(scratch.PathOf("two"), "one");

        Expect.Refusal(() => RealPath.Of(scratch.PathOf("one/sum.txt")), "one/sum.txt", "loop of links");
    }

    [Theory]
    [InlineData("link/sum.txt", "deep/lessons/sum.txt", true)]
    [InlineData("link/new.txt", "deep/lessons/new.txt", true)]
    [InlineData("link/sum.txt", "deep/sum.txt", false)]
    [InlineData("link/sum.txt", "link/new.txt", false)]
    public void Two_names_of_one_file_are_the_same(string first, string second, bool same) =>
        Assert.Equal(same, AreSame(first, second));

    [Fact]
    public void Letter_case_matters_only_where_the_file_system_says_so()
    {
        var ignoresCase = File.Exists(scratch.PathOf("deep/lessons/SUM.TXT"));

        AssertLeadsTo(ignoresCase ? "deep/lessons/sum.txt" : "deep/lessons/SUM.TXT", "link/SUM.TXT");
        Assert.Equal(ignoresCase, AreSame("link/sum.txt", "link/Sum.txt"));
        Assert.Equal(ignoresCase, AreSame("link/new.txt", "link/NEW.txt"));

        // Where case matters, this is a second file.
        scratch.Write("deep/lessons/SUM.TXT", "2 + 2");
        Assert.Equal(ignoresCase, AreSame("link/sum.txt", "link/SUM.TXT"));
    }

    private bool AreSame(string first, string second) =>
        RealPath.AreSame(scratch.PathOf(first), scratch.PathOf(second));

    // The temporary folder is itself behind a link on macOS.
    private void AssertLeadsTo(string real, string path) =>
        Assert.Equal(Path.GetFullPath(real, RealPath.Of(scratch.Folder)), RealPath.Of(scratch.PathOf(path)));
}
