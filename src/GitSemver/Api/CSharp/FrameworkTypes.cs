namespace GitSemver.Api.CSharp;

/// <summary>What .NET's most common base types derive from, which no library's source shows.</summary>
internal static class FrameworkTypes
{
    private static readonly Dictionary<string, string> Bases = new()
    {
        ["Attribute"] = "",
        ["EventArgs"] = "",
        ["Exception"] = "ISerializable",
        ["IAsyncDisposable"] = "",
        ["IAsyncEnumerable"] = "",
        ["ICloneable"] = "",
        ["ICollection"] = "IEnumerable",
        ["IComparable"] = "",
        ["IComparer"] = "",
        ["IConvertible"] = "",
        ["IDictionary"] = "ICollection IEnumerable",
        ["IDisposable"] = "",
        ["IEnumerable"] = "IEnumerable",
        ["IEnumerator"] = "IEnumerator IDisposable",
        ["IEqualityComparer"] = "",
        ["IEquatable"] = "",
        ["IFormattable"] = "",
        ["IList"] = "ICollection IEnumerable",
        ["INotifyPropertyChanged"] = "",
        ["IReadOnlyCollection"] = "IEnumerable",
        ["IReadOnlyDictionary"] = "IReadOnlyCollection IEnumerable",
        ["IReadOnlyList"] = "IReadOnlyCollection IEnumerable",
        ["ISerializable"] = "",
        ["IServiceProvider"] = "",
        ["IXmlSerializable"] = "",
    };

    public static bool IsNamedLikeInterface(string name) => name is ['I', >= 'A' and <= 'Z', >= 'a' and <= 'z', ..];

    /// <summary>Whether one type from elsewhere may derive from another, for all that is known of it.</summary>
    /// <param name="type">The one.</param>
    /// <param name="parent">The other's spelling.</param>
    public static bool MayDerive(TypeReference type, string parent)
    {
        var name = parent.Split('<')[0];
        if (name == type.Name)
        {
            return parent == name && Bases.GetValueOrDefault(name, name).Split(' ').Contains(name);
        }

        return Bases.TryGetValue(type.Name, out var known)
            ? known.Split(' ').Contains(name)
            : IsNamedLikeInterface(name) || !IsNamedLikeInterface(type.Name);
    }
}
