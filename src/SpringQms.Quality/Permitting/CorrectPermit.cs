using SpringQms.Calculations.Results;
using SpringQms.Quality.Permits;

namespace SpringQms.Quality.Permitting;

/// <summary>
/// States all the terms of a permit anew, to correct it, extend it or cut it short. Stock that it no longer allows is
/// held, and such shipments come into doubt.
/// </summary>
/// <param name="Reason">Why.</param>
public sealed record CorrectPermit(string Reason) : PermitCommand
{
    internal override async Task<Result<Permit>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var locked = await work.LockPermitAsync(Number);
        if (locked.Value is not { } permit)
        {
            return locked;
        }

        var revision = Revision ?? permit.Terms.Revision;
        var found = await work.Session.LimitsOfPartAsync(permit.PartNumber, revision, work.Cancellation);
        return found.Value is { } limits
            ? await context.WriteToAsync<Permit>(permit.Id, Version, _ => Decide(permit.Terms, revision, limits))
            : new(found.Faults);
    }

    private EventsOrFaults Decide(PermitTerms wrong, int revision, Verification limits)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        var right = PermitTermsRule.Read(this, revision, limits, faults);
        if (right.Limits.SequenceEqual(wrong.Limits) && right with { Limits = wrong.Limits } == wrong)
        {
            faults.Refuse(InputCodes.Required, Translate("The correction changes nothing. Give a new value."));
        }

        return faults.OrElse(new PermitCorrected(right, wrong, Reason));
    }
}
