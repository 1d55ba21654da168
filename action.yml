# This action is tested under act, but it has not run on GitHub.
name: GitSemver
description: Gives the job the commit's version, releases the commit if asked to, and puts git semver on PATH.

inputs:
  folder:
    description: The folder whose version is wanted.
    default: .
  fetch:
    description: Whether to fetch the history, tags and branches that the checkout lacks.
    default: "true"
  metadata:
    description: Build metadata, such as the run's id.
    default: ""
  release:
    description: Whether to tag and push a release first, if this commit needs one. The job needs to write contents.
    default: "false"

outputs:
  Version:
    description: The variable Version.
    value: ${{ steps.version.outputs.Version }}
  SemVer:
    description: The variable SemVer.
    value: ${{ steps.version.outputs.SemVer }}
  Major:
    description: The variable Major.
    value: ${{ steps.version.outputs.Major }}
  Minor:
    description: The variable Minor.
    value: ${{ steps.version.outputs.Minor }}
  Patch:
    description: The variable Patch.
    value: ${{ steps.version.outputs.Patch }}
  Prerelease:
    description: The variable Prerelease.
    value: ${{ steps.version.outputs.Prerelease }}
  AssemblyVersion:
    description: The variable AssemblyVersion.
    value: ${{ steps.version.outputs.AssemblyVersion }}
  FileVersion:
    description: The variable FileVersion.
    value: ${{ steps.version.outputs.FileVersion }}
  InformationalVersion:
    description: The variable InformationalVersion.
    value: ${{ steps.version.outputs.InformationalVersion }}
  DockerTag:
    description: The variable DockerTag.
    value: ${{ steps.version.outputs.DockerTag }}
  Describe:
    description: The variable Describe.
    value: ${{ steps.version.outputs.Describe }}
  Tag:
    description: The variable Tag.
    value: ${{ steps.version.outputs.Tag }}
  Height:
    description: The variable Height.
    value: ${{ steps.version.outputs.Height }}
  Sha:
    description: The variable Sha.
    value: ${{ steps.version.outputs.Sha }}
  ShortSha:
    description: The variable ShortSha.
    value: ${{ steps.version.outputs.ShortSha }}
  Branch:
    description: The variable Branch.
    value: ${{ steps.version.outputs.Branch }}
  CommitDate:
    description: The variable CommitDate.
    value: ${{ steps.version.outputs.CommitDate }}
  IsTagged:
    description: The variable IsTagged.
    value: ${{ steps.version.outputs.IsTagged }}
  IsDirty:
    description: The variable IsDirty.
    value: ${{ steps.version.outputs.IsDirty }}
  Pep440:
    description: The variable Pep440.
    value: ${{ steps.version.outputs.Pep440 }}
  Released:
    description: With release, true where this commit is released, and else false.
    value: ${{ steps.version.outputs.Released }}
  NotesFile:
    description: With release, the file that holds this release's notes.
    value: ${{ steps.version.outputs.NotesFile }}

runs:
  using: composite
  steps:
    - id: version
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/eng/action"
      env:
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}
        INPUT_FOLDER: ${{ inputs.folder }}
        INPUT_FETCH: ${{ inputs.fetch }}
        INPUT_METADATA: ${{ inputs.metadata }}
        INPUT_RELEASE: ${{ inputs.release }}
