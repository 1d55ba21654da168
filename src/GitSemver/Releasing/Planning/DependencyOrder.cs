namespace GitSemver.Releasing.Planning;

/// <summary>
/// The order in which tags are pushed where they cannot go together. If a push then fails, no release that is out needs
/// one that is not, and those that are left still take their dependencies along in the next run.
/// </summary>
internal static class DependencyOrder
{
    /// <summary>Each tag after those of the projects that its own projects use, and otherwise as they are.</summary>
    public static List<PlannedTag> Of(List<PlannedTag> tags, List<ProjectPlan> plans)
    {
        if (tags.Count < 2)
        {
            return tags;
        }

        var byName = tags.ToDictionary(tag => tag.Name);
        var byFolder = plans.Select(plan => plan.Build).ToLookup(project => project.Settings.ProjectFolder);
        var tagOf = plans
            .Where(plan => plan.Release is not null)
            .ToDictionary(plan => plan.Build, plan => byName[plan.Release!.TagName]);
        var used = (
            from user in tagOf.Keys
            from package in user.Paths.PackagesUsedAt(user.Commit)
            from owner in DependencyClosure.OwnerOf(package, byFolder)
            where tagOf.ContainsKey(owner)
            select (User: tagOf[user].Name, Used: tagOf[owner])
        ).ToLookup(edge => edge.User, edge => edge.Used);

        List<PlannedTag> ordered = [];
        HashSet<string> met = [];
        void Add(PlannedTag tag)
        {
            if (met.Add(tag.Name))
            {
                used[tag.Name].ToList().ForEach(Add);
                ordered.Add(tag);
            }
        }

        tags.ForEach(Add);
        return ordered;
    }
}
