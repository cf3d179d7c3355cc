namespace SpringQms.Quality.Gauges;

/// <summary>States a gauge's kind, range and resolution. Later readings are held to them.</summary>
/// <param name="Number">The gauge's number.</param>
/// <param name="Specification">All of it, in place of anything stated before.</param>
public sealed record DescribeGauge(string Number, GaugeSpecification Specification) : StreamCommand<Gauge>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector];

    internal override Task<Result<Gauge>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<Gauge>(Gauge.IdOf(Number), Version, Decide);

    internal EventsOrFaults Decide(Gauge? gauge)
    {
        var faults = new FaultList();
        Specification.Validate(faults);
        if (gauge is null)
        {
            faults.Add(Gauge.NotFound("number", Number));
        }

        return faults.OrElse(new GaugeDescribed(Specification));
    }
}
