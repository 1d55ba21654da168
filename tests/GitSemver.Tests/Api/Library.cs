using System.Collections.Immutable;
using System.Runtime.Loader;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.PublicApiAnalyzers;
using Microsoft.CodeAnalysis.Text;
using PublicApiGenerator;

namespace GitSemver.Tests.Api;

/// <summary>A compiled assembly, and what the real tools say of its public API.</summary>
internal sealed class Library
{
    private const string Annotated = "#nullable enable";

    private readonly CSharpCompilation compilation;
    private readonly string file;

    public Library(string source, string folder)
    {
        compilation = CSharpCompilation.Create(
            "Acme",
            [CSharpSyntaxTree.ParseText(source)],
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)],
            new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable)
        );
        file = Path.Combine(folder, "Acme.dll");
        Assert.All(compilation.Emit(file).Diagnostics, fault =>
            Assert.NotEqual(DiagnosticSeverity.Error, fault.Severity)
        );
    }

    /// <summary>The lines that PublicApiAnalyzers asks to have added to an empty listing.</summary>
    public async Task<string> RoslynListing()
    {
        var options = new AnalyzerOptions([new Empty("PublicAPI.Shipped.txt"), new Empty("PublicAPI.Unshipped.txt")]);
        var missing = await compilation
            .WithAnalyzers(ImmutableArray.Create<DiagnosticAnalyzer>(new DeclarePublicApiAnalyzer()), options)
            .GetAnalyzerDiagnosticsAsync();
        var lines = missing.Where(fault => fault.Id == "RS0016").Select(fault => fault.Properties["APIName"]);
        return string.Join('\n', lines.Order(StringComparer.Ordinal).Prepend(Annotated));
    }

    public string GeneratorListing()
    {
        var context = new AssemblyLoadContext(name: null, isCollectible: true);
        var listing = context.LoadFromAssemblyPath(file).GeneratePublicApi();
        context.Unload();
        return listing;
    }

    /// <summary>The members that the SDK's ApiCompat finds broken in a later assembly.</summary>
    public List<string> BrokenIn(Library later)
    {
        var folder = new Repo(Path.GetDirectoryName(file)!).Write(
            "Compare.proj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <Target Name="Compare">
                <Microsoft.DotNet.ApiCompat.Task.ValidateAssembliesTask
                  LeftAssemblies="{file}" RightAssemblies="{later.file}"
                  LeftAssembliesReferences="{typeof(object).Assembly.Location}"
                  RightAssembliesReferences="{typeof(object).Assembly.Location}"
                  RoslynAssembliesPath="$(MSBuildToolsPath)/Roslyn/bincore"
                  GenerateSuppressionFile="true" SuppressionOutputFile="$(MSBuildProjectDirectory)/broken.xml" />
              </Target>
            </Project>
            """
        );
        new Command(Command.Dotnet, folder.Folder, "msbuild", "-t:Compare", "-nodeReuse:false").Run().OrThrow();
        return [.. XDocument.Load(folder.PathOf("broken.xml")).Descendants("Target").Select(target => target.Value)];
    }

    private sealed class Empty(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(Annotated);
    }
}
