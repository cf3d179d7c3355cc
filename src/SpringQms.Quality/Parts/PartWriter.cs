using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Reacting;

namespace SpringQms.Quality.Parts;

/// <summary>
/// A command has reached a part before the handler has stored the part's calculation. <see cref="Commands"/> then has
/// the handler run, and tries the command again. So no failure goes unreported, and no result lands on a later
/// revision.
/// </summary>
internal sealed class CalculationDueException(FactRecorded fact) : Exception
{
    public FactRecorded Fact => fact;
}

internal static class PartWriter
{
    /// <summary>Loads a part, decides and appends. A part that is unknown or obsolete is refused.</summary>
    public static async Task<Result<Part>> WriteToPartAsync(
        this CommandContext context,
        string? number,
        int? seenVersion,
        Func<Part, EventsOrFaults> decide
    )
    {
        var faults = new FaultList();
        Identifier.Validate("partNumber", number, faults);
        if (number is null || faults.Count > 0)
        {
            return faults;
        }

        if (await PartCalculation.FindDueAsync(context.Work, Part.IdOf(number)) is { } fact)
        {
            throw new CalculationDueException(FactRecorded.Of(fact.Stamp));
        }

        return await context.WriteToAsync<Part>(Part.IdOf(number), seenVersion, part => part switch
            {
                null => PartRefusals.NotFound(number),
                { IsObsolete: true } => PartRefusals.Obsolete(part),
                _ => decide(part),
            });
    }

    /// <summary>Locks a part and folds its events. Null if there is no such part.</summary>
    public static async Task<Part?> LoadPartAsync(this UnitOfWork work, string number) =>
        (await work.OpenAsync(Part.IdOf(number))).Entries.Fold<Part>();

    /// <summary>Locks a part and reads its card in force, without the thousands of notes of its lots.</summary>
    public static async Task<Result<CardApproved>> LoadCardInForceAsync(this UnitOfWork work, string number)
    {
        var id = Part.IdOf(number);
        await work.LockAsync(id);
        if (await work.Session.ReadLastAsync(id, EventTable.DecidesCard, work.Cancellation) is CardApproved approval)
        {
            return approval;
        }

        return new([.. CardInForceRule.Obstacles(await work.LoadPartAsync(number), number)]);
    }

    /// <summary>Notes in a part's history what happened to one of its lots, reports, plans or routes.</summary>
    public static async Task NoteOnPartAsync(this UnitOfWork work, string partId, PartEntry note, Author author) =>
        (await work.OpenEndAsync(partId)).Append(note, author);
}
