using SpringQms.Quality.Ledger;

namespace SpringQms.Quality.Lots;

/// <summary>
/// The failures that reach a lot's springs, but for which no report holds the stock or no doubt marks the shipment yet.
/// They stop a release and a shipment from the moment at which they are stored, wherever that is.
/// </summary>
internal sealed class UnreportedFailures(LotHistory history)
{
    private readonly WireEvidence wire = new(history);

    /// <summary>
    /// The failures of a portion in stock that call for a report, or of a shipped one that call for a doubt.
    /// </summary>
    public IEnumerable<Failure> Of(Portion portion) =>
        OfProcess(portion).Concat(wire.Unanswered(portion.Pedigree).Where(one => IsNew(one, portion)));

    /// <summary>
    /// Failed wire is not among these, because it is an obstacle whether or not it has been reported.
    /// </summary>
    public IEnumerable<Fault> Obstacles(IEnumerable<Portion> portions) =>
        from failure in portions.SelectMany(OfProcess).DistinctBy(failure => failure.Source)
        let cause = Translate($"A failure has been found that no report covers yet. {failure.Summary}.")
        select new Fault(RuleCodes.OpenNonconformance, null, cause);

    private static bool Answers(Hold hold, Failure failure)
    {
        var isOnSameWire = hold.Lifted is null && hold.WireLots.Any(number => IsWireOf(failure, number));
        var hasAllRecords = !(failure.Report.Records ?? []).Any(record => IsLater(record, hold));

        // Wire that still fails after its concession is in more springs than were conceded, such as extra ones.
        var isBeyondConcession =
            failure.Report.WireLot is not null && hold is { Lifted: not null, Report.Conceded: > 0 };
        return isOnSameWire || (hold.Source == failure.Source && hasAllRecords && !isBeyondConcession);
    }

    private static bool IsWireOf(Failure failure, string number) =>
        failure.Report.WireLot is { } failed && LotWireFold.IsSame(failed, number);

    /// <summary>Whether the lot went through the same failed furnace once more after it was held for it.</summary>
    private static bool IsLater(string record, Hold hold) =>
        Stamp.StreamOf(record) == hold.AtHold.Id && hold.Opening.Records?.Contains(record) == false;

    private IEnumerable<Failure> OfProcess(Portion portion) =>
        portion
            .Pedigree.Failures.Select(source => Own(history.Ledger.Failures[source], portion))
            .Where(one => IsNew(one, portion));

    private static Failure Own(Failure failure, Portion portion) =>
        failure with
        {
            Report = failure.Report with
            {
                Records = failure.Report.Records?.Where(portion.Pedigree.Records.Contains).ToList(),
            },
        };

    private bool IsNew(Failure failure, Portion portion)
    {
        if (portion.Custody == Custody.Scrap || portion.Lot != history.Lot.Id)
        {
            return false;
        }

        var isReported = portion.Pedigree.Reports.Any(number => Answers(history.HoldOf(number), failure));
        return !isReported && !IsDoubted(failure, portion);
    }

    private bool IsDoubted(Failure failure, Portion portion)
    {
        var shipment = history.Lot.Shipments?.FirstOrDefault(one => one.Stamp.Address == portion.Movement);
        return shipment is not null
            && history.Lot.Doubts?.Any(doubt => doubt.Source == failure.Source && doubt.Covers(shipment)) == true;
    }
}
