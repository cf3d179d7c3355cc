using SpringQms.Calculations.Materials;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Families;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Trials;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Audit;

/// <summary>The keys of the other streams that an event names. A dossier includes those streams too.</summary>
internal static class NamedStreams
{
    public static IEnumerable<string> Of(Entry entry) => KeysIn(entry).SelectMany(WithEquipment);

    // One name stands both for a machine of the catalogue and for a piece of equipment with its checks.
    private static string[] WithEquipment(string key)
    {
        var machine = Touch.KeyOfMachine("");
        var isMachine = key.StartsWith(machine, StringComparison.Ordinal);
        return isMachine ? [key, EquipmentItem.IdOf(key[machine.Length..])] : [key];
    }

    private static IEnumerable<string> KeysIn(Entry entry) =>
        entry switch
        {
            DrawingSubmitted submitted => Of(submitted.PlantMaterial),
            DrawingRevised revised => Of(revised.PlantMaterial),
            TrialCoiled coiled => Touch.Keys(coiled.WireLot, coiled.Machine, coiled.Readings),
            HeatTreated treated => Touch.Keys(null, null, treated.Readings),
            LoadTested tested => Touch.Keys(null, null, [.. tested.Before, .. tested.After]),
            CardApproved { Content: var card } => [.. card.ProvingTrial?.TraceKeys ?? [], .. Of(card.PlantMaterial)],
            NonconformanceRaised raised => [Nonconformance.IdOf(raised.Number)],
            LotNoted noted => [Lot.IdOf(noted.Lot)],
            ControlPlanNoted noted => [ControlPlan.IdOf(noted.PartNumber)],
            RouteNoted noted => [ProcessRoute.IdOf(noted.PartNumber)],
            RouteDrafted { Family: { } origin } => [Family.IdOf(origin.Name)],
            ControlPlanDrafted { Family: { } origin } => [Family.IdOf(origin.Name)],
            OperationRecorded record => [Touch.KeyOfMachine(record.Equipment)],
            OperationCorrected corrected => [Touch.KeyOfMachine(corrected.Record.Equipment)],
            WireAdded added => Wires([added.WireLot]),
            LotMergedIn merged => [Lot.IdOf(merged.Lot)],
            TrialAmended amended => Touch.Keys(amended.WireLot, amended.Machine, []),
            LotOpened opened =>
            [
                Part.IdOf(opened.PartNumber),
                .. Touch.Keys(opened.WireLot, opened.Machine, []),
                .. PlanOf(opened),
                .. RouteOf(opened),
                .. Wires(opened.MoreWireLots),
                .. opened.SplitFrom is { } parent ? [Lot.IdOf(parent.Lot)] : Array.Empty<string>(),
            ],
            LotAmended amended => [.. Touch.Keys(amended.WireLot, amended.Machine, []), .. Wires(amended.MoreWireLots)],
            LotInspected inspected => inspected.TraceKeys.Concat(inspected.PermitKeys),
            InspectionCorrected corrected => corrected.Inspection.PermitKeys,
            PermitApplied applied => [Touch.KeyOfPermit(applied.Use.Permit)],
            WireMeasured measured => Touch.Keys(null, null, measured.Measurement.Readings),
            WireMeasurementCorrected corrected => Touch.Keys(null, null, corrected.Measurement.Readings),
            LotReleased { PeriodicTests: { } passes } => passes.Select(pass => PeriodicTest.IdOf(pass.Test)),
            ReportOpened { Origin: ReportOrigin.PeriodicTest, Source: { } result } => [Stamp.StreamOf(result)],
            ShipmentsDoubted { Origin: ReportOrigin.PeriodicTest, Source: { } result } => [Stamp.StreamOf(result)],
            ReportOpened { Complaint: { } number } => [Complaint.IdOf(number)],
            WireReported { Complaint: { } number } => [Complaint.IdOf(number)],
            SpringsReturned { Complaint: { } number } => [Complaint.IdOf(number)],
            LotHeld held => [Nonconformance.IdOf(held.Report)],
            _ => [],
        };

    private static IEnumerable<string> Wires(IReadOnlyList<string>? numbers) =>
        (numbers ?? []).Select(Touch.KeyOfWireLot);

    private static string[] PlanOf(LotOpened opened) =>
        opened.Plan is null ? [] : [ControlPlan.IdOf(opened.PartNumber)];

    private static string[] RouteOf(LotOpened opened) =>
        opened.Route is null ? [] : [ProcessRoute.IdOf(opened.PartNumber)];

    private static string[] Of(PlantMaterial? material) =>
        material?.Name is { } name ? [CatalogueItem.IdOfMaterial(name)] : [];
}
