namespace SpringQms.Quality.Partners;

/// <summary>Whether the plant sells to a firm or buys from it.</summary>
public enum PartnerKind
{
    /// <summary>A firm that springs are shipped to.</summary>
    Customer,

    /// <summary>A firm that supplies wire, or works on springs as a subcontractor.</summary>
    Supplier,
}

/// <summary>What a plant says of a customer or a supplier.</summary>
public sealed record PartnerDetails
{
    private const int MostDays = 365;

    /// <summary>Its id in the plant's ERP. No two customers, and no two suppliers, have the same.</summary>
    public string? ErpId { get; init; }

    /// <summary>Its postal address.</summary>
    public string? Address { get; init; }

    /// <summary>Whom the plant deals with there on quality, and how to reach them.</summary>
    public string? Contact { get; init; }

    /// <summary>For a customer, the code under which it knows the plant.</summary>
    public string? SupplierCode { get; init; }

    /// <summary>The agreed days from a complaint to its containment.</summary>
    public int? DaysToContain { get; init; }

    /// <summary>The agreed days from a complaint to its causes.</summary>
    public int? DaysToExplain { get; init; }

    /// <summary>The agreed days from a complaint to its closure.</summary>
    public int? DaysToClose { get; init; }

    internal PartnerDetails Trimmed() =>
        this with
        {
            ErpId = ErpId.TrimmedOrNull(),
            Address = Address.TrimmedOrNull(),
            Contact = Contact.TrimmedOrNull(),
            SupplierCode = SupplierCode.TrimmedOrNull(),
        };

    internal void Validate(FaultList faults)
    {
        faults.Words("details.erpId", ErpId, maxLength: 100, required: false);
        faults.Words("details.address", Address, maxLength: 200, required: false);
        faults.Words("details.contact", Contact, maxLength: 200, required: false);
        faults.Words("details.supplierCode", SupplierCode, maxLength: 100, required: false);
        ValidateDays("details.daysToContain", DaysToContain);
        ValidateDays("details.daysToExplain", DaysToExplain);
        ValidateDays("details.daysToClose", DaysToClose);

        void ValidateDays(string field, int? days)
        {
            if (days is < 0 or > MostDays)
            {
                faults.Add(InputCodes.OutOfRange, field, Translate($"must be from 0 to {MostDays} days"));
            }
        }
    }
}
