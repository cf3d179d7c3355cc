using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Dealings;

/// <summary>Records a customer's own number for a part, which is then printed on that customer's documents.</summary>
/// <param name="Customer">The customer's name, or one of its spellings.</param>
/// <param name="PartNumber">The plant's number of the part.</param>
/// <param name="CustomerPartNumber">The customer's number. If it is left out, the one recorded is taken away.</param>
public sealed record NumberCustomerPart(string Customer, string PartNumber, string? CustomerPartNumber = null)
    : StreamCommand<Partner>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override async Task<Result<Partner>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        if ((await work.LockPartnersAsync(PartnerKind.Customer)).Find(Customer) is not { } known)
        {
            return PartnerNameRule.NotRegistered(PartnerKind.Customer, "customer", Customer);
        }

        var part = await work.Session.LoadAsync<Part>(Part.IdOf(PartNumber), work.Cancellation);
        return await context.WriteToAsync<Partner>(known.Id, Version, customer => Decide(customer!, part?.Number));
    }

    /// <param name="partNumber">The part's number as it is registered; null if there is no such part.</param>
    internal EventsOrFaults Decide(Partner customer, string? partNumber)
    {
        if (partNumber is null)
        {
            return PartRefusals.NotFound(PartNumber);
        }

        var number = CustomerPartNumber.TrimmedOrNull();
        var faults = new FaultList();
        Identifier.Validate("customerPartNumber", number, faults, required: false);
        return number == customer.NumberOf(partNumber)
            ? EventsOrFaults.NoChange
            : faults.OrElse(new CustomerPartNumbered(partNumber, number));
    }
}
