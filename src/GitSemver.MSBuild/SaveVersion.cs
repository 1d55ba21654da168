using Microsoft.Build.Framework;

namespace GitSemver.MSBuild;

/// <summary>Saves the variables of a real build, for the design-time builds that follow it.</summary>
public sealed class SaveVersion : Microsoft.Build.Utilities.Task
{
    /// <summary>Where they are kept. It is left alone unless it would change.</summary>
    [Required]
    public string File { get; set; } = "";

    /// <summary>What <see cref="ReadVersion"/> gave.</summary>
    [Required]
    public ITaskItem Variables { get; set; } = null!;

    /// <inheritdoc/>
    public override bool Execute()
    {
        GeneratedFile.Write(File, VariableItem.ToProps(Variables));
        return true;
    }
}
