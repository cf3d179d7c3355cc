using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Permits;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Permitting;

/// <summary>
/// Records a customer's deviation permit. From then on, readings within it raise no report, and the springs that they
/// speak for are shipped only within its terms.
/// </summary>
/// <param name="PartNumber">The part's number.</param>
public sealed record RecordPermit(string PartNumber) : PermitCommand
{
    internal override async Task<Result<Permit>> HandleAsync(CommandContext context)
    {
        var faults = new FaultList();
        Identifier.Validate("number", Number, faults);
        Identifier.Validate("partNumber", PartNumber, faults);
        if (faults.Count > 0)
        {
            return faults;
        }

        var work = context.Work;
        await work.LockAsync(Permit.IdOf(Number));
        var inForce = await work.LoadCardInForceAsync(PartNumber);
        if (inForce.Value is not { Content: var card })
        {
            return new(inForce.Faults);
        }

        var found = await work.Session.LimitsOfPartAsync(PartNumber, Revision ?? card.Revision, work.Cancellation);
        if (found.Value is not { } limits)
        {
            return new(found.Faults);
        }

        var calendar = await work.LoadCalendarAsync();
        return await context.WriteToAsync<Permit>(Permit.IdOf(Number), Version, existing =>
            Decide(existing, card, limits, calendar.Today)
        );
    }

    private EventsOrFaults Decide(Permit? existing, CardContent inForce, Verification limits, DateOnly today)
    {
        var faults = new FaultList();
        if (existing is { Withdrawal: null })
        {
            var cause = Translate(
                $"permit {existing.Number} is recorded already, for part {existing.PartNumber}; "
                    + $"correct that one, or add the customer's name to this one's number"
            );
            faults.Add(RuleCodes.AlreadyExists, "number", cause);
        }

        if (Until < today)
        {
            faults.Add(InputCodes.OutOfRange, "until", Translate("this day has passed, so the permit allows nothing"));
        }

        var terms = PermitTermsRule.Read(this, Revision ?? inForce.Revision, limits, faults);
        return faults.OrElse(new PermitRecorded(existing?.Number ?? Number.Trim(), inForce.PartNumber, terms));
    }
}
