using SpringQms.Quality.Lots;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Submissions;

/// <summary>Records that a lot's first article or PPAP pack was submitted. The warrant is filled from this.</summary>
/// <param name="Lot">The lot whose springs and results were submitted.</param>
/// <param name="Details">What the plant declares.</param>
/// <param name="Customer">To whom; the lot's customer unless stated.</param>
public sealed record RecordSubmission(string Lot, SubmissionDetails Details, string? Customer = null)
    : StreamCommand<Submission>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override async Task<Result<Submission>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var calendar = await work.LoadCalendarAsync();
        var number = await work.NextNumberAsync<Submission>("SUB", calendar.Today.Year, Submission.IdOf);
        var lot = (await work.Session.ReadStreamAsync(Lots.Lot.IdOf(Lot), work.Cancellation)).Fold<Lot>();
        return await context.WriteToAsync<Submission>(Submission.IdOf(number), Version, _ =>
            Decide(number, lot, calendar)
        );
    }

    internal EventsOrFaults Decide(string number, Lot? lot, PlantCalendar calendar)
    {
        if (lot is null)
        {
            return LotWriting.NotFound(Lot, "lot");
        }

        var customer = Customer?.Trim() ?? lot.Customer ?? "";
        var faults = Details.Validate(calendar);
        faults.Name("customer", customer);
        return faults.OrElse(
            new SubmissionRecorded(number, lot.Number, lot.Opening.PartNumber, lot.Revision, customer, Details)
        );
    }
}
