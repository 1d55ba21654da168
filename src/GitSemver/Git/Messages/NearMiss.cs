using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Git.Messages;

/// <summary>A title that nearly has a type, such as <c>feat (cli): a</c>.</summary>
/// <param name="Written">The title as it is.</param>
/// <param name="Meant">The title as it would be read.</param>
internal sealed partial record NearMiss(string Written, CommitTitle Meant)
{
    private static readonly Dictionary<string, string> LongForms = new()
    {
        ["feature"] = "feat",
        ["features"] = "feat",
        ["fixes"] = "fix",
        ["fixed"] = "fix",
        ["bugfix"] = "fix",
    };

    /// <summary>Each is one letter from a type, and names a part of many a project.</summary>
    private static readonly string[] OtherWords = ["fit", "fx", "flat", "peer", "perl", "perm"];

    /// <summary>Null where the title has a known type, or is nowhere near one.</summary>
    /// <param name="title">The title.</param>
    /// <param name="ownTypes">The types that the settings name, and the only ones that may be misspelled.</param>
    public static NearMiss? Of(CommitTitle title, IReadOnlyCollection<string> ownTypes)
    {
        bool IsKnown(string type) => MessageParser.UsualTypes.Contains(type) || ownTypes.Contains(type);
        if (IsKnown(title.Type) || title.Reverted is not null)
        {
            return null;
        }

        var decoration = CommitTitle.DecorationOf(title.Text);
        if (LooseHeader().Match(title.Text[decoration.Length..]) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        // "Fix the crash" and "Test (and fix) it" are plain English, but nobody starts a sentence with "feat".
        var word = parts["type"].Value.ToLowerInvariant();
        var hasColon = parts["colon"].Success;
        var looksTyped = hasColon || (parts["scope"].Success && !parts["gap"].Success) || word is "feat" or "chore";
        var type = IsKnown(word) ? word : TypeNear(word, ownTypes);
        if (!looksTyped || type is null || (type != word && !hasColon))
        {
            return null;
        }

        var scope = parts["scope"].Success ? $"({parts["scope"].Value.Trim()})" : "";
        var meant = $"{decoration}{type}{scope}{(parts["breaks"].Success ? "!" : "")}: {parts["description"].Value}";
        return new NearMiss(title.Text, CommitTitle.Read(meant));
    }

    public override string ToString() =>
        $"{Wording.Quote(Written)} nearly has a type. The right spelling is {Wording.Quote(Meant.Text)}.";

    private static string? TypeNear(string word, IReadOnlyCollection<string> types)
    {
        if (LongForms.TryGetValue(word, out var type))
        {
            return type;
        }

        return OtherWords.Contains(word) ? null : types.FirstOrDefault(type => IsOneSlipFrom(word, type));
    }

    /// <summary>A letter too many, too few or wrong, or two swapped; but the first is right.</summary>
    private static bool IsOneSlipFrom(string word, string type)
    {
        var same = word.AsSpan().CommonPrefixLength(type);
        var (left, right) = (word[same..], type[same..]);
        static string After(string text, int count) => text[Math.Min(count, text.Length)..];
        var isSwap = left.Length > 1 && right == $"{left[1]}{left[0]}{left[2..]}";
        var isSlip = After(left, 1) == right || left == After(right, 1) || After(left, 1) == After(right, 1);
        return type.Length > 2 && (isSwap || (same > 0 && isSlip));
    }

    [GeneratedRegex(
        @"^(?<type>(?>[A-Za-z][A-Za-z0-9]*(?:-[A-Za-z0-9]+)*))(?<breaks>!)?"
            + @"(?:(?<gap> +)?[(\[](?<scope>[^()\[\]]+)[)\]])?(?: *(?<breaks>!))?"
            + @"(?: *(?<colon>[:;\uFF1A])(?![:/])(?<breaks>!)? *| +(?:- +)?)(?<description>\S.*)$"
    )]
    private static partial Regex LooseHeader();
}
