return GitSemver.Versioner.ServeMsBuild();
