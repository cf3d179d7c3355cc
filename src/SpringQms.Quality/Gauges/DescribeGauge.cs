using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Gauges;

/// <summary>States a gauge's kind, range and resolution. Later readings are held to them.</summary>
/// <param name="Number">The gauge's number.</param>
/// <param name="Specification">All of it, in place of anything stated before.</param>
public sealed record DescribeGauge(string Number, GaugeSpecification Specification) : StreamCommand<Gauge>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector];

    internal override string StreamKey => Gauge.IdOf(Number);

    internal override Entry Decide(Gauge? state, CommandContext request)
    {
        Specification.Validate(request.Faults);
        if (state is null)
        {
            request.Faults.Add(Gauge.NotFound("number", Number));
        }

        return new GaugeDescribed(Specification);
    }
}
