using GitSemver.Text.Diagnostics;

namespace GitSemver.Releasing.Checks;

/// <summary>Finds what the work tree has, and the tagged commit would lack.</summary>
internal static class WorkTreeChecks
{
    public static IEnumerable<Diagnostic> UncommittedChanges(TagContext context) =>
        context
            .NewTags.Where(plan => !context.Request.AllowDirty && context.Snapshot.IsDirty(plan.Build))
            .Select(plan =>
                Diagnostic.Warning(
                    "There are uncommitted changes, which the tag would not hold. "
                        + "Commit or stash them, or pass --allow-dirty.",
                    plan.Build.Location
                )
            );

    /// <summary>No other clone could arrive at a version that rests on such a file.</summary>
    public static IEnumerable<Diagnostic> UncommittedSettings(TagContext context) =>
        context
            .Unpublished.SelectMany(plan => context.Snapshot.Files.UncommittedSettingsOf(plan.Build))
            .Distinct()
            .Select(file =>
                Diagnostic.Warning(
                    $"{file} takes part in this release, but is not committed, so other clones will work out other "
                        + "versions. Commit it, or remove it."
                )
            );
}
