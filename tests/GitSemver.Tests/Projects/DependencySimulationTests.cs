namespace GitSemver.Tests.Projects;

/// <summary>
/// Releases a random graph of packages, with peers and a shared entry where the ecosystem has them. A model says
/// which versions are due, and the package manager resolves the manifests that were last published.
/// </summary>
public class DependencySimulationTests : Scenario
{
    private const int Size = 5,
        Major = 2;

    /// <summary>NuGet refuses an empty package.</summary>
    private const string Content = "<None Include='$(MSBuildProjectFile)' Pack='true' PackagePath='project.txt' />";

    private static readonly string[] Messages = ["fix: a", "feat: b", "feat!: c"];
    private static readonly string[] PeerRanges = ["^1.0.0", "~1.0.0", ">=1.0.0", "1.0.0"];

    private readonly List<Package> packages = [];
    private Random random = new(0);

    [UnixFact("npm")]
    public void Npm_installs_what_is_released_with_stamps_thrown_away() => Npm(seed: 1, commitsStamps: false);

    [UnixFact("npm")]
    public void Npm_installs_what_is_released_with_stamps_committed() => Npm(seed: 2, commitsStamps: true);

    [UnixFact("cargo")]
    public void Cargo_resolves_what_is_released()
    {
        foreach (var package in Graph(seed: 3, hasPeers: false, hasEntry: true))
        {
            var needs = package.Needs.Select(need => $"{need.Name} = {{ path = '../{need.Name}', version = '1.0.0' }}");
            string[] entry = package.UsesEntry ? ["outer.workspace = true"] : [];
            Repo.Crate(package.Folder, package.Name, "1.0.0", ["[dependencies]", .. needs, .. entry]);
        }

        Nowhere.Crate("outer", "outer", "1.99.0");
        Nowhere.Write(".cargo/config.toml", "patch.crates-io.outer.path = 'outer'");
        static string Root(int patch) =>
            $"[workspace]\nmembers = ['packages/*']\nexclude = ['outer']\ndependencies.outer = '1.0.{patch}'";
        Simulate("Cargo.toml", _ => "Cargo.toml", Root, () => Run("cargo", "generate-lockfile", "--offline"));
    }

    [UnixFact("uv")]
    public void Uv_resolves_what_is_released()
    {
        foreach (var package in Graph(seed: 4, hasPeers: false, hasEntry: false))
        {
            var pins = string.Join(", ", package.Needs.Select(need => $"'acme-{need.Name}==1.0.0'"));
            Repo.In("packages").Python(package.Name, $"project.dependencies = [{pins}]");
        }

        // Without its sources uv holds the members to the pins, as a user's install does.
        var sources = packages.Select(package => $"tool.uv.sources.acme-{package.Name}.workspace = true\n");
        var root = $"{string.Concat(sources)}tool.uv.workspace.members = ['packages/*']";
        string[] folders = [.. packages.Select(package => $"./{package.Folder}")];
        Nowhere.Write("wanted.txt", string.Join('\n', folders));
        Simulate("pyproject.toml", _ => "pyproject.toml", _ => root, () =>
            Nowhere.Uv(Nowhere, "pip", "compile", "--no-sources", "wanted.txt")
        );
    }

    [Fact]
    public void Central_package_versions_release_their_users() => DotNet(seed: 5, install: null);

    [Fact]
    [Trait("Speed", "Slow")]
    public void NuGet_restores_what_is_released()
    {
        Nowhere.Write("Outer/Outer.csproj", Project("<Version>1.0.99</Version>", Content));
        Pack(Nowhere, "Outer");
        DotNet(seed: 6, () =>
        {
            // A package is packed once, when its version is new, as in a pipeline.
            foreach (var package in packages)
            {
                var version = $"<Version>{Repo.Answer($"-C {package.Folder} --format {{SemVer}}")}</Version>";
                Repo.Write($"{package.Folder}/obj/{package.Name}.csproj.version.props", Properties(version));
            }

            var unpacked = packages
                .Where(package => !File.Exists(Nowhere.PathOf($"feed/{package.Name}.{package.Version}.nupkg")))
                .Select(package => $"<Project Path='{package.Folder}/{package.Name}.csproj' />");
            Pack(Repo.Write("Released.slnx", $"<Solution>{string.Concat(unpacked)}</Solution>"), "Released.slnx");

            var wanted = packages.Select(p => $"<PackageReference Include='{p.Name}' Version='[{p.Version}]' />");
            Nowhere.Write("User/User.csproj", Project("", string.Concat(wanted)));
            Run(Command.Dotnet, ["restore", "User", "-p:ManagePackageVersionsCentrally=false", .. FeedOptions]);
        });
    }

    private string[] FeedOptions =>
        [
            "--disable-build-servers",
            $"-p:RestoreSources={Nowhere.In("feed").Folder}",
            $"-p:RestorePackagesPath={Scratch.Folder("cache")}",
        ];

    private static string Properties(string properties) =>
        $"<Project><PropertyGroup>{properties}</PropertyGroup></Project>";

    private static string Project(string properties, string items) =>
        "<Project Sdk='Microsoft.NET.Sdk'><PropertyGroup><TargetFramework>net10.0</TargetFramework>"
        + "<NoBuild>true</NoBuild><IncludeBuildOutput>false</IncludeBuildOutput>"
        + $"{properties}</PropertyGroup><ItemGroup>{items}</ItemGroup></Project>";

    private void Pack(Repo folder, string what) =>
        new Command(Command.Dotnet, folder.Folder, ["pack", what, "--output", Nowhere.PathOf("feed"), .. FeedOptions])
            .Run()
            .OrThrow();

    private void DotNet(int seed, Action? install)
    {
        foreach (var package in Graph(seed, hasPeers: false, hasEntry: true))
        {
            var names = package.Needs.Select(need => need.Name);
            var needs = names.Select(name => $"<ProjectReference Include='../{name}/{name}.csproj' />");
            var entry = $"<PackageReference Include='Outer' PrivateAssets='{(package.UsesEntry ? "none" : "all")}' />";
            Repo.Write($"{package.Folder}/{package.Name}.csproj", Project("", string.Concat(needs) + entry + Content));
        }

        static string Root(int patch) =>
            "<Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>"
            + $"</PropertyGroup><ItemGroup><PackageVersion Include='Outer' Version='1.0.{patch}' /></ItemGroup>"
            + "</Project>";
        Repo.Write(".gitignore", "bin\nobj\n*.slnx");
        Simulate("Directory.Packages.props", package => $"{package.Name}.csproj", Root, install);
    }

    private void Npm(int seed, bool commitsStamps)
    {
        foreach (var package in Graph(seed, hasPeers: true, hasEntry: false))
        {
            string Section(string name, bool arePeers)
            {
                var needs = package.Needs.Where(need => package.Peers.ContainsKey(need) == arePeers);
                var ranges = needs.Select(need =>
                    $"\"{need.Name}\": \"{package.Peers.GetValueOrDefault(need, "^1.0.0")}\""
                );
                return $"\"{name}\": {{{string.Join(", ", ranges)}}}";
            }

            Repo.Npm(package.Name, "1.0.0", Section("dependencies", false), Section("peerDependencies", true));
        }

        void Install()
        {
            File.Delete(Nowhere.PathOf("package-lock.json"));
            Run("npm", "install", "--package-lock-only", "--offline", "--no-audit", "--cache", "cache");
        }

        const string Root = """{ "private": true, "workspaces": ["packages/*"] }""";
        Simulate("package.json", _ => "package.json", _ => Root, Install, commitsStamps);
    }

    private List<Package> Graph(int seed, bool hasPeers, bool hasEntry)
    {
        random = new Random(seed);
        for (var i = 0; i < Size; i++)
        {
            var needs = packages.FindAll(_ => random.Next(2) == 0);
            var peers = needs.Where(_ => hasPeers && random.Next(3) > 0);
            var ranges = peers.ToDictionary(peer => peer, _ => PeerRanges[random.Next(PeerRanges.Length)]);
            packages.Add(new Package($"p{i}", needs, ranges, usesEntry: hasEntry && random.Next(2) == 0));
        }

        return packages;
    }

    private void Simulate(
        string rootFile,
        Func<Package, string> manifestOf,
        Func<int, string> rootText,
        Action? install,
        bool commitsStamps = false
    )
    {
        void Publish(Package package)
        {
            var path = $"{package.Folder}/{manifestOf(package)}";
            Nowhere.Write(path, Repo.Read(path)).Write($"{package.Folder}/src/lib.rs", "");
        }

        Repo.Write(rootFile, rootText(0)).Projects([.. packages.Select(package => package.Folder)]).CommitAll();
        Repo.Tag([.. packages.Select(package => $"{package.Folder}/v1.0.0")]);
        Nowhere.Write(rootFile, rootText(0));
        packages.ForEach(Publish);
        for (var round = 1; round <= 6; round++)
        {
            var (changed, level) = (packages[random.Next(Size)], random.Next(Messages.Length));
            Repo.Change($"{changed.Folder}/file", Messages[level]);
            var raisesEntry = packages.Exists(package => package.UsesEntry) && round % 2 == 0;
            if (raisesEntry)
            {
                Repo.Write(rootFile, rootText(round)).CommitAll("fix(deps): raise");
            }

            var released = Release(changed, level, raisesEntry);
            var tags = released.Select(package => $"{package.Folder}\t{package.Folder}/v{package.Version}");
            Repo.Prints("tag --all --if-needed", string.Join('\n', tags));
            if (install is not null)
            {
                Repo.Answer("stamp --all");
                released.ForEach(Publish);
                released.ForEach(AssertPeersAreWide);
                install();
                Repo.Do(commitsStamps ? "commit --all --amend --no-edit" : "reset --hard");

                // As with a prepared release, the tags are on the commit that has the stamps.
                released.ForEach(package => Repo.Do($"tag --force {package.Folder}/v{package.Version}"));
            }
        }
    }

    /// <summary>The model. A package comes after those that it needs.</summary>
    private List<Package> Release(Package changed, int changeLevel, bool raisesEntry)
    {
        Dictionary<Package, int> levels = [];
        foreach (var package in packages)
        {
            var bounded = package.Peers.Where(peer => peer.Value[0] is '^' or '~').Select(peer => peer.Key);
            var losesPeer = bounded.Any(host => levels.GetValueOrDefault(host) == Major);
            var isReached = package.Needs.Exists(levels.ContainsKey) || (raisesEntry && package.UsesEntry);
            if (package == changed || isReached)
            {
                levels[package] = losesPeer ? Major : (package == changed ? changeLevel : 0);
                var version = package.Version;
                SemanticVersion[] steps = [version.NextPatch(), version.NextMinor(), version.NextMajor()];
                package.Version = steps[levels[package]];
            }
        }

        return [.. levels.Keys];
    }

    /// <summary>A range takes all of its host's major that it ever took.</summary>
    private void AssertPeersAreWide(Package package)
    {
        foreach (var (host, range) in package.Peers.Where(peer => peer.Value != "1.0.0"))
        {
            var stays = range[0] == '>' || (range[0] == '~' && host.Version < new SemanticVersion(1, 1, 0));
            var expected = stays ? range : $"^{host.Version.Major}.0.0";
            Assert.Contains($"\"{host.Name}\": \"{expected}\"", Nowhere.Read($"{package.Folder}/package.json"));
        }
    }

    private void Run(string program, params string[] arguments) =>
        new Command(program, Nowhere.Folder, arguments).Run().OrThrow();

    private sealed class Package(string name, List<Package> needs, Dictionary<Package, string> peers, bool usesEntry)
    {
        public string Name => name;

        public string Folder => $"packages/{name}";

        public List<Package> Needs => needs;

        public Dictionary<Package, string> Peers => peers;

        public bool UsesEntry => usesEntry;

        public SemanticVersion Version { get; set; } = new(1, 0, 0);
    }
}
