using System.Globalization;

namespace SpringQms.Server.Backups;

/// <summary>The files of the schedule. Their names sort by time, and no other file in the folder is touched.</summary>
internal sealed class BackupFolder(string path)
{
    public const string Proven = ".dump";
    public const string Unproven = ".unproven";
    public const string Checkpoint = ".checkpoint.jsonl";

    private const string Prefix = "springqms-";
    private const string Time = "yyyyMMdd'T'HHmmss'Z'";

    /// <summary>The newest first.</summary>
    public IEnumerable<string> Checkpoints => Files(Checkpoint);

    public string PathOf(DateTimeOffset moment, string ending) =>
        Path.Combine(path, Prefix + moment.UtcDateTime.ToString(Time, CultureInfo.InvariantCulture) + ending);

    /// <summary>Also removes the drafts of an attempt that was killed.</summary>
    public void Prepare()
    {
        Directory.CreateDirectory(path);
        Array.ForEach(Directory.GetFiles(path, $"{Prefix}????????T??????Z.*.new"), File.Delete);
    }

    /// <summary>A backup that is not proven never takes the place of one that is.</summary>
    public void Prune(int kept)
    {
        var newestProven = Files(Proven).FirstOrDefault();
        var outdated = Files(Unproven)
            .Where((file, index) => index > 0 || string.CompareOrdinal(file, newestProven) < 0);
        var spareCheckpoints = Files(Checkpoint)
            .Skip(kept)
            .Where(file => !File.Exists(file[..^Checkpoint.Length] + Proven));
        foreach (var file in Files(Proven).Skip(kept).Concat(outdated).Concat(spareCheckpoints))
        {
            File.Delete(file);
        }
    }

    private IEnumerable<string> Files(string ending) =>
        Directory.GetFiles(path, $"{Prefix}????????T??????Z{ending}").OrderDescending(StringComparer.Ordinal);
}
