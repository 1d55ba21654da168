using GitSemver.Cli.Output;
using GitSemver.Releasing;

namespace GitSemver.Cli.Commands;

internal static class TagCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("tag", "Tag the next release, and print the tag's name. Safe to repeat.", shared.Output, shared.Format);
        var what = command.Optional("VERSION|major|minor|patch", "The version or the bump; by default what next-version gives.");
        var release = new ReleaseOptions(command);
        var dryRun = command.Flag("--dry-run", "Check everything and print the name, but make nothing.");
        var push = command.Flag("--push", "Push this one tag. If that fails, the new tag is removed again.");
        var remote = command.Value("--remote", "NAME", "Where to push; by default the branch's remote, or origin.");
        var sign = command.Flag("--sign", "Sign the tag through git.");
        var lightweight = command.Flag("--lightweight", "Make a tag with no annotation.");
        var message = command.Value("--message", "TEXT", "The annotation, in place of the release notes.", "-m");
        var allowDirty = command.Flag("--allow-dirty", "Tag even with uncommitted changes.");
        return command.Runs(parsed =>
        {
            var named = parsed.GetValue(what) is { } word && word.Any(char.IsAsciiDigit) ? word : null;
            var (output, request) = (VariablesOutput.From(shared, parsed), release.Request(parsed, named is null ? parsed.GetValue(what) : null));
            var options = new TagOptions(
                parsed.GetValue(dryRun),
                parsed.GetValue(push),
                parsed.GetValue(remote),
                parsed.GetValue(sign),
                parsed.GetValue(lightweight),
                parsed.GetValue(message),
                parsed.GetValue(allowDirty));
            DemandAgreement(named, request, options);

            using var versioner = shared.Open(parsed);
            var releaser = new Releaser(versioner.Project.View(), expectsTag: named is null);
            if ((named is null ? releaser.Next(request) : releaser.IsWanted(request) ? releaser.Named(named) : null) is not { } chosen)
            {
                return Handler.No;
            }

            var isCreated = new Tagger(releaser, options).Tag(chosen);
            shared.Terminal.Print(ReleaseOptions.Render(chosen, releaser.View, output, chosen.TagName, isCreated));
            return Handler.Done;
        });
    }

    private static void DemandAgreement(string? named, ReleaseRequest request, TagOptions options)
    {
        var fault = named is not null && request.Prerelease is not null
            ? "--pre cannot go with a named version. Write the prerelease into the version."
            : options.IsLightweight && (options.Signs || options.Message is not null)
                ? "A lightweight tag holds no signature and no message. Leave out --lightweight, or --sign and --message."
            : options.Remote is not null && !options.Pushes ? "--remote says where to push. Add --push, or leave it out."
            : null;
        if (fault is not null)
        {
            throw GitSemverException.Usage(fault);
        }
    }
}
