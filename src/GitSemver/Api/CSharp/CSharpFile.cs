namespace GitSemver.Api.CSharp;

/// <summary>What one file of C# declares, in any branch of its <c>#if</c>s.</summary>
/// <param name="Types">The outermost ones.</param>
/// <param name="GlobalAliases">Those of its <c>global using</c>s.</param>
/// <param name="ForwardedTypes">The simple names of the types that it says another assembly has now.</param>
/// <param name="IsAssemblyExperimental">Whether it gives the whole assembly that attribute.</param>
/// <param name="ErrorLine">The line of its first syntax error; null for none.</param>
internal sealed record CSharpFile(
    IReadOnlyList<TypeDeclaration> Types,
    IReadOnlyDictionary<string, TypeReference> GlobalAliases,
    IReadOnlyList<string> ForwardedTypes,
    bool IsAssemblyExperimental,
    int? ErrorLine
);
