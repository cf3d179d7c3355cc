using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Importing;

/// <summary>What a file holds beyond the readings that are stored.</summary>
/// <param name="Readings">Its new readings; none if all are stored.</param>
/// <param name="Attributes">Its counts, less those that are stored.</param>
/// <param name="Notes">Which inspections hold the others.</param>
/// <param name="Differences">Where the file may hold stored springs, or may not.</param>
/// <param name="Answered">
/// The differences that were answered when the stored readings of this file were imported.
/// </param>
public sealed record NewReadings(
    IReadOnlyList<Reading> Readings,
    IReadOnlyList<AttributeCheck> Attributes,
    IReadOnlyList<Text> Notes,
    IReadOnlyList<Text> Differences,
    IReadOnlyList<Text> Answered
);

/// <summary>
/// A spring of a file is one that is stored if it has the same time and the same values. Without a time it needs the
/// same number and values, and the rest of that inspection must be in the file too: one spring that is alike by
/// chance is another spring. An inspection that the file holds in any other form is asked about. These are our rules.
/// </summary>
internal sealed class RepeatRule
{
    // Fewer equal values than this are easily a coincidence, since gauges read in coarse steps.
    private const int TellingValues = 3;
    private const int MostNamed = 5;

    private readonly FileSprings file;
    private readonly HashSet<SpringValue> repeated = [];
    private readonly List<StoredInspection> repeatedFrom = [];
    private readonly Dictionary<SpringValue, StoredInspection> holders = [];
    private readonly HashSet<StoredInspection> whollyRepeated = [];
    private readonly List<StoredInspection> changed = [];
    private readonly List<(StoredInspection Inspection, int Values)> partly = [];

    private RepeatRule(FileSprings file) => this.file = file;

    public static NewReadings Sift(
        IReadOnlyList<Reading> readings,
        IReadOnlyList<AttributeCheck> attributes,
        string fileName,
        IReadOnlyList<StoredInspection> stored,
        Verification verification
    )
    {
        var rule = new RepeatRule(new(MeasuredSpring.Of(MeasuredSpring.ValuesOf(readings, verification))));
        foreach (var inspection in stored.OrderBy(one => one.Entry.Stamp.At))
        {
            rule.Compare(inspection, inspection.AsExported, needsTime: true);
            rule.Compare(inspection, inspection.AsImported, needsTime: false);
        }

        var ofCounts = readings is [] ? CountedBefore(attributes, fileName, stored) : [];
        return new(
            rule.Without(readings),
            rule.Without(attributes),
            [.. rule.Notes()],
            [.. rule.Corrections(stored).Concat(rule.FoundByValues(stored, fileName)).Take(1), .. ofCounts],
            [.. rule.repeatedFrom.SelectMany(one => one.Entry.Stamp.File?.Answer?.Each() ?? [])]
        );
    }

    // Counts keep no springs' numbers, so only a person can tell whether they are of the same springs.
    private static IEnumerable<Text> CountedBefore(
        IReadOnlyList<AttributeCheck> attributes,
        string fileName,
        IReadOnlyList<StoredInspection> stored
    ) =>
        stored
            .Where(one => one.Entry.Stamp.File is not null)
            .Where(one =>
                attributes.Any(check =>
                    CheckOf(one, check) is { } earlier
                    && (one.Entry.Stamp.File!.Name == fileName || earlier.Checked == check.Checked)
                )
            )
            .TakeLast(1)
            .Select(one =>
                Translate(
                    $"the file may count the same springs as {one.Name}; "
                        + $"if it does, correct the counts of that inspection instead of importing the file"
                )
            );

    private static AttributeCheck? CheckOf(StoredInspection inspection, AttributeCheck check) =>
        inspection.Entry.Attributes?.FirstOrDefault(one => one.Characteristic == check.Characteristic);

    private void Compare(StoredInspection inspection, IReadOnlyList<MeasuredSpring> springs, bool needsTime)
    {
        var match = SpringMatch.Of(springs, file, repeated, needsTime);
        if (match.Same is [])
        {
            return;
        }

        var values = match.Same.SelectMany(spring => spring).ToList();
        var isWhole = match.Same.Count == match.Stored || match.Same.Count == file.All.Count;
        var isTelling = values.Count >= TellingValues;
        var beginsFile = values.Concat(repeated).Any(value => value.Position == file.All[0].Position);
        if (match.IsByTime || (isWhole && beginsFile) || (match.Changed == 0 && isTelling))
        {
            repeated.UnionWith(values);
            repeatedFrom.Add(inspection);
            values.ForEach(value => holders[value] = inspection);
            whollyRepeated.UnionWith(isWhole ? [inspection] : []);
            changed.AddRange(match.Changed > 0 ? [inspection] : []);
        }
        else if (match.Same.Count >= match.Changed)
        {
            partly.Add((inspection, values.Count));
        }
    }

    /// <summary>A sheet that was corrected after its import is neither stored nor new.</summary>
    private IEnumerable<Text> Corrections(IReadOnlyList<StoredInspection> stored)
    {
        var inPart = partly.Sum(one => one.Values) >= TellingValues ? partly.Select(one => one.Inspection) : [];

        // The rows that a sheet gained are an inspection of their own, and may all have been corrected.
        var ofLaterRows =
            from inspection in stored.Except(repeatedFrom)
            where repeatedFrom is [var first, ..] && inspection.Entry.Stamp.At >= first.Entry.Stamp.At
            where inspection.AsImported is [{ Values: [{ Origin.Sample: not null }, ..] }, ..]
            let match = SpringMatch.Of(inspection.AsImported, file, repeated, needsTime: false)
            where match.Changed == match.Stored
            select inspection;
        return changed.Concat(inPart).Concat(ofLaterRows).Select(HasChanged);
    }

    /// <summary>A file that was sorted, renumbered, redated or rounded is known only by its values.</summary>
    private IEnumerable<Text> FoundByValues(IReadOnlyList<StoredInspection> stored, string fileName) =>
        from inspection in stored.Except(whollyRepeated)
        let isTyped = inspection.AsImported is []
        let match = ValueMatch.Of(isTyped ? inspection.AsExported : inspection.AsImported, OpenTo(inspection))
        where match is not null
        let isSameFile = inspection.Entry.Stamp.File?.Name == fileName
        let isSavedAgain = !isTyped && (match.IsInPlace || match.IsRenumbered)
        where match.IsBeyondChance || isSavedAgain || (match.HasGrown && isSameFile)
        select Translate(
            $"the file has the values of every spring of {inspection.Name}, which would count twice; if these are "
                + $"the same springs, delete them from the file or withdraw that inspection"
        );

    /// <summary>The file's springs, less the values that other inspections account for.</summary>
    private List<MeasuredSpring> OpenTo(StoredInspection inspection) =>
        MeasuredSpring.Of(
            file.All.SelectMany(spring => spring.Values)
                .Where(value => ReferenceEquals(holders.GetValueOrDefault(value, inspection), inspection))
        );

    private static Text HasChanged(StoredInspection inspection) =>
        Translate(
            $"the file repeats some springs of {inspection.Name}, and gives others of them different values; "
                + $"if the file was corrected, correct or withdraw that inspection first"
        );

    private IEnumerable<Text> Notes()
    {
        if (repeated.Count > 0)
        {
            var names = Text.Join(", ", repeatedFrom.Select(one => one.Name).Distinct().TakeLast(MostNamed));
            yield return Translate(
                $"readings that are saved already, and are not counted again: {repeated.Count} ({names}); "
                    + $"if they are of other springs, give those their own numbers or times in the file"
            );
        }
    }

    private IReadOnlyList<Reading> Without(IReadOnlyList<Reading> readings)
    {
        if (repeated.Count == 0)
        {
            return readings;
        }

        var left = file.All.SelectMany(spring => spring.Values).Where(value => !repeated.Contains(value)).ToList();
        var positions = left.Select(value => value.Position).Distinct().ToList();
        var byKey = left.ToLookup(value => value.Key);
        return
        [
            .. from reading in readings
            let own = byKey[Samples.KeyOf(reading.Characteristic)].ToDictionary(value => value.Position)
            where own.Count > 0
            select reading with
            {
                Values = positions.ConvertAll(position => own.ContainsKey(position) ? reading.Values[position] : null),
                Origins = positions.ConvertAll(position => OriginOf(own.GetValueOrDefault(position))),
            },
        ];

        // A spring that is known only by its place in the file keeps that place as its number.
        static ValueOrigin OriginOf(SpringValue? value) =>
            value is { IsTimed: false }
                ? value.Origin with
                {
                    Sample = value.Label,
                }
                : value?.Origin ?? SpringValue.NoOrigin;
    }

    private List<AttributeCheck> Without(IReadOnlyList<AttributeCheck> attributes) =>
        [
            .. from check in attributes
            let earlier = repeatedFrom.Distinct().Select(one => CheckOf(one, check)).OfType<AttributeCheck>().ToList()
            let failed = Math.Max(0, check.Failed - earlier.Sum(one => one.Failed))
            let count = Math.Max(failed, check.Checked - earlier.Sum(one => one.Checked))
            where count > 0
            select check with
            {
                Checked = count,
                Failed = failed,
                Defect = failed > 0 ? check.Defect : null,
            },
        ];
}
