using SpringQms.Calculations.Process;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.Lots;

/// <summary>Records one subgroup. A spring that fails raises a report and holds the lot.</summary>
/// <param name="Readings">Any of the part's characteristics. There may be none if there are attributes.</param>
public sealed record RecordInspection(IReadOnlyList<Reading> Readings) : LotCommand
{
    /// <summary>The stage of the lot's control plan; final unless stated.</summary>
    public InspectionStage? Stage { get; init; }

    /// <summary>What was checked without being measured.</summary>
    public IReadOnlyList<AttributeCheck>? Attributes { get; init; }

    /// <summary>The tester's curve that the forces were read from.</summary>
    public MeasuredCurve? Curve { get; init; }

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var gauges = await GaugesInUse.LoadAsync(context.Work, Readings);
        return await context.WriteToLotAsync(this, async lot =>
            Decide(lot, await context.Work.LoadCardAsync(lot), gauges, context.Author.File)
        );
    }

    /// <param name="file">The file that the readings come from, if they were not typed.</param>
    internal EventsOrFaults Decide(Lot lot, CardContent card, GaugesInUse gauges, SourceFile? file)
    {
        FaultList faults = [.. InspectionRule.RepeatedFile(lot, file)];
        var isMeasured = Readings.Count > 0 || Attributes is null or [];
        var samples = isMeasured ? Samples.Read("readings", Readings, card.Verification, faults) : null;
        faults.AddRange(gauges.Obstacles("readings", Readings, card.Verification, areInterpolated: Curve is not null));
        ValidateAttributes(faults);
        Curve?.Validate(faults);
        if (faults.Count > 0)
        {
            return faults;
        }

        var measured = samples is null ? new([], []) : Inspection.Of(samples);
        var ofAttributes = (Attributes ?? []).Select(one => one.ToCheck());
        var inspection = measured with { Checks = [.. measured.Checks, .. ofAttributes] };
        var inspected = new LotInspected(lot.Number, card.PartNumber, card.Revision, Readings, inspection)
        {
            Stage = Stage,
            Curve = Curve,
            Attributes = Attributes is [] ? null : Attributes,
        };
        faults.AddRange(InspectionRule.Obstacles(lot, inspected, gauges));
        return faults.OrElse(inspected);
    }

    private void ValidateAttributes(FaultList faults)
    {
        var checks = Attributes ?? [];
        if (checks.DistinctBy(check => check.Characteristic).Count() < checks.Count)
        {
            faults.Add(InputCodes.Duplicate, "attributes", Translate("a check is given twice"));
        }

        foreach (var (index, check) in checks.Take(Samples.MaxReadings).Index())
        {
            check.Validate($"attributes[{index}]", faults);
        }
    }
}
