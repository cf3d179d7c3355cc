using Marten;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Measurements;

/// <summary>Compares a file's readings with what is stored of the lot or the trial that they are going to.</summary>
public static class StoreComparison
{
    /// <summary>The sheet with only the readings that the lot does not have yet, unless it has them all.</summary>
    public static async Task<MeasurementSheet> CompareWithLotAsync(
        this IQuerySession session,
        MeasurementSheet read,
        SourceFile file,
        MeasuredLot target,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        var records = await LotRecords.LoadAsync(session, target, cancellation);
        if (records.HasWholeFile(file))
        {
            var note = Translate("This file has already been imported into this lot.");
            return read.With([note], []) with { IsRepeat = true, Settled = read.Differences };
        }

        var whole = await FileGauges.CompareAsync(session, read, target.Verification, cancellation);
        var fresh = records.Sift(whole.Readings, whole.Attributes, file.Name);
        var elsewhere = await records.OnOtherLotsAsync(session, fresh.Readings, cancellation);
        elsewhere.AddRange(await records.UnderOtherNumberAsync(session, fresh.Readings, file.Name, cancellation));
        var named = await TitleNumbers.CompareAsync(
            session,
            read,
            file.Name,
            target.Lot.Opening.PartNumber,
            target.Lot.Number,
            cancellation
        );
        var sheet = whole.With(fresh.Notes, [.. named, .. fresh.Differences, .. elsewhere]);
        sheet = fresh is { Readings: [], Attributes: [] }
            ? sheet with
            {
                IsRepeat = true,
            }
            : WithTimes(
                sheet with
                {
                    Readings = fresh.Readings,
                    Attributes = fresh.Attributes,
                },
                records,
                target,
                clock
            );

        // A file that has grown is not asked again what was answered for its first rows.
        return sheet with
        {
            Settled = [.. sheet.Settled, .. fresh.Answered],
        };
    }

    public static async Task<MeasurementSheet> CompareWithTrialsAsync(
        this IQuerySession session,
        MeasurementSheet read,
        SourceFile file,
        Part part,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        var sheet = await FileGauges.CompareAsync(session, read, part.Verification!, cancellation);
        var named = await TitleNumbers.CompareAsync(session, read, file.Name, part.Number, lot: null, cancellation);
        var today = Today(clock);
        var earlier = DaysOf(sheet).Where(day => day < today.AddDays(-1)).Order().Take(1);
        return sheet.With(
            earlier.Select(day =>
                Translate($"the file is dated {day:O}; if the work was done on that day, enter that date")
            ),
            [.. named, .. TrialRepeatRule.Differences(part, sheet.Readings, file), .. InFuture(sheet, clock)]
        );
    }

    private static MeasurementSheet WithTimes(
        MeasurementSheet sheet,
        LotRecords records,
        MeasuredLot target,
        TimeProvider clock
    )
    {
        var early = OriginsOf(sheet).Where(records.IsBeforeLot).ToList();
        if (early is [])
        {
            return sheet.With([], InFuture(sheet, clock));
        }

        var text = Translate(
            $"the file has readings dated {early.Min(origin => origin.On)!.Value:O}, before the springs of "
                + $"lot {target.Lot.Number} can have been made; they do not count until the time of the "
                + $"inspection is corrected"
        );

        // The day is a sign of the wrong lot only where no lot is named. And a failure holds the lot without delay.
        var isInDoubt = early.Exists(origin => origin.Batch is null) && !target.Verification.FailsAnything(sheet);
        return isInDoubt
            ? sheet.With([], [text, .. InFuture(sheet, clock)])
            : sheet.With([text], InFuture(sheet, clock));
    }

    // No zone is more than a day ahead of UTC.
    private static List<Text> InFuture(MeasurementSheet sheet, TimeProvider clock) =>
        [
            .. DaysOf(sheet)
                .Where(day => day > Today(clock).AddDays(1))
                .Take(1)
                .Select(day => Translate($"the file has readings dated {day:O}, which is in the future")),
        ];

    private static DateOnly Today(TimeProvider clock) => DateOnly.FromDateTime(clock.GetUtcNow().UtcDateTime);

    private static IEnumerable<ValueOrigin> OriginsOf(MeasurementSheet sheet) =>
        sheet.Readings.SelectMany(reading => reading.Origins ?? []).Distinct();

    private static IEnumerable<DateOnly> DaysOf(MeasurementSheet sheet) =>
        OriginsOf(sheet).Select(origin => origin.On).OfType<DateOnly>();
}
