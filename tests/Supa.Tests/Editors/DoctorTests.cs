using System.Text.Json.Nodes;
using Supa.Cli;
using Supa.Data;

namespace Supa.Tests;

public sealed class DoctorTests : IDisposable
{
    private const string NotebooksKernel = "kernels/.net-csharp/kernel.json";

    private readonly Scratch scratch = new();
    private readonly StringWriter messages = new();

    private KernelFolder Kernels => new(scratch.PathOf("kernels"));

    private Checkup Checkup =>
        new(scratch.Folder, new([scratch.PathOf("bin")], scratch.Folder, Kernels), new(scratch.PathOf("data")));

    public void Dispose()
    {
        scratch.Dispose();
        messages.Dispose();
    }

    [Fact]
    public void On_a_bare_machine_each_check_gives_its_remedy()
    {
        Expect(Checkup.Sdk(), Health.Broken, "Install it");
        Expect(Checkup.Script(), Health.Absent, "supa-research new");
        Expect(Checkup.Jupyter(), Health.Absent, "jupyterlab");
        Expect(Checkup.JupyterKernel(), Health.Absent, "supa-research setup");
        Expect(Checkup.VsCode(), Health.Absent, "Install it");
        Expect(Checkup.StockKernel(), Health.Absent, "supa-research setup");
        Expect(Checkup.Data(), Health.Absent, "data fetch");
    }

    [Fact]
    public void A_kernel_that_is_unregistered_gone_or_another_kits_is_broken()
    {
        Write("bin/jupyter-lab", "");
        Expect(Checkup.JupyterKernel(), Health.Broken, "is not in");

        Register();
        Expect(Checkup.JupyterKernel(), Health.Ok, "starts this kit");

        var specification = Read(NotebooksKernel);
        specification["argv"]![1] = scratch.PathOf("other.dll");
        Write(NotebooksKernel, specification.ToJsonString());
        Expect(Checkup.JupyterKernel(), Health.Broken, "is gone");

        Write("other.dll", "");
        Expect(Checkup.JupyterKernel(), Health.Broken, "another kit");
    }

    [Fact]
    public void The_released_registration_gives_way_and_stays_as_a_second_kernel()
    {
        var released = File.ReadAllText(Repository.PathOf("environment/kernel.json"));
        Write(NotebooksKernel, released);

        Register();

        Assert.Equal("kernel", (string?)Read(NotebooksKernel)["argv"]![2]);
        Assert.Equal(released, File.ReadAllText(scratch.PathOf("kernels/.net-interactive/kernel.json")));
    }

    [Theory]
    [InlineData("""{"argv":["mine"]}""")]
    [InlineData("not even JSON")]
    public void A_users_own_kernel_is_kept(string own)
    {
        Write(NotebooksKernel, own);

        Register();

        Assert.Equal(own, File.ReadAllText(scratch.PathOf(NotebooksKernel)));
        Assert.Equal("kernel", (string?)Read("kernels/supa-research/kernel.json")["argv"]![2]);
        Assert.Contains("Kept your", messages.ToString(), StringComparison.Ordinal);
        Expect(Checkup.JupyterKernel(), Health.Ok, "a kernel of your own");
    }

    [Fact]
    public void A_missing_or_stale_set_up_script_is_broken()
    {
        Write("notebooks/setup.csx", "");
        Expect(Checkup.Script(), Health.Broken, "missing or damaged");

        Write("notebooks/setup.csx", $"#r \"{scratch.PathOf("moved")}/Supa.Notebooks.dll\"\n");
        Expect(Checkup.Script(), Health.Broken, "is gone");
    }

    [Fact]
    public void VS_Code_needs_its_extension_and_the_folders_settings()
    {
        Write("bin/code", "");
        Expect(Checkup.VsCode(), Health.Absent, "--install-extension");

        Write(".vscode/extensions/ms-dotnettools.dotnet-interactive-vscode-1.0.7/package.json", "{}");
        Expect(Checkup.VsCode(), Health.Broken, "settings.json");

        Write(".vscode/settings.json", "{}");
        Expect(Checkup.VsCode(), Health.Ok, "has the Polyglot Notebooks extension");
    }

    [Fact]
    public void A_data_file_of_another_version_is_named()
    {
        var file = CatalogueEntry.All.First(entry => entry.Url is not null).File;
        Write($"data/{file}", "something else");

        Expect(Checkup.Data(), Health.Broken, file);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task The_command_tries_the_kernel_and_fails_on_a_fault()
    {
        Write("other/Supa.Core.dll", "an older kit");
        Write("notebooks/setup.csx", $"#r \"{scratch.PathOf("other")}/Supa.Notebooks.dll\"\n");

        var result = await CommandResult.OfProgram(null, "doctor", scratch.Folder, "--format", "json");

        var checks = JsonNode.Parse(result.Output)!["checks"]!.AsArray().ToDictionary(check => (string)check!["name"]!);
        Assert.Equal(1, result.ExitCode);
        Assert.Equal(("ok", "ok"), ((string?)checks[".NET SDK"]!["status"], (string?)checks["Kernel"]!["status"]));
        Assert.Contains("another kit", (string?)checks["Set-up script"]!["finding"], StringComparison.Ordinal);
    }

    private static void Expect(Check check, Health status, string phrase)
    {
        Assert.Equal(status, check.Status);
        Assert.Contains(phrase, $"{check.Finding} {check.Remedy}", StringComparison.Ordinal);
        Assert.True(status == Health.Ok || check.Remedy.Length > 0);
    }

    private void Register() => Kernels.Register(new(TextWriter.Null, messages, DataFolder.None));

    private void Write(string name, string text) => AtomicFile.Write(scratch.PathOf(name), text);

    private JsonNode Read(string name) => JsonNode.Parse(File.ReadAllText(scratch.PathOf(name)))!;
}
