using SpringQms.Calculations;

namespace SpringQms.Quality.Audit;

/// <summary>The wording of what can be wrong with an event.</summary>
internal static class Findings
{
    public static Finding Altered(string stream, long version) =>
        new(FindingKind.Altered, stream, version, new("the event does not match its hash", "событие не соответствует своему хешу"));

    public static Finding AlteredCard(string stream, long version) =>
        new(FindingKind.Altered, stream, version, new("the card is not the one that was signed", "карта отличается от подписанной"));

    public static Finding Unlinked(string stream, long version) => new(FindingKind.Unlinked, stream, version, new(
        "the event names another predecessor: it or the one before it has been replaced",
        "событие ссылается на другого предшественника: подменено оно или предыдущее"));

    public static Finding Backdated(string stream, long version) =>
        new(FindingKind.Unlinked, stream, version, new("the event is dated before its predecessor", "событие датировано раньше предыдущего"));

    public static Finding Missing(string stream, long version) =>
        new(FindingKind.Missing, stream, version, new("the event is missing", "событие отсутствует"));

    public static Finding MissingStream(string stream) => new(FindingKind.Missing, stream, 1, new("the whole stream is missing", "отсутствует весь поток"));

    public static Finding Unreadable(string stream, long version) =>
        new(FindingKind.Unreadable, stream, version, new("the event cannot be read", "событие не читается"));

    public static Finding Senseless(string stream) =>
        new(FindingKind.Unreadable, stream, null, new("its events make no record", "из его событий не складывается запись"));

    public static Finding Misfiled(string stream, long version, string column) =>
        new(FindingKind.Misfiled, stream, version, new($"{column} does not agree with the event", $"{column} не согласуется с событием"));

    /// <summary>Null if the stream, which now ends at <paramref name="last"/>, still has the head's hash at the head's version.</summary>
    public static Finding? Against(Head head, long last, string? hash) =>
        last == 0 ? MissingStream(head.Stream)
        : last < head.Version ? Missing(head.Stream, last + 1)
        : hash == head.Hash ? null
        : new(FindingKind.Rewritten, head.Stream, head.Version, new Text(
            "the history up to this event is not the one that was recorded", "история до этого события отличается от зафиксированной"));
}
