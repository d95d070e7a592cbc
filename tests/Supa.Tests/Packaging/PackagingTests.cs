using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Supa.Data;

namespace Supa.Tests;

[Trait("Speed", "Slow")]
public class PackagingTests(Installation installation) : IClassFixture<Installation>
{
    private static readonly string Version = typeof(Scenario).Assembly.GetName().Version!.ToString(3);

    [Fact]
    public async Task A_checkout_replicates_from_another_folder() =>
        await AssertReplicates(Path.Combine(await installation.Checkout, "supa-research"), "work of checkout");

    [Fact]
    public async Task The_installed_tool_replicates_and_makes_a_working_copy()
    {
        var tools = installation.Folder("my tools");
        await installation.Run(
            tools,
            "dotnet",
            "tool",
            "install",
            "supa-research",
            "--tool-path",
            tools,
            "--source",
            await installation.Feed
        );
        var work = await AssertReplicates(Path.Combine(tools, "supa-research"), "work of tool");

        await installation.Run(work, Path.Combine(tools, "supa-research"), "new", "my copy");
        var copy = Path.Combine(work, "my copy");
        Assert.Equal(Notebooks(Repository.Root), Notebooks(copy));
        var libraries = File.ReadLines(Path.Combine(copy, "notebooks", "setup.csx"))
            .Where(line => line.StartsWith("#r ", StringComparison.Ordinal))
            .Select(line => line.Split('"')[1])
            .ToArray();
        Assert.NotEmpty(libraries);
        Assert.All(libraries, library =>
            Assert.True(library.Contains("my tools", StringComparison.Ordinal) && File.Exists(library), library)
        );
    }

    [Theory]
    [InlineData(".Core")]
    [InlineData(".Models")]
    [InlineData("")]
    [InlineData(".Data")]
    [InlineData(".Papers")]
    [InlineData(".Notebooks")]
    public async Task A_library_package_has_its_documentation_readme_and_licence(string part)
    {
        using var package = ZipFile.OpenRead(
            Path.Combine(await installation.Feed, $"SupaResearch{part}.{Version}.nupkg")
        );
        Assert.All([$"lib/net10.0/Supa{part}.dll", $"lib/net10.0/Supa{part}.xml", "README.md"], (string file) =>
            Assert.NotNull(package.GetEntry(file))
        );
        using var manifest = package.GetEntry($"SupaResearch{part}.nuspec")!.Open();
        Assert.Equal(
            "MIT",
            XDocument.Load(manifest).Descendants().Single(element => element.Name.LocalName == "license").Value
        );
    }

    [Fact]
    public async Task The_example_runs_in_the_clone_and_gives_the_same_from_the_package()
    {
        var inClone = await installation.Run(await installation.Checkout, "dotnet", "run", "examples/retirement.cs");
        Assert.Contains("Retire at 67", inClone.Output, StringComparison.Ordinal);

        // Its own package folder keeps this build out of the user's cache, from which the other packages are copied.
        var app = installation.Folder("my app");
        var cache = (await installation.Run(app, "dotnet", "nuget", "locals", "global-packages", "--list"))
            .Output.Split(':', 2)[1]
            .Trim();
        static XElement Source(string name, string folder) =>
            new("add", new XAttribute("key", name), new XAttribute("value", folder));
        static XElement Serves(string name, string pattern) =>
            new(
                "packageSource",
                new XAttribute("key", name),
                new XElement("package", new XAttribute("pattern", pattern))
            );
        new XElement(
            "configuration",
            new XElement("config", Source("globalPackagesFolder", installation.Folder("my packages"))),
            new XElement(
                "packageSources",
                new XElement("clear"),
                Source("feed", await installation.Feed),
                Source("cache", cache)
            ),
            new XElement("packageSourceMapping", Serves("feed", "SupaResearch*"), Serves("cache", "*"))
        ).Save(Path.Combine(app, "nuget.config"));

        var example = File.ReadAllText(Repository.PathOf("examples/retirement.cs"));
        var directive = $"#:package SupaResearch.Data@{Version}";
        Assert.Contains(directive, example, StringComparison.Ordinal);

        // These two are what a single-file app has by default.
        const string defaults =
            "\n#:property JsonSerializerIsReflectionEnabledByDefault=false\n#:property DynamicCodeSupport=false";
        File.WriteAllText(
            Path.Combine(app, "app.cs"),
            Regex.Replace(example, "^#:project .*$", directive + defaults, RegexOptions.Multiline)
        );
        Assert.Equal(inClone.Output, (await installation.Run(app, "dotnet", "run", "app.cs")).Output);
    }

    private static string[] Notebooks(string root) =>
        [
            .. Directory
                .GetDirectories(Path.Combine(root, "notebooks"))
                .SelectMany(part => Directory.GetFiles(part, "*.ipynb"))
                .Select(file => Path.GetRelativePath(root, file))
                .Order(StringComparer.Ordinal),
        ];

    private async Task<string> AssertReplicates(string program, string folder)
    {
        var work = installation.Folder(folder);
        await installation.Run(work, program, "replicate", "survey", "--exhibits");
        var exhibits = Directory.GetFiles(Path.Combine(work, "report", "exhibits"), "*", SearchOption.AllDirectories);
        Assert.Contains(Path.Combine(work, "report", "exhibits", "survey", "table-1-as-printed.docx"), exhibits);
        Assert.Contains(".pdf", exhibits.Select(Path.GetExtension));
        Assert.Contains(
            "survey.html",
            File.ReadAllText(Path.Combine(work, "report", "index.html")),
            StringComparison.Ordinal
        );
        Assert.All(["supa-verdict reproduced", "Plotly"], phrase =>
            Assert.Contains(
                phrase,
                File.ReadAllText(Path.Combine(work, "report", "survey.html")),
                StringComparison.Ordinal
            )
        );
        return work;
    }
}
