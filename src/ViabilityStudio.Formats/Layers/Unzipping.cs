using System.IO.Compression;
using System.IO.Hashing;

namespace ViabilityStudio.Formats.Layers;

/// <summary>Takes members out of zip archives, whose checksums the runtime leaves unchecked.</summary>
internal static class Unzipping
{
    public const int MostMembers = 10_000;

    /// <summary>The members that are files, without the shadow copies that macOS adds.</summary>
    /// <exception cref="InvalidDataException">There are too many.</exception>
    public static List<ZipArchiveEntry> Files(this ZipArchive archive) => archive.Entries.Count > MostMembers
        ? throw new InvalidDataException($"It has more than {MostMembers} members.")
        : [.. archive.Entries.Where(entry => entry.Name is [not '.', ..])];

    /// <summary>The caller has checked the stated length, and no more than that is unpacked.</summary>
    /// <exception cref="InvalidDataException">The member is damaged.</exception>
    public static byte[] Unpack(this ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw new InvalidDataException("It is locked with a password.");
        }

        var bytes = GC.AllocateUninitializedArray<byte>((int)entry.Length);
        using var stream = entry.Open();
        return stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length && Crc32.HashToUInt32(bytes) == entry.Crc32
            ? bytes
            : throw new InvalidDataException("A member does not match its size or its checksum.");
    }
}
