using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Batten.Manual.Tests;

public class CodeExampleTests
{
    private const string Usings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using Batten; global using Batten.Formats;
        """;

    // The language that a project for .NET 8 gets by default, which converts less to spans.
    private static readonly CSharpParseOptions OfNet8 = new(LanguageVersion.CSharp12);

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.')[0] is "System" or "Batten")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static TheoryData<string> Pages => Manual.PagesWith("csharp");

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_example_compiles_against_the_public_api_and_runs(string page)
    {
        using var manual = new Manual();
        foreach (string code in Manual.Blocks(page, "csharp"))
        {
            var stop = TestContext.Current.CancellationToken;
            var trees = new[] { Usings, code }.Select(text => CSharpSyntaxTree.ParseText(text, OfNet8, cancellationToken: stop));
            using var image = new MemoryStream();
            var result = CSharpCompilation.Create("Example", trees, References).Emit(image, cancellationToken: stop);
            Assert.Empty(result.Diagnostics.Where(problem => problem.Severity == DiagnosticSeverity.Error)
                .Select(problem => problem.ToString()));

            var console = Console.Out;
            Console.SetOut(TextWriter.Null);
            var failure = Record.Exception(() => Assembly.Load(image.ToArray()).EntryPoint.Invoke(null, [Array.Empty<string>()]));
            Console.SetOut(console);
            Assert.Null(failure?.InnerException);
        }
    }
}
