namespace Supa.Tests;

/// <summary>
/// What a stranger would have: this checkout, built by its launcher, and the packages packed from it. Under .ci/run it
/// is a new clone, in a path with a space.
/// </summary>
public sealed class Installation : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Lazy<Task<string>> checkout;
    private readonly Lazy<Task<string>> feed;

    public Installation() => (checkout, feed) = (new(BuildAsync), new(PackAsync));

    public Task<string> Checkout => checkout.Value;

    public Task<string> Feed => feed.Value;

    public void Dispose() => scratch.Dispose();

    internal string Folder(string name) => Directory.CreateDirectory(scratch.PathOf(name)).FullName;

    /// <summary>
    /// Runs a program in a folder, with no data and no variable that points to this checkout. No build server outlives
    /// it.
    /// </summary>
    internal async Task<CommandResult> Run(string folder, string program, params string[] arguments) =>
        (
            await CommandResult.OfProcess(
                Outside.Program("sh"),
                ["-c", "cd \"$0\" && exec \"$@\"", folder, program, .. arguments],
                ("SUPA_DATA", scratch.PathOf("no data")),
                ("SUPA_NOTEBOOKS", ""),
                ("JUPYTER_DATA_DIR", scratch.PathOf("jupyter")),
                ("XDG_DATA_HOME", Folder("user data")),
                ("MSBUILDDISABLENODEREUSE", "1"),
                ("DOTNET_CLI_USE_MSBUILD_SERVER", "0")
            )
        ).Succeeded();

    private async Task<string> BuildAsync()
    {
        await Run(scratch.Folder, Repository.PathOf("supa-research"), "--version");
        return Repository.Root;
    }

    private async Task<string> PackAsync()
    {
        var (root, packages) = (await Checkout, Folder("my feed"));
        await Run(root, "dotnet", "pack", "--no-build", "--output", packages);
        return packages;
    }
}
