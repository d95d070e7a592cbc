namespace Supa.Tests;

public class LayerTests
{
    public static TheoryData<string> Projects =>
        [.. Directory.GetFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories).Select(ProjectName)];

    [Theory]
    [MemberData(nameof(Projects))]
    [Trait("Speed", "Slow")]
    public void No_folders_of_a_project_use_each_other(string project)
    {
        var folders = new FolderUses(project);
        var suspects = folders.BySpelling().ToLookup(use => new FolderUse(use.User, use.Used));

        // Asking the compiler is slow, so it is asked only about uses that would close a cycle.
        var real = OnCycles([.. suspects.Select(pair => pair.Key)])
            .SelectMany(pair => suspects[pair].Where(folders.IsReal).Take(1));
        var cyclic = OnCycles([.. real]);

        Assert.NotEmpty(suspects);
        Assert.True(cyclic.Length == 0, string.Join('\n', cyclic.AsEnumerable()));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_real_use_is_found()
    {
        var folders = new FolderUses("Supa.Data");
        var uses = folders
            .BySpelling()
            .Where(use => (use.User, use.Used, use.Name!.Identifier.Text) == ("Curves", "Tabular", "Sheet"));

        Assert.Contains(uses, folders.IsReal);
    }

    [Fact]
    public void A_cycle_through_three_folders_is_found()
    {
        FolderUse[] cycle = [new("A", "B"), new("B", "C"), new("C", "A")];

        Assert.Equal(cycle, OnCycles([new("Top", "A"), .. cycle, new("C", "Bottom")]));
    }

    [Theory]
    [InlineData(typeof(Estimate))]
    [InlineData(typeof(Economy.SupaModel))]
    [InlineData(typeof(Retirement.Projection))]
    public void The_models_know_nothing_of_the_console_or_notebooks(Type type)
    {
        var references = type.Assembly.GetReferencedAssemblies().Select(assembly => assembly.Name!);

        Assert.All(references, name => Assert.DoesNotMatch("Console|Interactive|Plotly|Deedle|Supa.Data", name));
    }

    private static string ProjectName(string file) => Path.GetFileNameWithoutExtension(file);

    private static FolderUse[] OnCycles(FolderUse[] uses) =>
        Array.FindAll(uses, use => ReachedFrom(use.Used, uses, []).Contains(use.User));

    private static HashSet<string> ReachedFrom(string folder, FolderUse[] uses, HashSet<string> reached)
    {
        foreach (var use in uses.Where(use => use.User == folder && reached.Add(use.Used)))
        {
            ReachedFrom(use.Used, uses, reached);
        }

        return reached;
    }
}
