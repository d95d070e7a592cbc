using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Supa.Tests;

/// <summary>One top folder of a project naming something that another declares.</summary>
internal sealed record FolderUse(string User, string Used, string Example);

/// <summary>Finds which of a project's top folders use which, with the compiler's own name resolution.</summary>
internal static class FolderUses
{
    private const string Root = "(root)";

    public static FolderUse[] In(string project)
    {
        var folder = Repository.PathOf($"src/{project}");
        var sources = Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories).Select(Parse).ToArray();
        var generated = Directory.GetFiles(
            Repository.PathOf($"artifacts/obj/{project}/release"),
            "*.GlobalUsings.g.cs"
        );
        var compilation = CSharpCompilation.Create(
            project,
            [.. sources, .. generated.Select(Parse)],
            References(project)
        );

        return [.. sources.SelectMany(source => UsesIn(compilation.GetSemanticModel(source), folder))];
    }

    private static SyntaxTree Parse(string file) => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file);

    private static IEnumerable<MetadataReference> References(string project) =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(file => Path.GetFileNameWithoutExtension(file) != project)
            .Select(file => MetadataReference.CreateFromFile(file));

    private static IEnumerable<FolderUse> UsesIn(SemanticModel model, string projectFolder)
    {
        var file = model.SyntaxTree.FilePath;
        var user = TopFolder(file, projectFolder);
        foreach (var name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            // A namespace or a partial class is declared in many places, and belongs to none.
            var symbol = model.GetSymbolInfo(name).Symbol;
            if (symbol is INamespaceSymbol || symbol?.DeclaringSyntaxReferences is not [var declaration])
            {
                continue;
            }

            var used = TopFolder(declaration.SyntaxTree.FilePath, projectFolder);
            if (used != user && declaration.SyntaxTree.FilePath.StartsWith(projectFolder, StringComparison.Ordinal))
            {
                yield return new(user, used, $"{Path.GetFileName(file)} uses {symbol.Name}");
            }
        }
    }

    private static string TopFolder(string file, string projectFolder) =>
        Path.GetRelativePath(projectFolder, file).Split(Path.DirectorySeparatorChar) is [var top, _, ..] ? top : Root;
}
