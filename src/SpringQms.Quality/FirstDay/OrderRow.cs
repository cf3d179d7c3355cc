using SpringQms.Quality.Orders;

namespace SpringQms.Quality.FirstDay;

/// <summary>The ERP has the last word on an order, so a row that differs from the record amends it.</summary>
public sealed record OrderRow(RecordOrder Record) : FirstDayRow
{
    public override FirstDayList List => FirstDayList.Orders;

    internal override string StreamKey => CustomerOrder.IdOf(Record.ErpId);

    internal override Fault? Forbids(Actor actor) => actor.Lacks(Record.AllowedRoles);

    internal override async Task EnterAsync(RowEntry entry)
    {
        var stream = await entry.Work.OpenOrderAsync(Record.ErpId);
        await entry.RunAsync(Record);
        if (stream.Appended is not [OrderRecorded])
        {
            var changes = stream.Appended.OfType<OrderAmended>().SelectMany(amended => amended.Changes);
            entry.NoteAmendments(
                changes.Select(change => new RowDifference(change.Field, change.Was, change.Now ?? "—"))
            );
        }
    }
}
