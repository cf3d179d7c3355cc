using Marten;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Importing;

/// <summary>
/// The inspections that a file is compared with: a lot's own, and those of every lot that it is joined to by splits
/// and merges.
/// </summary>
public sealed class LotRecords
{
    private const int MostCompared = 200;

    private readonly HashSet<string> known = [];
    private readonly MeasuredLot target;
    private readonly PlantDetails plant;
    private readonly List<StoredInspection> inspections = [];
    private IReadOnlyList<Entry> ownEntries = [];

    private LotRecords(MeasuredLot target, PlantDetails plant)
    {
        this.target = target;
        this.plant = plant;
    }

    public static async Task<LotRecords> LoadAsync(
        IQuerySession session,
        MeasuredLot target,
        CancellationToken cancellation
    )
    {
        var settings = await session.PlantSettingsAsync(cancellation);
        var records = new LotRecords(target, settings.Details ?? new());
        records.known.Add(target.Lot.Id);
        string[] unread = [target.Lot.Id];
        while (unread is not [])
        {
            var streams = await session.ReadStreamsAsync(unread, 0, int.MaxValue, cancellation);
            var joined = streams.SelectMany(stream => records.Add(stream.Key, [.. stream])).ToList();
            unread = [.. joined.Select(Lot.IdOf).Where(records.known.Add)];
        }

        return records;
    }

    public bool HasWholeFile(SourceFile file) => InspectionRule.HasWholeFile(ownEntries, file);

    public NewReadings Sift(
        IReadOnlyList<Reading> readings,
        IReadOnlyList<AttributeCheck> attributes,
        string fileName
    ) => RepeatRule.Sift(readings, attributes, fileName, inspections, target.Verification);

    /// <summary>
    /// Finds timed readings that name no lot among the latest inspections of the part's other lots. A machine that
    /// writes one file for days has them there.
    /// </summary>
    public async Task<List<Text>> OnOtherLotsAsync(
        IQuerySession session,
        IReadOnlyList<Reading> readings,
        CancellationToken cancellation
    )
    {
        var values = MeasuredSpring.ValuesOf(readings, target.Verification);
        var timed = new FileSprings(
            MeasuredSpring.Of(values.Where(one => one is { IsTimed: true, Origin.Batch: null }))
        );
        if (timed.All is [])
        {
            return [];
        }

        var lots =
            from inspection in await OfOtherLotsAsync(session, fileName: null, cancellation)
            where
                SpringMatch.Of(inspection.AsImported, timed, new HashSet<SpringValue>(), needsTime: true).Same is not []
            select inspection.Entry.Lot;
        return
        [
            .. from lot in lots.Distinct()
            select Translate($"lot {lot} has readings of this file already, with the same times and values"),
        ];
    }

    /// <summary>
    /// Finds the springs that a file of this name gave to another lot, as a journal does before a mistyped lot's number
    /// is corrected in it.
    /// </summary>
    public async Task<List<Text>> UnderOtherNumberAsync(
        IQuerySession session,
        IReadOnlyList<Reading> readings,
        string fileName,
        CancellationToken cancellation
    )
    {
        var values = MeasuredSpring.ValuesOf(readings, target.Verification);
        var springs = MeasuredSpring.Of(values.Where(one => one.Origin.Batch is not null));
        if (springs is [])
        {
            return [];
        }

        return
        [
            .. from inspection in await OfOtherLotsAsync(session, fileName, cancellation)
            where ValueMatch.Of(inspection.AsImported, springs)?.IsBeyondChanceAmong(MostCompared) == true
            select Translate(
                $"a file of this name gave the same readings to {inspection.Name}; "
                    + $"if it named the wrong lot, withdraw that inspection"
            ),
        ];
    }

    /// <param name="fileName">Null for the inspections of any file.</param>
    private async Task<List<StoredInspection>> OfOtherLotsAsync(
        IQuerySession session,
        string? fileName,
        CancellationToken cancellation
    )
    {
        var partId = target.Lot.PartId;
        var latest = await session
            .Query<Measurement>()
            .Where(one => one.PartId == partId && one.Lot != null && !one.IsWithdrawn)
            .OrderByDescending(one => one.Place)
            .Take(MostCompared)
            .Select(one => one.Stamp)
            .ToListAsync(cancellation);
        string[] others = [.. latest.Where(one => IsMeant(one.File)).Select(one => one.Stream).Except(known)];
        var streams = await session.ReadStreamsAsync(others, 0, int.MaxValue, cancellation);
        return
        [
            .. from stream in streams
            from inspection in StoredInspection.In([.. stream], target.Verification, plant)
            where fileName is null || IsMeant(inspection.Entry.Stamp.File)
            select inspection,
        ];

        bool IsMeant(SourceFile? file) => file is not null && (fileName is null || file.Name == fileName);
    }

    /// <summary>Whether a reading is dated before the lot can have had its springs, and so would not count.</summary>
    public bool IsBeforeLot(ValueOrigin origin) => plant.MomentOf(origin) < target.Lot.EarliestWork;

    /// <returns>The numbers of the lots that this one has springs from, or has given springs to.</returns>
    private IEnumerable<string> Add(string id, IReadOnlyList<Entry> entries)
    {
        ownEntries = id == target.Lot.Id ? entries : ownEntries;
        inspections.AddRange(StoredInspection.In(entries, target.Verification, plant));
        return (entries.Fold<Lot>()!.Transfers ?? []).Select(transfer => transfer.Lot);
    }
}
