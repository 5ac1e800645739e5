using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Batten.Tests;

public class ArchitectureTests
{
    private static readonly string[] Layers =
    [
        "Primitives", "Numerics", "Basis",
        "Curves/Evaluation", "Curves", "Curves/Editing", "Curves/Construction", "Curves/Queries", "Curves/Shape",
        "Curves/Approximation", "Regions",
        "Meshes",
        "Surfaces/Evaluation", "Surfaces", "Surfaces/Editing", "Surfaces/Construction", "Surfaces/Queries",
        "Solids", "Tessellation",
    ];

    private static readonly string Kernel = Path.Combine(Repository.Root, "src", "Batten");

    private static readonly Lazy<CSharpCompilation> Compiled = new(() => Compile(
        Directory.GetFiles(Kernel, "*.cs", SearchOption.AllDirectories)
            .Select(path => (path, File.ReadAllText(path)))
            .Concat(Directory.GetFiles(Path.Combine(Kernel, "..", "Shared"), "*.cs")
                .Select(path => (Path.Combine(Kernel, "Primitives", "Shared", Path.GetFileName(path)),
                    File.ReadAllText(path))))));

    private static readonly Lazy<Use[]> Uses = new(() => FindUses(Compiled.Value));

    private static IEnumerable<SyntaxTree> Files => Compiled.Value.SyntaxTrees.Where(tree => FolderOf(tree) != "");

    [Fact]
    public void Every_file_of_the_kernel_is_in_a_layer() =>
        Assert.Empty(Files.Where(tree => LayerOf(tree) is null).Select(tree => tree.FilePath));

    [Fact]
    public void Each_layer_uses_only_the_layers_before_it()
    {
        Assert.Contains(Uses.Value, use => use is { Layer: "Curves", Home: "Curves/Evaluation" });
        Assert.Empty(Uses.Value.Where(use => use.PointsForward).Select(use => use.ToString()).Distinct());
    }

    [Fact]
    public void Public_files_stand_at_the_top_of_a_layer_and_machinery_below() =>
        Assert.Empty(Files.Where(tree => DeclaresPublicType(tree) != (FolderOf(tree) == LayerOf(tree)))
            .Select(tree => tree.FilePath));

    [Fact]
    public void The_public_basis_knows_nothing_of_points() =>
        Assert.Empty(Uses.Value
            .Where(use => use.Folder == "Basis"
                && (use.Used as ITypeSymbol ?? use.Used.ContainingType)?.Name is "Point3" or "Vec3")
            .Select(use => use.ToString()));

    [Fact]
    public void The_tests_mirror_the_layers()
    {
        string tests = Path.Combine(Repository.Root, "tests", "Batten.Tests");
        var folders = Directory.GetDirectories(tests, "*", SearchOption.AllDirectories);
        Assert.Equal(Layers.Order(), folders.Select(folder => Relative(tests, folder)).Order());
    }

    [Fact]
    public void The_kernel_depends_on_the_framework_alone() =>
        Assert.All(typeof(NurbsCurve).Assembly.GetReferencedAssemblies(), name => Assert.StartsWith("System.", name.Name));

    [Fact]
    public void A_name_that_cannot_be_resolved_fails_the_check()
    {
        var compilation = Compile([(Path.Combine(Kernel, "Basis", "A.cs"), "class A { Missing? field; }")]);
        Assert.Contains("Missing", Assert.Throws<InvalidOperationException>(() => FindUses(compilation)).Message);
    }

    [Fact]
    public void A_use_of_a_later_layer_is_seen() => Assert.Contains(
        FindUses(Compile(
        [
            (Path.Combine(Kernel, "Basis", "A.cs"), "class A : B;"),
            (Path.Combine(Kernel, "Curves", "Editing", "Contours", "B.cs"), "class B;"),
        ])),
        use => use.PointsForward);

    private static string Relative(string root, string path) =>
        Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/');

    private static string FolderOf(SyntaxTree tree) => Relative(Kernel, Path.GetDirectoryName(tree.FilePath)!).TrimEnd('.');

    private static string? LayerOf(SyntaxTree tree) =>
        Layers.Where(layer => $"{FolderOf(tree)}/".StartsWith($"{layer}/", StringComparison.Ordinal))
            .MaxBy(layer => layer.Length);

    private static bool DeclaresPublicType(SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes().OfType<BaseTypeDeclarationSyntax>()
        .Any(type => type.Parent is BaseNamespaceDeclarationSyntax && type.Modifiers.Any(SyntaxKind.PublicKeyword));

    private static CSharpCompilation Compile(IEnumerable<(string Path, string Text)> sources)
    {
        const string ImplicitUsings = """
            global using System; global using System.Collections.Generic; global using System.Linq;
            global using System.Threading; global using System.Threading.Tasks;
            """;
        var language = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: ["NET9_0_OR_GREATER"]);
        var trees = sources.Append((Path: Path.Combine(Kernel, "ImplicitUsings.cs"), Text: ImplicitUsings))
            .Select(source => CSharpSyntaxTree.ParseText(source.Text, language, source.Path));
        var framework = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll")
            .Where(path => !path.EndsWith(".Native.dll", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        return CSharpCompilation.Create("Kernel", trees, framework, new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
    }

    private static Use[] FindUses(CSharpCompilation compilation)
    {
        // A name that does not resolve would hide its use.
        if (compilation.GetDiagnostics().FirstOrDefault(found => found.Severity == DiagnosticSeverity.Error) is { } error)
            throw new InvalidOperationException(error.ToString());

        return
        [
            .. from tree in compilation.SyntaxTrees
               let model = compilation.GetSemanticModel(tree)
               from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
               let used = model.GetSymbolInfo(name).Symbol
               where used is not (null or INamespaceSymbol)
               from home in used.Locations
               where home.IsInSource
               select new Use(Relative(Kernel, tree.FilePath), FolderOf(tree), LayerOf(tree), used, LayerOf(home.SourceTree!)),
        ];
    }

    private sealed record Use(string File, string Folder, string? Layer, ISymbol Used, string? Home)
    {
        public bool PointsForward => Array.IndexOf(Layers, Home) > Array.IndexOf(Layers, Layer);

        public override string ToString() => $"{File} uses {Used} of {Home}";
    }
}
