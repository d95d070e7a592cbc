using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Supa.Tests;

/// <summary>One top folder of a project naming something that another declares.</summary>
internal sealed record FolderUse(string User, string Used, SimpleNameSyntax? Name = null)
{
    public override string ToString() => $"{User} uses {Used}: {Name} in {Path.GetFileName(Name?.SyntaxTree.FilePath)}";
}

/// <summary>Finds which of a project's top folders use which.</summary>
internal sealed class FolderUses
{
    private const string Root = "(root)";

    private readonly string folder;
    private readonly SyntaxTree[] sources;
    private readonly CSharpCompilation compilation;

    public FolderUses(string project)
    {
        folder = Repository.PathOf($"src/{project}");
        sources = [.. Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories).Select(Parse)];
        var usings = Parse(Repository.PathOf($"artifacts/obj/{project}/release/{project}.GlobalUsings.g.cs"));
        compilation = CSharpCompilation.Create(project, [.. sources, usings], References(project));
    }

    /// <summary>
    /// Every name that is spelt like something in another folder. It is quick, but includes coincidences.
    /// </summary>
    public FolderUse[] BySpelling()
    {
        var nodes = sources.SelectMany(source => source.GetRoot().DescendantNodes()).ToArray();
        var declaredIn = nodes.Where(node => DeclaredName(node) is not null).ToLookup(DeclaredName, FolderOf);
        return
        [
            .. from name in nodes.OfType<SimpleNameSyntax>()
            from used in declaredIn[name.Identifier.Text].Distinct()
            where used != FolderOf(name)
            select new FolderUse(FolderOf(name), used, name),
        ];
    }

    /// <summary>Whether the compiler agrees that the name means what the other folder declares.</summary>
    public bool IsReal(FolderUse use)
    {
        var symbol = compilation.GetSemanticModel(use.Name!.SyntaxTree).GetSymbolInfo(use.Name).Symbol;

        // A namespace or a partial class is declared in many places, and belongs to none.
        return symbol is not INamespaceSymbol
            && symbol?.DeclaringSyntaxReferences is [var declaration]
            && FolderOf(declaration.GetSyntax()) == use.Used;
    }

    // What can be reached without naming its type's folder: a type, an extension, or a member of a partial class.
    private static string? DeclaredName(SyntaxNode node) =>
        node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.Text,
            DelegateDeclarationSyntax signature => signature.Identifier.Text,
            MethodDeclarationSyntax method when IsInStaticClass(node) => method.Identifier.Text,
            PropertyDeclarationSyntax property when IsInStaticClass(node) => property.Identifier.Text,
            VariableDeclaratorSyntax field when IsInStaticClass(node.Parent!.Parent!) => field.Identifier.Text,
            _ => null,
        };

    private static bool IsInStaticClass(SyntaxNode member) =>
        member.Parent is ClassDeclarationSyntax type && type.Modifiers.Any(SyntaxKind.StaticKeyword);

    private static SyntaxTree Parse(string file) => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file);

    private static IEnumerable<MetadataReference> References(string project) =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(file => Path.GetFileNameWithoutExtension(file) != project)
            .Select(file => MetadataReference.CreateFromFile(file));

    private string FolderOf(SyntaxNode node)
    {
        var steps = Path.GetRelativePath(folder, node.SyntaxTree.FilePath).Split(Path.DirectorySeparatorChar);
        return steps is [var top, _, ..] ? top : Root;
    }
}
