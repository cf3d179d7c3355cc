using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Feed;

/// <summary>
/// Notes in each transaction which events of which lots it stores. A note becomes visible with the commit, and only
/// then does <see cref="FeedPublisher"/> give its changes their places. So none can slip in behind a cursor.
/// </summary>
internal sealed class FeedInbox : CommitStep
{
    public const string Name = "springqms_feed_inbox";

    /// <summary>A store that has lots already begins with a note of each one's whole history.</summary>
    public static PlainTable Table { get; } =
        new(
            Name,
            $"""
            create table {Name} (
                id bigint generated always as identity primary key,
                stream text not null, after_version integer not null, version integer not null);
            insert into {Name} (stream, after_version, version)
                select id, 0, version from mt_streams where starts_with(id, '{Lot.IdOf("")}') order by created, id;
            """
        );

    public override Task QueueAsync(UnitOfWork work)
    {
        // An inspection by itself moves no springs.
        foreach (
            var lot in work.Changed.Where(one => one.Appended.Any(entry => entry is LotEntry and not LotInspected))
        )
        {
            work.Session.QueueSqlCommand(
                $"insert into {Name} (stream, after_version, version) values (?, ?, ?)",
                lot.Key,
                lot.Version - lot.Appended.Count,
                lot.Version
            );
        }

        return Task.CompletedTask;
    }
}
