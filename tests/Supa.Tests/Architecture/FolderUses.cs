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

    private readonly Dictionary<SyntaxTree, string> folders;
    private readonly SyntaxTree[] sources;
    private readonly CSharpCompilation compilation;
    private readonly HashSet<string> openClasses;
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];

    public FolderUses(string project)
    {
        var folder = Repository.PathOf($"src/{project}");
        sources = [.. Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories).Select(Parse)];
        folders = sources.ToDictionary(source => source, source => TopFolder(folder, source.FilePath));
        var usings = Parse(Repository.PathOf($"artifacts/obj/{project}/release/{project}.GlobalUsings.g.cs"));
        compilation = CSharpCompilation.Create(project, [.. sources, usings], References(project));

        // A class is open if it is declared in several folders, or if every file imports its members.
        var classes = sources
            .SelectMany(source => source.GetRoot().DescendantNodes(IsOutsideTypes))
            .OfType<ClassDeclarationSyntax>();
        var split = classes
            .GroupBy(type => type.Identifier.Text)
            .Where(parts => parts.DistinctBy(FolderOf).Count() > 1);
        var imported = usings.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>();
        openClasses = [.. split.Select(parts => parts.Key), .. imported.Select(name => name.Identifier.Text)];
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
        var source = use.Name!.SyntaxTree;
        var model = models.GetValueOrDefault(source) ?? (models[source] = compilation.GetSemanticModel(source));
        var symbol = model.GetSymbolInfo(use.Name).Symbol;

        // A namespace or a partial class is declared in many places, and belongs to none.
        return symbol is not INamespaceSymbol
            && symbol?.DeclaringSyntaxReferences is [var declaration]
            && FolderOf(declaration.GetSyntax()) == use.Used;
    }

    private static string TopFolder(string project, string file) =>
        Path.GetRelativePath(project, file).Split(Path.DirectorySeparatorChar) is [var top, _, ..] ? top : Root;

    private static bool IsOutsideTypes(SyntaxNode node) => node is not BaseTypeDeclarationSyntax;

    private static bool IsExtension(MethodDeclarationSyntax method) =>
        method.ParameterList.Parameters is [var first, ..] && first.Modifiers.Any(SyntaxKind.ThisKeyword);

    private static SyntaxTree Parse(string file) => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file);

    private static IEnumerable<MetadataReference> References(string project) =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(file => Path.GetFileNameWithoutExtension(file) != project)
            .Select(file => MetadataReference.CreateFromFile(file));

    // What can be reached without naming its type's folder: a type, an extension, or a member of an open class.
    private string? DeclaredName(SyntaxNode node) =>
        node switch
        {
            BaseTypeDeclarationSyntax type when node.Parent is not TypeDeclarationSyntax || IsInOpenClass(node) =>
                type.Identifier.Text,
            DelegateDeclarationSyntax signature => signature.Identifier.Text,
            MethodDeclarationSyntax method when IsExtension(method) || IsInOpenClass(node) => method.Identifier.Text,
            PropertyDeclarationSyntax property when IsInOpenClass(node) => property.Identifier.Text,
            VariableDeclaratorSyntax field when IsInOpenClass(node.Parent!.Parent!) => field.Identifier.Text,
            _ => null,
        };

    private bool IsInOpenClass(SyntaxNode member) =>
        member.Parent is ClassDeclarationSyntax type && openClasses.Contains(type.Identifier.Text);

    private string FolderOf(SyntaxNode node) => folders[node.SyntaxTree];
}
