using SpringQms.Quality.Partners;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Complaints;

/// <summary>
/// Opens a customer's complaint, or a claim on a supplier. The stock of each lot that a customer complains of is held
/// at once, and its shipments come into doubt.
/// </summary>
/// <param name="Description">What is wrong.</param>
public sealed record OpenComplaint(string Description) : ComplaintStatement
{
    /// <summary>The lot complained of. Any further ones go in "lots".</summary>
    public string? Lot { get; init; }

    internal override async Task<Result<Complaint>> HandleAsync(CommandContext context)
    {
        if (Customer is null == Supplier is null)
        {
            var cause = Translate("name either the customer who complains, or the supplier who is claimed on");
            return new Fault(InputCodes.Required, "customer", cause);
        }

        var work = context.Work;
        var kind = Customer is null ? PartnerKind.Supplier : PartnerKind.Customer;
        var today = (await work.LoadCalendarAsync()).Today;
        var prefix = kind == PartnerKind.Customer ? "CMP" : "CLM";
        var number = await work.NextNumberAsync<Complaint>(prefix, today.Year, Complaint.IdOf);
        var partners = await work.Session.PartnersAsync(kind, work.Cancellation);
        var details = await CheckAsync(work, Stated(partners, today), partners, existing: null);
        return details.IsAccepted
            ? await context.AppendAndHoldAsync(
                Complaint.IdOf(number),
                Version,
                new ComplaintOpened(number, kind, details.Value)
            )
            : new(details.Faults);
    }

    internal ComplaintDetails Stated(PartnerDirectory partners, DateOnly today)
    {
        var agreed = partners.Find(Customer ?? Supplier)?.Details ?? new();
        var start = ReceivedOn ?? today;
        var (containBy, explainBy, closeBy) = UsualDeadlines.From(start, agreed);
        var usual = new ComplaintDetails(Partner: "", Description, start, containBy, explainBy, closeBy);
        var stated = Over(usual with { Contact = agreed.Contact });
        return Lot is null ? stated : stated with { Lots = [Lot, .. stated.Lots] };
    }
}
