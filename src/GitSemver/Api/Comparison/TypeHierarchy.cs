namespace GitSemver.Api.Comparison;

/// <summary>What one commit tells of a library's types, beyond the members that are compared.</summary>
internal abstract class TypeHierarchy
{
    // No real type has so many, and the limit keeps the cost for each type fixed.
    private const int MostAncestors = 256;

    /// <summary>Visits ancestors, the nearest first and each once.</summary>
    public static IEnumerable<T> Walk<T>(IEnumerable<T> parents, Func<T, IEnumerable<T>> above, Func<T, string> nameOf)
    {
        HashSet<string> met = [];
        var pending = new Queue<T>(parents);
        while (met.Count < MostAncestors && pending.TryDequeue(out var next))
        {
            if (met.Add(nameOf(next)))
            {
                yield return next;
                foreach (var parent in above(next))
                {
                    pending.Enqueue(parent);
                }
            }
        }
    }

    /// <summary>Without one, nobody else can derive from the type.</summary>
    public abstract bool HasConstructor(string owner);

    /// <summary>Whether the member's owner gets it from a base type.</summary>
    public abstract bool Inherits(Member member);

    /// <summary>Whether it does, or there is no telling.</summary>
    public virtual bool MayInherit(Member member) => Inherits(member);
}
