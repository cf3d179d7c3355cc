using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;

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

    private GaugesInUse Gauges { get; init; } = GaugesInUse.None;

    internal override async Task<LotCommand> PrepareAsync(CommandContext request) =>
        this with
        {
            Gauges = await GaugesInUse.LockAsync(request.Work, Readings),
        };

    internal override async Task ApplyAsync(LotWriter writer, CommandContext request)
    {
        var (_, actor, author, faults) = request;
        var card = await writer.CardAsync();
        var isMeasured = Readings.Count > 0 || Attributes is null or [];
        var samples = isMeasured ? Samples.Read("readings", Readings, card.Verification, faults) : null;
        Gauges.Demand("readings", Readings, card.Verification, faults, areInterpolated: Curve is not null);
        ValidateAttributes(faults);
        Curve?.Validate(faults);
        if (faults.Count > 0)
        {
            return;
        }

        var measured = samples is null ? new([], []) : Inspection.Of(samples);
        var inspection = measured with
        {
            Checks = [.. measured.Checks, .. (Attributes ?? []).Select(one => one.ToCheck())],
        };
        var sitting = new LotInspected(writer.Lot.Number, card.PartNumber, card.Revision, Readings, inspection)
        {
            Stage = Stage,
            Curve = Curve,
            Attributes = Attributes is [] ? null : Attributes,
        };
        faults.AddRange(SittingRule.Obstacles(writer.Lot, sitting, Gauges));
        if (faults.Count == 0)
        {
            var inspected = await writer.AppendAsync(sitting, author);
            await writer.QuestionIfFailedAsync(ReportOrigin.Inspection, inspection.Checks, inspected.Stamp, actor.Name);
        }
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
