namespace GitSemver.SemVer.Ranges;

/// <summary>Which parser and which name belong to each <see cref="RangeSyntax"/>.</summary>
internal static class Syntaxes
{
    private static readonly RangeSyntax[] Families = [RangeSyntax.Simple, RangeSyntax.Npm, RangeSyntax.NuGet];

    public static Alternative[]? Read(string text, RangeSyntax syntax, out string? fault)
    {
        fault = text.Length > Text.MaxLength ? Text.TooLong : null;
        try
        {
            var scanner = new Scanner(text);
            return fault is not null
                ? null
                : syntax switch
                {
                    RangeSyntax.Simple or RangeSyntax.SimpleZeroFill =>
                    [
                        SimpleSyntax.Read(scanner, syntax == RangeSyntax.SimpleZeroFill),
                    ],
                    RangeSyntax.Npm or RangeSyntax.NpmIncludePrerelease => NpmSyntax.Read(
                        scanner,
                        syntax == RangeSyntax.NpmIncludePrerelease
                    ),
                    RangeSyntax.NuGet => [NuGetSyntax.Read(scanner)],
                    _ => throw new ArgumentOutOfRangeException(nameof(syntax)),
                };
        }
        catch (FormatException exception)
        {
            fault = exception.Message;
            return null;
        }
    }

    public static string Explain(string text, RangeSyntax syntax, string? fault)
    {
        var others = Families
            .Where(other => Name(other) != Name(syntax) && Read(text, other, out _) is not null)
            .Select(Name)
            .ToList();
        return $"{Text.Quote(text)} is not a range in the {Name(syntax)} syntax: {fault}."
            + (others.Count > 0 ? $" It is valid in the {string.Join(" and the ", others)} syntax." : "");
    }

    public static string Qualifier(RangeSyntax syntax) =>
        syntax switch
        {
            RangeSyntax.Simple => "",
            RangeSyntax.SimpleZeroFill => "simple+zero-fill:",
            RangeSyntax.NpmIncludePrerelease => "npm+prerelease:",
            _ => Name(syntax) + ":",
        };

    public static (RangeSyntax Syntax, string Text) Unqualify(string text)
    {
        var syntax = Enum.GetValues<RangeSyntax>()
            .Last(each => text.StartsWith(Qualifier(each), StringComparison.Ordinal));
        return (syntax, text[Qualifier(syntax).Length..]);
    }

    private static string Name(RangeSyntax syntax) =>
        syntax switch
        {
            RangeSyntax.Simple or RangeSyntax.SimpleZeroFill => "simple",
            RangeSyntax.Npm or RangeSyntax.NpmIncludePrerelease => "npm",
            _ => "nuget",
        };
}
