using System.Text;
using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.DotNet;

/// <summary>A property's value, and the file that set it.</summary>
internal sealed record BuildProperty(string Value, Manifest File);

/// <summary>Expands MSBuild's properties, and the few functions with which people spell paths.</summary>
internal sealed partial class BuildProperties(Manifest project, ManifestReader reader)
{
    /// <summary>Stands for what only MSBuild knows. No XML file can hold it.</summary>
    public const char Unknown = '\0';

    /// <summary>Stands for the repository's root, so that no result depends on where the clone is.</summary>
    private const string Root = "/\u0001";

    /// <summary>How many characters all of a project's expansions may give. Real projects need a hundredth.</summary>
    private const int MostCharacters = 2_000_000;

    private const int Deepest = 20;

    private readonly Dictionary<string, BuildProperty> defined = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> defaults = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The properties that were asked for outside any definition.</summary>
    private readonly HashSet<string> used = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Each property that a definition names, in the order of the definitions.</summary>
    private readonly List<(string Defined, string Named)> uses = [];
    private long characters;

    /// <summary>The property whose definition is being worked out; empty for none.</summary>
    public string Defining { get; set; } = "";

    public bool IsOverLimit => characters > MostCharacters;

    public BuildProperty? this[string name]
    {
        get
        {
            if (Defining.Length == 0)
            {
                used.Add(name);
            }
            else
            {
                uses.Add((Defining, name));
            }

            return defined.GetValueOrDefault(name);
        }
    }

    /// <summary>The names of the properties that any answer so far depends on, defined or not.</summary>
    public HashSet<string> Used()
    {
        // A definition sees only those before it, so one pass backwards finds them all.
        for (var i = uses.Count - 1; i >= 0; i--)
        {
            if (used.Contains(uses[i].Defined))
            {
                used.Add(uses[i].Named);
            }
        }

        return used;
    }

    public static SyntaxException OverLimit(int line) =>
        new(line, "the properties here expand to over the limit of 2,000,000 characters");

    /// <summary>The path from the repository's root; null for one outside it.</summary>
    public static string? Resolve(string folder, string path)
    {
        if (path.StartsWith(Root, StringComparison.Ordinal))
        {
            return RepoPath.Resolve("", path[Root.Length..]);
        }

        return path is ['/' or '\\', ..] or [_, ':', ..] ? null : RepoPath.Resolve(folder, path);
    }

    public void Define(string name, BuildProperty property) => defined[name] = property;

    /// <summary>Gives properties the values that they have from here on, unless a file defines them.</summary>
    public void Assume(IEnumerable<(string Name, string Value)> properties)
    {
        foreach (var (name, value) in properties)
        {
            defaults[name] = value;
        }
    }

    /// <param name="text">An attribute or a value.</param>
    /// <param name="file">The file that contains it.</param>
    /// <param name="isPath">Whether a property that nothing here defines is unknown, and not empty.</param>
    public string Expand(string text, Manifest file, bool isPath) => Expand(text, file, isPath, depth: 0);

    private static string Absolute(string? path) =>
        path is null ? $"{Unknown}" : RepoPath.Join(Root, path).TrimEnd('/');

    /// <summary>Where the bracket that is open before <paramref name="start"/> closes; -1 where it does not.</summary>
    public static int EndOfBrackets(string text, int start)
    {
        for (var (at, open) = (start, 1); at < text.Length; at++)
        {
            open += text[at] switch
            {
                '(' => 1,
                ')' => -1,
                _ => 0,
            };
            if (open == 0)
            {
                return at;
            }
        }

        return -1;
    }

    private string Expand(string text, Manifest file, bool isPath, int depth)
    {
        if (!text.Contains("$(", StringComparison.Ordinal))
        {
            return text;
        }

        var expanded = new StringBuilder();
        var at = 0;
        for (int start; (start = text.IndexOf("$(", at, StringComparison.Ordinal)) >= 0;)
        {
            var end = EndOfBrackets(text, start + 2);
            if (end < 0 || depth > Deepest || IsOverLimit)
            {
                return $"{Unknown}";
            }

            var value = Evaluate(text[(start + 2)..end].Trim(), file, isPath, depth + 1);
            characters += value.Length;
            expanded.Append(text, at, start - at).Append(value);
            at = end + 1;
        }

        return expanded.Append(text, at, text.Length - at).ToString();
    }

    /// <summary>A property or a function, and then any calls on its result.</summary>
    private string Evaluate(string expression, Manifest file, bool isPath, int depth)
    {
        if (PlainName().IsMatch(expression))
        {
            return Property(expression, file, isPath);
        }

        string? value = null;
        for (var at = 0; at < expression.Length;)
        {
            if (Member().Match(expression, at) is not { Success: true } member)
            {
                return $"{Unknown}";
            }

            at += member.Length;
            string[] arguments = [];
            if (expression.AsSpan(at) is ['(', ..] && EndOfBrackets(expression, at + 1) is >= 0 and var end)
            {
                arguments = [.. Arguments(expression[(at + 1)..end]).Select(text => Expand(text, file, isPath, depth))];
                at = end + 1;
            }

            var name = member.Groups["name"].Value;
            if (value?.Contains(Unknown) == true || Array.Exists(arguments, argument => argument.Contains(Unknown)))
            {
                return $"{Unknown}";
            }

            value = (value, member.Groups["type"].Success) switch
            {
                (null, true) => Function(name.ToLowerInvariant(), arguments, file),
                (null, false) => Property(name, file, isPath),
                _ => Method(value, name.ToLowerInvariant(), arguments),
            };
        }

        return value ?? "";
    }

    private static IEnumerable<string> Arguments(string text)
    {
        for (var (start, at) = (0, 0); text.Length > 0 && at <= text.Length; at++)
        {
            if (at == text.Length || text[at] == ',')
            {
                yield return text[start..at].Trim().Trim('\'', '"', '`');
                start = at + 1;
            }
            else if (text[at] == '(')
            {
                at = Math.Max(at, EndOfBrackets(text, at + 1));
            }
        }
    }

    private string Property(string name, Manifest file, bool isPath) =>
        this[name]?.Value
        ?? defaults.GetValueOrDefault(name)
        ?? name.ToLowerInvariant() switch
        {
            "msbuildthisfiledirectory" => Absolute(file.Folder) + "/",
            "msbuildthisfilefullpath" => Absolute(file.Path),
            "msbuildthisfile" => RepoPath.Name(file.Path),
            "msbuildthisfilename" => Path.GetFileNameWithoutExtension(file.Path),
            "msbuildprojectdirectory" => Absolute(project.Folder),
            "projectdir" => Absolute(project.Folder) + "/",
            "msbuildprojectfullpath" => Absolute(project.Path),
            "msbuildprojectfile" => RepoPath.Name(project.Path),
            "msbuildprojectextension" => Path.GetExtension(project.Path),
            "msbuildprojectname" or "assemblyname" or "projectname" => Path.GetFileNameWithoutExtension(project.Path),
            "solutiondir" when isPath => Absolute(
                RepoPath.SelfAndParents(project.Folder).FirstOrDefault(ContainsSolution) ?? ""
            ) + "/",

            // Shared SDKs, such as Arcade, define these outside the repository.
            "reporoot" or "repositoryroot" when isPath => Root + "/",
            _ => isPath || SdkProperties.DependsOnTheBuild(name) ? $"{Unknown}" : "",
        };

    private bool ContainsSolution(string folder) =>
        reader.Shape.In(folder).Any(path => Path.GetExtension(path) is ".sln" or ".slnx");

    private string Function(string name, string[] arguments, Manifest file) =>
        (name, arguments) switch
        {
            ("getdirectorynameoffileabove", [var start, var wanted]) => FolderAbove(start, wanted) ?? "",
            ("getpathoffileabove", [var wanted, .. var start]) => FolderAbove(
                start.FirstOrDefault(Absolute(file.Folder)),
                wanted
            )
                is { } folder
                ? $"{folder}/{wanted}"
                : "",
            ("normalizedirectory", _) => Full(Combine(arguments)).TrimEnd('/') + "/",
            ("normalizepath" or "getfullpath", _) => Full(Combine(arguments)),
            ("combine", _) => Combine(arguments),
            ("ensuretrailingslash", [var path]) => path.TrimEnd('/', '\\') + "/",
            ("getdirectoryname" or "getparent", [var path]) => RepoPath.Parent(Full(path)),
            ("valueordefault", [var value, var fallback]) => value.Length > 0 ? value : fallback,
            _ => $"{Unknown}",
        };

    private string Method(string value, string name, string[] arguments) =>
        (name, arguments) switch
        {
            ("parent", []) => RepoPath.Parent(value),
            ("fullname" or "tostring", []) => value,
            ("tolower" or "tolowerinvariant", []) => value.ToLowerInvariant(),
            ("trimend", [var characters]) => value.TrimEnd(characters.Replace('\\', '/').ToCharArray()),
            ("replace", [[_, ..] old, var now]) => Replace(value, old, now),
            ("contains", [var part]) => $"{value.Contains(part, StringComparison.Ordinal)}",
            ("startswith", [var part]) => $"{value.StartsWith(part, StringComparison.Ordinal)}",
            ("endswith", [var part]) => $"{value.EndsWith(part, StringComparison.Ordinal)}",
            _ => $"{Unknown}",
        };

    /// <summary>The growth is counted before it takes any memory.</summary>
    private string Replace(string value, string old, string now)
    {
        characters += value.Length + (value.AsSpan().Count(old) * (long)now.Length);
        return IsOverLimit ? $"{Unknown}" : value.Replace(old, now, StringComparison.Ordinal);
    }

    private static string Combine(string[] parts) =>
        string.Join('/', parts.Skip(Array.FindLastIndex(parts, part => part.StartsWith('/'))));

    private string Full(string path) =>
        Absolute(Resolve(project.Folder, path)) + (path is [.., '/' or '\\'] ? "/" : "");

    private string? FolderAbove(string start, string name)
    {
        if (Resolve(project.Folder, start) is not { } from)
        {
            return null;
        }

        // Other files are not looked for. Those that people use as landmarks, such as LICENSE, mark the root.
        if (!Manifest.IsNeeded(name))
        {
            return Root;
        }

        var found = RepoPath
            .SelfAndParents(from)
            .FirstOrDefault(folder => reader.Find(RepoPath.Resolve(folder, name)) is not null);
        return found is null ? null : Absolute(found);
    }

    [GeneratedRegex(@"\A[\w-]+\z")]
    private static partial Regex PlainName();

    [GeneratedRegex(@"\G(?:(?<type>\[[\w.]+\]::)|\.)?(?<name>[\w-]+)\s*")]
    private static partial Regex Member();
}
