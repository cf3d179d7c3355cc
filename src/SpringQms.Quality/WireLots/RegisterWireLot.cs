using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;

namespace SpringQms.Quality.WireLots;

/// <summary>
/// Registers a wire lot, or gives a known one its certificate. Lots already made from it are judged again, and held if
/// it does not suit them.
/// </summary>
/// <param name="Number">The wire lot's number.</param>
/// <param name="Certificate">What its certificate says.</param>
/// <param name="Reason">Why an earlier certificate or supplier is replaced; required then.</param>
public sealed record RegisterWireLot(string Number, Certificate? Certificate = null, string? Reason = null)
    : Command<WireLot>
{
    /// <summary>Who supplied it.</summary>
    public string? Supplier { get; init; }

    /// <summary>
    /// If given, the command is refused unless the wire lot is still at this version. A new one is at 0.
    /// </summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    internal override Task<Result<WireLot>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<WireLot>(WireLot.IdOf(Number), Version, Decide);

    internal EventsOrFaults Decide(WireLot? known)
    {
        var faults = new FaultList();
        var events = EventsFor(known, faults);
        return faults.Count > 0 ? faults : WireDoubtRule.WithConsequences(known, events);
    }

    internal List<Entry> EventsFor(WireLot? known, FaultList faults)
    {
        Identifier.Validate("number", Number, faults);
        faults.Name("supplier", Supplier);
        Certificate?.Validate(faults, "certificate");
        var supplier = Supplier?.Trim() ?? known?.Supplier;
        var replacesSupplier = known?.Supplier is not null && supplier != known.Supplier;
        var replacesCertificate = known?.Certificate is not null && Certificate is not null;
        faults.Reason(Reason, required: replacesSupplier || replacesCertificate);

        List<Entry> events = known is null ? [new WireLotRegistered(Number.Trim())] : [];
        if (supplier != known?.Supplier)
        {
            events.Add(new SupplierNamed(supplier!, Reason) { Replaced = known?.Supplier });
        }

        if (Certificate is not null)
        {
            events.Add(new CertificateRecorded(Certificate, Reason) { Replaced = known?.Certificate });
        }

        return events;
    }
}
