namespace SpringQms.Quality.Audit;

/// <summary>The wording of what can be wrong with an event.</summary>
internal static class Findings
{
    public static Finding Altered(string stream, long version) =>
        new(FindingKind.Altered, stream, version, Translate("the event does not match its checksum"));

    public static Finding AlteredCard(string stream, long version) =>
        new(FindingKind.Altered, stream, version, Translate("the card is not the one that was signed"));

    public static Finding Unlinked(string stream, long version) =>
        new(
            FindingKind.Unlinked,
            stream,
            version,
            Translate("the event does not follow from the one before it: one of the two has been replaced")
        );

    public static Finding Backdated(string stream, long version) =>
        new(FindingKind.Unlinked, stream, version, Translate("the event is dated before its predecessor"));

    public static Finding Missing(string stream, long version) =>
        new(FindingKind.Missing, stream, version, Translate("the event is missing"));

    public static Finding MissingStream(string stream) =>
        new(FindingKind.Missing, stream, 1, Translate("the whole history is missing"));

    public static Finding Unreadable(string stream, long version) =>
        new(FindingKind.Unreadable, stream, version, Translate("the event cannot be read"));

    public static Finding Senseless(string stream) =>
        new(FindingKind.Unreadable, stream, null, Translate("the record cannot be rebuilt from its events"));

    public static Finding Misfiled(string stream, long version, string column) =>
        new(FindingKind.Misfiled, stream, version, Translate($"{column} does not agree with the event"));

    /// <summary>
    /// Null if the stream, which now ends at <paramref name="last"/>, still has the head's hash at the head's version.
    /// </summary>
    public static Finding? Against(Head head, long last, string? hash)
    {
        if (last == 0)
        {
            return MissingStream(head.Stream);
        }

        if (last < head.Version)
        {
            return Missing(head.Stream, last + 1);
        }

        var cause = Translate("the history up to this event is not the one that was recorded");
        return hash == head.Hash ? null : new(FindingKind.Rewritten, head.Stream, head.Version, cause);
    }
}
