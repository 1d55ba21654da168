using GitSemver.Git;
using GitSemver.Hosting;
using GitSemver.Text;

namespace GitSemver.Releasing.Publishing;

/// <summary>Who makes a tag or a commit: git's user, or else the committer of the commit that it is made on.</summary>
internal sealed class Identity(IRepository repository, Host host)
{
    /// <param name="commit">What the new tag or commit is made on.</param>
    /// <param name="role">What a warning calls that person.</param>
    public Person On(ObjectId commit, string role)
    {
        var name = host.Environment["GIT_COMMITTER_NAME"] ?? Configured("name");
        var email = host.Environment["GIT_COMMITTER_EMAIL"] ?? Configured("email") ?? host.Environment["EMAIL"];
        if (name is not null && email is not null)
        {
            return new Person(name, email);
        }

        var committer = repository.ReadText(commit).Committer;
        var person = new Person(name ?? OrUnknown(committer.Name), email ?? OrUnknown(committer.Email));
        var shown = RawText.Printable($"{person.Name} <{person.Email}>");
        host.Warn(
            $"Git has no user name or no email here, so the commit's committer is the {role}: {shown}. "
                + "Set user.name and user.email to change that."
        );
        return person;
    }

    private string? Configured(string key) =>
        new[] { "committer." + key, "user." + key }
            .Select(repository.Config)
            .FirstOrDefault(value => !string.IsNullOrWhiteSpace(value));

    private static string OrUnknown(string text) => text.Length > 0 ? text : "unknown";
}
