namespace SpringQms.Quality.Parts;

/// <summary>Lots and control plans are made for the last approved card of a part that is not obsolete.</summary>
public static class CardInForceRule
{
    public static bool Allows(Part part) => !part.IsObsolete && part.ApprovedRevision is not null;

    public static IEnumerable<Fault> Obstacles(Part? part, string partNumber)
    {
        if (part is null)
        {
            yield return PartRefusals.NotFound(partNumber);
        }
        else if (!Allows(part))
        {
            var cause = Translate($"Part {part.Number} has no approved card in force.");
            yield return new(RuleCodes.NoApprovedCard, null, cause);
        }
    }
}
