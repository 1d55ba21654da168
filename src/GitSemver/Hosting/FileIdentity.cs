using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace GitSemver.Hosting;

/// <summary>What a copy of a file would lose, and .NET does not tell.</summary>
/// <param name="Links">How many names the file has.</param>
/// <param name="User">Its owner; 0 on Windows, where a replaced file keeps its own.</param>
/// <param name="Group">Its group, likewise.</param>
internal sealed partial record FileIdentity(uint Links, uint User, uint Group)
{
    private const int EmptyPath = 0x1000;
    private const uint LinksAndOwner = 0x4 | 0x8 | 0x10;

    /// <summary>Null where the system does not say.</summary>
    public static FileIdentity? Of(SafeFileHandle file)
    {
        // Each system's structure, read as 32-bit words.
        var words = new uint[64];
        try
        {
            if (OperatingSystem.IsWindows())
            {
                return GetFileInformationByHandle(file, words) != 0 ? new(words[10], 0, 0) : null;
            }

            if (OperatingSystem.IsMacOS())
            {
                var isIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
                var result = isIntel ? StatOnIntelMac(Number(file), words) : StatOnMac(Number(file), words);
                return result == 0 ? new(words[1] >> 16, words[4], words[5]) : null;
            }

            return StatOnLinux(Number(file), "", EmptyPath, LinksAndOwner, words) == 0
                ? new(words[4], words[5], words[6])
                : null;
        }
        catch (Exception exception) when (exception is EntryPointNotFoundException or DllNotFoundException)
        {
            return null;
        }
    }

    /// <summary>The file that a symbolic link leads to. .NET alone misreads <c>..</c> in a linked folder.</summary>
    public static string RealPath(FileInfo link)
    {
        var path = new byte[4097];
        return !OperatingSystem.IsWindows() && Resolve(link.FullName, path) != 0
            ? System.Text.Encoding.UTF8.GetString(path, 0, Array.IndexOf(path, (byte)0))
            : link.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    public bool TryGiveOwnerTo(SafeFileHandle file) =>
        OperatingSystem.IsWindows() || Of(file) == this || ChangeOwner(Number(file), User, Group) == 0;

    private static int Number(SafeFileHandle file) => (int)file.DangerousGetHandle();

    [LibraryImport("kernel32.dll")]
    private static partial int GetFileInformationByHandle(SafeFileHandle file, [Out] uint[] words);

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int StatOnLinux(int file, string path, int flags, uint wanted, [Out] uint[] words);

    [LibraryImport("libc", EntryPoint = "fstat")]
    private static partial int StatOnMac(int file, [Out] uint[] words);

    [LibraryImport("libc", EntryPoint = "fstat$INODE64")]
    private static partial int StatOnIntelMac(int file, [Out] uint[] words);

    [LibraryImport("libc", EntryPoint = "fchown")]
    private static partial int ChangeOwner(int file, uint user, uint group);

    [LibraryImport("libc", EntryPoint = "realpath", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Resolve(string path, [Out] byte[] resolved);
}
