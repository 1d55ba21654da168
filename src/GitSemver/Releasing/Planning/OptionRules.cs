using GitSemver.Names;
using GitSemver.Text;

namespace GitSemver.Releasing.Planning;

/// <summary>Refuses options that contradict each other, before any work is done.</summary>
internal static class OptionRules
{
    public static void EnsureConsistent(ReleaseOptions options, bool fetches = false)
    {
        var fault = options is TagOptions tag ? TagFault(tag, fetches) : null;
        if ((fault ?? ReleaseFault(options)) is { } message)
        {
            throw GitSemverException.Usage(message);
        }
    }

    private static string? ReleaseFault(ReleaseOptions options) =>
        options switch
        {
            { Bump: not (null or VersionLevel.Major or VersionLevel.Minor or VersionLevel.Patch) } =>
                $"The bump cannot be {options.Bump}. It takes major, minor or patch.",
            { Prerelease: not null, Final: true } =>
                "--pre and --final ask for opposite things. Leave out one of the two.",
            { Prerelease: { } label } when !Prereleases.IsValid(label) =>
                $"--pre cannot be {Wording.Quote(label)}. It takes letters, digits, hyphens and dots, such as beta.",
            _ => null,
        };

    private static string? TagFault(TagOptions options, bool fetches) =>
        options switch
        {
            { Version: not null, Prerelease: not null } =>
                "--pre cannot go with a named version. Write the prerelease into the version.",
            { Version: not null, Bump: not null } => "A bump cannot go with a named version. Leave out one of the two.",
            { Lightweight: true } and ({ Sign: true } or { Message: not null }) =>
                "A lightweight tag holds no signature and no message. "
                    + "Leave out --lightweight, or --sign and --message.",
            { Resume: true, IfNeeded: false } =>
                "--resume goes with --if-needed. Add that, or leave it out: `tag` alone is safe to repeat.",
            { Remote: ['-', ..] name } => $"{Wording.Quote(name)} is not a remote. `git remote` lists them.",
            { Remote: not null, Push: false } when !fetches =>
                "--remote says where to push or fetch. Add --push or --fetch, or leave it out.",
            _ => null,
        };
}
