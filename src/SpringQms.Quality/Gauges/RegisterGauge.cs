using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Gauges;

/// <summary>Registers a gauge or a tester. It may measure once it has passed a calibration.</summary>
/// <param name="Number">Its inventory number.</param>
/// <param name="Name">What it is.</param>
public sealed record RegisterGauge(string Number, string Name) : StreamCommand<Gauge>
{
    /// <summary>Its kind, range and resolution, which its readings are then held to.</summary>
    public GaugeSpecification? Specification { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector];

    internal override string StreamKey => Gauge.IdOf(Number);

    internal override Entry Decide(Gauge? state, CommandContext request)
    {
        Identifier.Validate("number", Number, request.Faults);
        request.Faults.Words("name", Name, maxLength: 200);
        Specification?.Validate(request.Faults);
        if (state is not null)
        {
            request.Faults.Add(
                RuleCodes.AlreadyExists,
                "number",
                Translate($"this gauge is registered as {state.Number}")
            );
        }

        return new GaugeRegistered(Number.Trim(), Name) { Specification = Specification };
    }
}
