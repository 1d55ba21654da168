using System.Text.RegularExpressions;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Listings.Roslyn;

/// <summary>PublicAPI.Shipped.txt and PublicAPI.Unshipped.txt: a line for each type and member.</summary>
internal sealed partial class RoslynFormat : ListingFormat
{
    private const string Removed = "*REMOVED*";
    private const string Arrow = " -> ";

    private static readonly Scope Annotated = new("", "#nullable enable");

    public override List<Section> Read(IReadOnlyList<List<ListingLine>> files)
    {
        var declarations = new List<Declaration>(files.Sum(lines => lines.Count));
        List<string> removed = [];
        foreach (var lines in files)
        {
            var scope = Scope.None;
            foreach (var line in lines)
            {
                var text = line.Text;
                if (text.StartsWith(Removed, StringComparison.Ordinal))
                {
                    removed.Add(text[Removed.Length..].TrimStart());
                }
                else if (text == Annotated.Header)
                {
                    scope = Annotated;
                }
                else if (!IsRemark(text))
                {
                    declarations.Add(new Declaration(scope, text));
                }
            }
        }

        Remove(declarations, removed);
        return [new Section(declarations)];
    }

    public override IEnumerable<Member> MembersOf(Declaration declaration, TypeHints hints) =>
        [Parse(declaration.Text, new RoslynSpelling(hints))];

    /// <summary>Where nullability is listed, every reference type has a mark, unless its line has a tilde.</summary>
    public override void FindHints(Listing listing, IEnumerable<Declaration> changed, TypeHints hints)
    {
        void Note(string type, bool isReference)
        {
            if (isReference)
            {
                hints.AddReference(type);
            }
            else if (type.Contains('.', StringComparison.Ordinal))
            {
                hints.AddValue(type);
            }
        }

        var annotated = changed.Where(declaration => declaration.Scope == Annotated && !declaration.Text.Contains('~'));
        foreach (var declaration in annotated)
        {
            Parse(declaration.Text, new RoslynSpelling(hints) { OnType = Note });
        }
    }

    /// <summary>Goes by the first entries, and bears with a few odd ones among them.</summary>
    protected override bool Recognizes(List<ListingLine> lines)
    {
        var first = lines.Select(line => line.Text).Where(line => !IsRemark(line)).Take(20).ToList();
        if (first.Count == 0)
        {
            return lines.Exists(line => line.Text == Annotated.Header);
        }

        // Single words alone may be anything.
        var entries = first.FindAll(Entry().IsMatch);
        return entries.Count > first.Count * 3 / 4
            && (lines[0].Text == Annotated.Header || entries.Exists(line => line.AsSpan().ContainsAny('.', '*')));
    }

    private static bool IsRemark(string line) => line is ['#', ..] or ['/', '/', ..];

    /// <summary>Each mark takes away the entry with its text, or else that member spelled otherwise.</summary>
    private static void Remove(List<Declaration> declarations, List<string> removed)
    {
        if (removed.Count == 0)
        {
            return;
        }

        static string KeyOf(string text) => Parse(text, new RoslynSpelling(new TypeHints())).Key;
        var texts = removed.ToHashSet();
        declarations.RemoveAll(declaration => texts.Remove(declaration.Text));
        if (texts.Count > 0)
        {
            var keys = texts.Select(KeyOf).ToHashSet();
            var stems = texts.Select(StemOf).ToHashSet();
            declarations.RemoveAll(declaration =>
                stems.Contains(StemOf(declaration.Text)) && keys.Remove(KeyOf(declaration.Text))
            );
        }
    }

    private static string StemOf(string line) => line.TrimStart('~').Split('(', '-')[0];

    private static Member Parse(string line, RoslynSpelling spelling)
    {
        var lead = Lead().Match(line);
        var modifiers = lead.Groups["modifier"].Captures.Select(word => word.Value).ToList();
        var text = Forwarded().Replace(line[lead.Length..], "");
        var member = PartsOf(text, modifiers) is { } parts
            ? parts.ToMember(line.TrimStart('~'), spelling)
            : TypeOf(text, spelling);
        return lead.Groups["experiment"].Success ? member with { IsExperimental = true } : member;
    }

    /// <summary>An extension block is listed like a type, but only its members can be used.</summary>
    private static Member TypeOf(string text, RoslynSpelling spelling) =>
        new(spelling.Owner(text), "", text)
        {
            IsExempt = text.EndsWith(')'),
            Promises = [.. Variance().Matches(text).Select(match => VarianceOf(match, text))],
        };

    private static string VarianceOf(Match keyword, string type) =>
        ParameterRules.Variance(keyword.Value, $"T{type.AsSpan(0, keyword.Index).Count(',') + 1}");

    /// <summary>Null for a type.</summary>
    private static RoslynMember? PartsOf(string text, List<string> modifiers)
    {
        var arrow = text.LastIndexOf(Arrow, StringComparison.Ordinal);
        if (arrow < 0 && (!text.Contains('(', StringComparison.Ordinal) || ExtensionBlock().IsMatch(text)))
        {
            return null;
        }

        var (left, type) = arrow < 0 ? (text, "") : (text[..arrow], text[(arrow + Arrow.Length)..]);
        if (Conversion().Match(left) is { Success: true } conversion)
        {
            var open = Brackets.Find(left, "(", conversion.Index + conversion.Length + 1);
            left = $"{left[..conversion.Index]}.op_{conversion.Groups["kind"].Value}{left[Math.Max(open, 0)..]}";
        }

        (left, var value) = Brackets.Cut(RoslynMember.WithOperatorNamed(left), "=");
        var path = Brackets.Split(left, ".");
        var accessor = path is [_, _, .., "get" or "set" or "init"] ? path[^1] : "";
        var owners = Math.Max(path.Count - (accessor.Length > 0 ? 2 : 1), 0);
        var (name, rest) = Brackets.Cut(path.ElementAtOrDefault(owners) ?? "", "([");
        return new RoslynMember(string.Join('.', path[..owners]), name, type, modifiers)
        {
            Parameters = rest.Length > 0 ? rest[..^1] : null,
            Accessor = accessor,
            Value = value,
        };
    }

    // [EXP001] marks an experimental member, and a tilde one whose nullability is not known.
    [GeneratedRegex(
        @"^~?(?<experiment>\[\w+\])?~?(?:(?<modifier>static|virtual|abstract|override|sealed|readonly|const|volatile"
            + @"|extern|required|new|ref|unsafe) )*"
    )]
    private static partial Regex Lead();

    [GeneratedRegex(@"(?<=<|, )(?:in|out)(?= [^.]*$)")]
    private static partial Regex Variance();

    [GeneratedRegex(@"\.extension(?:<[^>]*>)?\(.*\)$")]
    private static partial Regex ExtensionBlock();

    [GeneratedRegex(@" \(forwarded, contained in [^()]*\)$")]
    private static partial Regex Forwarded();

    [GeneratedRegex(@"\.(?<kind>implicit|explicit) operator ")]
    private static partial Regex Conversion();

    [GeneratedRegex(
        @"^(?:\*REMOVED\*)?~?(?:\[\w+\])?~?(?:[a-z]+ )*?"
            + @"(?:[\p{L}_@][\w@]*[.<].* -> \S.*|(?<![a-z] )[\p{L}_@](?>[\w.@]+|<[\w, !?]+>)*(?: \(forwarded, .*)?)$"
    )]
    private static partial Regex Entry();
}
