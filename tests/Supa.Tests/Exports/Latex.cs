namespace Supa.Tests;

internal static class Latex
{
    /// <summary>Compiles a paper in a folder with pdflatex. Gives the log, and the text that the PDF holds.</summary>
    public static async Task<(string Log, string Printed)> CompileAsync(Scratch folder, string preamble, string body)
    {
        folder.Write(
            "paper.tex",
            $"\\documentclass{{article}}{preamble}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"
        );
        const string inFolder = "cd \"$0\" && exec \"$1\" -interaction=nonstopmode -halt-on-error paper.tex";
        var run = await CommandResult.OfProcess("sh", ["-c", inFolder, folder.Folder, Outside.Program("pdflatex")]);
        return (run.Succeeded().Output, await TextOfAsync(folder.PathOf("paper.pdf")));
    }

    public static async Task<string> TextOfAsync(string pdf) =>
        (await CommandResult.OfProcess(Outside.Program("pdftotext"), ["-layout", pdf, "-"])).Succeeded().Output;
}
