using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Adopting;

/// <summary>What recording known settings would do to one part.</summary>
/// <param name="Stored">The settings that would be replaced; null if the part has none.</param>
/// <param name="Given">The settings that would replace them.</param>
/// <param name="Faults">Why they cannot be recorded.</param>
public sealed record PreviewedSettings(
    string PartNumber,
    KnownSettings? Stored,
    KnownSettings Given,
    IReadOnlyList<Fault> Faults
)
{
    public bool IsChange => Given != Stored;
}

public static class KnownSettingsPreview
{
    /// <summary>Decides as <see cref="RecordKnownSettings"/> would, and stores nothing.</summary>
    public static async Task<IReadOnlyList<PreviewedSettings>> PreviewKnownSettingsAsync(
        this IQuerySession session,
        IReadOnlyList<PartSettings> given,
        CancellationToken cancellation
    )
    {
        List<PreviewedSettings> rows = [];
        foreach (var chunk in given.GroupBy(one => Part.IdOf(one.PartNumber)).Chunk(PartBatch.PartsAtOnce))
        {
            var parts = await session.LoadManyAsync<Part>(cancellation, chunk.Select(same => same.Key));
            rows.AddRange(chunk.Select(same => Preview([.. same], parts.FirstOrDefault(part => part.Id == same.Key))));
        }

        return rows;
    }

    private static PreviewedSettings Preview(IReadOnlyList<PartSettings> rows, Part? part)
    {
        var (number, settings) = rows[0];
        EventsOrFaults decided = part switch
        {
            null => PartRefusals.NotFound(number),
            { IsObsolete: true } => PartRefusals.Obsolete(part),
            _ => RecordKnownSettings.Decide(part, [.. rows.Select(row => row.Settings).Distinct()]),
        };
        return new(part?.Number ?? number, part?.KnownSettings, settings, decided.Faults);
    }
}
