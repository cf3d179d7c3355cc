using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.FirstDay;

/// <param name="Accept">Null leaves the wire in quarantine.</param>
public sealed record WireLotRow(ReceiveWire Receive, AcceptWire? Accept) : FirstDayRow
{
    public override FirstDayList List => FirstDayList.WireLots;

    internal override string StreamKey => WireLot.IdOf(Receive.Number);

    internal override Fault? Forbids(Actor actor) =>
        actor.Lacks(Receive.AllowedRoles) ?? (Accept is null ? null : actor.Lacks(Accept.AllowedRoles));

    internal override async Task EnterAsync(RowEntry entry)
    {
        var history = (await entry.Work.OpenAsync(StreamKey)).Entries;
        var wasReceived = history.Any(one => one is WireReceived);
        var wasDecidedOn = history.Any(one => one is WireAccepted or WireRejected);
        var wire = history.Fold<WireLot>();

        // A wire lot that a lot or a trial has only named has no supplier, certificate or receipt to differ from.
        if (wire?.Supplier is not null)
        {
            entry.Compare("supplier", wire.Supplier, Receive.Supplier);
        }

        if (wasReceived || wire?.Certificate is not null)
        {
            Compare(wire!.Certificate, entry);
        }

        if (wasReceived)
        {
            Compare(wire!.Receipt, entry);
        }
        else
        {
            wire = await entry.RunAsync(Receive) ?? wire;
        }

        if (Accept is not null)
        {
            await AcceptAsync(wire, wasDecidedOn, entry);
        }
    }

    private static double? Megapascals(Certificate? certificate) =>
        certificate is null
            ? null
            : Unit.Stress.Convert(certificate.TensileStrength, certificate.Units, UnitSystem.Newton);

    /// <summary>A sheet never overrules a decision or a report. An approver does that on the wire's own page.</summary>
    private async Task AcceptAsync(WireLot? wire, bool wasDecidedOn, RowEntry entry)
    {
        if (wasDecidedOn)
        {
            entry.Compare("reason", wire!.Status, WireStatus.Accepted);
        }
        else if (wire?.Doubted is not null)
        {
            var cause = Translate(
                "the wire is outside its limits, or a report on it is open; leave this cell empty, so that the wire "
                    + "waits in quarantine for an approver or a quality manager"
            );
            entry.Refuse([new(RuleCodes.WireUnsuitable, "reason", cause)]);
        }
        else
        {
            await entry.RunAsync(Accept!);
        }
    }

    private void Compare(Certificate? stored, RowEntry entry)
    {
        entry.Compare("certificate.heat", stored?.Heat, Receive.Certificate?.Heat);
        entry.Compare("certificate.diameter", stored?.Diameter, Receive.Certificate?.Diameter);
        entry.Compare("certificate.tensileStrength", Megapascals(stored), Megapascals(Receive.Certificate));
    }

    private void Compare(WireReceipt? stored, RowEntry entry)
    {
        var inRow = Receive.Receipt;
        entry.Compare("receipt.grade", stored?.Grade, inRow.Grade);
        entry.Compare("receipt.weight", stored?.Weight, inRow.Weight);
        entry.Compare("receipt.on", stored?.On, inRow.On);
        entry.Compare("receipt.makersLot", stored?.MakersLot, inRow.MakersLot);
        entry.Compare("receipt.document", stored?.Document, inRow.Document);
        entry.Compare("receipt.isStrip", Spelt(stored?.IsStrip ?? false), Spelt(inRow.IsStrip));
        if (SizeParser.Parse(stored?.Size.Text ?? "") != SizeParser.Parse(inRow.Size.Text))
        {
            entry.Compare("receipt.size", stored?.Size.Text, inRow.Size.Text);
        }

        static string? Spelt(bool? flag) => flag?.ToString().ToLowerInvariant();
    }
}
