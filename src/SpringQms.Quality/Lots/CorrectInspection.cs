using SpringQms.Calculations.Process;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Permits;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Lots;

/// <summary>The right value of one reading.</summary>
/// <param name="Characteristic">The characteristic's key.</param>
/// <param name="Sample">The spring's number in the sample, from 1.</param>
/// <param name="Value">The right value, in the units in which the reading was entered.</param>
public sealed record ReadingCorrection(string Characteristic, int Sample, double Value);

/// <summary>
/// Corrects single readings, counts, the stage or the time of an inspection. All that rested on it is worked out again.
/// A failure that it had raised stands until an approver closes its report as a recording error.
/// </summary>
/// <param name="EntryVersion">The inspection's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record CorrectInspection(int EntryVersion, string Reason) : LotCommand
{
    /// <summary>The readings that were wrong.</summary>
    public IReadOnlyList<ReadingCorrection>? Readings { get; init; }

    /// <summary>The right counts of checks that were entered wrongly.</summary>
    public IReadOnlyList<AttributeCheck>? Attributes { get; init; }

    /// <summary>The right stage.</summary>
    public InspectionStage? Stage { get; init; }

    /// <summary>When the springs were really checked. This also answers for a wrong date in a machine's file.</summary>
    public DateTimeOffset? MeasuredAt { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Reporting;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, async history =>
        {
            var (work, lot) = (context.Work, history.Lot);
            var today = (await work.LoadCalendarAsync()).Today;
            var permits = await work.Session.PermitsInForceAsync(lot, today, work.Cancellation);
            return OperatorRule.OfCorrection(lot, EntryVersion, Stage, context.Actor).FirstOrDefault()
                ?? Decide(history, await work.LoadCardAsync(lot), context.Actor, permits);
        });

    /// <param name="inForce">The deviation permits that are in force for the lot.</param>
    internal EventsOrFaults Decide(
        LotHistory history,
        CardContent card,
        Actor actor,
        IReadOnlyList<PermitStanding> inForce
    )
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        if (InspectionRule.AsItStands(history, EntryVersion) is not { } wrong)
        {
            faults.Add(InspectionRule.NotFound(EntryVersion));
            return faults;
        }

        var changes = new ChangeList();
        var right = wrong with
        {
            Readings = CorrectedReadings(wrong, changes, faults),
            Attributes = CorrectedAttributes(wrong, changes, faults),
            Stage = Stage ?? wrong.Stage,
            MeasuredAt = MeasuredAt?.ToUniversalTime() ?? wrong.MeasuredAt,
        };
        changes.Compare("stage", $"{wrong.Stage ?? InspectionStage.Final}", $"{right.Stage ?? InspectionStage.Final}");
        changes.Compare("measuredAt", wrong.TakenAt ?? wrong.Stamp.At, right.TakenAt ?? right.Stamp.At);
        faults.AddRange(WrongTime(wrong, history.Lot));
        var inspection = InspectionRule.Judge(right.Readings, right.Attributes, history.Lot, card, faults);
        if (faults.Count > 0)
        {
            return faults;
        }

        right = PermitRule.Apply(right with { Inspection = inspection }, PermitsFor(wrong, history, inForce));
        faults.AddRange(PermitRule.FreedWithoutSecondPerson(wrong, right, actor));
        faults.AddRange(changes.NothingChanged());
        faults.AddRange(InspectionRule.WrongGauges(history.Lot, right, history.Sources.GaugeOf));
        faults.AddRange(Attributes is null ? [] : InspectionRule.TooManySamples(history, right, wrong.Stamp.At));
        faults.AddRange(UnfitForGauges(right, history, card));
        var named = changes.Values.Select(one => one with { OwnName = history.Lot.DefinitionOf(one.Field)?.Name });
        return faults.OrElse(new InspectionCorrected(right, [.. named], Reason));
    }

    // A permit that the inspection rests on goes on allowing its readings, even if it has run out since.
    private static List<Permit> PermitsFor(
        LotInspected wrong,
        LotHistory history,
        IReadOnlyList<PermitStanding> inForce
    ) =>
        [
            .. (wrong.Permits ?? [])
                .Select(use => history.Sources.PermitOf(use.Permit).Today)
                .Where(permit => permit.IsFor(wrong.PartNumber, wrong.Revision))
                .UnionBy(inForce.Select(one => one.Permit), permit => permit.Id),
        ];

    private IEnumerable<Fault> UnfitForGauges(LotInspected right, LotHistory history, CardContent card) =>
        from reading in right.Readings
        where reading.Gauge is not null && Readings?.Any(one => one.Characteristic == reading.Characteristic) == true
        let unit = Samples.UnitOf(reading.Characteristic, history.Lot.Measurable(card.Verification))!
        from fault in GaugeFitRule.Obstacles(
            history.Sources.GaugeOf(reading.Gauge!)!,
            reading,
            unit,
            right.Curve is not null
        )
        select fault with
        {
            Field = "readings",
        };

    private IEnumerable<Fault> WrongTime(LotInspected wrong, Lot lot) =>
        MeasuredAt > wrong.Stamp.At
            ?
            [
                new(
                    InputCodes.OutOfRange,
                    "measuredAt",
                    Translate("must not be later than the time when the entry was made")
                ),
            ]
            : WorkTimeRule.Obstacles("measuredAt", MeasuredAt, lot, wrong.Stamp.At);

    private List<Reading> CorrectedReadings(LotInspected wrong, ChangeList changes, FaultList faults)
    {
        var readings = wrong.Readings.ToList();
        foreach (var (index, (key, sample, value)) in (Readings ?? []).Index())
        {
            var row = readings.FindIndex(reading => reading.Characteristic == key);
            var values = row < 0 ? [] : readings[row].Values.ToList();
            if (values.ElementAtOrDefault(sample - 1) is not { } was)
            {
                var cause = Translate(
                    $"this inspection has no reading of \"{FaultList.Quote(key)}\" on spring {sample}"
                );
                faults.Add(RuleCodes.NotFound, $"readings[{index}]", cause);
                continue;
            }

            values[sample - 1] = value;
            readings[row] = readings[row] with { Values = values };
            changes.Compare(key, was, value, sample);
        }

        return readings;
    }

    private List<AttributeCheck>? CorrectedAttributes(LotInspected wrong, ChangeList changes, FaultList faults)
    {
        var checks = wrong.Attributes?.ToList();
        foreach (var (index, right) in (Attributes ?? []).Index())
        {
            var row = checks?.FindIndex(check => check.Characteristic == right.Characteristic) ?? -1;
            if (row < 0)
            {
                var cause = Translate($"this inspection has no count of \"{FaultList.Quote(right.Characteristic)}\"");
                faults.Add(RuleCodes.NotFound, $"attributes[{index}]", cause);
                continue;
            }

            changes.Compare(right.Characteristic, Counts(checks![row]), Counts(right));
            if (right.Gauge is not null && right.Gauge != checks[row].Gauge)
            {
                var cause = Translate("a gauge cannot be corrected; withdraw the inspection and enter it again");
                faults.Add(InputCodes.Contradiction, $"attributes[{index}].gauge", cause);
            }

            checks[row] = checks[row] with { Checked = right.Checked, Failed = right.Failed, Defect = right.Defect };
        }

        return checks;

        static string Counts(AttributeCheck check) => $"{check.Failed} / {check.Checked} {check.Defect}".TrimEnd();
    }
}
