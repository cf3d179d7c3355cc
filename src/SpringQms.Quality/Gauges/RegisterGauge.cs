using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Gauges;

/// <summary>Registers a gauge or a tester. It may measure once it has passed a calibration.</summary>
/// <param name="Number">Its inventory number.</param>
/// <param name="Name">What it is.</param>
public sealed record RegisterGauge(string Number, string Name) : StreamCommand<Gauge>
{
    /// <summary>Its kind, range and resolution, which its readings are then held to.</summary>
    public GaugeSpecification? Specification { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector];

    internal override Task<Result<Gauge>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<Gauge>(Gauge.IdOf(Number), Version, Decide);

    internal EventsOrFaults Decide(Gauge? existing)
    {
        var faults = new FaultList();
        Identifier.Validate("number", Number, faults);
        faults.Words("name", Name, maxLength: 200);
        Specification?.Validate(faults);
        if (existing is not null)
        {
            faults.Add(RuleCodes.AlreadyExists, "number", Translate($"this gauge is registered as {existing.Number}"));
        }

        return faults.OrElse(new GaugeRegistered(Number.Trim(), Name) { Specification = Specification });
    }
}
