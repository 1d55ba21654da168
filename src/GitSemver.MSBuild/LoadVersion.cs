using System.Xml;
using Microsoft.Build.Framework;

namespace GitSemver.MSBuild;

/// <summary>Gives a design-time build the variables of the last real one. It never fails.</summary>
public sealed class LoadVersion : Microsoft.Build.Utilities.Task
{
    /// <summary>What <see cref="SaveVersion"/> wrote.</summary>
    [Required]
    public string File { get; set; } = "";

    /// <summary>One item, with each variable as metadata; those of 0.0.0-unknown where none were saved.</summary>
    [Output]
    public ITaskItem Variables { get; private set; } = VariableItem.Unknown();

    /// <summary>Whether a real build has saved any.</summary>
    [Output]
    public bool IsFound { get; private set; }

    /// <inheritdoc/>
    public override bool Execute()
    {
        try
        {
            Variables = VariableItem.FromProps(System.IO.File.ReadAllText(File));
            IsFound = true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or XmlException)
        {
            Log.LogMessage(MessageImportance.Low, "GitSemver: no build has left a version. {0}", fault.Message);
        }

        return true;
    }
}
