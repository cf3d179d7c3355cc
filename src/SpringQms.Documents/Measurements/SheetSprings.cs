using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// Works out which springs a file's samples prove. Earlier stages and spare summaries are left out, and samples with
/// the same number are joined.
/// </summary>
internal sealed class SheetSprings(MeasurementColumns known)
{
    public List<Text> Notes { get; } = [];

    public List<Text> Differences { get; } = [];

    public List<SheetSample> Of(IReadOnlyList<SheetSample> samples)
    {
        var ofKeys = samples
            .SelectMany(sample => sample.Values.Select(value => (sample.Spring, Value: value)))
            .GroupBy(one => one.Value.Key);
        var kept = ofKeys
            .SelectMany(values => WithoutSpareExtremes(OfLastStage([.. values])))
            .ToHashSet<SampleValue>(ReferenceEqualityComparer.Instance);
        var checks = samples
            .SelectMany(sample => sample.Checks)
            .GroupBy(check => check.Key)
            .SelectMany(WithoutSpareExtremes)
            .ToHashSet<SampleCheck>(ReferenceEqualityComparer.Instance);
        var left =
            from sample in samples
            let rest = sample with
            {
                Values = [.. sample.Values.Where(kept.Contains)],
                Checks = [.. sample.Checks.Where(checks.Contains)],
            }
            where rest is not { Values: [], Checks: [] } || sample is { Values: [], Checks: [], Column: null }
            select rest;
        var springs = Join(left);
        Differences.AddRange(springs.SelectMany(spring => spring.Values).Select(value => value.Doubt).OfType<Text>());
        var several = Translate("where one spring has several readings, only the worst against the tolerance is saved");
        Notes.AddRange(
            from value in springs.SelectMany(spring => spring.Values)
            where value.IsOneOfSeveral
            select known.NameOf(value.Key).Says(several)
        );
        return springs;
    }

    // Of a least and a greatest result, the worse one is all that is proven.
    private static IEnumerable<SampleCheck> WithoutSpareExtremes(IEnumerable<SampleCheck> checks)
    {
        var single = checks.Where(check => !check.IsExtreme).ToList();
        var worst = checks.Where(check => check.IsExtreme).MaxBy(check => check.HasFailed);
        var addsNothing =
            worst is null || (single is not [] && (!worst.HasFailed || single.Exists(one => one.HasFailed)));
        return addsNothing ? single : [.. single, worst!];
    }

    private static bool Overlaps(SheetSample one, SheetSample other) =>
        one.Values.Any(value => other.Values.Any(own => own.Key == value.Key));

    private static bool IsRetest(SheetSample sample) =>
        sample.IsRetest || (sample.Label != "" && sample.Unread.Any(one => Retests.IsSaidBy(one.Cell)));

    private SampleValue Worst(IEnumerable<SampleValue> ofOneSpring) =>
        ofOneSpring.Skip(1).Any()
            ? ofOneSpring.MaxBy(known.NearnessToFailing)! with
            {
                IsOneOfSeveral = true,
            }
            : ofOneSpring.First();

    /// <summary>The springs are as the last operation left them.</summary>
    private List<SampleValue> OfLastStage(List<(string Spring, SampleValue Value)> values)
    {
        var last = values.Select(one => one.Value.Stage).MaxBy(stage => stage?.Order);
        var unmarked = values.Where(one => one.Value.Stage is null).Select(one => one.Spring).ToHashSet();
        var kept = new List<SampleValue>();
        foreach (var (spring, value) in values)
        {
            if (value.Stage is { } stage && (stage.Order < last!.Order || unmarked.Contains(spring)))
            {
                var said = known.NameOf(value.Key).Quoting(stage.Words);
                var isEarlier = stage.Order < last.Order || stage.IsBefore;
                (isEarlier ? Notes : Differences).Add(
                    said.Says(
                        isEarlier
                            ? Translate("these readings are not read, since the file has later ones")
                            : Translate("these readings are not read, since the file has others of the same springs")
                    )
                );
                continue;
            }

            kept.Add(value);
        }

        if (kept.Find(value => value.Stage?.IsUnfinished == true) is { } early)
        {
            var cause = Translate("the file has no later readings, and the card's limits are for finished springs");
            Differences.Add(known.NameOf(early.Key).Quoting(early.Stage!.Words).Says(cause));
        }

        return kept;
    }

    /// <summary>
    /// A least and a greatest value prove two springs, or one if they are equal. Beside the readings they prove none.
    /// </summary>
    private List<SampleValue> WithoutSpareExtremes(List<SampleValue> values)
    {
        var single = values.FindAll(value => !value.IsExtreme);
        var ends = values.Where(value => value.IsExtreme).OrderBy(known.InUnitsOfCard).ToList();
        if (ends is [])
        {
            return single;
        }

        if (single is [])
        {
            var cause = Translate(
                "the file gives only the smallest and the largest reading, which count as two springs at most"
            );
            Notes.Add(known.NameOf(ends[0].Key).Says(cause));
            return [.. ((SampleValue[])[ends[0], ends[^1]]).DistinctBy(known.InUnitsOfCard)];
        }

        var (least, most) = (single.Min(known.InUnitsOfCard), single.Max(known.InUnitsOfCard));
        Differences.AddRange(
            from end in ends
            where known.InUnitsOfCard(end) < least || known.InUnitsOfCard(end) > most
            select end.Cell.Place.Says(
                Translate(
                    "not read, because this smallest or largest value matches none of the readings; add "
                        + "its spring to the table"
                )
            )
        );
        return single;
    }

    private List<SheetSample> Join(IEnumerable<SheetSample> samples)
    {
        var springs = new List<SheetSample>();
        var latest = new Dictionary<string, int>();
        foreach (var sample in samples)
        {
            // Within one table, rows with the same number are further springs: a journal counts from 1 each day.
            var earlier = latest.TryGetValue(sample.Spring, out var place) ? springs[place] : null;
            var isElsewhere =
                earlier is not null
                && (!ReferenceEquals(earlier.Sheet, sample.Sheet) || earlier.Column != sample.Column);
            if ((earlier is not null && IsRetest(sample)) || (isElsewhere && !Overlaps(earlier!, sample)))
            {
                springs[place] = earlier! with
                {
                    Values = [.. earlier.Values.Concat(sample.Values).GroupBy(value => value.Key).Select(Worst)],
                    Checks =
                    [
                        .. earlier
                            .Checks.Concat(sample.Checks)
                            .GroupBy(check => check.Key)
                            .Select(same => same.MaxBy(check => check.HasFailed)!),
                    ],
                    Unread = [.. earlier.Unread, .. sample.Unread],
                };
                continue;
            }

            if (isElsewhere && !sample.Values.All(value => value.IsExtreme))
            {
                var cause = Translate(
                    $"spring {FaultList.Quote(sample.Spring)} has the same characteristic in "
                        + $"{earlier!.Place}; the two readings count as different springs"
                );
                Differences.Add(sample.Place.Says(cause));
            }

            latest[sample.Spring] = springs.Count;
            springs.Add(sample);
        }

        return springs;
    }
}
