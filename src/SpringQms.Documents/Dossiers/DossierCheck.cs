using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using SpringQms.Documents.Drawings;
using SpringQms.Quality.Audit;

namespace SpringQms.Documents.Dossiers;

/// <summary>
/// Verifies a dossier with no database. Nothing is unpacked to the disk, so no name in the archive is ever a path.
/// </summary>
public static class DossierCheck
{
    private const int MaxMegabytes = 2048;
    private const int MaxEventMegabytes = 256;
    private const int MaxManifestMegabytes = 16;

    /// <summary>A fault if the file is no dossier; findings if it is one that has been changed.</summary>
    public static Result<AuditReport> Verify(Stream file, Checkpoint? checkpoint = null) =>
        Verify(file, checkpoint, signer: null);

    /// <summary>With a signer, a dossier that this key has not signed is a finding.</summary>
    public static Result<AuditReport> Verify(Stream file, Checkpoint? checkpoint, ECDsa? signer)
    {
        try
        {
            using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            if (Oversize(archive) is { } fault)
            {
                return fault;
            }

            using var content = archive.GetEntry(Manifest.Path)?.Open() ?? Stream.Null;
            using var json = JsonDocument.Parse(content);
            return ManifestOf(json)
                .Map(manifest =>
                {
                    var signedWith = manifest.Signature?.SignerOf(json.RootElement);
                    return Verify(archive, manifest, checkpoint, CheckSignature(manifest, signedWith, signer)) with
                    {
                        SignedWith = signedWith,
                    };
                });
        }
        catch (Exception error) when (error is InvalidDataException or JsonException)
        {
            return NotOne();
        }
    }

    private static Fault NotOne() =>
        JsonFile.Unreadable(
            Translate($"this is not a dossier: a dossier is a zip archive with a readable {Manifest.Path}")
        );

    // An entry is never unpacked beyond the size that it declares.
    private static Fault? Oversize(ZipArchive archive)
    {
        static double Megabytes(IEnumerable<ZipArchiveEntry> entries) =>
            entries.Sum(entry => (double)Math.Max((ulong)entry.Length, (ulong)entry.CompressedLength)) / (1 << 20);

        (string? Path, int Limit)[] limits =
        [
            (null, MaxMegabytes),
            (Manifest.EventsPath, MaxEventMegabytes),
            (Manifest.Path, MaxManifestMegabytes),
        ];
        return limits
            .Where(one =>
                Megabytes(archive.Entries.Where(entry => entry.FullName == (one.Path ?? entry.FullName))) > one.Limit
            )
            .Select(one => new Fault(
                InputCodes.OutOfRange,
                one.Path,
                Translate($"unpacks to more than {one.Limit} MB")
            ))
            .FirstOrDefault();
    }

    private static Finding? CheckSignature(Manifest manifest, string? signedWith, ECDsa? signer)
    {
        if (manifest.Signature is not null && signedWith is null)
        {
            return Wrong(Manifest.Path, Translate("has been changed since it was signed"));
        }

        return signer is null || Checkpoint.FingerprintOf(signer) == signedWith
            ? null
            : Wrong(Manifest.Path, Translate("was not signed with this key"));
    }

    private static Result<Manifest> ManifestOf(JsonDocument json)
    {
        var label = json.Deserialize<Label>(JsonLines.Strict);
        if (label?.Format != Manifest.FormatName)
        {
            return NotOne();
        }

        if (label.Version != Manifest.FormatVersion)
        {
            return JsonFile.Unreadable(
                Translate($"this dossier has format version {label.Version}; update SpringQms to check it")
            );
        }

        if (json.Deserialize<Manifest>(JsonLines.Strict) is not { } manifest)
        {
            return NotOne();
        }

        var holdsNull = manifest.Streams.Any(head => head is null) || manifest.Files.Any(listed => listed is null);
        return holdsNull ? NotOne() : manifest;
    }

    private static AuditReport Verify(
        ZipArchive archive,
        Manifest manifest,
        Checkpoint? checkpoint,
        Finding? ofSignature
    )
    {
        var findings = new FindingList();
        findings.Add(ofSignature);
        var listed = manifest.Files.ToLookup(file => file.Path);
        foreach (var same in archive.Entries.Where(entry => !IsFolder(entry)).GroupBy(entry => entry.FullName))
        {
            findings.Add(CheckFile(same.Key, [.. same], [.. listed[same.Key].Select(file => file.Sha256)]));
        }

        foreach (var absent in listed.Where(file => archive.GetEntry(file.Key) is null))
        {
            findings.Add(Wrong(absent.Key, Translate("is missing")));
        }

        using var events =
            archive.GetEntry(Manifest.EventsPath) is { } entry && HashOf(entry) is not null
                ? entry.Open()
                : Stream.Null;
        return Extract.Verify(
            events,
            manifest.Subject,
            manifest.Streams,
            manifest.CreatedAt,
            checkpoint,
            findings,
            manifest.Files.Select(file => file.Sha256).ToHashSet()
        );
    }

    // Packing the files again with another program adds these.
    private static bool IsFolder(ZipArchiveEntry entry) => entry.FullName.EndsWith('/') && entry.Length == 0;

    /// <summary>Null if it cannot be unpacked.</summary>
    private static string? HashOf(ZipArchiveEntry entry)
    {
        try
        {
            using var content = entry.Open();
            return Convert.ToHexStringLower(SHA256.HashData(content));
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private static Finding? CheckFile(string path, ZipArchiveEntry[] copies, string[] listedHashes)
    {
        if (copies is not [var only])
        {
            return Wrong(path, Translate("is in the archive twice"));
        }

        if (path == Manifest.Path)
        {
            return null;
        }

        if (listedHashes is [])
        {
            return Wrong(path, Translate("is not in the manifest"));
        }

        var hash = HashOf(only);
        return listedHashes.All(listed => listed == hash)
            ? null
            : Wrong(path, Translate("does not match its checksum"));
    }

    private static Finding Wrong(string path, Text cause) =>
        new(FindingKind.File, null, null, Translate($"the file {path} {cause}"));

    private sealed record Label(string Format, int Version);
}
