using Marten;

namespace SpringQms.Quality.Store;

/// <summary>
/// Stores a signed card with references in place of what the part's earlier events hold. The event and its hash stay
/// the same; only a program that reads mt_events itself sees the difference, so an earlier store waits to be switched.
/// </summary>
public static class LeanCards
{
    // A piece is replaced only where its very text stands, and the card is kept whole unless it then reads the same.
    private const string On = $$"""
        create or replace function springqms_lean_card() returns trigger language plpgsql as $body$
        declare
            lean text := new.data::text;
            piece record;
        begin
            for piece in
                select whole, reference from mt_events e, lateral (
                    select e.data::text, jsonb_build_object('$event', e.version)
                    union all
                    select value::text, jsonb_build_object('$event', e.version, 'member', key)
                    from jsonb_each(e.data) where key <> 'stamp' and jsonb_typeof(value) = 'object'
                ) pieces (whole, reference)
                where e.stream_id = new.stream_id and e.version < new.version
                    and e.version >= (new.data #>> '{content,submitted,version}')::bigint
                    and e.type not in ('LotNoted', 'CardApproved') and length(whole) > 200
                order by length(whole) desc
            loop
                lean := replace(lean, piece.whole, piece.reference::text);
            end loop;
            if {{EventReference.Whole}}(new.stream_id, lean::jsonb, new.version) = new.data::text then
                new.data := lean::jsonb;
            end if;
            return new;
        end $body$;
        create or replace trigger springqms_lean_card before insert on mt_events
            for each row when (new.type = 'CardApproved') execute function springqms_lean_card();
        """;

    private const string Off = "drop trigger if exists springqms_lean_card on mt_events";

    /// <summary>For the cards that are signed from now on, through any node.</summary>
    public static async Task SwitchLeanCardsAsync(this IDocumentStore store, bool isOn)
    {
        await using var connection = await store.ConnectAsync(CancellationToken.None);
        await connection.RunAsync(isOn ? On : Off, CancellationToken.None);
    }
}
