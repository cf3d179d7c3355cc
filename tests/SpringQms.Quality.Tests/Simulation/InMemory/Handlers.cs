using SpringQms.Calculations.Input;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Charges;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Transfers;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests.Simulation.InMemory;

/// <summary>
/// What each command's HandleAsync does: it loads the state for the command's own Decide, and appends.
/// </summary>
internal sealed class Handlers(Streams streams, Transaction work, Actor actor)
{
    private static readonly PlantRules Rules = new();

    private PlantCalendar Calendar => new(new(), streams.Now);

    public IReadOnlyList<Fault> Handle(CommandBase command) =>
        command switch
        {
            OpenLot open => Open(open),
            SplitLot split => Split(split),
            MergeLots merge => Merge(merge),
            LotCommand onLot => work.WriteToLot(onLot.Lot, Decide(onLot, streams.HistoryOf(onLot.Lot))),
            RecordCharge charge => Record(charge),
            CorrectCharge correction => Correct(correction),
            RaiseNonconformance raise => Raise(raise),
            DisposeSprings dispose => work.WriteToReport(dispose.Number, (report, history) =>
                dispose.Decide(report, history, actor)
            ),
            CloseNonconformance close => work.WriteToReport(close.Number, (report, history) =>
                close.Decide(report, history, actor)
            ),
            RejectWire reject => work.Write<WireLot>(WireLot.IdOf(reject.Number), reject.Decide),
            RegisterGauge register => work.Write<Gauge>(Gauge.IdOf(register.Number), register.Decide),
            RecordCalibration check => work.Write<Gauge>(Gauge.IdOf(check.Number), one => check.Decide(one, Calendar)),
            RegisterEquipment register => work.Write<EquipmentItem>(EquipmentItem.IdOf(register.Name), register.Decide),
            RecordEquipmentCheck check => work.Write<EquipmentItem>(EquipmentItem.IdOf(check.Name), item =>
                check.Decide(item, Calendar)
            ),
            _ => throw Unknown(command),
        };

    private static NotSupportedException Unknown(CommandBase command) =>
        new($"Add {command.GetType().Name} to the handlers in memory.");

    private static CardContent CardOf(Lot lot) => ApprovedPart.ByNumber[lot.Opening.PartNumber].Card.Content;

    private EventsOrFaults Decide(LotCommand command, LotHistory history) =>
        command switch
        {
            AddWire add => add.Decide(history.Lot, Wires([add.WireLot]), CardOf(history.Lot), Rules),
            AmendLot amend => amend.Decide(history.Lot, Wires(WireNames.Given(amend.WireLot, amend.MoreWireLots))),
            RecordOperation record => record.Decide(history, Rules, streams.Now),
            CorrectOperation correct => correct.Decide(history, Rules, actor, streams.Now),
            WithdrawOperation withdraw => withdraw.Decide(history.Lot, actor),
            SkipOperation skip => skip.Decide(history.Evidence),
            SendToSubcontractor send => send.Decide(history),
            ReceiveFromSubcontractor receive => receive.Decide(history, Rules, streams.Now),
            RecordInspection record => record.Decide(history, CardOf(history.Lot), GaugesOf(record), Calendar, null),
            CorrectInspection correct => correct.Decide(history, CardOf(history.Lot), actor, []),
            ScrapLot scrap => scrap.Decide(history),
            ReleaseLot => ReleaseLot.Decide(history.Evidence, actor, tests: []),
            ShipSprings ship => ship.Decide(history.Evidence, Calendar),
            CorrectShipment correct => correct.Decide(history, work.HoldsOfStock(history.Lot.Number), Calendar, actor),
            ReturnSprings takeBack => takeBack.Decide(history),
            JudgeShipments judge => judge.Decide(history.Lot),
            _ => throw Unknown(command),
        };

    private GaugesInUse GaugesOf(RecordInspection record) =>
        new(
            Touch.Keys(null, null, record.Readings).ToDictionary(key => key, key => streams[key].Fold<Gauge>()),
            Calendar
        );

    private List<WireLot> Wires(IReadOnlyList<string> numbers)
    {
        foreach (var number in numbers.Where(number => streams[WireLot.IdOf(number)] is []))
        {
            work.Append(WireLot.IdOf(number), new WireLotRegistered(number));
        }

        return [.. numbers.Select(number => streams[WireLot.IdOf(number)].Fold<WireLot>())];
    }

    private bool IsTaken(string lot) => streams[Lot.IdOf(lot)] is not [];

    private IReadOnlyList<Fault> Open(OpenLot open)
    {
        var (card, route, plan) = ApprovedPart.ByNumber[open.PartNumber];
        var wires = Wires(WireNames.Given(open.WireLot, open.MoreWireLots));
        return work.WriteToLot(open.Lot, open.Decide(IsTaken(open.Lot), wires, card, route, plan, Rules));
    }

    private IReadOnlyList<Fault> Split(SplitLot split)
    {
        var decided = split.Decide(streams.HistoryOf(split.Lot), IsTaken(split.NewLot));
        if (!decided.IsRefused)
        {
            var departure = work.Append(Lot.IdOf(split.Lot), decided.Events[0]);
            work.Append(Lot.IdOf(split.NewLot), split.OpeningOf(streams.LotOf(split.Lot)));
            work.Review(split.Lot, departure.Stamp);
        }

        return decided.Faults;
    }

    private IReadOnlyList<Fault> Merge(MergeLots merge)
    {
        var decided = merge.Decide(streams.HistoryOf(merge.Lot), [.. merge.Others.Select(streams.HistoryOf)]);
        if (decided.IsRefused)
        {
            return decided.Faults;
        }

        foreach (var (other, departure) in merge.Others.Zip(decided.Events))
        {
            work.Append(Lot.IdOf(other), departure);
            work.Append(Lot.IdOf(merge.Lot), MergeLots.ArrivalFrom(streams.LotOf(other)));
        }

        work.Review(merge.Lot, streams.LotOf(merge.Lot).Updated);
        return [];
    }

    private IReadOnlyList<Fault> Record(RecordCharge charge) =>
        WriteToAll(
            charge.Lots.Select(load => (load.Lot, charge.Decide(load, streams.HistoryOf(load.Lot), Rules, streams.Now)))
        );

    private IReadOnlyList<Fault> Correct(CorrectCharge correction) =>
        WriteToAll(
            from load in FurnaceCharge.Among(streams.LotsInOrder, Touch.KeyOfCharge(correction.Number)).Loads
            where correction.IsChanged(load)
            let history = streams.HistoryOf(load.Lot.Number)
            select (load.Lot.Number, correction.Of(load).Decide(history, Rules, actor, streams.Now))
        );

    /// <param name="decisions">Each is made only after the events of the one before it have been appended.</param>
    private IReadOnlyList<Fault> WriteToAll(IEnumerable<(string Lot, EventsOrFaults Decided)> decisions)
    {
        var written = new List<(string Lot, Entry Entry)>();
        foreach (var (lot, decided) in decisions)
        {
            if (work.AppendChecked(lot, decided) is [_, ..] faults)
            {
                return faults;
            }

            written.Add((lot, work.Appended[^1]));
        }

        written.ForEach(one => work.Review(one.Lot, one.Entry.Stamp, LotReviewRule.IsOfPast(one.Entry)));
        return [];
    }

    private IReadOnlyList<Fault> Raise(RaiseNonconformance raise)
    {
        var history = streams.HistoryOf(raise.Lot);
        var draft = raise.Decide(history, history.Entries, actor);
        if (!draft.IsAccepted)
        {
            return draft.Faults;
        }

        var report = work.Hold(raise.Lot, draft.Value);
        if (history.Lot.Shipped > 0)
        {
            work.Append(history.Lot.Id, new ShipmentsDoubted(history.Lot.Shipped, report.Origin, report.Number, null));
        }

        work.Review(raise.Lot, report.Stamp);
        return [];
    }
}
