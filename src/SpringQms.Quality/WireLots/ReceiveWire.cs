using SpringQms.Calculations.Process;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.WireLots;

/// <summary>Records a delivery of wire, which stays in quarantine until it is accepted.</summary>
/// <param name="Number">The number by which the plant's lots name this wire. It may have been named before.</param>
/// <param name="Supplier">Who supplied it.</param>
/// <param name="Receipt">What was ordered and what came.</param>
/// <param name="Certificate">What its certificate says.</param>
/// <param name="Measurement">What the plant itself has measured.</param>
/// <param name="Reason">Why an earlier certificate or supplier is replaced; required then.</param>
public sealed record ReceiveWire(
    string Number,
    string Supplier,
    WireReceipt Receipt,
    Certificate? Certificate = null,
    WireMeasurement? Measurement = null,
    string? Reason = null
) : StreamCommand<WireLot>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    internal override async Task<Result<WireLot>> HandleAsync(CommandContext context)
    {
        var gauges = await GaugesInUse.LoadAsync(context.Work, Measurement?.Readings ?? []);
        var library = await context.Work.LibraryAsync();
        var calendar = await context.Work.LoadCalendarAsync();
        return await context.WriteToAsync<WireLot>(WireLot.IdOf(Number), Version, known =>
            Decide(known, library, gauges, calendar)
        );
    }

    internal EventsOrFaults Decide(WireLot? known, Library library, GaugesInUse gauges, PlantCalendar calendar)
    {
        var faults = new FaultList();
        var newCertificate = Certificate == known?.Certificate ? null : Certificate;
        var registration = new RegisterWireLot(Number, newCertificate, Reason) { Supplier = Supplier ?? "" };
        var events = registration.EventsFor(known, faults);
        var limits = WireReceiptRule.LimitsOf(Receipt, library, calendar, faults);
        Measurement?.Validate(faults, gauges, calendar.Today);
        if (known?.Receipt is { On: var day })
        {
            var cause = Translate(
                $"wire lot {known.Number} was received on {day:O}; correct that receipt, or use a new number"
            );
            faults.Add(RuleCodes.AlreadyExists, "number", cause);
        }

        if (faults.Count > 0)
        {
            return faults;
        }

        events.Add(new WireReceived(Receipt, limits!));
        if (Measurement is not null)
        {
            events.Add(new WireMeasured(Measurement));
        }

        return WireDoubtRule.WithConsequences(known, events);
    }
}
