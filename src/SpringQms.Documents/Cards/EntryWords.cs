using SpringQms.Documents.Fields;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Backups;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Mappings;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Cards;

public static class EntryWords
{
    /// <summary>The gist of an event, for a line of a timeline.</summary>
    public static string Describe(this CardWords words, Entry entry)
    {
        string Of(Enum? value) => value is null ? "" : Terms.Of(value)[words.Language];
        string Pieces(int count) => $"{count} {words.Translate("pcs")}";
        string Number(int number) => $"{words.Translate("No.")} {number}";

        string?[] parts = entry switch
        {
            DrawingRevised revised => [Number(revised.Revision), revised.Reason],
            VerificationRun { Verification: var run } =>
            [
                run.Proof is null ? words.OfChecks(run.Verdict) : words.Of(run.Conclusion),
            ],
            ToleranceChecked check => [words.Of(check.ToleranceCheck.Outcome)],
            PartMadeObsolete obsolete => [obsolete.Reason],
            TrialCoiled coiled => [Number(coiled.Trial), coiled.WireLot, coiled.Machine],
            HeatTreated treated =>
            [
                $"{words.Of(treated.Celsius)} °C",
                $"{words.Of(treated.Minutes)} {words.Translate("min")}",
            ],
            HeatTreatCorrected corrected => [words.Of(corrected.Correction.Verdict)],
            LoadResultEvaluated evaluated => [words.Of(evaluated.Result.Verdict)],
            EntryWithdrawn withdrawn => [Number(withdrawn.EntryVersion), withdrawn.Reason],
            CardApproved approved =>
            [
                approved.ApproverName,
                words.Of(approved.Content.Assessment.Conclusion),
                approved.Reason,
            ],
            CardReturned returned => [returned.Reason],
            NonconformanceRaised raised => [raised.Number, Of(raised.Origin), raised.Lot],
            NonconformanceClosed closed => [closed.Number, Of(closed.Decision), closed.Reason],
            LotNoted noted => [noted.Lot, Of(noted.Status)],
            TrialAmended amended => [Number(amended.Trial), amended.WireLot, amended.Machine, amended.Reason],
            ControlPlanNoted noted => [Number(noted.PlanRevision)],
            ControlPlanDrafted drafted => [Number(drafted.Revision), drafted.Reason],
            ControlPlanApproved approved => [Number(approved.Revision), approved.ApproverName],
            RouteNoted noted => [Number(noted.RouteRevision)],
            RouteDrafted drafted => [Number(drafted.Revision), drafted.Reason],
            RouteApproved approved => [Number(approved.Revision), approved.ApproverName],
            OperationRecorded record =>
            [
                Number(record.Operation),
                Pieces(record.Quantity),
                record.Equipment,
                record.Charge,
                words.ValuesOf(record),
                record.Note,
            ],
            OperationsSkipped skipped => [.. skipped.Operations.Select(Number), skipped.Reason],
            OperationWithdrawn withdrawn => [Number(withdrawn.EntryVersion), withdrawn.Reason],
            FileAttached attached => [attached.File.Name, attached.Note],
            AttachmentWithdrawn withdrawn => [Number(withdrawn.EntryVersion), withdrawn.Reason],
            PlantDescribed { Details: var plant } described =>
            [
                plant.Name,
                plant.Address,
                plant.TimeZone,
                plant.WebAddress,
                described.Reason,
            ],
            LotOpened opened => [Pieces(opened.Quantity), opened.WireLot, opened.Customer, opened.Order],
            LotAmended amended => [amended.WireLot, amended.Machine, amended.Customer, amended.Order, amended.Reason],
            SpringsShipped shipped => [Pieces(shipped.Quantity), shipped.Customer, shipped.Order, shipped.Document],
            ShipmentWithdrawn withdrawn => [Number(withdrawn.EntryVersion), withdrawn.Reason],
            ShipmentsDoubted doubted => [Pieces(doubted.Quantity), Of(doubted.Origin), doubted.Gauge, doubted.Report],
            ShipmentsJudged judged => [Of(judged.Judgement), judged.Reason],
            WireJudged { Fit: var fit } =>
            [
                fit.Proof is { } proof ? words.Of(proof.Conclusion) : words.OfChecks(fit.Verdict),
            ],
            LotInspected inspected =>
            [
                Of(inspected.Stage),
                .. inspected.Inspection.Measured.Select(measured => measured.Name[words.Language]),
                .. (inspected.Attributes ?? []).Select(check => words.Of(check)),
            ],
            InspectionWithdrawn withdrawn => [Number(withdrawn.EntryVersion), withdrawn.Reason],
            LotHeld held => [held.Report],
            HoldLifted lifted => [lifted.Report],
            LotReleased released => [Pieces(released.Quantity), released.InspectorName],
            LotScrapped scrapped => [scrapped.Reason],
            ReportOpened opened => [Of(opened.Origin), opened.Gauge, opened.Description],
            SpringsDisposed disposed =>
            [
                .. disposed.Dispositions.Select(one => $"{Of(one.Decision)}: {Pieces(one.Quantity)}"),
            ],
            CauseFound found => [Of(found.Category), found.Description],
            ActionAssigned assigned => [Number(assigned.Action), assigned.Description, words.Person(assigned.Owner)],
            ActionCompleted completed => [Number(completed.Action), completed.Result],
            ActionVerified check =>
            [
                Number(check.Action),
                check.IsEffective ? words.Translate("it worked") : words.Translate("it did not work"),
                check.Result,
            ],
            SpringsSettled settled => [settled.Reason],
            SupplierNamed named => [named.Supplier, named.Reason],
            GaugeDescribed described => [Of(described.Specification.Kind)],
            MappingSaved saved => [saved.Name, saved.PartNumber],
            GaugeStudied studied => [studied.Subject],
            ReportClosed closed => [Of(closed.Decision), closed.Reason],
            CertificateRecorded recorded => [recorded.Certificate.Heat, recorded.Reason],
            GaugeCalibrated done =>
            [
                words.Of(done.On),
                done.Passed ? words.Translate("passed") : words.Translate("failed"),
                done.Note,
            ],
            UserCreated created => [.. created.Roles.Select(role => Of(role))],
            UserChanged changed =>
            [
                .. changed.Roles.Select(role => Of(role)),
                changed.IsEnabled ? null : words.Translate("disabled"),
            ],
            TokenIssued issued => [issued.Label],
            MaterialDefined defined => [defined.Material.Source],
            SettingsChanged changed =>
            [
                Rule("reasonForUnproven", changed.Rules.ReasonForUnproven, words),
                Rule("passwordForTokens", changed.Rules.PasswordForTokens, words),
                changed.Reason,
            ],
            BackupTaken taken => [taken.File, taken.Failure],
            _ => [],
        };
        return string.Join(" · ", parts.Append(entry.Stamp.File?.Name).Where(part => !string.IsNullOrEmpty(part)));
    }

    private static string Rule(string key, bool isOn, CardWords words) =>
        $"{Terms.Say(key)[words.Language]}: {Terms.Say(isOn ? "yes" : "no")[words.Language]}";
}
