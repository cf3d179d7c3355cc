using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Orders;

/// <summary>Finds the customer and the part that the ERP means, and fills in what it has left out.</summary>
internal static class OrderResolution
{
    /// <param name="known">What is stored of the order; null for a new one.</param>
    public static async Task<Result<OrderDetails>> ResolveAsync(RecordOrder given, OrderDetails? known, UnitOfWork work)
    {
        var customers = await work.Session.CustomersAsync(work.Cancellation);
        var customer = CustomerOf(given, known, customers);
        var faults = new FaultList();
        if (customer is null)
        {
            faults.Missing("customer");
        }

        faults.AddRange(IdOfOtherCustomer(given, customers));
        var part = await PartOfAsync(given, known, customers.Find(customer), work);
        faults.AddRange(part.Faults);
        var quantity = given.Quantity ?? known?.Quantity;
        if (quantity is null)
        {
            faults.Missing("quantity");
        }

        if (faults.Count > 0)
        {
            return faults;
        }

        var number = given.Number?.Trim() ?? known?.Number ?? given.ErpId.Trim();
        return new OrderDetails(number, customer!, part.Value!, quantity!.Value)
        {
            CustomerId = given.CustomerId?.Trim() ?? (customer == known?.Customer ? known?.CustomerId : null),
            ItemId = given.ItemId?.Trim() ?? (part.Value == known?.PartNumber ? known?.ItemId : null),
            DueOn = given.DueOn ?? known?.DueOn,
            IsCancelled = given.IsCancelled ?? known?.IsCancelled ?? false,
        };
    }

    // A name without a record may be the ERP's own spelling of the customer, so it contradicts no id.
    private static IEnumerable<Fault> IdOfOtherCustomer(RecordOrder given, PartnerDirectory customers)
    {
        var byId = given.CustomerId is null ? null : customers.FindByErpId(given.CustomerId);
        if (byId is not null && customers.Find(given.Customer) is { } named && named.Id != byId.Id)
        {
            var cause = Translate($"this is the id of {byId.Name}, and not of {named.Name}");
            yield return new(InputCodes.Contradiction, "customerId", cause);
        }
    }

    /// <summary>Another spelling of the stored customer is no amendment.</summary>
    private static string? CustomerOf(RecordOrder given, OrderDetails? known, PartnerDirectory customers)
    {
        var byId = given.CustomerId is null ? null : customers.FindByErpId(given.CustomerId);
        if ((byId?.Name ?? given.Customer?.Trim()) is not { } name)
        {
            var isOtherId =
                given.CustomerId is not null && known?.CustomerId is { } id && id != given.CustomerId.Trim();
            return isOtherId ? null : known?.Customer;
        }

        return known is not null && customers.AreOne(known.Customer, name) ? known.Customer : customers.NameOf(name);
    }

    private static async Task<Result<string>> PartOfAsync(
        RecordOrder given,
        OrderDetails? known,
        Partner? customer,
        UnitOfWork work
    )
    {
        var byCustomers = PartCalled(given.CustomerPartNumber, customer);
        if (given.PartNumber is null && given.CustomerPartNumber is null)
        {
            return known is null ? Fault.Missing("partNumber") : known.PartNumber;
        }

        if (given.PartNumber is null)
        {
            return await NumberOfAsync(byCustomers, work) is { } found
                ? found
                : Unknown("customerPartNumber", given.CustomerPartNumber!);
        }

        var number = await NumberOfAsync(given.PartNumber, work)
            ?? await NumberOfAsync(PartCalled(given.PartNumber, customer), work);
        if (number is null)
        {
            return Unknown("partNumber", given.PartNumber);
        }

        if (byCustomers is not null && Part.IdOf(byCustomers) != Part.IdOf(number))
        {
            var cause = Translate($"the customer uses this number for part {byCustomers}, and not for {number}");
            return new Fault(InputCodes.Contradiction, "customerPartNumber", cause);
        }

        return number;
    }

    /// <summary>The plant's number of the one part that the customer calls so; otherwise null.</summary>
    private static string? PartCalled(string? customersNumber, Partner? customer)
    {
        var folded = Identifier.Fold(customersNumber ?? "");
        var parts = customer?.PartNumbers.Where(part => Identifier.Fold(part.CustomerPartNumber) == folded).ToList();
        return parts is [var only] ? only.PartNumber : null;
    }

    /// <summary>A part's number as it was first written; null if there is no such part.</summary>
    private static async Task<string?> NumberOfAsync(string? typed, UnitOfWork work) =>
        typed is null
            ? null
            : (
                await work.Session.ReadEntryAsync<DrawingSubmitted>(Part.IdOf(typed), 1, work.Cancellation)
            )?.Drawing.PartNumber?.Trim();

    private static Fault Unknown(string field, string typed) =>
        new(
            RuleCodes.NotFound,
            field,
            Translate(
                $"no part has the number \"{FaultList.Quote(typed)}\". "
                    + $"Enter the part, or record this number on the customer's page"
            )
        );
}
