namespace GitSemver.Names;

/// <summary>Zeros before a tag's numbers, as in <c>24.04.3</c>. A version has none.</summary>
internal static class ZeroPadding
{
    private const int Places = 3;

    /// <summary>A version, padded like the first of the models that shows how each number is written.</summary>
    /// <param name="version">With dots, and without a prefix.</param>
    /// <param name="models">Tags' names without their prefix.</param>
    public static string Like(string version, IReadOnlyList<string> models)
    {
        var (numbers, rest) = Split(version);
        var padded = numbers.Select((number, i) => i < Places ? number.PadLeft(WidthOf(i, models), '0') : number);
        return string.Join('.', padded) + rest;
    }

    public static string Without(string text)
    {
        var (numbers, rest) = Split(text);
        return string.Join('.', numbers.Select(number => number.TrimStart('0').PadLeft(1, '0'))) + rest;
    }

    /// <summary>A number such as 10 looks the same either way, so the next model decides.</summary>
    private static int WidthOf(int place, IReadOnlyList<string> models) =>
        models
            .Select(model => Split(model).Numbers.ElementAtOrDefault(place))
            .FirstOrDefault(number => number is [_] or ['0', ..])
            ?.Length
        ?? 0;

    private static (string[] Numbers, string Suffix) Split(string text)
    {
        var start = string.Concat(text.TakeWhile(c => char.IsAsciiDigit(c) || c is '.' or '_'));
        var numbers = start.TrimEnd('.', '_');
        var parts = numbers.Split('.', '_');
        return parts.Contains("") ? ([], text) : (parts, text[numbers.Length..]);
    }
}
