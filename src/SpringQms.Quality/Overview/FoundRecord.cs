using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Overview;

/// <summary>What a number is of.</summary>
public enum RecordKind
{
    /// <summary>A part.</summary>
    Part,

    /// <summary>A production lot.</summary>
    Lot,

    /// <summary>A nonconformance report.</summary>
    Report,

    /// <summary>A lot of wire.</summary>
    WireLot,

    /// <summary>A gauge.</summary>
    Gauge,

    /// <summary>A furnace charge.</summary>
    Charge,

    /// <summary>A piece of equipment, whose number is its name.</summary>
    EquipmentItem,

    /// <summary>A family of parts, whose number is its name.</summary>
    Family,

    /// <summary>A periodic test, whose number is its name.</summary>
    PeriodicTest,

    /// <summary>A customer's deviation permit.</summary>
    Permit,

    /// <summary>A customer that has a record, whose number is its name.</summary>
    Customer,

    /// <summary>A supplier that has a record, whose number is its name.</summary>
    Supplier,

    /// <summary>A customer's complaint, or a claim on a supplier.</summary>
    Complaint,

    /// <summary>A first article or a PPAP pack that was submitted to a customer.</summary>
    Submission,

    /// <summary>A line of an order. It is found by the order's number, and its own number is the ERP's id.</summary>
    Order,
}

/// <summary>A record that a search found.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Number">Its own number.</param>
/// <param name="Detail">Its name, or what it belongs to.</param>
public sealed record FoundRecord(RecordKind Kind, string Number, string? Detail)
{
    /// <summary>For a lot that has shipments, the gravest standing among them.</summary>
    public ShipmentStanding? Standing { get; init; }

    /// <summary>Its orders, delivery notes, customers or heat that hold the text; null if none does.</summary>
    public string? FoundBy { get; init; }
}
