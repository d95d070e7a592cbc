using Supa.Cli;

namespace Supa.Tests;

public class BuildStampTests
{
    [Theory]
    [InlineData("notebooks/mine.ipynb", true)]
    [InlineData("src/Supa/Member.cs", false)]
    [InlineData("data/rules/new.toml", false)]
    [InlineData("Directory.Build.props", false)]
    public void A_build_is_current_until_a_source_changes(string edited, bool isCurrent)
    {
        using var scratch = new Scratch();
        var file = scratch.PathOf(edited);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        Directory.CreateDirectory(scratch.PathOf("artifacts"));
        File.WriteAllText(file, "");
        Assert.False(BuildStamp.IsCurrent(scratch.Folder));

        var stamp = scratch.Write("artifacts/launcher.stamp", $"\"{scratch.Folder}\"\r\n");
        Assert.True(BuildStamp.IsCurrent(scratch.Folder));
        Assert.False(BuildStamp.IsCurrent(Path.Combine(scratch.Folder, ".")));

        File.SetLastWriteTimeUtc(file, File.GetLastWriteTimeUtc(stamp).AddSeconds(1));
        Assert.Equal(isCurrent, BuildStamp.IsCurrent(scratch.Folder));
    }
}
