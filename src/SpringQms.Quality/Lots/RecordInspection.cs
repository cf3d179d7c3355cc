using SpringQms.Calculations.Process;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Permits;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Lots;

/// <summary>Records one subgroup. A spring that fails raises a report and holds the lot.</summary>
/// <param name="Readings">Any of the part's characteristics. There may be none if there are attributes.</param>
public sealed record RecordInspection(IReadOnlyList<Reading> Readings) : LotCommand
{
    /// <summary>The stage of the lot's control plan; final unless stated.</summary>
    public InspectionStage? Stage { get; init; }

    /// <summary>What was counted as so many checked and so many bad. It includes the springs of the readings.</summary>
    public IReadOnlyList<AttributeCheck>? Attributes { get; init; }

    /// <summary>The tester's curve that the forces were read from.</summary>
    public MeasuredCurve? Curve { get; init; }

    /// <summary>When the springs were checked; unless stated, when their file says, or else now.</summary>
    public DateTimeOffset? MeasuredAt { get; init; }

    internal IEnumerable<string?> NamedGauges =>
        Readings
            .Select(one => one.Gauge)
            .Concat((Attributes ?? []).Select(check => check.Gauge))
            .Take(GaugesInUse.Most);

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Checking;

    /// <summary>The stages that this user may record. An operator makes no final inspection.</summary>
    public static IReadOnlyList<InspectionStage> StagesOf(Actor actor) => OperatorRule.StagesOf(actor);

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        if (OperatorRule.OfInspection(Stage, context.Author.File, context.Actor).FirstOrDefault() is { } forbidden)
        {
            return forbidden;
        }

        var work = context.Work;
        var gauges = await GaugesInUse.LoadByKeysAsync(work, Touch.KeysOfGauges(NamedGauges));
        var calendar = await work.LoadCalendarAsync();
        return await context.WriteToLotAsync(this, async history =>
        {
            var card = await work.LoadCardAsync(history.Lot);
            var permits = await work.Session.PermitsInForceAsync(history.Lot, calendar.Today, work.Cancellation);
            return Decide(history, card, gauges, calendar, context.Author.File, [.. permits.Select(one => one.Permit)]);
        });
    }

    /// <param name="file">The file that the readings come from, if they were not typed.</param>
    /// <param name="permits">The deviation permits that are in force for the lot.</param>
    internal EventsOrFaults Decide(
        LotHistory history,
        CardContent card,
        GaugesInUse gauges,
        PlantCalendar calendar,
        SourceFile? file,
        IReadOnlyList<Permit>? permits = null
    )
    {
        var lot = history.Lot;

        // An earlier inspection still speaks of the springs that have left the lot since.
        var ofLot = MeasuredAt is null ? LotChangeRule.Obstacles(lot) : [];
        FaultList faults = [.. ofLot, .. InspectionRule.RepeatedFile(history, file)];
        var checks = (Attributes ?? []).Select(check => check.On(lot)).ToList();
        var measurable = lot.Measurable(card.Verification);
        var inspection = InspectionRule.Judge(Readings, checks, lot, card, faults);
        faults.AddRange(gauges.Obstacles("readings", Readings, measurable, areInterpolated: Curve is not null));
        faults.AddRange(PermitRule.WrongPermits(checks, permits ?? []));
        faults.AddRange(CountRule.UnusableGauges(checks, gauges, lot, measurable));
        faults.AddRange(WorkTimeRule.Obstacles("measuredAt", MeasuredAt, lot, calendar.Now));
        Curve?.Validate(faults);
        if (faults.Count > 0)
        {
            return faults;
        }

        var inspected = new LotInspected(lot.Number, card.PartNumber, card.Revision, Readings, inspection)
        {
            Stage = Stage,
            Curve = Curve,
            Attributes = checks is [] ? null : checks,
            MeasuredAt = MeasuredAt?.ToUniversalTime() ?? TimeInFile(calendar),
        };
        if (MeasuredAt is null && !LotChangeRule.HasStock(lot))
        {
            return new([], [.. LotChangeRule.EmptyStock(lot)]);
        }

        inspected = PermitRule.Apply(inspected, permits ?? []);
        faults.AddRange(CountRule.FewerThanFailed(checks, inspected.Inspection));
        faults.AddRange(InspectionRule.TooManySamples(history, inspected, MeasuredAt));
        faults.AddRange(InspectionRule.WrongGauges(lot, inspected, gauges.Find));
        return faults.OrElse(inspected);
    }

    /// <summary>The earliest that the file gives.</summary>
    private DateTimeOffset? TimeInFile(PlantCalendar calendar)
    {
        var earliest = Readings
            .SelectMany(reading => reading.Origins ?? [])
            .Min(origin => calendar.Plant.MomentOf(origin));
        return earliest > calendar.Now ? calendar.Now : earliest;
    }
}
