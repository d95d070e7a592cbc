using System.Diagnostics;
using System.Text.Json.Nodes;
using NetMQ;

namespace Supa.Tests;

/// <summary>The kit's Jupyter kernel as a program of its own. The tests share one, since it is slow to start.</summary>
[Trait("Speed", "Slow")]
public sealed class KernelTests(KernelTests.Kernel kernel) : IClassFixture<KernelTests.Kernel>
{
    private JupyterClient Client => kernel.Client;

    [Fact]
    public void The_set_up_cell_shows_no_warning_asks_for_nothing_and_is_small()
    {
        var html = Assert.Single(kernel.SetupOutputs).Html!;

        Assert.DoesNotContain("://", html, StringComparison.Ordinal);
        Assert.InRange(html.Length, 1_000_000, 1_800_000);
    }

    [Fact]
    public void Bad_input_shows_its_message_alone()
    {
        var error = Assert.Single(Client.Run("AssetMix.Growth(4)")).Content;

        Assert.Equal("InputException", (string?)error["ename"]);
        Assert.StartsWith(
            "The growth share is 4.",
            (string?)Assert.Single(error["traceback"]!.AsArray()),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Outputs_keep_their_order_and_an_update_names_what_it_replaces()
    {
        var outputs = Client.Run(
            """Console.Write("é"); var line = display(1); line.Update(2); line.Update(3); Console.Error.Write("!"); 6 * 7"""
        );

        Assert.Equal(
            ["stream", "display_data", "display_data", "update_display_data", "stream", "execute_result"],
            outputs.Select(output => output.Type)
        );
        Assert.Equal(("é", "stderr"), ((string?)outputs[0].Content["text"], (string?)outputs[4].Content["name"]));
        Assert.Equal(
            (string)outputs[2].Content["transient"]!["display_id"]!,
            (string?)outputs[3].Content["transient"]!["display_id"]
        );
        Assert.Contains(">42<", outputs[5].Html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cell_that_never_ends_is_stopped_with_those_behind_it_and_the_variables_are_kept()
    {
        Client.Run("var kept = 41;");
        using var endless = Client
            .Start("""Console.Write("in"); while (true) System.Threading.Thread.Sleep(10);""")
            .GetEnumerator();
        Client.Start("kept = 0;");
        while (endless.MoveNext() && endless.Current.Type != "stream") { }

        Client.Heartbeat.SendFrame("ping");
        Assert.Equal("ping", Client.Heartbeat.ReceiveFrameString());
        JupyterClient.Send(Client.Control, JupyterClient.Frames("interrupt_request"));

        Assert.Equal("interrupt_reply", JupyterClient.Receive(Client.Control).Type);
        Assert.Contains(
            "stopped by force",
            (string?)JupyterClient.Receive(Client.Shell).Content["evalue"],
            StringComparison.Ordinal
        );
        Assert.Equal("aborted", (string?)JupyterClient.Receive(Client.Shell).Content["status"]);
        Assert.Contains(">42<", Assert.Single(Client.Run("kept + 1")).Html, StringComparison.Ordinal);
    }

    [Fact]
    public void Tab_offers_only_the_names_that_begin_as_typed()
    {
        // The emoji is one character to Jupyter, and two to .NET.
        var reply = Client.Ask(
            "complete_request",
            new() { ["code"] = "// 😀\nMember.Graduate.Ret;", ["cursor_pos"] = 24 }
        );

        var matches = reply["matches"]!.AsArray().Select(match => (string)match!).ToArray();
        Assert.Contains("RetirementAge", matches);
        Assert.All(matches, match => Assert.Matches(@"^Ret\w+$", match));
        Assert.Equal((21, 24), ((int)reply["cursor_start"]!, (int)reply["cursor_end"]!));
    }

    [Theory]
    [InlineData("Member.Graduate", "The case study of Sneddon")]
    [InlineData("Indexation.Fixed(", "double rate")]
    public void Shift_Tab_shows_the_documentation(string code, string phrase)
    {
        var reply = Client.Ask("inspect_request", new() { ["code"] = code, ["cursor_pos"] = code.Length });

        Assert.Contains(phrase, (string?)reply["data"]!["text/markdown"], StringComparison.Ordinal);
    }

    [Fact]
    public void A_request_that_makes_no_sense_still_gets_a_reply()
    {
        Assert.Equal("error", (string?)Client.Ask("debug_request", [])["status"]);
        Assert.Equal("error", (string?)Client.Ask("complete_request", new() { ["cursor_pos"] = "far" })["status"]);
    }

    public sealed class Kernel : IDisposable
    {
        private readonly Scratch scratch = new();
        private readonly Process process;

        public Kernel()
        {
            JsonObject connection = JupyterClient.NewConnection();
            var file = scratch.Write("kernel.json", connection.ToJsonString());
            var start = new ProcessStartInfo("dotnet", [CommandResult.Program, "kernel", file])
            {
                WorkingDirectory = scratch.Folder,
                RedirectStandardError = true,
                Environment = { ["JPY_PARENT_PID"] = Invariant($"{Environment.ProcessId}") },
            };
            process = Process.Start(start)!;
            process.BeginErrorReadLine();
            Client = new(connection);
            Client.AwaitKernel();
            SetupOutputs = Client.Run("#!import ../setup.csx");
        }

        internal JupyterClient Client { get; }

        internal JupyterClient.Received[] SetupOutputs { get; }

        public void Dispose()
        {
            JupyterClient.Send(Client.Control, JupyterClient.Frames("shutdown_request"));
            var hasEnded = process.WaitForExit(TimeSpan.FromMinutes(1));
            process.Kill();
            Client.Dispose();
            scratch.Dispose();
            Assert.True(hasEnded && process.ExitCode == 0, "The kernel did not shut down when asked.");
            process.Dispose();
        }
    }
}
