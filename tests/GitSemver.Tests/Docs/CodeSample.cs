using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GitSemver.Tests.Docs;

internal static class CodeSample
{
    // A console of the sample's own, since tests that run at the same time share the real one.
    private const string Prelude = """
        global using System;
        global using System.Linq;

        static class Console
        {
            public static readonly System.Collections.Generic.List<string> Lines = [];
            public static void WriteLine(object? value) => Lines.Add($"{value}");
        }
        """;

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Select(file => MetadataReference.CreateFromFile(file)),
    ];

    /// <summary>Compiles a program against the public API, runs it, and returns the lines that it wrote.</summary>
    public static List<string> Run(string source)
    {
        var options = new CSharpCompilationOptions(
            OutputKind.ConsoleApplication,
            nullableContextOptions: NullableContextOptions.Enable
        );
        using var image = new MemoryStream();
        var result = CSharpCompilation
            .Create(
                "Sample",
                [CSharpSyntaxTree.ParseText(Prelude), CSharpSyntaxTree.ParseText(source)],
                References,
                options
            )
            .Emit(image);
        Assert.DoesNotContain(result.Diagnostics, diagnostic =>
            diagnostic.Severity == DiagnosticSeverity.Error
            || diagnostic.Id.StartsWith("CS86", StringComparison.Ordinal)
        );

        var program = Assembly.Load(image.ToArray());
        program.EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        return (List<string>)program.GetType("Console")!.GetField("Lines")!.GetValue(null)!;
    }
}
