namespace SpringQms.Quality.Families;

/// <summary>
/// A part needs neither a route nor a plan. But once its family has a template, the plant means it to have both, so no
/// lot is opened that would be released without them.
/// </summary>
internal static class MemberLotRule
{
    /// <summary>The obstacles to a lot of a part that lacks a route or a plan in force.</summary>
    public static async Task<IReadOnlyList<Fault>> ObstaclesAsync(UnitOfWork work, string partNumber) =>
        Obstacles(await work.Session.FamilyOfAsync(partNumber, work.Cancellation));

    /// <param name="family">The family of such a part, if it is in one.</param>
    public static IReadOnlyList<Fault> Obstacles(Family? family)
    {
        if (family?.Latest is null)
        {
            return [];
        }

        var cause = Translate(
            $"The part is in family {family.Name}, and has no route or no control plan in force yet. "
                + $"The family's page says what it waits for."
        );
        return [Refusals.OutOfOrder(cause)];
    }
}
