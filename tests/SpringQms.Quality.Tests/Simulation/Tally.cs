namespace SpringQms.Quality.Tests.Simulation;

/// <summary>
/// The paths that a run must take. A product that refused everything would answer every question well.
/// </summary>
internal enum Happening
{
    WorkedInPortions,
    CoiledExtra,
    ScrappedInOperation,
    ScrappedFromPlace,
    AddedWire,
    SharedCharge,
    DisputedCharge,
    LeftOperationOut,
    RepeatedOperation,
    Split,
    SplitUnderHold,
    Merged,
    Subcontracted,
    SampleFailed,
    Sorted,
    Reworked,
    Conceded,
    ScrappedByReport,
    ConfirmedRecordingError,
    Shipped,
    ShippedByConcession,
    ShippedAgain,
    TookBack,
    RejectedWire,
    ReturnedWireToSupplier,
    GaugeFailed,
    FurnaceFailed,
    EnteredFailedCheckLate,
    EnteredOperationLate,
    EnteredInspectionLate,
    CorrectedLot,
    CorrectedCount,
    CorrectedValue,
    CorrectedChargeNumber,
    CorrectedReading,
    CorrectedShipment,
    WithdrewOperation,
    BadShipmentFlagged,
    ShipmentAccepted,
    CertificateChecked,
}

/// <summary>What happened in the episodes of a run.</summary>
internal sealed class Tally
{
    private readonly Dictionary<Happening, int> counts = [];

    public int Commands { get; set; }

    public int Refusals { get; set; }

    public IEnumerable<Happening> Missed => Enum.GetValues<Happening>().Except(counts.Keys);

    public int this[Happening happening] => counts.GetValueOrDefault(happening);

    public void Note(Happening happening, bool hasHappened = true)
    {
        if (hasHappened)
        {
            counts[happening] = this[happening] + 1;
        }
    }

    public override string ToString() =>
        $"Commands: {Commands}; refused: {Refusals}. "
        + string.Join("; ", Enum.GetValues<Happening>().Select(one => $"{one}: {this[one]}"));
}
