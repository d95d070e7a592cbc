using Supa.Data;

namespace Supa.Cli;

/// <summary>The doctor's checks of a workspace. None changes anything, or uses the network.</summary>
internal sealed class Checkup(string folder, Machine machine, DataFolder data)
{
    private const string Extension = "ms-dotnettools.dotnet-interactive-vscode";

    private string Setup => $"Run 'supa-research setup' in {folder}.";

    /// <summary>Loads the kit into a kernel, as a notebook does, and has it simulate and draw.</summary>
    public static async Task<Check> KernelAsync(CancellationToken cancellation)
    {
        const string name = "Kernel";
        const string trial = """
            #!import setup.csx
            Projection.Run(Member.Graduate, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), 100).RealBalance.FanChart()
            """;
        using var kernel = new CellKernel();
        return (await kernel.RunAsync(trial, cancellation)).Failure is { } failure
            ? new(
                name,
                Health.Broken,
                failure.Message,
                "Delete the checkout's artifacts folder, or install the tool again."
            )
            : new(name, Health.Ok, $"supa-research {KitVersion.Number} simulates and draws.");
    }

    public Check Sdk()
    {
        const string name = ".NET SDK";
        var major = Invariant($"{Environment.Version.Major}");
        var installed = (machine.AskDotnet(folder, "--list-sdks") ?? "").Split('\n').Select(line => line.Split(' ')[0]);
        return installed.LastOrDefault(version => version.Split('.')[0] == major) is { } found
            ? new(name, Health.Ok, $"Version {found}.")
            : new(
                name,
                Health.Broken,
                $"No .NET {major} SDK is on the path.",
                "Install it from https://dotnet.microsoft.com/download."
            );
    }

    public Check Script()
    {
        const string name = "Set-up script";
        var notebooks = Path.Combine(folder, "notebooks");
        if (!Directory.Exists(notebooks))
        {
            const string remedy = "Name the checkout or a working copy, or make one with 'supa-research new FOLDER'.";
            return new(name, Health.Absent, $"{folder} has no notebooks folder.", remedy);
        }

        return SetupScript.KitFolderIn(Path.Combine(notebooks, "setup.csx")) switch
        {
            null => new(name, Health.Broken, "notebooks/setup.csx is missing or damaged.", Setup),
            var kit when !Directory.Exists(kit) => new(name, Health.Broken, $"It loads {kit}, which is gone.", Setup),
            var kit when !SetupScript.IsThisKit(kit) => new(
                name,
                Health.Broken,
                $"It loads another kit, {kit}.",
                Setup
            ),
            _ => new(name, Health.Ok, "It loads this kit."),
        };
    }

    public Check Jupyter() =>
        machine.Find("jupyter-lab", "jupyter-notebook") is { } program
            ? new("Jupyter", Health.Ok, program)
            : new(
                "Jupyter",
                Health.Absent,
                "Neither JupyterLab nor Jupyter Notebook is on the path.",
                "Install one, as with 'pip install jupyterlab'. 'supa-research run' needs neither."
            );

    public Check JupyterKernel()
    {
        const string name = "Jupyter's kernel";
        var unregistered = Jupyter().Status == Health.Ok ? Health.Broken : Health.Absent;
        return machine.Kernels.RegisteredProgram switch
        {
            null => new(name, unregistered, $"The kit's is not in {machine.Kernels.Location}.", Setup),
            var program when !File.Exists(program) => new(
                name,
                Health.Broken,
                $"It starts {program}, which is gone.",
                Setup
            ),
            var program when !RealPath.AreSame(program, KernelFolder.ThisProgram) => new(
                name,
                Health.Broken,
                $"It starts another kit, {program}.",
                Setup
            ),
            _ when machine.Kernels.HasUsersOwn => new(
                name,
                Health.Ok,
                "It is registered, but notebooks open with a kernel of your own.",
                $"Change to \"{KernelFolder.DisplayName}\" in Jupyter."
            ),
            _ => new(name, Health.Ok, $"\"{KernelFolder.DisplayName}\" starts this kit."),
        };
    }

    public Check VsCode()
    {
        const string name = "VS Code";
        string[] homes = [".vscode", ".vscode-server", ".vscode-insiders"];
        var places = homes
            .Select(home => Path.Combine(machine.Home, home, "extensions"))
            .Where(Directory.Exists)
            .ToArray();
        if (places.Length == 0 && machine.Find("code") is null)
        {
            return new(name, Health.Absent, "It was not found.", "Install it, or use Jupyter.");
        }

        if (!places.Any(place => Directory.EnumerateDirectories(place, $"{Extension}-*").Any()))
        {
            var remedy = $"Run 'code --install-extension {Extension}'.";
            return new(name, Health.Absent, "Its Polyglot Notebooks extension was not found.", remedy);
        }

        return File.Exists(Path.Combine(folder, ".vscode", "settings.json"))
            ? new(name, Health.Ok, "It has the Polyglot Notebooks extension, and this folder's settings.")
            : new(name, Health.Broken, "This folder has no .vscode/settings.json, which pins its kernel.", Setup);
    }

    public Check StockKernel() =>
        machine.AskDotnet(folder, "tool", "run", "dotnet-interactive", "--", "--version") is { } version
            ? new("VS Code's kernel", Health.Ok, $".NET Interactive {version.Split('\n')[^1].Split('+')[0]}.")
            : new("VS Code's kernel", Health.Absent, ".NET Interactive is not installed for this folder.", Setup);

    public Check Data()
    {
        const string name = "Data";
        var fetchable = CatalogueEntry.All.Where(entry => entry.Url is not null).ToArray();
        var missing = fetchable.Count(entry => !data.Has(entry.File));
        var others = fetchable.Where(entry => data.Has(entry.File) && Provenance.HashOf(entry, data) != entry.Sha256);
        if (others.Select(entry => entry.File).ToArray() is [_, ..] changed)
        {
            var finding = $"In {data.Location}, these are not the pinned versions: {string.Join(", ", changed)}.";
            return new(name, Health.Broken, finding, "Move them away, and run 'supa-research data fetch'.");
        }

        return missing == 0
            ? new(name, Health.Ok, $"All {fetchable.Length} public files are in {data.Location}.")
            : new(
                name,
                Health.Absent,
                $"{missing} of the {fetchable.Length} public files are not in {data.Location}.",
                "Run 'supa-research data fetch'. Until then, the papers show recorded results."
            );
    }
}
