namespace GitSemver.Monorepo.Ecosystems;

/// <summary>Lets each ecosystem keep its own results beside the files that they follow from.</summary>
internal sealed class Memo
{
    private readonly Dictionary<string, object> results = [];

    public T Get<T>(string key, Func<T> make)
        where T : class => (T)(results.TryGetValue(key, out var known) ? known : results[key] = make());
}
