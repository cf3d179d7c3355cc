using Marten;
using Npgsql;

namespace SpringQms.Quality.Store;

/// <summary>
/// What is added to Marten's mt_events: the guard against change, a time column that can be verified, and indexes for
/// searching.
/// </summary>
internal static class EventTable
{
    /// <summary>
    /// After a failed commit, Marten fills the gap in its sequence with events of this stream. They have no hashes, so
    /// the insert trigger discards them.
    /// </summary>
    public const string Tombstones = "mt_tombstone";

    /// <summary>A condition in SQL that every <see cref="IWithdrawal"/> meets. It has an index.</summary>
    public const string MayWithdraw = "type like '%Withdrawn'";

    /// <summary>A condition in SQL for the events that decide which card is in force. It has an index.</summary>
    public const string DecidesCard = "type in ('CardApproved', 'AdoptionWithdrawn', 'PartMadeObsolete')";

    /// <summary>A condition in SQL for the events of lots that may name a firm. It has an index.</summary>
    public const string NamesFirm =
        "type in ('LotOpened', 'LotAmended', 'SpringsShipped', 'ShipmentCorrected', 'SentToSubcontractor') "
        + "and (type <> 'ShipmentCorrected' or data -> 'changes' @> '[{\"field\": \"customer\"}]')";

    /// <summary>The customer or the subcontractor that such an event names, by which that index is ordered.</summary>
    public const string FirmNamed =
        "(coalesce(data ->> 'customer', data -> 'shipment' ->> 'customer', data ->> 'subcontractor') collate \"C\")";

    private const string ByFirm = "springqms_events_by_firm";
    private const string OfCards = "springqms_events_deciding_cards";
    private const string ByTime = "springqms_events_by_time";
    private const string ByPerson = "springqms_events_by_person";
    private const string OfWithdrawals = "springqms_events_withdrawing";

    private const string Refusal =
        "begin raise exception 'events are never changed or removed: % is refused', "
        + "tg_op using errcode = 'insufficient_privilege'; end";

    // Marten fills the time column from a clock of its own. It is given the stamp's time, which the hash covers.
    private const string OnInsert = $"""
        begin
            if new.stream_id = '{Tombstones}' then return null; end if;
            new.timestamp := (new.data -> 'stamp' ->> 'at')::timestamptz;
            return new;
        end
        """;

    // The type 58 means "before each UPDATE, DELETE and TRUNCATE statement". The state 'A' means that the trigger fires
    // whatever session_replication_role is.
    private const string IsGuarded = $$"""
        select exists (
            select from pg_trigger t join pg_proc f on f.oid = t.tgfoid
            where t.tgrelid = 'mt_events'::regclass and t.tgtype = 58 and t.tgenabled = 'A'
                and t.tgqual is null and t.tgattr::text = ''
                and f.prosrc = $body${{Refusal}}$body$)
        """;

    private const string IsPrepared = $"""
        {IsGuarded} and to_regclass('{ByTime}') is not null and to_regclass('{ByPerson}') is not null
            and to_regclass('{OfCards}') is not null and to_regclass('{OfWithdrawals}') is not null
            and to_regclass('{ByFirm}') is not null
        and exists (select from pg_trigger
                where tgrelid = 'mt_events'::regclass and tgname = 'springqms_time' and tgenabled = 'O')
            and exists (select from pg_proc where proname = 'springqms_time' and prosrc = $body${OnInsert}$body$)
        """;

    private const string Preparation = $$"""
        lock table mt_events in share row exclusive mode;
        create or replace function springqms_time() returns trigger language plpgsql as $body${{OnInsert}}$body$;
        create or replace trigger springqms_time before insert on mt_events
            for each row execute function springqms_time();
        create or replace function springqms_guard() returns trigger language plpgsql as $body${{Refusal}}$body$;
        create or replace trigger springqms_guard before update or delete or truncate on mt_events
            execute function springqms_guard();
        alter table mt_events enable trigger springqms_time, enable always trigger springqms_guard;
        create index if not exists {{OfCards}} on mt_events (stream_id, version) where {{DecidesCard}};
        create index if not exists {{OfWithdrawals}} on mt_events (stream_id) where {{MayWithdraw}};
        create index if not exists {{ByFirm}} on mt_events (type, {{FirmNamed}}, seq_id) where {{NamesFirm}};
        create index if not exists {{ByTime}} on mt_events (timestamp, seq_id);
        create index if not exists {{ByPerson}} on mt_events ((data -> 'stamp' ->> 'by'), timestamp, seq_id);
        """;

    /// <summary>Marten's migration would drop an index that it does not know.</summary>
    public static void Register(StoreOptions store) =>
        store
            .Events.IgnoreIndex(ByTime)
            .IgnoreIndex(ByPerson)
            .IgnoreIndex(OfCards)
            .IgnoreIndex(OfWithdrawals)
            .IgnoreIndex(ByFirm);

    /// <summary>Takes no lock when all is in place, as it is at every start but the first.</summary>
    public static async Task PrepareAsync(NpgsqlConnection connection)
    {
        if (!await connection.FirstAsync<bool>(IsPrepared, CancellationToken.None))
        {
            await using var transaction = await connection.BeginTransactionAsync();
            await connection.RunAsync(Preparation, CancellationToken.None);
            await transaction.CommitAsync();
        }
    }

    public static Task<bool> IsGuardedAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.FirstAsync<bool>(IsGuarded, cancellation);
}
