using GitSemver.Text;

namespace GitSemver.Delivery.Variables;

/// <summary>The variables as a file that MSBuild can import.</summary>
internal static class MsBuildProps
{
    public static string Of(VariableSet variables, params (string Name, string Value)[] more)
    {
        var properties = variables
            .ToList()
            .Select(pair => (Name: pair.Key.ToString(), pair.Value))
            .Concat(more)
            .Select(pair => $"    <GitSemver{pair.Name}>{Escape(pair.Value)}</GitSemver{pair.Name}>\n");
        return $"<Project>\n  <PropertyGroup>\n{string.Concat(properties)}  </PropertyGroup>\n</Project>";
    }

    private static string Escape(string value) => string.Concat(RawText.ToUnicode(value).Select(Escape));

    private static string Escape(char c) =>
        c switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '\uFFFE' or '\uFFFF' => "\uFFFD",
            '%' or '$' or '@' or ';' or '\'' or '(' or ')' or '*' or '?' or < ' ' => $"%{(int)c:X2}",
            _ => c.ToString(),
        };
}
