return GitSemver.Application.BuildServer.Serve();
