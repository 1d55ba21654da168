using GitSemver.Api;

namespace GitSemver.Cli.Output;

/// <summary>How <c>next-version</c> and <c>tag</c> report a release.</summary>
internal static class ReleaseOutput
{
    /// <summary>Returns the exit code, which says no where there is no release.</summary>
    public static int Print(Terminal terminal, Release? release, VariablesOutput output, bool isTagging)
    {
        if (release is null)
        {
            return Handler.No;
        }

        terminal.Print(Render(release, output, isTagging), output.Format);
        return Handler.Done;
    }

    public static string Render(Release release, VariablesOutput output, bool isTagging) =>
        output switch
        {
            { Form: "json" } => Json.Write(AsJson(release, isTagging)),
            { Form: "text", Template: null } => isTagging ? release.TagName : release.Version.ToString(),
            _ => output.Render(release.Variables),
        };

    public static Json AsJson(ApiChanges api) => new() { ["Added"] = api.Added, ["Removed"] = api.Removed };

    public static Json AsJson(Release release, bool isTagging)
    {
        var json = new Json
        {
            ["Version"] = release.Version,
            ["Tag"] = release.TagName,
            ["Bump"] = release.Bump?.ToString().ToLowerInvariant(),
            ["Exists"] = release.WasTagged,
            ["Commits"] = release.DecidedBy.Select(change => new Json
            {
                ["Sha"] = change.Sha,
                ["Kind"] = change.Kind.ToLowerInvariant(),
                ["Subject"] = change.Subject,
            }),
        };
        if (release.Api.IsCompared)
        {
            json["Api"] = AsJson(release.Api);
        }

        if (release.ReleasedWith is not null)
        {
            json["ReleasedWith"] = release.ReleasedWith;
            json["Reason"] = release.Reason;
        }

        if (isTagging)
        {
            json["Created"] = release.IsCreated;
            json["Pushed"] = release.IsPushed;
        }

        return json;
    }
}
