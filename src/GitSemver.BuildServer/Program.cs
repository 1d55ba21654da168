return GitSemver.Serving.BuildServer.Serve();
